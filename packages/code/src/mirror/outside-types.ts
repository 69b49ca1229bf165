// The types that source names but does not declare, and its type parameters. They are mere names,
// kept in a resource so that they are not taken for the model's own.

import { RESOURCE, derivedId, type RecordId, type Transaction } from '@armature/model';
import { isMerelyImplied } from '@armature/uml/editing';
import { PRIMITIVES, stockRecordsFor, typeIdOf } from '@armature/uml/model';
import { childrenOf } from './marks';

const HOLDER = 'code-outside';
const ROOT = `${HOLDER}.root`;
/** They are never listed in an order that matters. */
const ORDER = 'a0';

/** Gives the id of the type of this name, which is made if need be. */
export function outsideType(tx: Transaction, name: string, metaclass?: string): RecordId {
  const stock = name === 'String' && !metaclass ? PRIMITIVES.idOf(name) : undefined;
  const kind = metaclass ?? (/^[a-z]+$/.test(name) ? 'PrimitiveType' : 'DataType');
  const id = stock ?? derivedId(HOLDER, kind, name);
  if (tx.get(id)) return id;

  const common = { kind: 'element', order: ORDER } as const;
  const records = stock
    ? stockRecordsFor(stock)
    : [
        {
          ...common,
          id: HOLDER,
          type: RESOURCE,
          name: 'Outside the source',
        },
        { ...common, id: ROOT, type: typeIdOf('Model'), name: 'outside', parent: HOLDER },
        { ...common, id, type: typeIdOf(kind), name, parent: ROOT },
      ];
  for (const record of records) if (!tx.get(record.id)) tx.create(record);
  return id;
}

/** Also those that a typed name had implied, before the source said what it meant. */
export function dropUnusedTypes(tx: Transaction, root: RecordId): void {
  const implied = childrenOf(tx, root).filter((type) => isMerelyImplied(tx, type));
  for (const { id } of [...childrenOf(tx, ROOT), ...implied]) {
    if (tx.referrersOf(id).length === 0) tx.delete(id);
  }
}
