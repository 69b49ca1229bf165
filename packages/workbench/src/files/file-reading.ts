import {
  asIfOpened,
  carrierOf,
  isSavedAsDrawio,
  readLong,
  type Editor,
  type OpenedDocument,
} from '@armature/core';
import type { FileOrigin } from '../storage/entries';
import type { DiskFile, FileState } from './disk-file';
import { OWN_FORMAT } from './exporting';

/** A file's document, and what is to be remembered of the file. */
export interface Reading {
  readonly opened: OpenedDocument;
  readonly origin: FileOrigin;
}

export async function readingOf(
  editor: Editor,
  { place, findFile }: DiskFile,
  { bytes, fingerprint }: FileState,
): Promise<Reading> {
  const read = await readLong(editor, { name: place.path, data: bytes }, [], findFile);
  const data = await editor.domain.work.run('Opening', asIfOpened(editor, read.data));
  const damage = read.isRepaired ? 'damaged' : undefined;
  const carrier = carrierOf(read.format);
  const format = isSavedAsDrawio(place.path, bytes) ? read.format : undefined;
  const loss = read.format === OWN_FORMAT || carrier || (format && damage) ? damage : 'imported';
  return { opened: { ...read, data }, origin: { ...place, fingerprint, loss, carrier, format } };
}
