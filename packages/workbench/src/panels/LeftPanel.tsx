import type { ModelViewer } from '@armature/core';
import type { ModelReader } from '@armature/model';
import { useCallback, useEffect, useState, useSyncExternalStore, type ReactElement } from 'react';
import { useUi, useWorkbench } from '../context';
import { Tabbed } from '../controls/Tabbed';
import { Explorer } from './explorer/Explorer';
import { Palette } from './Palette';
import { Outline, type OutlineProps } from './trees/Outline';

type Page = 'Palette' | 'Outline' | 'Model';

const TREE_TABS = [
  { id: 'Outline', label: 'Outline' },
  { id: 'Model', label: 'Model' },
] as const;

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
  const hasPages = useUi((ui) => ui.isCompact) && !isReadOnly;
  const explorer = useFilledExplorer();
  const isModeling = useSyncExternalStore(store.subscribe, () => hasOwnedDiagram(store));
  // Only an opened document changes the width, lest the canvas shift under the user's hands.
  const [isWide, setWide] = useState(isModeling);
  useEffect(
    () => store.subscribe(({ origin }) => origin === 'load' && setWide(hasOwnedDiagram(store))),
    [store],
  );
  const [chosen, setChosen] = useState<Page | undefined>(explorer?.selection.primary && 'Model');
  useEffect(() => editor.explorer?.wanted.subscribe(() => setChosen('Model')), [editor]);
  const wanted = chosen ?? (isModeling && !hasPages ? 'Model' : 'Palette');
  const page = wanted === 'Model' && !explorer ? 'Outline' : wanted;
  const pages: Page[] = explorer ? ['Palette', 'Outline', 'Model'] : ['Palette', 'Outline'];
  const showsModel = explorer !== undefined && page === 'Model';
  return (
    <aside
      className="panel left-panel"
      aria-label="Palette and outline"
      data-modeling={isModeling && !hasPages}
      data-wide={isWide && !hasPages}
    >
      {hasPages && (
        <div className="panel-pages" role="group" aria-label="Show">
          {pages.map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === page}
              onClick={() => setChosen(name)}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      {!isReadOnly && (!hasPages || page === 'Palette') && <Palette />}
      {(!hasPages || page !== 'Palette') && (
        <section className="outline">
          {!explorer && <h2 className="heading">Outline</h2>}
          <Tabbed
            label="Trees"
            tabs={explorer && !hasPages ? TREE_TABS : []}
            openTab={showsModel ? 'Model' : 'Outline'}
            onChoose={setChosen}
          >
            {showsModel ? <Explorer tree={explorer} /> : <Outline {...props} />}
          </Tabbed>
        </section>
      )}
    </aside>
  );
}
