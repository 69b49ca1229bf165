import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Patch } from './patches';

/** The file on disk that a stored document is an edit of. */
export interface FileOrigin {
  readonly path: string;
  /** Of the file's content when it was last read or written. */
  readonly fingerprint: string;
}

export interface StoredEntry {
  readonly id: string;
  readonly name: string;
  /** Counts the writes, so that a tab can tell when another has written in between. */
  readonly revision: number;
  /** Tells apart the pages that write: each load of the editor has its own. */
  readonly writer: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly origin?: FileOrigin | undefined;
}

export interface StoredDocument {
  readonly entry: StoredEntry;
  readonly text: string;
  /** To be applied to the text's records, in this order. */
  readonly patches: readonly Patch[];
}

interface Schema extends DBSchema {
  entries: { key: string; value: StoredEntry };
  /** The text of an `.armature` file, under its entry's id. A long one is a blob of UTF-8. */
  contents: { key: string; value: string | Blob };
  /** The JSON of a `Patch`, under its entry's id and the revision that it leads to. */
  patches: { key: [string, number]; value: string };
}

const DATABASE_NAME = 'armature';
const DATABASE_VERSION = 2;
const STORES = ['entries', 'contents', 'patches'] as const;

function patchesOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id, 0], [id, Infinity]);
}

/** The documents that this browser keeps, in IndexedDB. */
export class Library {
  private opening: Promise<IDBPDatabase<Schema>> | undefined;

  /** The most recently saved first. */
  async list(): Promise<StoredEntry[]> {
    const entries = await (await this.database()).getAll('entries');
    return entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  async read(id: string): Promise<StoredDocument | undefined> {
    const tx = (await this.database()).transaction(STORES);
    const [entry, content, patches] = await Promise.all([
      tx.objectStore('entries').get(id),
      tx.objectStore('contents').get(id),
      tx.objectStore('patches').getAll(patchesOf(id)),
    ]);
    if (!entry || content === undefined) return undefined;
    const text = typeof content === 'string' ? content : await content.text();
    return { entry, text, patches: patches.map((json) => JSON.parse(json)) };
  }

  /**
   * Adds a patch, or replaces all with a whole text. It writes nothing, and returns false, unless
   * the entry directly follows the stored revision.
   */
  async write(entry: StoredEntry, content: string | Blob | Patch): Promise<boolean> {
    const { id, revision } = entry;
    const isWhole = typeof content === 'string' || content instanceof Blob;
    const tx = (await this.database()).transaction(STORES, 'readwrite');
    const stored = await tx.objectStore('entries').get(id);
    if (stored ? stored.revision !== revision - 1 : !isWhole) return false;
    const patches = tx.objectStore('patches');
    // The content goes first: if it throws, the entry must not claim that it is there.
    const writes = isWhole
      ? [tx.objectStore('contents').put(content, id), patches.delete(patchesOf(id))]
      : [patches.put(JSON.stringify(content), [id, revision])];
    await Promise.all([...writes, tx.objectStore('entries').put(entry), tx.done]);
    return true;
  }

  private database(): Promise<IDBPDatabase<Schema>> {
    return (this.opening ??= openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade(database, formerVersion) {
        if (formerVersion < 1) {
          database.createObjectStore('entries', { keyPath: 'id' });
          database.createObjectStore('contents');
        }
        if (formerVersion < 2) database.createObjectStore('patches');
      },
      // A later version, open in another tab, must be able to upgrade the database.
      blocking: () => void this.opening?.then((database) => database.close()),
    }));
  }
}
