import { openDB, type DBSchema, type IDBPDatabase } from 'idb';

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

interface Schema extends DBSchema {
  entries: { key: string; value: StoredEntry };
  /** The text of an `.armature` file, under its entry's id. */
  contents: { key: string; value: string };
}

const DATABASE_NAME = 'armature';
const DATABASE_VERSION = 1;

/** The documents that this browser keeps, in IndexedDB. */
export class Library {
  private opening: Promise<IDBPDatabase<Schema>> | undefined;

  /** The most recently saved first. */
  async list(): Promise<StoredEntry[]> {
    const entries = await (await this.database()).getAll('entries');
    return entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  async read(id: string): Promise<{ entry: StoredEntry; text: string } | undefined> {
    const tx = (await this.database()).transaction(['entries', 'contents']);
    const [entry, text] = await Promise.all([
      tx.objectStore('entries').get(id),
      tx.objectStore('contents').get(id),
    ]);
    return entry && text !== undefined ? { entry, text } : undefined;
  }

  /** Writes nothing, and returns false, unless the entry directly follows the stored revision. */
  async write(entry: StoredEntry, text: string): Promise<boolean> {
    const tx = (await this.database()).transaction(['entries', 'contents'], 'readwrite');
    const stored = await tx.objectStore('entries').get(entry.id);
    if (stored && stored.revision !== entry.revision - 1) return false;
    await Promise.all([
      tx.objectStore('entries').put(entry),
      tx.objectStore('contents').put(text, entry.id),
      tx.done,
    ]);
    return true;
  }

  private database(): Promise<IDBPDatabase<Schema>> {
    return (this.opening ??= openDB<Schema>(DATABASE_NAME, DATABASE_VERSION, {
      upgrade(database) {
        database.createObjectStore('entries', { keyPath: 'id' });
        database.createObjectStore('contents');
      },
      // A later version, open in another tab, must be able to upgrade the database.
      blocking: () => void this.opening?.then((database) => database.close()),
    }));
  }
}
