import type { AttributeValue, RecordId } from '@armature/model';
import type { Metaclass } from '@armature/uml/model';
import type { XmlElement } from '../../xml';
import type { Kept } from '../kept';

/** An element on its way to becoming a record. Large files have a million, so its maps come late. */
export class Draft {
  name: string | undefined;
  /** Its id in its file, or the fragment by which it was asked for. */
  sourceId: string | undefined;
  source: XmlElement | undefined;
  owner: Draft | undefined;
  /** The name of the owner's property that holds it. */
  heldBy: string | undefined;
  readonly children: Draft[] = [];
  values: Map<string, AttributeValue> | undefined;
  references: Map<string, Set<Draft>> | undefined;
  kept: Kept | undefined;

  /** What is no element of UML has the type of its record in place of a metaclass. */
  constructor(
    readonly id: RecordId,
    public kind: Metaclass | string,
  ) {}

  get metaclass(): Metaclass | undefined {
    return typeof this.kind === 'string' ? undefined : this.kind;
  }

  /** From its owner up. */
  get owners(): Draft[] {
    return this.owner ? [this.owner, ...this.owner.owners] : [];
  }

  /** For warnings. */
  get title(): string {
    const metaclass = this.metaclass?.name ?? 'element';
    return this.name ? `${metaclass} "${this.name}"` : `${metaclass} ${this.sourceId ?? ''}`.trim();
  }

  isA(metaclass: string): boolean {
    return this.metaclass?.conformsTo(metaclass) ?? false;
  }

  /** A child that had another owner stays in that one's list, where `owned` passes over it. */
  adopt(child: Draft, heldBy?: string): Draft {
    child.owner = this;
    child.heldBy = heldBy;
    this.children.push(child);
    return child;
  }

  /** Its children, or those that one property holds. */
  owned(heldBy?: string): Draft[] {
    return this.children.filter(
      (child) => child.owner === this && (heldBy === undefined || child.heldBy === heldBy),
    );
  }

  set(name: string, value: AttributeValue): void {
    (this.values ??= new Map()).set(name, value);
  }

  refer(name: string, target: Draft): void {
    const targets = this.references?.get(name);
    if (targets) targets.add(target);
    else (this.references ??= new Map()).set(name, new Set([target]));
  }

  referred(name: string): Draft[] {
    return [...(this.references?.get(name) ?? [])];
  }

  keep(kept: Kept): void {
    this.kept = { ...this.kept, ...kept };
  }
}
