// Finds the sources in a folder that the browser has been given.

import {
  IGNORE_FILE,
  IgnoreRules,
  MOST_FILE_BYTES,
  TOO_LARGE,
  isVisibleName,
  mayBeSource,
  type FileReading,
} from '@armature/code/folders';
import { messageOf } from '@armature/model';

export type GetFile = () => Promise<File>;
export type Directory = () => Promise<Entry[]>;
export type Entry =
  | { readonly name: string; readonly getFile: GetFile }
  | { readonly name: string; readonly list: Directory };

function isMissing(error: unknown): boolean {
  return error instanceof DOMException && /^(?:NotFound|TypeMismatch)Error$/.test(error.name);
}

export async function readingOf(path: string, getFile: GetFile): Promise<FileReading> {
  try {
    const file = await getFile();
    if (file.size > MOST_FILE_BYTES) return { path, failure: TOO_LARGE };
    return { path, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    return isMissing(error)
      ? { path }
      : { path, failure: `It cannot be read. ${messageOf(error)}` };
  }
}

/** By path. A folder that cannot be listed stands for itself, as a file that cannot be read. */
export async function sourcesIn(top: Directory): Promise<Map<string, GetFile>> {
  const found = new Map<string, GetFile>();

  async function visit(folder: string, entries: Entry[], above: IgnoreRules): Promise<void> {
    const ignoreFile = entries.find(({ name }) => name === IGNORE_FILE);
    const file = ignoreFile && 'getFile' in ignoreFile ? await ignoreFile.getFile() : undefined;
    const rules = above.with(folder, await file?.text());

    for (const entry of entries.filter(({ name }) => isVisibleName(name))) {
      const path = folder + entry.name;
      if ('getFile' in entry) {
        if (mayBeSource(path) && !rules.ignores(path)) found.set(path, entry.getFile);
      } else if (!rules.ignores(`${path}/`)) {
        try {
          await visit(`${path}/`, await entry.list(), rules);
        } catch (error) {
          if (!isMissing(error)) found.set(path, () => Promise.reject(error));
        }
      }
    }
  }

  await visit('', await top(), IgnoreRules.NONE);
  return found;
}

export function directoryOfHandle(handle: FileSystemDirectoryHandle): Directory {
  return async () => {
    const entries: Entry[] = [];
    for await (const child of handle.values()) {
      const { name } = child;
      if (child.kind === 'file') entries.push({ name, getFile: () => child.getFile() });
      else entries.push({ name, list: directoryOfHandle(child) });
    }
    return entries;
  };
}
