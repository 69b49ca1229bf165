// Where a project's sources are, as data that can cross to a worker and be kept in the browser.

import type { RemoteAddress } from '@armature/code/folders';

/** By path. A file that has been deleted has no bytes. */
export type MemoryChanges = ReadonlyMap<string, Uint8Array | undefined>;

export interface MemoryOrigin {
  readonly kind: 'memory';
  readonly name: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly failures: ReadonlyMap<string, string>;
  /** What has been written since the files were copied. */
  readonly changes: MemoryChanges;
}

export interface PickedOrigin {
  readonly kind: 'picked';
  readonly name: string;
  readonly handle: FileSystemDirectoryHandle;
}

export interface ServedOrigin extends RemoteAddress {
  readonly kind: 'served';
}

export type Origin = MemoryOrigin | PickedOrigin | ServedOrigin;

export function memoryOrigin(
  name: string,
  files: MemoryOrigin['files'],
  failures: MemoryOrigin['failures'] = new Map(),
): MemoryOrigin {
  return { kind: 'memory', name, files, failures, changes: new Map() };
}

/** The local server, where it has sources. */
export interface SourceServer extends Omit<RemoteAddress, 'root'> {
  /** Of the served folder. */
  readonly id: string;
}

/** What the user has offered as a project, before it is looked into. */
export type Offer =
  | Origin
  | { readonly kind: 'sample' }
  | { readonly kind: 'zip'; readonly file: File }
  | { readonly kind: 'dropped'; readonly entry: FileSystemDirectoryEntry }
  | { readonly kind: 'chosen'; readonly files: readonly File[] };
