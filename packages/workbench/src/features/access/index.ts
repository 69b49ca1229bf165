import { SELECT_SEVERAL_TOOL, actions, type Extension } from '@armature/core';
import { slotContents } from '../../slots';
import type { Workbench } from '../../workbench';
import './access.css';
import { focusRegion } from './regions';
import { TouchAids } from './TouchAids';

/** What a finger needs in place of keys, and keys in place of a pointer. */
export function accessFeature(workbench: () => Workbench): Extension {
  const hasPanels = (): boolean => workbench().outline !== undefined;
  return [
    slotContents.of({ id: 'touch-aids', slot: 'stage', Component: TouchAids }),
    actions.of(
      {
        id: 'tool.selectSeveral',
        label: 'Select several',
        icon: 'marquee',
        isHarmless: true,
        isOn: ({ domain }) => domain.tool.spec === SELECT_SEVERAL_TOOL,
        run: ({ domain }) =>
          domain.setTool(
            domain.tool.spec === SELECT_SEVERAL_TOOL ? undefined : SELECT_SEVERAL_TOOL,
          ),
      },
      {
        id: 'focus.nextPanel',
        label: 'Go to the next panel',
        keys: ['F6'],
        group: 'keyboard',
        isHarmless: true,
        isEnabled: hasPanels,
        run: () => focusRegion(workbench().territory, 1),
      },
      {
        id: 'focus.previousPanel',
        label: 'Go to the previous panel',
        keys: ['Shift+F6'],
        group: 'keyboard',
        isHarmless: true,
        isEnabled: hasPanels,
        run: () => focusRegion(workbench().territory, -1),
      },
    ),
  ];
}
