import { useUpdates } from '@armature/canvas';
import { onEdit } from '@armature/core';
import { Suspense, type ReactElement, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useWorkbench } from '../../context';
import { Boundary } from '../../controls/Boundary';
import { Splitter, usePanelSize } from '../../controls/Splitter';
import { panelsOf, type PanelStore, type ShownPanel } from './state';

const USUAL_HEIGHT = 220;

function Contents({ panel }: { panel: ShownPanel }): ReactElement {
  const { editor } = useWorkbench();
  const { domain } = editor;
  const edits = { subscribe: (listener: () => void) => onEdit(domain, listener) };
  useUpdates(edits, editor.selectionChanged, editor.documentChanged);
  const report = (error: unknown): void =>
    domain.faults.reportThrow(panel, `the panel “${panel.id}”`, error);
  return (
    <Boundary attempt={panel} onError={report}>
      <Suspense>
        <panel.Component editor={editor} />
      </Suspense>
    </Boundary>
  );
}

export function BottomPanel({ store }: { store: PanelStore }): ReactNode {
  const { editor } = useWorkbench();
  const { open } = useStore(store);
  const [height = USUAL_HEIGHT, setHeight] = usePanelSize('bottomHeight');
  useUpdates(editor.domain.config.changed);
  const panel = panelsOf(editor).find(({ id }) => id === open);
  if (!panel) return null;
  return (
    <section className="bottom-panel" aria-label={panel.label} style={{ height }}>
      <Contents key={panel.id} panel={panel} />
      <Splitter label="Height of the panel" edge="top" least={96} most={900} onResize={setHeight} />
    </section>
  );
}
