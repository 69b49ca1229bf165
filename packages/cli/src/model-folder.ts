import { mkdir, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { cannot, writeAtomically } from './files';
import { readWithinLimit } from './input';
import { diagramFilesIn } from './server/listing';

/** A folder on disk, as the UML modeler's storage. Locations are paths from it. */
export interface FolderStorage {
  /** The files that can be opened, in it and beneath it. */
  list(): Promise<string[]>;
  read(location: string): Promise<Uint8Array>;
  /** Replaces a file all at once or not at all, and makes its folder if need be. */
  write(location: string, data: string | Uint8Array): Promise<void>;
  revisionOf(location: string): Promise<string>;
}

export function folderStorage(folder: string): FolderStorage {
  const root = resolve(folder);
  return {
    async list() {
      await stat(root).catch(cannot('list', folder));
      return diagramFilesIn(root);
    },
    read: (location) => readWithinLimit(resolve(root, location)).catch(cannot('open', location)),
    async write(location, data) {
      const path = resolve(root, location);
      await mkdir(dirname(path), { recursive: true })
        .then(() => writeAtomically(path, data))
        .catch(cannot('write', location));
    },
    async revisionOf(location) {
      const { ino, size, mtimeMs } = await stat(resolve(root, location)).catch(
        cannot('open', location),
      );
      return `${ino} ${size} ${mtimeMs}`;
    },
  };
}
