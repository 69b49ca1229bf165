// What the home screen and the list of versions do to stored documents.

import { executeLong, overwriting, type OpenedDocument } from '@armature/core';
import { changesBetween, serializeDocument } from '@armature/model';
import { downloadOwn } from '../../files/exporting';
import type { Autosave } from '../../storage/autosave';
import type { StoredEntry, StoredVersion } from '../../storage/entries';
import { dataOf } from '../../storage/patches';
import { readStored } from '../../storage/reading';
import type { Workbench } from '../../workbench';
import { timeInWords } from './times';

/** It needs no extension and checks no record, so that it works for a document that will not open. */
export async function downloadStored(autosave: Autosave, { id, name }: StoredEntry): Promise<void> {
  await autosave.flush();
  const stored = await autosave.library.read(id);
  if (!stored) throw new Error(`“${name}” is no longer stored in this browser.`);
  downloadOwn(name, serializeDocument(dataOf(stored)));
}

/** If it is the open document, a blank one takes its place. */
export async function moveToBin(
  { documents }: Workbench,
  autosave: Autosave,
  { id }: StoredEntry,
): Promise<void> {
  if (id === autosave.documentId) await documents.createNew();
  await autosave.flush();
  if (id !== autosave.documentId) await autosave.library.setBinned(id, true);
}

export async function eraseForGood(
  { library }: Autosave,
  entries: readonly StoredEntry[],
): Promise<void> {
  const what = entries.length === 1 ? `“${entries[0]?.name}”` : `${entries.length} documents`;
  if (!confirm(`Delete ${what} for good, with all earlier versions? This cannot be undone.`))
    return;
  for (const { id } of entries) await library.erase(id);
}

/** A version of the open document, named by its time. */
export async function readVersion(
  { editor }: Workbench,
  { library, documentId }: Autosave,
  { revision, savedAt }: StoredVersion,
): Promise<OpenedDocument> {
  const { opened } = await readStored(editor, library, documentId, revision);
  return { ...opened, name: `${opened.name} (${timeInWords(savedAt)})` };
}

/** One undo step. What it replaces becomes a version too. */
export async function restore(
  { editor }: Workbench,
  autosave: Autosave,
  { data }: OpenedDocument,
): Promise<void> {
  const { domain } = editor;
  await autosave.keepVersion('Before restoring an earlier version');
  await domain.work.settled();
  const changes = changesBetween(domain.store.records(), data.records);
  if (changes.length === 0) editor.inform('That version is the same as the document is now.');
  else executeLong(domain, 'Restoring', overwriting('Restore version', changes));
}
