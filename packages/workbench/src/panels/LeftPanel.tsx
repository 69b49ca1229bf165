import type { ModelViewer } from '@armature/core';
import type { ModelReader } from '@armature/model';
import { useCallback, useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { Splitter, usePanelSize } from '../controls/Splitter';
import { Tabbed } from '../controls/Tabbed';
import { treePages } from '../slots';
import { Explorer } from './explorer/Explorer';
import { Palette } from './Palette';
import { Outline, type OutlineProps } from './trees/Outline';

const PALETTE = { id: 'Palette', label: 'Palette' };
const OUTLINE = { id: 'Outline', label: 'Outline' };
const MODEL = { id: 'Model', label: 'Model' };

/** The explorer, while the document has elements for it to show. */
function useFilledExplorer(): ModelViewer | undefined {
  const { explorer } = useWorkbench().editor;
  const subscribe = useCallback(
    (listener: () => void) => explorer?.rowsChanged.subscribe(listener) ?? (() => {}),
    [explorer],
  );
  return useSyncExternalStore(subscribe, () => (explorer?.isEmpty ? undefined : explorer));
}

function hasOwnedDiagram(model: ModelReader): boolean {
  return model.diagrams().some(({ parent }) => parent !== undefined);
}

/** The palette above the trees or, where there is room for only one of them all, a choice. */
export function LeftPanel(props: OutlineProps): ReactElement {
  const { editor } = useWorkbench();
  const { isReadOnly, store } = editor.domain;
  const isCompact = useUi((ui) => ui.isCompact);
  const hasPages = isCompact && !isReadOnly;
  const [width, setWidth] = usePanelSize('leftWidth');
  const [treeHeight, setTreeHeight] = usePanelSize('treeHeight');
  const isSplit = !isCompact && !isReadOnly;
  const explorer = useFilledExplorer();
  const isModeling = useSyncExternalStore(store.subscribe, () => hasOwnedDiagram(store));
  // Only an opened document changes the width, lest the canvas shift under the user's hands.
  const [isWide, setWide] = useState(isModeling);
  useEffect(
    () => store.subscribe(({ origin }) => origin === 'load' && setWide(hasOwnedDiagram(store))),
    [store],
  );
  const [chosen, setChosen] = useState<string | undefined>(explorer?.selection.primary && 'Model');
  useEffect(() => editor.explorer?.wanted.subscribe(() => setChosen('Model')), [editor]);
  const wanted = chosen ?? (isModeling && !hasPages ? 'Model' : 'Palette');
  const moreTrees = editor.domain.config.distinct(treePages);
  const trees = [...(explorer ? [OUTLINE, MODEL] : [OUTLINE]), ...moreTrees];
  const pages = [PALETTE, ...trees];
  const page = pages.some(({ id }) => id === wanted) ? wanted : 'Outline';
  const MoreTree = moreTrees.find(({ id }) => id === page)?.Component;
  const ownTree =
    explorer && page === 'Model' ? <Explorer tree={explorer} /> : <Outline {...props} />;
  return (
    <aside
      className="panel left-panel"
      aria-label="Palette and outline"
      data-modeling={isModeling && !hasPages}
      data-wide={isWide && !hasPages}
      data-split-by-user={isSplit && treeHeight !== undefined}
      style={isCompact ? undefined : { width }}
    >
      {hasPages && (
        <div className="panel-pages" role="group" aria-label="Show">
          {pages.map(({ id, label }) => (
            <button key={id} type="button" aria-pressed={id === page} onClick={() => setChosen(id)}>
              {label}
            </button>
          ))}
        </div>
      )}
      {!isReadOnly && (!hasPages || page === 'Palette') && <Palette />}
      {(!hasPages || page !== 'Palette') && (
        <section className="outline" style={isSplit ? { flexBasis: treeHeight } : undefined}>
          {trees.length === 1 && <h2 className="heading">Outline</h2>}
          <Tabbed
            label="Trees"
            tabs={hasPages ? [] : trees}
            openTab={page === 'Palette' ? 'Outline' : page}
            onChoose={setChosen}
          >
            {MoreTree ? <MoreTree /> : ownTree}
          </Tabbed>
          {isSplit && (
            <Splitter
              label="Height of the tree"
              edge="top"
              least={80}
              most={1200}
              onResize={setTreeHeight}
            />
          )}
        </section>
      )}
      {!isCompact && (
        <Splitter
          label="Width of the left panel"
          edge="right"
          least={200}
          most={640}
          onResize={setWidth}
        />
      )}
    </aside>
  );
}
