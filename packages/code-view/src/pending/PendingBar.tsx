import { useUpdates } from '@armature/canvas';
import type { ReactNode } from 'react';
import type { ProjectProps } from '../project';
import { counted } from '../wording';

export function PendingBar({ project }: ProjectProps): ReactNode {
  const { session, pane, workbench } = project;
  useUpdates(session.changed, pane.changed);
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
