import { describePart, type TreeViewer } from '@armature/core';
import { Link, Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { RowIcon } from './RowIcon';
import { Tree, TreeRow, type RowProps } from './Tree';

function ViewRow(props: RowProps): ReactElement {
  const { tree, part } = props;
  const { model } = part;
  const view = useWorkbench().editor.canvas.viewPart(part.modelId);
  return (
    <TreeRow
      {...props}
      data-hidden={view?.isHidden}
      aria-description={view && part === tree.selection.primary ? describePart(view) : undefined}
    >
      <RowIcon
        kind={model.kind}
        type={model.type}
        icon={model.kind === 'node' ? model.icon : undefined}
      />
      <span className="outline-text">{part.name}</span>
      {view?.model.link && <Link className="outline-mark" />}
      {view?.isLocked && <Lock className="outline-mark" />}
    </TreeRow>
  );
}

export interface OutlineProps {
  readonly tree: TreeViewer;
  readonly onContextMenu: (event: MouseEvent) => void;
}

/** The open diagram as a tree: a second viewer on the same kernel. */
export function Outline(props: OutlineProps): ReactElement {
  return (
    <Tree
      {...props}
      label="Outline"
      hint="The diagram’s shapes will be listed here."
      Row={ViewRow}
    />
  );
}
