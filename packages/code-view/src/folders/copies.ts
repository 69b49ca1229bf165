// Copies into memory the sources of a folder that cannot be written to.

import { isWorthKeeping } from '@armature/code/folders';
import { memoryOrigin, type MemoryOrigin } from './origin';
import { readingOf, sourcesIn, type Directory, type Entry, type GetFile } from './walk';

async function copyOf(name: string, found: Iterable<[string, GetFile]>): Promise<MemoryOrigin> {
  const files = new Map<string, Uint8Array>();
  const failures = new Map<string, string>();
  for (const [path, getFile] of found) {
    const { bytes, failure } = await readingOf(path, getFile);
    if (bytes) files.set(path, bytes);
    if (failure !== undefined) failures.set(path, failure);
  }
  return memoryOrigin(name, files, failures);
}

function entryOf(dropped: FileSystemEntry): Entry {
  const { name } = dropped;
  if (dropped.isDirectory) return { name, list: directoryOf(dropped as FileSystemDirectoryEntry) };
  const getFile: GetFile = () =>
    new Promise((resolve, reject) => (dropped as FileSystemFileEntry).file(resolve, reject));
  return { name, getFile };
}

function directoryOf(dropped: FileSystemDirectoryEntry): Directory {
  return async () => {
    const reader = dropped.createReader();
    const entries: Entry[] = [];
    for (;;) {
      const some = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (some.length === 0) return entries;
      entries.push(...some.map(entryOf));
    }
  };
}

export async function copyOfDropped(folder: FileSystemDirectoryEntry): Promise<MemoryOrigin> {
  return copyOf(folder.name, await sourcesIn(directoryOf(folder)));
}

/** The files are all those of one folder, as an `<input webkitdirectory>` gives them. */
export function copyOfChosen(files: readonly File[]): Promise<MemoryOrigin> {
  const [name = ''] = files[0]?.webkitRelativePath.split('/') ?? [];
  const found = files.map((file): [string, GetFile] => [
    file.webkitRelativePath.slice(name.length + 1),
    async () => file,
  ]);
  return copyOf(
    name,
    found.filter(([path]) => isWorthKeeping(path)),
  );
}
