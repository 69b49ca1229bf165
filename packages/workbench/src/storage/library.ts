import { Emitter } from '@armature/model';
import {
  STORES,
  openDatabase,
  revisionsOf,
  textOf,
  transact,
  type Content,
  type Database,
  type Writing,
} from './database';
import type { Mark, StoredEntry, StoredVersion } from './entries';
import type { Patch } from './patches';
import { surplusOf } from './thinning';

export interface StoredDocument {
  readonly entry: StoredEntry;
  /** The version that `text` is. */
  readonly version: StoredVersion;
  readonly text: string;
  /** To be applied to the text's records. */
  readonly patches: readonly Patch[];
}

/** What a reader lacks of a document: the patches since its revision, or else all of it. */
export type News = Pick<StoredDocument, 'entry' | 'patches'> & { readonly text?: string };

/** What a write says of a document, apart from its records. The rest stays as it is. */
export type Details = Partial<Pick<StoredEntry, 'name' | 'origin'>>;

export interface Whole extends Pick<StoredVersion, 'note' | 'shapes' | 'lines'> {
  readonly content: Content;
}

export interface Write {
  readonly id: string;
  /** The revision that it follows. It is refused if the stored one is any other. */
  readonly after: number;
  /** By default, now. */
  readonly savedAt?: number;
  readonly details?: Details | undefined;
  readonly mark?: Mark | undefined;
  /** Goes with a new origin. */
  readonly original?: Content | undefined;
}

const MOST_MARKS = 8;
/** An edit needs only these, and so does not wait for a version's text to reach the disk. */
const STORES_OF_EDITS: typeof STORES = ['entries', 'patches', 'originals'];

function entryAfter(stored: StoredEntry | undefined, write: Write): StoredEntry {
  const { id, after, savedAt = Date.now(), details, mark } = write;
  const earlier = stored?.marks?.filter(({ writer }) => writer !== mark?.writer) ?? [];
  return {
    name: 'Untitled',
    ...stored,
    ...details,
    id,
    revision: after + 1,
    savedAt: Math.max(savedAt, stored?.savedAt ?? 0),
    // Whoever goes on with a document wants it still.
    binnedAt: undefined,
    marks: mark ? [mark, ...earlier].slice(0, MOST_MARKS) : earlier,
  };
}

/** Its text must be there already. */
async function addVersion(
  tx: Writing,
  id: string,
  { revision, savedAt }: Pick<StoredVersion, 'revision' | 'savedAt'>,
  { content, ...about }: Whole,
): Promise<void> {
  const [versions, texts] = [tx.objectStore('versions'), tx.objectStore('texts')];
  const size = typeof content === 'string' ? content.length : content.size;
  await versions.put({ ...about, revision, savedAt, size }, [id, revision]);
  await tx.objectStore('patches').delete(revisionsOf(id, 0, revision));
  const latestFirst = (await versions.getAll(revisionsOf(id))).reverse();
  for (const surplus of surplusOf(latestFirst, Date.now()))
    await versions.delete([id, surplus.revision]);
  // That also clears away any text that a crash has left without its version.
  for (const key of await texts.getAllKeys(revisionsOf(id, 0, revision))) {
    if (!(await versions.getKey(key))) await texts.delete(key);
  }
}

/**
 * The documents that this browser keeps, in IndexedDB. Each is a whole text and a line of patches
 * after it. A patch is taken only from a writer that has seen all before it, so that all tabs
 * agree on their order, and every revision is a document that some tab really had.
 */
export class Library {
  /** Gives the id of each document that this object has written or erased. */
  readonly changed = new Emitter<string>();
  readonly erased = new Emitter<string>();

  private opening: Promise<Database> | undefined;

  /** The most recently saved first, with those in the bin. */
  async list(): Promise<StoredEntry[]> {
    const entries = await (await this.database()).getAll('entries');
    return entries.sort((a, b) => b.savedAt - a.savedAt);
  }

  async entry(id: string): Promise<StoredEntry | undefined> {
    return (await this.database()).get('entries', id);
  }

  /** As it is now, or as it was at a revision that is a version or has its patch still. */
  async read(id: string, revision = Infinity): Promise<StoredDocument | undefined> {
    const tx = (await this.database()).transaction(STORES);
    const entry = await tx.objectStore('entries').get(id);
    const found = await tx.objectStore('versions').openCursor(revisionsOf(id, 0, revision), 'prev');
    if (!entry || !found) return undefined;
    const { value: version } = found;
    const [content, patches] = await Promise.all([
      tx.objectStore('texts').get([id, version.revision]),
      tx.objectStore('patches').getAll(revisionsOf(id, version.revision, revision)),
    ]);
    const isWhole = version.revision + patches.length === Math.min(revision, entry.revision);
    if (content === undefined || !isWhole) return undefined;
    const text = await textOf(content);
    return { entry, version, text, patches: patches.map((json) => JSON.parse(json)) };
  }

