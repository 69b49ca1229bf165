import { useUpdates } from '@armature/canvas';
import { Code, TriangleAlert, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ProjectProps } from './project';
import { fileNameOf } from './wording';

/** Beside the diagrams' tabs: whatever is wrong with the source, and the way to the pane. */
export function SourceStatus({ project }: ProjectProps): ReactElement {
  const { session, pane, trouble } = project;
  useUpdates(session.changed, pane.changed, project.troubleChanged);
  const [first, ...others] = new Set(session.problems.map(({ path }) => path));
  const more = others.length > 0 ? ` and ${others.length.toLocaleString('en')} more` : '';

  return (
    <div className="panel-buttons source-status">
      {trouble !== undefined && (
        <p role="alert" title={trouble}>
          <Unplug /> <span>{trouble}</span>
        </p>
      )}
      {first !== undefined && (
        <button
          type="button"
          aria-pressed={pane.page === 'problems'}
          onClick={() => pane.turnTo(pane.page === 'problems' ? 'text' : 'problems')}
        >
          <TriangleAlert className="severity severity-warning" />
          <span>
            Cannot read {fileNameOf(first)}
            {more}
          </span>
        </button>
      )}
      <button type="button" aria-pressed={pane.page !== undefined} onClick={() => pane.toggle()}>
        <Code /> Source
      </button>
    </div>
  );
}
