import type { Extension } from '@armature/core';
import type { Change } from '@armature/model';
import { TriangleAlert } from 'lucide-react';
import { Suspense, lazy, useEffect, type ReactElement, type ReactNode } from 'react';
import { createStore, useStore } from 'zustand';
import { useWorkbench } from '../../context';
import { slotContents } from '../../slots';
import { offerPanel, ownPanels } from '../bottom-panels/state';

const PANEL = 'conflicts';

const ConflictList = lazy(async () => ({ default: (await import('./ConflictList')).ConflictList }));
const ConflictMarks = lazy(async () => ({
  default: (await import('./ConflictMarks')).ConflictMarks,
}));

const isOfConflict = ({ before, after }: Change): boolean => (after ?? before)?.kind === 'conflict';

/** Lists what a merge could not decide, for as long as the document has any of that. */
export function conflictsFeature(): Extension {
  const state = createStore(() => ({ count: 0 }));

  /** Marks them on the canvas, and opens the list whenever a conflict comes: with a document, from outside, or back by an undo. */
  function Watcher(): ReactNode {
    const { editor } = useWorkbench();
    useEffect(() => {
      function recount(hasNew: boolean): void {
        const count = editor.model.ownedBy().filter(({ kind }) => kind === 'conflict').length;
        state.setState({ count });
        if (hasNew || count === 0) offerPanel(editor, PANEL, count > 0);
      }
      recount(true);
      return editor.domain.store.subscribe(({ origin, changes }) => {
        const own = changes.filter(isOfConflict);
        if (origin === 'load') recount(true);
        else if (own.length > 0) recount(own.some(({ before }) => !before));
      });
    }, [editor]);
    const hasAny = useStore(state, ({ count }) => count > 0);
    return <Suspense>{hasAny && <ConflictMarks />}</Suspense>;
  }

  function Count(): ReactElement {
    const { count } = useStore(state);
    return (
      <span className="problem-count">
        <TriangleAlert className="severity severity-warning" aria-hidden />{' '}
        {count.toLocaleString('en')}
      </span>
    );
  }

  return [
    slotContents.of({ id: PANEL, slot: 'page', Component: Watcher }),
    ownPanels.of({
      id: PANEL,
      label: 'Conflicts',
      isOffered: () => state.getState().count > 0,
      Status: Count,
      Component: () => <ConflictList />,
    }),
  ];
}
