/** The document that belongs to a folder of sources. */
export interface HomeFile {
  readonly path: string;
  /** Set while there is no such file yet. It tells this folder's draft from any other's. */
  readonly draftId?: string | undefined;
  /** Whether the user has just come to the folder, and has not merely reloaded the page. */
  readonly isArrival: boolean;
}

/** Files on disk that the editor may read and write, such as those of the local server. */
export interface Folder {
  readonly name: string;
  /** The file to open at the start. Paths are relative to the folder, with `/`. */
  readonly initialFile: string | undefined;
  readonly home?: HomeFile | undefined;
  /** The diagram files in it. */
  list(): Promise<string[]>;
  read(path: string): Promise<Uint8Array>;
  /** As `read`, but what it finds does not count as seen when the file is next written. */
  peek(path: string): Promise<Uint8Array>;
  /**
   * Writes an `.armature` file. Rejects with a readable message, and writes nothing, if the file
   * holds anything other than what was last read from it or written to it.
   */
  write(path: string, text: string): Promise<void>;
}

/** Reads files by their paths from that of this one. Any outside the folder counts as missing. */
export function filesBeside(
  folder: Folder,
  file: string,
): (path: string) => Promise<Uint8Array | undefined> {
  return async (path) => {
    const steps = file.split('/').slice(0, -1);
    for (const step of path.split('/')) {
      if (step !== '..') steps.push(step);
      else if (steps.pop() === undefined) return undefined;
    }
    return folder.peek(steps.join('/')).catch(() => undefined);
  };
}
