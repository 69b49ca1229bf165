import { actions, fileSetsOf, readLong, type Extension, type OpenedDocument } from '@armature/core';
import { GitCompareArrows } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useWorkbench } from '../../context';
import { actionIcons } from '../../controls/Icon';
import { contentOf, pickFiles } from '../../files/transfer';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { ownPanels } from '../bottom-panels/state';
import { PANEL, comparisonStoreOf } from './state';

/**
 * Shows how the open document differs from another version, on the canvas and in a list, until the
 * user ends that or opens something else. It changes neither.
 */
export async function compareWith(workbench: Workbench, other: OpenedDocument): Promise<void> {
  const { startComparing } = await import('./session');
  await startComparing(workbench, other);
}

async function compareWithFile(workbench: Workbench): Promise<void> {
  const { editor } = workbench;
  const files = await Promise.all((await pickFiles({ multiple: true })).map(contentOf));
  const [set] = await fileSetsOf(editor.domain.config, files);
  if (!set) return;
  const other = await readLong(editor, set.file, set.others);
  // The document itself is likely to have the same name, but for the extension.
  await compareWith(workbench, { ...other, name: set.file.name });
}

function Shown({ part }: { part: 'List' | 'Marks' }): ReactNode {
  const { shown } = useStore(comparisonStoreOf(useWorkbench().editor));
  const Part = shown?.[part];
  return Part && <Part />;
}

export function comparingFeature(workbench: () => Workbench): Extension {
  return [
    actions.of({
      id: 'file.compare',
      label: 'Compare with a file…',
      icon: 'compare',
      places: ['main'],
      group: 'save',
      isHarmless: true,
      isEnabled: () => workbench().outline !== undefined,
      run: () => compareWithFile(workbench()),
    }),
    actionIcons.of({ compare: GitCompareArrows }),
    slotContents.of({ id: PANEL, slot: 'page', Component: () => <Shown part="Marks" /> }),
    ownPanels.of({
      id: PANEL,
      label: 'Comparison',
      isOffered: () => comparisonStoreOf(workbench().editor).getState().shown !== undefined,
      Component: () => <Shown part="List" />,
    }),
  ];
}