  /** Nothing if the document is not stored. */
  async since(id: string, revision: number): Promise<News | undefined> {
    const tx = (await this.database()).transaction(['entries', 'patches']);
    const [entry, patches] = await Promise.all([
      tx.objectStore('entries').get(id),
      tx.objectStore('patches').getAll(revisionsOf(id, revision + 1)),
    ]);
    if (entry && entry.revision !== revision + patches.length) return this.read(id);
    return entry && { entry, patches: patches.map((json) => JSON.parse(json)) };
  }

  /** Returns whether it was taken. */
  append(write: Write, patch: Patch): Promise<boolean> {
    return this.change(
      write.id,
      async (tx, stored) => {
        if (stored?.revision !== write.after) return false;
        await tx.objectStore('patches').put(JSON.stringify(patch), [write.id, write.after + 1]);
        return this.enter(tx, stored, write);
      },
      STORES_OF_EDITS,
    );
  }

  /** Stores a new document, or replaces all the records of one. Returns whether it was taken. */
  put(write: Write, whole: Whole, { isNew = false } = {}): Promise<boolean> {
    return this.change(write.id, async (tx, stored) => {
      if (stored && (isNew || stored.revision !== write.after)) return false;
      await tx.objectStore('texts').put(whole.content, [write.id, write.after + 1]);
      await addVersion(tx, write.id, { revision: write.after + 1, savedAt: Date.now() }, whole);
      return this.enter(tx, stored, write);
    });
  }

  /** Stores a revision whole, in the place of the patches that led to it. */
  async keepVersion(
    id: string,
    at: Pick<StoredVersion, 'revision' | 'savedAt'>,
    whole: Whole,
  ): Promise<void> {
    const key: [string, number] = [id, at.revision];
    const putText = (tx: Writing): Promise<unknown> =>
      tx.objectStore('texts').put(whole.content, key);
    await transact(await this.database(), putText, ['texts']);
    await this.change(id, async (tx, stored) => {
      const texts = tx.objectStore('texts');
      // Meanwhile the document may have been erased, or a later version have cleared the text away.
      const isWanted = stored !== undefined && (await texts.getKey(key)) !== undefined;
      await (isWanted ? addVersion(tx, id, at, whole) : texts.delete(key));
      return isWanted;
    });
  }

  /** The latest first. */
  async versionsOf(id: string): Promise<StoredVersion[]> {
    return (await (await this.database()).getAll('versions', revisionsOf(id))).reverse();
  }

  /** Nothing unless it belongs to the file with this fingerprint. */
  async originalOf(id: string, fingerprint: string | undefined): Promise<string | undefined> {
    const tx = (await this.database()).transaction(['entries', 'originals']);
    const entry = await tx.objectStore('entries').get(id);
    const content = await tx.objectStore('originals').get(id);
    return entry?.origin?.fingerprint === fingerprint && content ? textOf(content) : undefined;
  }

  async thumbnailOf(id: string): Promise<Blob | undefined> {
    return (await this.database()).get('thumbnails', id);
  }

  async setThumbnail(id: string, picture: Blob | undefined): Promise<void> {
    await this.change(id, async (tx, stored) => {
      const thumbnails = tx.objectStore('thumbnails');
      await (stored && picture ? thumbnails.put(picture, id) : thumbnails.delete(id));
      return stored !== undefined;
    });
  }

  async setBinned(id: string, isBinned: boolean): Promise<void> {
    await this.change(id, async (tx, stored) => {
      const binnedAt = isBinned ? Date.now() : undefined;
      if (stored) await tx.objectStore('entries').put({ ...stored, binnedAt });
      return stored !== undefined;
    });
  }

  /** Only what is still in the bin: another tab may have gone on with it since. */
  async erase(id: string): Promise<void> {
    const isErased = await this.change(id, async (tx, stored) => {
      if (stored?.binnedAt === undefined) return false;
      for (const name of ['entries', 'originals', 'thumbnails'] as const)
        await tx.objectStore(name).delete(id);
      for (const name of ['patches', 'versions', 'texts'] as const)
        await tx.objectStore(name).delete(revisionsOf(id));
      return true;
    });
    if (isErased) this.erased.emit(id);
  }

  private async enter(tx: Writing, stored: StoredEntry | undefined, write: Write): Promise<true> {
    if (write.original !== undefined)
      await tx.objectStore('originals').put(write.original, write.id);
    await tx.objectStore('entries').put(entryAfter(stored, write));
    return true;
  }

  /** `write` returns whether it has changed anything. */
  private async change(
    id: string,
    write: (tx: Writing, stored: StoredEntry | undefined) => Promise<boolean>,
    stores = STORES,
  ): Promise<boolean> {
    const isChanged = await transact(
      await this.database(),
      async (tx) => write(tx, await tx.objectStore('entries').get(id)),
      stores,
    );
    if (isChanged) this.changed.emit(id);
    return isChanged;
  }

  private database(): Promise<Database> {
    const forget = (): void => void (this.opening = undefined);
    return (this.opening ??= openDatabase(forget).catch((error: unknown) => {
      forget();
      throw error;
    }));
  }
}
