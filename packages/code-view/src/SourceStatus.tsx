import { useUpdates } from '@armature/canvas';
import { ActionButton } from '@armature/workbench';
import { TriangleAlert } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { ProjectProps } from './project';
import { fileNameOf } from './wording';

export function PaneButton({ project }: ProjectProps): ReactElement {
  useUpdates(project.pane.changed);
  return <ActionButton id="source.pane" />;
}

/** Beside the diagrams' tabs: the files that cannot be read. */
export function SourceStatus({ project: { session, pane } }: ProjectProps): ReactNode {
  useUpdates(session.changed, pane.changed);
  const [first, ...others] = new Set(session.problems.map(({ path }) => path));
  if (first === undefined) return null;
  const more = others.length > 0 ? ` and ${others.length.toLocaleString('en')} more` : '';
  const label = `Cannot read ${fileNameOf(first)}${more}`;

  return (
    <div className="panel-buttons source-status">
      <button
        type="button"
        title={label}
        aria-label={label}
        aria-pressed={pane.page === 'problems'}
        onClick={() => pane.turnTo(pane.page === 'problems' ? 'text' : 'problems')}
      >
        <TriangleAlert className="severity severity-warning" />
        <span>
          {fileNameOf(first)}
          {more}
        </span>
      </button>
    </div>
  );
}
