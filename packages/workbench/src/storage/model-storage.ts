// What the UML modeler's scripts can list, read and write in a page.

import { parseUnverified, randomId, serializeDocument } from '@armature/model';
import type { Folder } from '../files/folder';
import type { Workbench } from '../workbench';
import type { Autosave } from './autosave';
import type { StoredEntry } from './library';
import { patched } from './patches';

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

function servedStorage(folder: Folder): PageStorage {
  return {
    list: () => folder.list(),
    read: (location) => folder.peek(location),
    write: async (location, data) => folder.write(location, ownText(location, data)),
  };
}

function browserStorage(autosave: Autosave): PageStorage {
  const { library } = autosave;

  /** Of the documents that share a name, all but one get a number. */
  async function entriesByLocation(): Promise<Map<string, StoredEntry>> {
    await autosave.flush();
    const entries = new Map<string, StoredEntry>();
    for (const entry of (await library.list()).sort((a, b) => (a.id < b.id ? -1 : 1))) {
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
      const { text, patches } = stored;
      return patches.length === 0
        ? text
        : serializeDocument(patched(parseUnverified(text), patches));
    },
    async write(location, data) {
      const text = ownText(location, data);
      const old = (await entriesByLocation()).get(location);
      // The open document is kept as it is edited, and this would only make it fork.
      if (old?.id === autosave.documentId) return;
      const { id = randomId(), name = location.slice(0, -SUFFIX.length), revision = 0 } = old ?? {};
      const entry = { id, name, revision: revision + 1, writer: randomId(), savedAt: Date.now() };
      if (await library.write(entry, text)) return;
      throw new Error(`Cannot write ${location}: another tab has just changed it.`);
    },
    async revisionOf(location) {
      const entry = (await entriesByLocation()).get(location);
      return entry && `${entry.id} ${entry.revision}`;
    },
  };
}

/** The served folder if there is one, and else the documents that the browser keeps, if it keeps any. */
export function storageOf({ documents: { folder, autosave } }: Workbench): PageStorage | undefined {
  return folder ? servedStorage(folder) : autosave && browserStorage(autosave);
}
