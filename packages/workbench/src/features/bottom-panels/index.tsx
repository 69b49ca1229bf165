import { actionSources, type Action, type Editor, type Extension } from '@armature/core';
import { PanelBottom } from 'lucide-react';
import { actionIcons } from '../../controls/Icon';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import { BottomPanel } from './BottomPanel';
import { PanelButtons } from './PanelButtons';
import './panels.css';
import { panelStoreOf, panelsOf, togglePanel, type PanelStore } from './state';

/** The panels beneath the canvas, of which one is open at a time. */
export function bottomPanelsFeature(workbench: () => Workbench): Extension {
  const store = (): PanelStore => panelStoreOf(workbench().editor);

  const panelActions = (editor: Editor): Action[] =>
    panelsOf(editor).map(({ id, label }) => ({
      id: `panel.${id}`,
      label,
      icon: 'bottomPanel',
      places: ['main'],
      group: 'panels',
      isHarmless: true,
      isEnabled: () => workbench().outline !== undefined,
      isOn: () => store().getState().open === id,
      run: () => togglePanel(store(), id),
    }));

  return [
    actionSources.of(panelActions),
    actionIcons.of({ bottomPanel: PanelBottom }),
    slotContents.of(
      { id: 'panels.buttons', slot: 'tabs', Component: () => <PanelButtons store={store()} /> },
      { id: 'panels.open', slot: 'bottom', Component: () => <BottomPanel store={store()} /> },
    ),
  ];
}
