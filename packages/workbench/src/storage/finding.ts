// Finding stored documents.

import { Autosave } from './autosave';
import type { FilePlace, StoredEntry } from './entries';

/** All but those in the bin, with the latest first. None if the browser cannot say. */
export async function storedEntries(autosave: Autosave | undefined): Promise<StoredEntry[]> {
  const entries = (await autosave?.library.list().catch(() => undefined)) ?? [];
  return entries.filter(({ binnedAt }) => binnedAt === undefined);
}

async function isAt(
  { origin }: StoredEntry,
  { folder, path, handle }: FilePlace,
): Promise<boolean> {
  if (handle) return (await origin?.handle?.isSameEntry(handle)) ?? false;
  return origin !== undefined && origin.folder === folder && origin.path === path;
}

/** The document that is an edit of a file. Of several, this tab's own, or else the latest. */
export async function storedAt(
  autosave: Autosave | undefined,
  place: FilePlace,
): Promise<StoredEntry | undefined> {
  await autosave?.flush();
  const found: StoredEntry[] = [];
  for (const entry of await storedEntries(autosave))
    if (await isAt(entry, place)) found.push(entry);
  return found.find(({ id }) => id === Autosave.previousInTab()) ?? found[0];
}

/** Keeps other tabs from opening a file until this one has opened it, and stored its document. */
export function firstToOpen(
  { folder, path }: FilePlace,
  autosave: Autosave | undefined,
  open: () => Promise<void>,
): Promise<void> {
  if (!autosave) return open();
  return new Promise((resolve, reject) => {
    const openAndStore = (): Promise<void> =>
      open()
        .then(resolve)
        .then(() => autosave.flush());
    navigator.locks.request(`armature.opening.${folder}/${path}`, openAndStore).catch(reject);
  });
}
