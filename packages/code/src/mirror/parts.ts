// Making and removing the elements that follow the source.

import {
  derivedId,
  destroy,
  performEdits,
  type ElementRecord,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { newElement } from '@armature/uml/editing';
import { elementOf, isA } from '@armature/uml/model';
import { membersOf } from './marks';

export type Fields = Partial<
  Pick<ElementRecord, 'name' | 'order' | 'attributes' | 'references' | 'source' | 'target'>
>;

/** The id that the seed gives, unless an element that has since been renamed still has that. */
export function freeId(tx: Pick<Transaction, 'get'>, ...seed: (string | number)[]): RecordId {
  let id = derivedId(...seed);
  while (tx.get(id)) id = derivedId(id);
  return id;
}

/** Past all advice, since the source has its own rules. */
export function remove(tx: Transaction, element: ElementRecord): void {
  const ends = [element, ...membersOf(tx, element.id)].filter((one) => isA(one, 'Property'));
  const associations = ends.flatMap((end) => elementOf(tx, end, 'association') ?? []);
  performEdits(
    [...associations, element].map(({ id }) => destroy(id)),
    tx,
    [],
  );
}

/** `property` is the one of the owner that holds it, and `key` tells it from its siblings. */
export function addPart(
  tx: Transaction,
  metaclass: string,
  owner: ElementRecord,
  property: string,
  key: string,
  fields: Fields = {},
): ElementRecord {
  const id = freeId(tx, owner.id, property, key);
  const record = { ...newElement(metaclass, owner, fields, property), id };
  tx.create({ ...record, order: fields.order });
  return record;
}
