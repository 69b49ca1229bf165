import { centerOf, tidy, type Axis } from '@armature/geometry';
import { NodePart } from '../diagram/node-part';
import { actions, type Action } from '../editor/actions';
import { advice, followUps } from '../editor/domain';
import type { Extension } from '../extension/facet';
import { detachStrays } from './attachments';
import type { AidSettings } from './drawing-aids';
import {
  LEAST_GUIDE_SPACING,
  addGuideCommand,
  guideSpacing,
  guidesOf,
  removeGuidesCommand,
} from './guides';

export * from './drawing-aids';
export { guidesOf, moveGuideCommand, removeGuidesCommand } from './guides';
export { lineAcross } from './hints';
export { RULER_WIDTH } from './rulers';
export { snapPoint } from './snapper';

const LISTING = { places: ['main'], submenu: 'Grid and guides' } as const;

function toggle(
  setting: Exclude<keyof AidSettings, 'gridSize'>,
  label: string,
  keys: readonly string[] = [],
): Action {
  return {
    ...LISTING,
    id: `view.${setting}`,
    label,
    keys,
    group: 'aids',
    isHarmless: true,
    isOn: ({ canvas }) => canvas.aids.settings[setting],
    run: ({ canvas: { aids } }) => aids.set({ [setting]: !aids.settings[setting] }),
  };
}

/** Through the middle of the selected shape or else of the view, or as near as there is room. */
function addGuide(axis: Axis, label: string): Action {
  return {
    ...LISTING,
    id: `guide.add.${axis}`,
    label,
    icon: `guide-${axis}`,
    group: 'aids',
    run({ canvas, domain }) {
      const { primary } = canvas.selection;
      const taken = guidesOf(canvas).filter((guide) => guide.axis === axis);
      const isCrowded = (at: number): boolean =>
        taken.some(({ position }) => Math.abs(position - at) < LEAST_GUIDE_SPACING);
      let position =
        primary instanceof NodePart
          ? tidy(centerOf(primary.bounds)[axis])
          : Math.round(centerOf(canvas.viewport.visible)[axis]);
      while (isCrowded(position)) position += 4 * LEAST_GUIDE_SPACING;
      canvas.aids.set({ showsRulers: true });
      domain.execute(addGuideCommand(canvas, axis, position));
    },
  };
}

export const snapping: Extension = [
  advice.of(guideSpacing),
  followUps.of(detachStrays),
  actions.of(
    toggle('snapsToShapes', 'Snap to shapes'),
    toggle('snapsToGrid', 'Snap to grid'),
    toggle('showsGrid', 'Show grid', ["Mod+'"]),
    toggle('showsRulers', 'Show rulers and guides', ['Shift+R']),
    addGuide('x', 'Add vertical guide'),
    addGuide('y', 'Add horizontal guide'),
    {
      ...LISTING,
      id: 'guide.removeAll',
      label: 'Remove all guides',
      icon: 'trash',
      group: 'aids',
      isEnabled: ({ canvas }) => guidesOf(canvas).length > 0,
      run: ({ canvas, domain }) =>
        void domain.execute(removeGuidesCommand(canvas, guidesOf(canvas))),
    },
  ),
];
