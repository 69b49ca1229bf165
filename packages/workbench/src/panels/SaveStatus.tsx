import { useUpdates } from '@armature/canvas';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import { ActionButton } from '../controls/buttons';
import type { FileLink } from '../files/link/file-link';
import type { Autosave, AutosaveStatus } from '../storage/autosave';

const TEXTS: Readonly<Record<AutosaveStatus, string>> = {
  untouched: '',
  saving: 'Saving…',
  saved: 'Kept in this browser',
  failed: 'Not saved',
};

function aboutFile({ standing, origin: { path } }: FileLink): string {
  if (standing === 'unknown') return '';
  return standing === 'changed' ? `; ${path} has changed` : `, not yet in ${path}`;
}

export function SaveStatus({ autosave }: { autosave: Autosave }): ReactElement {
  const { documents, editor } = useWorkbench();
  useUpdates(autosave.changed, documents.changed, editor.domain.stack.events);
  const { savedAs, link } = documents;
  const status = savedAs === undefined ? autosave.status : 'saved';
  const kept = TEXTS[status] + (link && status === 'saved' ? aboutFile(link) : '');
  const verb = link?.origin.loss ? 'Opened from' : 'Saved as';
  const text = savedAs === undefined ? kept : `${verb} ${savedAs}`;
  return (
    <>
      {status === 'failed' && <ActionButton id="file.download" />}
      <span className="save-status" data-status={status} title={text}>
        {text}
      </span>
    </>
  );
}
