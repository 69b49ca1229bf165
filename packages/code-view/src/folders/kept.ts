// Remembers where each stored document's sources are, so that a reload finds them again.

import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { MemoryChanges, MemoryOrigin, PickedOrigin } from './origin';

/** The token is never kept, so this counts only while the same folder is being served. */
interface ServedPlace {
  readonly kind: 'served';
  readonly folderId: string;
  readonly root: string;
}

export type KeptOrigin = MemoryOrigin | PickedOrigin | ServedPlace;

/** Both go by the document's id. */
interface Schema extends DBSchema {
  origins: {
    key: string;
    value: { origin: KeptOrigin; copiedAt?: number };
    indexes: { age: number };
  };
  changes: { key: string; value: MemoryChanges };
}

/** Of the copies in memory that were never changed, only this many are kept. */
const MOST_UNCHANGED_COPIES = 5;

async function withDatabase<Result>(
  work: (database: IDBPDatabase<Schema>) => Promise<Result>,
): Promise<Result> {
  const database = await openDB<Schema>('armature-sources', 1, {
    upgrade(created) {
      created.createObjectStore('origins').createIndex('age', 'copiedAt');
      created.createObjectStore('changes');
    },
  });
  return work(database).finally(() => database.close());
}

export function keepOrigin(documentId: string, origin: KeptOrigin): Promise<void> {
  return withDatabase(async (database) => {
    const age = origin.kind === 'memory' ? { copiedAt: Date.now() } : {};
    await database.put('origins', { origin, ...age }, documentId);
    const changes = origin.kind === 'memory' && origin.changes.size > 0 && origin.changes;
    await (changes
      ? database.put('changes', changes, documentId)
      : database.delete('changes', documentId));

    const changed = new Set(await database.getAllKeys('changes'));
    const copies = await database.getAllKeysFromIndex('origins', 'age');
    const unchanged = copies.filter((id) => !changed.has(id));
    for (const id of unchanged.slice(0, -MOST_UNCHANGED_COPIES))
      await database.delete('origins', id);
  });
}

export async function keepChanges(documentId: string, changes: MemoryChanges): Promise<void> {
  await withDatabase((database) => database.put('changes', changes, documentId));
}

export function keptOrigin(documentId: string): Promise<KeptOrigin | undefined> {
  return withDatabase(async (database) => {
    const origin = (await database.get('origins', documentId))?.origin;
    const changes = await database.get('changes', documentId);
    return origin?.kind === 'memory' && changes ? { ...origin, changes } : origin;
  });
}

export function forgetOrigin(documentId: string): Promise<void> {
  return withDatabase(async (database) => {
    await database.delete('origins', documentId);
    await database.delete('changes', documentId);
  });
}
