// What the browser keeps about a document, beside its records.

import type { DocumentRecord } from '@armature/model';

/** Where a file is: in a served folder, or wherever the user has picked it. */
export interface FilePlace {
  /** From the served folder, with `/`. Of a picked file, only the name. */
  readonly path: string;
  /** The id of the served folder. */
  readonly folder?: string | undefined;
  readonly handle?: FileSystemFileHandle | undefined;
}

/** The file on disk that a document is an edit of. */
export interface FileOrigin extends FilePlace {
  /** `svg` or `png`, if the file is a picture that carries the document. */
  readonly carrier?: string | undefined;
  /** Of the file's content when it was last read or written. Nothing if it is yet to be made. */
  readonly fingerprint: string | undefined;
  /** Why the document may lack something that the file has. */
  readonly loss?: 'imported' | 'damaged' | undefined;
  /** The format that it is saved in, if the file holds none of our own, not even in a picture. */
  readonly format?: string | undefined;
}

export interface StoredEntry {
  readonly id: string;
  readonly name: string;
  /** Counts the writes, so that a tab can tell when another has written in between. */
  readonly revision: number;
  /** Milliseconds since 1970, as all times here. */
  readonly savedAt: number;
  readonly binnedAt?: number | undefined;
  readonly origin?: FileOrigin | undefined;
  /** Of the last few pages to have written it, the latest first. */
  readonly marks?: readonly Mark[] | undefined;
}

/** Says that all of a page's edits, up to one of them, have been stored. */
export interface Mark {
  /** Each load of the editor has its own. */
  readonly writer: string;
  readonly edit: number;
}

/** A revision that is stored whole, and can be gone back to. */
export interface StoredVersion {
  readonly revision: number;
  readonly savedAt: number;
  /** Why it was kept, if not just for the time that had passed. */
  readonly note?: string | undefined;
  readonly shapes?: number;
  readonly lines?: number;
  /** Roughly, in bytes. */
  readonly size?: number;
}

/** The compartments and rows of an element's shape are not counted. */
export function tallyOf(
  records: readonly DocumentRecord[],
): Pick<StoredVersion, 'shapes' | 'lines'> {
  const nodes = records.filter((record) => record.kind === 'node');
  const ofElements = new Set(nodes.flatMap(({ id, element }) => (element ? id : [])));
  const lists = new Set(
    nodes.flatMap(({ id, element, parent }) => (!element && ofElements.has(parent) ? id : [])),
  );
  const rows = nodes.filter(({ parent, x, y }) => lists.has(parent) && x === 0 && y === 0);
  return {
    shapes: nodes.length - lists.size - rows.length,
    lines: records.filter(({ kind }) => kind === 'edge').length,
  };
}
