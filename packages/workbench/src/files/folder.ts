import { savePathOf } from '@armature/core';
import type { DiskFile, FileState } from './disk-file';

/** The document that belongs to a folder of sources. */
interface HomeFile {
  readonly path: string;
  /** Whether there is no such file yet. */
  readonly isNew: boolean;
  /** Whether the user has just come to the folder, and has not merely reloaded the page. */
  readonly isArrival: boolean;
}

/** The files that the local server offers. Paths are relative to the folder, with `/`. */
export interface Folder {
  /** Tells it from any other folder. */
  readonly id: string;
  readonly name: string;
  /** Set if only this file is offered, and the one that its edits are saved to. */
  readonly initialFile: string | undefined;
  readonly home?: HomeFile | undefined;
  /** The diagram files in it. */
  list(): Promise<string[]>;
  /** These three are as a `DiskFile`'s. Only files that the editor saves in place are written. */
  stamp(path: string): Promise<string | undefined>;
  read(path: string): Promise<FileState>;
  write(path: string, content: string | Blob, expected: string | undefined): Promise<string>;
}

export function offers({ initialFile }: Folder, path: string): boolean {
  return initialFile === undefined || path === initialFile || path === savePathOf(initialFile);
}

/** Reads files by their paths from that of this one. Any outside the folder counts as missing. */
function filesBeside(folder: Folder, file: string): DiskFile['findFile'] {
  return async (path) => {
    const steps = file.split('/').slice(0, -1);
    for (const step of path.split('/')) {
      if (step !== '..') steps.push(step);
      else if (steps.pop() === undefined) return undefined;
    }
    return (await folder.read(steps.join('/')).catch(() => undefined))?.bytes;
  };
}

export function fileIn(folder: Folder, path: string): DiskFile {
  return {
    place: { folder: folder.id, path },
    findFile: filesBeside(folder, path),
    stamp: () => folder.stamp(path),
    read: () => folder.read(path),
    write: (content, expected) => folder.write(path, content, expected),
  };
}
