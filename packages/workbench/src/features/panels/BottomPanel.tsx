import { useUpdates } from '@armature/canvas';
import { onEdit } from '@armature/core';
import { Suspense, useRef, type ReactElement, type ReactNode } from 'react';
import { useMove } from 'react-aria/useMove';
import { useStore } from 'zustand';
import { useWorkbench } from '../../context';
import { Boundary } from '../../controls/Boundary';
import { panelsOf, type PanelStore, type ShownPanel } from './state';

/** In CSS pixels. The style sheet also keeps it from crowding out the canvas. */
const HEIGHT = { least: 96, most: 900, keyStep: 24 };

function Splitter({ store }: { store: PanelStore }): ReactElement {
  const handle = useRef<HTMLDivElement>(null);
  const height = useStore(store, (state) => state.height);
  const { moveProps } = useMove({
    onMoveStart: () => store.setState({ height: handle.current?.parentElement?.offsetHeight }),
    onMove({ deltaY, pointerType }) {
      const wanted =
        store.getState().height - deltaY * (pointerType === 'keyboard' ? HEIGHT.keyStep : 1);
      store.setState({ height: Math.min(Math.max(wanted, HEIGHT.least), HEIGHT.most) });
    },
  });
  return (
    <div
      ref={handle}
      className="bottom-splitter"
      role="separator"
      tabIndex={0}
      aria-label="Height of the panel"
      aria-valuenow={Math.round(height)}
      aria-valuemin={HEIGHT.least}
      aria-valuemax={HEIGHT.most}
      {...moveProps}
    />
  );
}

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
  const { open, height } = useStore(store);
  useUpdates(editor.domain.config.changed);
  const panel = panelsOf(editor).find(({ id }) => id === open);
  if (!panel) return null;
  return (
    <section className="bottom-panel" aria-label={panel.label} style={{ height }}>
      <Contents key={panel.id} panel={panel} />
      <Splitter store={store} />
    </section>
  );
}
