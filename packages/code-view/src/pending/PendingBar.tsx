import { useUpdates } from '@armature/canvas';
import { IconButton } from '@armature/workbench';
import { Unplug, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ProjectProps } from '../project';
import { counted } from '../wording';

/** It yields to word that the files are out of reach. */
export function PendingBar({ project }: ProjectProps): ReactNode {
  const { session, pane, workbench, trouble } = project;
  const [dismissed, setDismissed] = useState<string>();
  useUpdates(session.changed, pane.changed, project.troubleChanged);
  if (trouble !== undefined && trouble !== dismissed) {
    return (
      <div className="source-bar">
        <Unplug />
        <p role="alert">
          {trouble}
          <span className="hint">The diagram may be behind its source.</span>
        </p>
        <IconButton label="Dismiss" onPress={() => setDismissed(trouble)}>
          <X />
        </IconButton>
      </div>
    );
  }

  const { length } = session.pending;
  if (length === 0 || pane.page === 'preview' || workbench.editor.domain.isReadOnly) return null;

  return (
    <section className="source-bar" aria-label="Pending edits">
      <span className="pending-mark" />
      <p role="status">{counted(length, 'pending edit')}</p>
      <button type="button" className="text-button" onClick={() => project.run(session.discard())}>
        Discard
      </button>
      <button
        type="button"
        className="text-button source-primary"
        onClick={() => pane.turnTo('preview')}
      >
        Apply to source…
      </button>
    </section>
  );
}
