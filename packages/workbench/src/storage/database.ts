import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import type { StoredEntry, StoredVersion } from './entries';

/** The text of an `.armature` file. A long one is a blob of UTF-8. */
export type Content = string | Blob;

/** A document's id, and one of its revisions. */
type RevisionKey = [string, number];

interface Schema extends DBSchema {
  entries: { key: string; value: StoredEntry };
  /** The JSON of the `Patch` that leads to each revision since the latest version. */
  patches: { key: RevisionKey; value: string };
  versions: { key: RevisionKey; value: StoredVersion };
  /** Of the versions. They lie apart, so that listing those reads none. */
  texts: { key: RevisionKey; value: Content };
  /** What a document was when it last agreed with its file. */
  originals: { key: string; value: Content };
  thumbnails: { key: string; value: Blob };
  /** Only in the database's first two versions: the one text of each document. */
  contents: { key: string; value: Content };
}

export type Database = IDBPDatabase<Schema>;
type StoreName = 'entries' | 'patches' | 'versions' | 'texts' | 'originals' | 'thumbnails';
export type Writing = IDBPTransaction<Schema, StoreName[], 'readwrite'>;
type Upgrading = IDBPTransaction<Schema, (StoreName | 'contents')[], 'versionchange'>;

const DATABASE_NAME = 'armature';
const DATABASE_VERSION = 3;

export const STORES: StoreName[] = [
  'entries',
  'patches',
  'versions',
  'texts',
  'originals',
  'thumbnails',
];

/** Both ends are included. */
export function revisionsOf(id: string, from = 0, to = Infinity): IDBKeyRange {
  return IDBKeyRange.bound([id, from], [id, to]);
}

export function textOf(content: Content): string | Promise<string> {
  return typeof content === 'string' ? content : content.text();
}

async function turnContentsIntoVersions(tx: Upgrading): Promise<void> {
  for (const { id, revision: latest, savedAt } of await tx.objectStore('entries').getAll()) {
    const revision = latest - (await tx.objectStore('patches').count(revisionsOf(id)));
    const content = await tx.objectStore('contents').get(id);
    if (content === undefined) continue;
    await tx.objectStore('texts').put(content, [id, revision]);
    await tx.objectStore('versions').put({ revision, savedAt }, [id, revision]);
  }
  tx.db.deleteObjectStore('contents');
}

function upgrade(tx: Upgrading, formerVersion: number): void {
  const { db: database } = tx;
  if (formerVersion < 1) database.createObjectStore('entries', { keyPath: 'id' });
  for (const name of STORES) {
    if (!database.objectStoreNames.contains(name)) database.createObjectStore(name);
  }
  // A request that fails aborts the upgrade, and the opening then fails with that.
  if (database.objectStoreNames.contains('contents')) turnContentsIntoVersions(tx).catch(() => {});
}

/** `onClosed` is called if the browser, or a later Armature in another tab, ends the connection. */
export async function openDatabase(onClosed: () => void): Promise<Database> {
  const database = await openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
    upgrade: (_database, formerVersion, _version, tx) => upgrade(tx, formerVersion),
    blocking() {
      database.close();
      onClosed();
    },
    terminated: onClosed,
  });
  return database;
}

/** Resolves once all of it is on the disk. If `write` throws, none of it is. */
export async function transact<Result>(
  database: Database,
  write: (tx: Writing) => Promise<Result>,
  stores = STORES,
): Promise<Result> {
  const tx = database.transaction(stores, 'readwrite', { durability: 'strict' });
  const writing = write(tx).catch((error: unknown) => {
    if (tx.error) throw tx.error;
    tx.abort();
    throw error;
  });
  const [result] = await Promise.all([writing, tx.done.catch(failAfter(writing))]);
  return result;
}

/** A transaction that was aborted says only that. What went wrong within it says more. */
function failAfter(writing: Promise<unknown>): (error: unknown) => Promise<never> {
  return async (error) => {
    await writing;
    throw error;
  };
}
