// What the modeler needs of the program that it runs in.

import type { DocumentRecord, Edit, EditorHandle, Library } from '@armature/api';

export interface ModelFile {
  readonly name: string;
  readonly data: string | Uint8Array;
  /** Files that it refers to, such as its profiles or Papyrus's `.notation`. */
  readonly others?: readonly { readonly name: string; readonly data: string | Uint8Array }[];
}

/** Where models are kept. A location is a path with `/`, whose extension names the format. */
export interface ModelStorage {
  list(): Promise<readonly string[]>;
  read(location: string): Promise<string | Uint8Array>;
  write(location: string, data: string | Uint8Array): Promise<void>;
  /** Changes whenever the content does. With it, the index reads each model only once. */
  revisionOf?(location: string): Promise<string | undefined>;
}

/** A document that has been read or made, and is not open yet. */
export interface PendingDocument {
  readonly records: readonly DocumentRecord[];
  /** What was wrong with its file. */
  readonly repairs: readonly string[];
  /** Replaces the editor's document, with these records in place of its own if any are given. */
  open(changes?: { name: string; records: readonly DocumentRecord[] }): Promise<void>;
}

export interface ModelerHost {
  readonly handle: EditorHandle;
  readonly storage: ModelStorage;
  /** As the handle's, but a refusal is thrown and not shown. */
  edit(label: string, edits: readonly Edit[]): void;
  /** Runs something that tells the user of a refusal, and throws that refusal as well. */
  insist<Result>(work: () => Result): Result;
  /** All of the open document's. */
  records(): readonly DocumentRecord[];
  /** Those that extensions deploy. */
  libraries(): readonly Library[];
  templates(): readonly { readonly id: string; readonly name: string }[];
  fromTemplate(id: string): Promise<PendingDocument>;
  /** `findFile` gives the files that it refers to, by their paths from its folder. */
  read(
    file: ModelFile,
    findFile?: (path: string) => Promise<Uint8Array | undefined>,
  ): Promise<PendingDocument>;
  /** The file that these records make, with any that belong beside it, and what they cannot hold. */
  write(
    records: readonly DocumentRecord[],
    format: string,
    stem: string,
  ): Promise<{ files: { name: string; data: string | Uint8Array }[]; warnings: string[] }>;
}
