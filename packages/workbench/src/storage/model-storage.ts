// What the UML modeler's scripts can list, read and write in a page.

import { randomId, serializeDocument } from '@armature/model';
import type { Documents } from '../files/documents';
import type { Folder } from '../files/folder';
import type { Workbench } from '../workbench';
import type { Autosave } from './autosave';
import type { StoredEntry } from './entries';
import { storedEntries } from './finding';
import { dataOf } from './patches';

const SUFFIX = '.armature';

interface PageStorage {
  list(): Promise<readonly string[]>;
  read(location: string): Promise<string | Uint8Array>;
  write(location: string, data: string | Uint8Array): Promise<void>;
  revisionOf?(location: string): Promise<string | undefined>;
}

function ownText(location: string, data: string | Uint8Array): string {
  if (location.endsWith(SUFFIX) && typeof data === 'string') return data;
  throw new Error(
    `Cannot write ${location}: a page stores only ${SUFFIX} files. Use export for other formats.`,
  );
}

function servedStorage(folder: Folder, documents: Documents): PageStorage {
  /** A script replaces only what it has written itself, or what the editor has open. */
  const written = new Map<string, string>();
  return {
    list: () => folder.list(),
    read: async (location) => (await folder.read(location)).bytes,
    async write(location, data) {
      const origin = documents.path === location ? documents.link?.origin : undefined;
      const seen = [written.get(location), origin?.loss ? undefined : origin?.fingerprint];
      const exists = (await folder.stamp(location)) !== undefined;
      const current = exists ? (await folder.read(location)).fingerprint : undefined;
      const expected = seen.find((fingerprint) => fingerprint === current);
      written.set(location, await folder.write(location, ownText(location, data), expected));
    },
  };
}

function browserStorage(autosave: Autosave): PageStorage {
  const { library } = autosave;

  /** Of the documents that share a name, all but one get a number. */
  async function entriesByLocation(): Promise<Map<string, StoredEntry>> {
    await autosave.flush();
    const entries = new Map<string, StoredEntry>();
    for (const entry of (await storedEntries(autosave)).sort((a, b) => (a.id < b.id ? -1 : 1))) {
      let location = entry.name + SUFFIX;
      for (let number = 2; entries.has(location); number++)
        location = `${entry.name} (${number})${SUFFIX}`;
      entries.set(location, entry);
    }
    return entries;
  }

  return {
    list: async () => [...(await entriesByLocation()).keys()].sort(),
    async read(location) {
      const entry = (await entriesByLocation()).get(location);
      const stored = entry && (await library.read(entry.id));
      if (!stored) throw new Error(`Cannot open ${location}: this browser has no such document.`);
      return stored.patches.length === 0 ? stored.text : serializeDocument(dataOf(stored));
    },
    async write(location, data) {
      const text = ownText(location, data);
      const old = (await entriesByLocation()).get(location);
      // The open document is kept as it is edited.
      if (old?.id === autosave.documentId) return;
      const { id = randomId(), name = location.slice(0, -SUFFIX.length), revision = 0 } = old ?? {};
      if (await library.put({ id, after: revision, details: { name } }, { content: text })) return;
      throw new Error(`Cannot write ${location}: another tab has just changed it.`);
    },
    async revisionOf(location) {
      const entry = (await entriesByLocation()).get(location);
      return entry && `${entry.id} ${entry.revision}`;
    },
  };
}

/** The served folder if there is one, and else the documents that the browser keeps, if it keeps any. */
export function storageOf({ documents }: Workbench): PageStorage | undefined {
  const { folder, autosave } = documents;
  return folder ? servedStorage(folder, documents) : autosave && browserStorage(autosave);
}
