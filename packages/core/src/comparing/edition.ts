import {
  find,
  isView,
  plainText,
  type DocumentRecord,
  type ElementRecord,
  type MergeRules,
  type RecordId,
  type Store,
} from '@armature/model';
import { lineageOf, type Tree } from '@armature/model/merge';
import { inSentence } from '../arranging/names';
import type { EditDomain } from '../editor/domain';
import { elementNameOf, endNameOf, typeNameOf } from '../elements/names';
import { hasRow, rowTextOf } from '../explorer/model-rows';
import { shortened } from './words';

const KIND_NAMES: Readonly<Record<string, string>> = { guideline: 'guide', asset: 'image' };

export function rulesFor({ types }: EditDomain, element: ElementRecord): MergeRules | undefined {
  return types.inherited(element.type, 'versioning')?.versioning;
}

/** One version of a document, and what it calls its records. */
export class Edition implements Tree {
  readonly model: Store;

  constructor(readonly domain: EditDomain) {
    this.model = domain.store;
  }

  get(id: RecordId | undefined): DocumentRecord | undefined {
    return id === undefined ? undefined : this.model.get(id);
  }

  childrenOf(parent: RecordId | undefined): DocumentRecord[] {
    return [
      ...this.model.ownedBy(parent),
      ...(parent === undefined ? [] : this.model.viewsIn(parent)),
    ];
  }

  /** Such as `class` or `rounded rectangle`. */
  typeOf(record: DocumentRecord): string {
    if (record.kind === 'element') {
      return typeNameOf(this.domain, record).split(' ').map(inSentence).join(' ');
    }
    if (isView(record)) return inSentence(this.domain.notation.typeNameOf(record));
    return KIND_NAMES[record.kind] ?? record.kind;
  }

  /** What somebody has called it, if anybody has. */
  ownNameOf(record: DocumentRecord): string | undefined {
    const element = isView(record) ? this.get(record.element) : undefined;
    const label = isView(record) ? plainText(record.label) : '';
    if (element && label === '') return this.ownNameOf(element);
    return shortened('name' in record ? String(record.name ?? '') : label) || undefined;
  }

  /** For a record that this version may not have. */
  nameOf(id: RecordId | undefined): string {
    const record = this.get(id);
    if (!record) return 'something that is gone';
    const own = this.ownNameOf(record);
    if (own !== undefined) return own;
    if (record.kind === 'element') {
      if (record.source === undefined) return this.textOf(record) ?? `the ${this.typeOf(record)}`;
      return `${this.endNameOf(record.source)} → ${this.endNameOf(record.target)}`;
    }
    if (!isView(record)) return `the ${this.typeOf(record)}`;
    if (record.element !== undefined) return this.nameOf(record.element);
    const name = this.domain.notation.nameOf(record, this.model);
    return inSentence(name) === this.typeOf(record)
      ? `the ${this.typeOf(record)}`
      : shortened(name);
  }

  /** A terminal goes by its part. */
  endNameOf(id: RecordId | undefined): string {
    const record = this.get(id);
    if (isView(record) && record.element !== undefined) return this.endNameOf(record.element);
    if (record?.kind !== 'element' || record.source !== undefined) return this.nameOf(id);
    const twins =
      record.name || record.parent === undefined
        ? []
        : this.model.ownedBy(record.parent).filter(({ type }) => type === record.type);
    const number = twins.length > 1 ? ` ${twins.findIndex((twin) => twin.id === id) + 1}` : '';
    return shortened(endNameOf(this.domain, record)) + number;
  }

  /** Its row in the explorer, if that says more than its type. */
  textOf(element: ElementRecord): string | undefined {
    const text = rowTextOf(this.domain, element);
    return element.name || text !== elementNameOf(this.domain, element)
      ? shortened(text)
      : undefined;
  }

  /** Such as `class Order`, `property total: Real` or `rectangle`. */
  titleOf(record: DocumentRecord): string {
    const type = this.typeOf(record);
    const isMember = record.kind === 'element' && record.source === undefined;
    const name = (isMember ? this.textOf(record) : undefined) ?? this.nameOf(record.id);
    return name === `the ${type}` ? type : `${type} ${name}`;
  }

  /** Whether it is a nameless piece of its owner, as a bound, a default or a terminal is. */
  isPiece(record: DocumentRecord | undefined): boolean {
    if (record?.kind !== 'element' || record.parent === undefined) return false;
    if (!hasRow(this.domain, record)) return true;
    return (
      !record.name && record.source === undefined && !this.model.referrersOf(record.id).some(isView)
    );
  }

  /** The name of the nearest thing round a record that has one. At the top of a model, a diagram's. */
  contextOf(record: DocumentRecord): string | undefined {
    const isNamed = (one: DocumentRecord): boolean =>
      this.ownNameOf(one) !== undefined ||
      one.kind === 'edge' ||
      (one.kind === 'element' && one.source !== undefined);
    const holder = lineageOf(this, record.parent).find(isNamed);
    if (holder) return this.nameOf(holder.id);
    const view =
      record.kind === 'element' ? this.model.referrersOf(record.id).find(isView) : undefined;
    return view && this.contextOf(view);
  }

  element(id: RecordId | undefined): ElementRecord | undefined {
    return find(this.model, 'element', id);
  }
}
