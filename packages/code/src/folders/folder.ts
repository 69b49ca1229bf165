// Where source comes from. Paths are relative to the folder, with `/`.

/** With neither `bytes` nor `failure`, there is no such file, or it is ignored. */
export interface FileReading {
  readonly path: string;
  readonly bytes?: Uint8Array | undefined;
  /** Why it cannot be read, in words for the user. */
  readonly failure?: string | undefined;
}

export interface FileWrite {
  readonly path: string;
  /** What the file must hold now. Nothing if it must not exist. */
  readonly before: Uint8Array | undefined;
  /** Nothing deletes it. */
  readonly after: Uint8Array | undefined;
  /** For a new file: the one, deleted in the same write, whose place and mode it takes. */
  readonly renamedFrom?: string | undefined;
}

export interface SourceFolder {
  readonly name: string;
  /** The sources, and the files that say how their imports resolve. Sorted, and none ignored. */
  list(): Promise<string[]>;
  /** In the order asked for. It rejects only if the whole folder is out of reach. */
  read(paths: readonly string[]): Promise<FileReading[]>;
  /** All or nothing. It rejects with a readable message if any file is not as `before` has it. */
  write(writes: readonly FileWrite[]): Promise<void>;
  /** Tells of files that may have changed, come or gone. Gives the function that stops it. */
  watch(listener: (paths: readonly string[]) => void): () => void;
}
