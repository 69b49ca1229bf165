import { useUpdates } from '@armature/canvas';
import type { ReactElement } from 'react';
import { useWorkbench } from '../context';

/** Says what to do, for as long as the diagram has nothing in it. */
export function EmptyHint(): ReactElement | null {
  const { editor, opensFiles } = useWorkbench();
  const { canvas, domain } = editor;
  useUpdates(domain.store, canvas.contentsChanged);
  if (domain.isReadOnly || canvas.contents?.children.length !== 0) return null;
  return (
    <div className="empty-hint">
      <strong>Drag a shape here from the palette</strong>
      {opensFiles && <span>or drop a draw.io or Armature file to open it</span>}
    </div>
  );
}
