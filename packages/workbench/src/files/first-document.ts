// Which document a page opens with.

import { savePathOf, type OpenedDocument } from '@armature/core';
import { Autosave } from '../storage/autosave';
import { storedAt, storedEntries } from '../storage/finding';
import { rememberPlace, returnToPlace } from '../storage/place';
import type { Workbench } from '../workbench';

/** Makes a document, and hands it to `open`. */
type MakeHome = (open: (made: OpenedDocument) => Promise<void>) => Promise<void>;

async function openFirst({ documents }: Workbench, makeHome: MakeHome | undefined): Promise<void> {
  const { autosave, folder } = documents;
  await autosave?.recover();
  // Without storage there is nothing to resume. The first edit will say what is wrong.
  const entries = await storedEntries(autosave);
  const previousId = Autosave.previousInTab();
  const previous = entries.find(({ id }) => id === previousId);
  const path = folder && previous?.origin?.folder === folder.id ? previous.origin.path : undefined;

  const initialFile = folder?.initialFile;
  if (initialFile !== undefined) {
    return documents.openFromFolder(path === savePathOf(initialFile) ? path : initialFile);
  }
  if (folder?.home && (folder.home.isArrival || !previous || path === folder.home.path)) {
    const { path: homePath, isNew } = folder.home;
    if (!isNew) return documents.openFromFolder(homePath);
    const origin = { folder: folder.id, path: homePath, fingerprint: undefined };
    // A draft that was never saved is taken up again, from whichever tab it was made in.
    const draft = await storedAt(autosave, origin);
    if (draft && draft.origin?.fingerprint === undefined) return documents.openStored(draft.id);
    return makeHome?.((opened) => documents.adopt(opened, origin));
  }
  const entry = previousId === undefined ? entries[0] : previous;
  return entry ? documents.openStored(entry.id) : documents.createNew();
}

/**
 * Opens the served file, or else the last document, and after a reload the place where the user was.
 * `makeHome` is called for a folder whose own document is yet to be made.
 */
export async function resume(workbench: Workbench, makeHome?: MakeHome): Promise<void> {
  await openFirst(workbench, makeHome);
  returnToPlace(workbench.editor);
  window.addEventListener('pagehide', () => rememberPlace(workbench.editor));
}
