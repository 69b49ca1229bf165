import { useUpdates } from '@armature/canvas';
import type { Editor, Extension } from '@armature/core';
import type { Change } from '@armature/model';
import { TriangleAlert } from 'lucide-react';
import { lazy, useEffect, type ReactElement } from 'react';
import { useWorkbench } from '../../context';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { offerPanel, ownPanels } from '../panels/state';

const PANEL = 'conflicts';

const ConflictList = lazy(async () => ({ default: (await import('./ConflictList')).ConflictList }));

function countIn({ model }: Editor): number {
  return model.ownedBy().filter(({ kind }) => kind === 'conflict').length;
}

const isOfConflict = ({ before, after }: Change): boolean => (after ?? before)?.kind === 'conflict';

/** Opens the list whenever a conflict comes: with a document, from outside, or back by an undo. */
function Watcher(): null {
  const { editor } = useWorkbench();
  useEffect(() => {
    const offer = (): void => offerPanel(editor, PANEL, countIn(editor) > 0);
    offer();
    return editor.domain.store.subscribe(({ origin, changes }) => {
      const comings = changes.filter(isOfConflict);
      const isLast = comings.length > 0 && countIn(editor) === 0;
      if (origin === 'load' || isLast || comings.some(({ before }) => !before)) offer();
    });
  }, [editor]);
  return null;
}

function Count(): ReactElement {
  const { editor } = useWorkbench();
  useUpdates(editor.domain.store);
  return (
    <span className="problem-count">
      <TriangleAlert className="severity severity-warning" aria-hidden /> {countIn(editor)}
    </span>
  );
}

/** Lists what a merge could not decide, for as long as the document has any of that. */
export function conflictsFeature(workbench: () => Workbench): Extension {
  return [
    slotContents.of({ id: PANEL, slot: 'page', Component: Watcher }),
    ownPanels.of({
      id: PANEL,
      label: 'Conflicts',
      isOffered: () => countIn(workbench().editor) > 0,
      Status: Count,
      Component: () => <ConflictList />,
    }),
  ];
}
