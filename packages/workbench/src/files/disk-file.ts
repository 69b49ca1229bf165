import type { Surroundings } from '@armature/core';
import type { FilePlace } from '../storage/entries';

export interface FileState {
  readonly bytes: Uint8Array;
  /** The same for the same bytes. */
  readonly fingerprint: string;
}

/** What a write rejects with if the file holds something that its writer has not seen. */
export class ChangedOnDisk extends Error {}

/** A file that the editor can follow and write. It need not exist. */
export interface DiskFile {
  readonly place: FilePlace;
  /** Reads the files beside it, if they can be reached. */
  readonly findFile?: Surroundings['findFile'];
  /** Asks the user for access, if that has lapsed. It works only just after a click or a key. */
  unlock?(): Promise<void>;
  /** Cheap, and different whenever the file may have changed. Nothing if there is no such file. */
  stamp(): Promise<string | undefined>;
  read(): Promise<FileState>;
  /**
   * Replaces the file all at once, and gives its new fingerprint. `expected` is the one that it must
   * still have, if it exists.
   */
  write(content: string | Blob, expected: string | undefined): Promise<string>;
}
