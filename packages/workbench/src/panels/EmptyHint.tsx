import { useUpdates } from '@armature/canvas';
import type { ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { dropReceivers } from '../files/drop';

/** Says what to do, for as long as the diagram has nothing in it. */
export function EmptyHint(): ReactElement | null {
  const { editor, opensFiles } = useWorkbench();
  const { canvas, domain } = editor;
  const isCompact = useUi((ui) => ui.isCompact);
  const isCoarse = useUi((ui) => ui.isCoarse);
  useUpdates(domain.store, canvas.contentsChanged);
  if (domain.isReadOnly || canvas.contents?.children.length !== 0) return null;
  const takesFolders = domain.config.all(dropReceivers).length > 0;
  return (
    <div className="empty-hint">
      <strong>
        {isCompact
          ? 'Choose a shape below, and place it here'
          : 'Drag a shape here from the palette'}
      </strong>
      {opensFiles && !isCoarse && (
        <>
          <span>or drop a file {takesFolders && 'or folder '}here</span>
          <span>draw.io, UML, Mermaid, PlantUML{takesFolders && ', Java, TypeScript'}</span>
        </>
      )}
    </div>
  );
}
