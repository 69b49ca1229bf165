// What keeps the user from losing edits that the browser has not stored.

import type { EditDomain } from '@armature/core';
import { messageOf } from '@armature/model';
import { downloadOwn } from '../files/exporting';
import { fileContentOf } from '../files/file-content';
import { dismissMessage, showMessage, type Message } from '../ui-state';
import type { Workbench } from '../workbench';
import type { Autosave } from './autosave';
import type { Journal } from './journal';

function causeOf(failure: unknown): string {
  const isFull = failure instanceof DOMException && failure.name === 'QuotaExceededError';
  return isFull ? 'its storage is full' : messageOf(failure).replace(/\.$/, '');
}

function messageAbout(journal: Journal, failure: unknown, { work }: EditDomain): Message {
  async function run(): Promise<void> {
    await work.settled();
    downloadOwn(journal.name, await fileContentOf(journal.data, work));
  }
  return {
    tone: 'error',
    text: `This browser could not keep “${journal.name}”: ${causeOf(failure)}. Save it as a file so that nothing is lost.`,
    choices: [{ label: 'Download it', run }],
  };
}

/** A message comes once for each spell of failure, and goes when the edits have been stored. */
function showFailures({ editor, ui }: Workbench, { failures, changed }: Autosave): void {
  const shown = new Map<Journal, Message>();
  function update(): void {
    for (const [journal, message] of shown) {
      if (failures.has(journal)) continue;
      dismissMessage(ui, message);
      shown.delete(journal);
    }
    for (const [journal, failure] of failures) {
      if (shown.has(journal)) continue;
      const message = messageAbout(journal, failure, editor.domain);
      shown.set(journal, message);
      showMessage(ui, message);
    }
  }
  changed.subscribe(update);
  editor.documentChanged.subscribe((change) => {
    // Opening has cleared all messages.
    if (change === 'opened') shown.clear();
    update();
  });
}

function askBeforeLeaving({ editor, documents }: Workbench, autosave: Autosave): void {
  window.addEventListener('beforeunload', (event) => {
    // Whatever is being typed is committed when its field loses the focus.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    editor.domain.directEdit.close();
    const isInFile = documents.savedAs !== undefined && !autosave.owesClosedDocuments;
    if (!autosave.leave() && !isInFile) event.preventDefault();
  });
}

/** A browser that is short of room may otherwise drop all that a site has stored. */
function askToPersist({ library }: Autosave): void {
  const stop = library.changed.subscribe(() => {
    stop();
    if (isSecureContext) navigator.storage.persist().catch(() => {});
  });
}

export function guardEdits(workbench: Workbench, autosave: Autosave): void {
  showFailures(workbench, autosave);
  askBeforeLeaving(workbench, autosave);
  askToPersist(autosave);
}
