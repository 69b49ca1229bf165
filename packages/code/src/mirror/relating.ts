import type { ElementRecord, RecordId, Transaction } from '@armature/model';
import { elementOf, isA } from '@armature/uml/model';
import { packageOf } from './marks';
import { linksFrom } from './model-shapes';
import { addPart, remove } from './parts';

/** What the diagrams may have to catch up with. */
export interface Novelties {
  readonly types: RecordId[];
  readonly relationships: RecordId[];
}

/** Gives types and fields their relationships. Those that still fit are kept, and their lines with them. */
export class Relater {
  constructor(
    private readonly tx: Transaction,
    private readonly novelties: Novelties,
  ) {}

  association(field: ElementRecord, owner: ElementRecord, type: ElementRecord | undefined): void {
    const { tx } = this;
    const present = elementOf(tx, field, 'association');
    const across = present && elementOf(tx, elementOf(tx, field, 'opposite'), 'type');
    const joins = (one: ElementRecord): boolean =>
      [present?.source, present?.target].includes(one.id);
    const fits =
      type &&
      across?.id === owner.id &&
      joins(owner) &&
      joins(type) &&
      (present?.source === present?.target) === (owner.id === type.id);
    if (fits || (!present && !type)) return;
    if (present) remove(tx, present);
    const home = packageOf(tx, owner);
    if (!type || !home) return;
    const association = addPart(this.tx, 'Association', home, 'packagedElement', field.id, {
      source: owner.id,
      target: type.id,
    });
    const end = addPart(this.tx, 'Property', association, 'ownedEnd', '', {
      references: { type: [owner.id] },
    });
    tx.set(association.id, { references: { memberEnd: [field.id, end.id] } });
    this.novelties.relationships.push(association.id);
  }

  links(type: ElementRecord, metaclass: string, targets: readonly RecordId[]): void {
    const { tx } = this;
    const lacking = new Set(targets);
    for (const link of linksFrom(tx, type.id, metaclass)) {
      if (!lacking.delete(link.target ?? '')) remove(tx, link);
    }
    for (const target of lacking) {
      const link = target === type.id ? undefined : this.link(type, metaclass, target);
      if (link) this.novelties.relationships.push(link.id);
    }
  }

  private link(
    type: ElementRecord,
    metaclass: string,
    target: RecordId,
  ): ElementRecord | undefined {
    const ends = { source: type.id, target };
    if (metaclass === 'Generalization') {
      return addPart(this.tx, metaclass, type, 'generalization', target, {
        ...ends,
        references: { general: [target] },
      });
    }
    const references = { client: [type.id], supplier: [target] };
    if (isA(type, 'Class') && isA(this.tx.get(target), 'Interface')) {
      const fields = { ...ends, references: { ...references, contract: [target] } };
      return addPart(this.tx, 'InterfaceRealization', type, 'interfaceRealization', target, fields);
    }
    // UML lets only a class realize in that way, and only an interface be realized.
    const home = packageOf(this.tx, type);
    return (
      home &&
      addPart(this.tx, metaclass, home, 'packagedElement', type.id + target, {
        ...ends,
        references,
      })
    );
  }
}
