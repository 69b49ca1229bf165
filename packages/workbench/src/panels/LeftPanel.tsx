import type { TreeViewer } from '@armature/core';
import { useState, type ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { Outline } from './Outline';
import { Palette } from './Palette';

const PAGES = ['Palette', 'Outline'] as const;

interface Props {
  readonly tree: TreeViewer;
  readonly onContextMenu: (event: MouseEvent) => void;
}

/** The palette above the outline or, where there is room for only one, a choice of the two. */
export function LeftPanel(props: Props): ReactElement {
  const { isReadOnly } = useWorkbench().editor.domain;
  const hasPages = useUi((ui) => ui.isCompact) && !isReadOnly;
  const [page, setPage] = useState<(typeof PAGES)[number]>('Palette');
  return (
    <aside className="panel left-panel" aria-label="Palette and outline">
      {hasPages && (
        <div className="panel-pages" role="group" aria-label="Show">
          {PAGES.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === page}
              onClick={() => setPage(name)}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      {!isReadOnly && (!hasPages || page === 'Palette') && <Palette />}
      {(!hasPages || page === 'Outline') && <Outline {...props} />}
    </aside>
  );
}
