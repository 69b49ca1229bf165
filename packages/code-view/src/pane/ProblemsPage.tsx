import { useUpdates } from '@armature/canvas';
import type { ReactElement } from 'react';
import type { ProjectProps } from '../project';
import { PaneHeader } from './PaneHeader';
import { PlaceList } from './PlaceList';

export function ProblemsPage({ project }: ProjectProps): ReactElement {
  const { pane, session } = project;
  useUpdates(session.changed);
  const places = session.problems.map(({ path, line, message }) => ({ path, line, text: message }));
  return (
    <>
      <PaneHeader
        title={<b>Files that cannot be read</b>}
        closeLabel="Back to the source"
        onClose={() => pane.turnTo('text')}
      />
      <div className="source-scroller">
        <p className="hint">
          {places.length > 0
            ? 'The model keeps what it last read in each of them.'
            : 'Every file has been read.'}
        </p>
        <PlaceList project={project} places={places} />
      </div>
    </>
  );
}
