// The documents, other than the open one, that a language can take profiles and types from.

import { Store, type DocumentRecord, type ModelReader } from '@armature/model';
import { Facet } from '../extension/facet';

export interface Library {
  readonly id: string;
  readonly name: string;
  /** What the documents that use it know it by: an address, or the name of a file. */
  readonly uri: string;
  /** Their ids must be the same each time, since a newer version is matched to an older by them. */
  records(): readonly DocumentRecord[];
}

/** Those that extensions deploy. */
export const libraries = new Facet<Library>('libraries');

/** The user's own, which only a page can reach. */
export interface Shelf {
  /** The stored documents, but for the open one, that have an element of this type. */
  having(elementType: string): Promise<Library[]>;
  /** Has the user choose a file. */
  choose(): Promise<Library | undefined>;
}

/** A way to read a library as one reads the open document. */
export function readerOf(library: Library): ModelReader {
  return new Store(library.records());
}
