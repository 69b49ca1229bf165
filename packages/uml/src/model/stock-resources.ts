// What every model may refer to: the primitive types, and the metaclasses that stereotypes extend.
// A document gets each of these records when it first needs it, always under the same id.

import type { ElementRecord, RecordId } from '@armature/api';
import { METACLASSES } from '../metamodel';
import { typeIdOf } from './stored-form';

export const PRIMITIVE_TYPES = [
  'Boolean',
  'Integer',
  'Real',
  'String',
  'UnlimitedNatural',
] as const;

export interface StockResource {
  readonly id: RecordId;
  readonly uri: string;
  /** The package that holds the rest. */
  readonly root: RecordId;
  /** The id of the record of this name, whether or not the document has it yet. */
  idOf(name: string): RecordId | undefined;
}

const RECORDS = new Map<RecordId, ElementRecord>();

function define(
  id: string,
  title: string,
  root: string,
  metaclass: string,
  names: Iterable<string>,
): StockResource {
  const uri = `http://www.omg.org/spec/UML/20131001/${root}.xmi`;
  const add = (record: Omit<ElementRecord, 'kind' | 'order'>): void =>
    void RECORDS.set(record.id, { kind: 'element', order: 'a0', ...record });
  const rootId = `${id}.root`;
  add({ id, type: 'resource', name: title, attributes: { uri } });
  add({ id: rootId, type: typeIdOf('Model'), name: root, parent: id });
  for (const name of names)
    add({ id: `${id}.${name}`, type: typeIdOf(metaclass), name, parent: rootId });
  return {
    id,
    uri,
    root: rootId,
    idOf: (name) => (RECORDS.get(`${id}.${name}`)?.parent === rootId ? `${id}.${name}` : undefined),
  };
}

export const PRIMITIVES = define(
  'uml-types',
  'UML primitive types',
  'PrimitiveTypes',
  'PrimitiveType',
  PRIMITIVE_TYPES,
);
export const METAMODEL = define(
  'uml-metamodel',
  'UML metamodel',
  'UML',
  'Class',
  METACLASSES.keys(),
);

/** A stock record, after those that hold it. None if the id is not of one. */
export function stockRecordsFor(id: RecordId | undefined): ElementRecord[] {
  const record = RECORDS.get(id ?? '');
  return record ? [...stockRecordsFor(record.parent), record] : [];
}
