// What keeps the user from losing edits that the browser has not stored.

import { messageOf } from '@armature/model';
import { OWN_FORMAT, downloadAs } from '../files/exporting';
import { dismissMessage, showMessage, type Message } from '../ui-state';
import type { Workbench } from '../workbench';
import type { Autosave } from './autosave';

function causeOf(failure: unknown): string {
  const isFull = failure instanceof DOMException && failure.name === 'QuotaExceededError';
  return isFull ? 'its storage is full' : messageOf(failure).replace(/\.$/, '');
}

/** The message comes once for each spell of failure, and goes when the edits have been stored. */
function showFailures({ editor, ui }: Workbench, autosave: Autosave): void {
  let shown: Message | undefined;
  editor.documentChanged.subscribe((change) => change === 'opened' && (shown = undefined));
  autosave.changed.subscribe(() => {
    if ((autosave.status === 'failed') === (shown !== undefined)) return;
    if (shown) dismissMessage(ui, shown);
    shown = shown
      ? undefined
      : {
          tone: 'error',
          text: `This browser could not keep “${editor.name}”: ${causeOf(autosave.failure)}. Save it as a file so that nothing is lost.`,
          choices: [{ label: 'Download it', run: () => downloadAs(editor, OWN_FORMAT) }],
        };
    if (shown) showMessage(ui, shown);
  });
}

function askBeforeLeaving({ editor, documents }: Workbench, autosave: Autosave): void {
  window.addEventListener('beforeunload', (event) => {
    // Whatever is being typed is committed when its field loses the focus.
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
    editor.domain.directEdit.close();
    if (!autosave.leave() && documents.savedAs === undefined) event.preventDefault();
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
