import { useUpdates } from '@armature/canvas';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';
import type { Autosave, AutosaveStatus } from '../storage/autosave';

const TEXTS: Readonly<Record<AutosaveStatus, string>> = {
  untouched: '',
  saving: 'Saving…',
  saved: 'Kept in this browser',
  failed: 'Not saved',
};

export function SaveStatus({ autosave }: { autosave: Autosave }): ReactElement {
  const { documents, editor } = useWorkbench();
  useUpdates(autosave.changed, documents.changed, editor.domain.stack.events);
  const { savedAs } = documents;
  return (
    <span className="save-status" data-status={savedAs === undefined ? autosave.status : 'saved'}>
      {savedAs === undefined ? TEXTS[autosave.status] : `Saved as ${savedAs}`}
    </span>
  );
}
