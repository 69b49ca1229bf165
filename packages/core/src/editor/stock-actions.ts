import { scale, type Point } from '@armature/geometry';
import { canExecute, type Command } from '../commands/command';
import type { Viewport } from '../diagram/viewport';
import type { Extension } from '../extension/facet';
import type { EditPart } from '../parts/edit-part';
import type { AlignmentEdge, Request } from '../parts/requests';
import { actions, type Action } from './actions';
import { alignCommand, deleteCommand, matchSizeCommand, nudgeCommand } from './selection-commands';

const EDIT_LABEL: Request = { kind: 'directEdit', field: 'label' };
const LARGE_NUDGE = 10;

/** An action that is enabled exactly when the selection's command can be executed. */
function onSelection(
  commandFor: (parts: readonly EditPart[]) => Command | undefined,
): Pick<Action, 'isEnabled' | 'run'> {
  return {
    isEnabled: ({ canvas }) => canExecute(commandFor(canvas.selection.parts)),
    run({ canvas, domain }) {
      domain.execute(commandFor(canvas.selection.parts));
    },
  };
}

const history: Action[] = [
  {
    id: 'undo',
    label: 'Undo',
    keys: ['Mod+Z'],
    icon: 'undo',
    places: ['toolbar'],
    group: 'history',
    isEnabled: ({ domain }) => domain.stack.canUndo,
    run: ({ domain }) => void domain.stack.undo(),
  },
  {
    id: 'redo',
    label: 'Redo',
    keys: ['Mod+Shift+Z', 'Ctrl+Y'],
    icon: 'redo',
    places: ['toolbar'],
    group: 'history',
    isEnabled: ({ domain }) => domain.stack.canRedo,
    run: ({ domain }) => void domain.stack.redo(),
  },
];

const editing: Action[] = [
  {
    id: 'editLabel',
    label: 'Edit label',
    keys: ['F2', 'Enter'],
    icon: 'pencil',
    places: ['context'],
    group: 'edit',
    isEnabled: ({ canvas }) => canvas.selection.primary?.understands(EDIT_LABEL) ?? false,
    run: ({ canvas }) => canvas.selection.primary?.perform(EDIT_LABEL),
  },
  {
    id: 'delete',
    label: 'Delete',
    keys: ['Delete', 'Backspace'],
    icon: 'trash',
    places: ['context', 'toolbar'],
    group: 'edit',
    ...onSelection(deleteCommand),
  },
  {
    id: 'selectAll',
    label: 'Select all',
    keys: ['Mod+A'],
    places: ['context'],
    group: 'select',
    isHarmless: true,
    run({ canvas }) {
      canvas.selection.set(canvas.contents?.children.filter((part) => part.isSelectable) ?? []);
    },
  },
];

function nudge(name: string, direction: Point): Action {
  /** The repeats of one held key share this, and so make one undo step. */
  let mergeKey = {};
  return {
    id: `nudge${name}`,
    label: `Nudge ${name.toLowerCase()}`,
    keys: [`Arrow${name}`, `Shift+Arrow${name}`],
    run({ canvas, domain }, key) {
      if (!key?.isRepeat) mergeKey = {};
      const delta = scale(direction, key?.modifiers.shift ? LARGE_NUDGE : 1);
      domain.execute(nudgeCommand(canvas.selection.parts, delta), { mergeKey });
    },
  };
}

function align(edge: AlignmentEdge, label: string): Action {
  return {
    id: `align.${edge}`,
    label,
    icon: `align-${edge}`,
    places: ['arrange'],
    group: 'align',
    ...onSelection((parts) => alignCommand(parts, edge)),
  };
}

function matchSize(dimension: 'width' | 'height'): Action {
  return {
    id: `match.${dimension}`,
    label: `Match ${dimension}`,
    icon: `match-${dimension}`,
    places: ['arrange'],
    group: 'size',
    ...onSelection((parts) => matchSizeCommand(parts, dimension)),
  };
}

function zoom(
  id: string,
  label: string,
  keys: string[],
  run: (viewport: Viewport) => void,
): Action {
  return {
    id: `zoom.${id}`,
    label,
    keys,
    places: id === 'fit' ? ['zoom', 'context'] : ['zoom'],
    group: id.startsWith('fit') ? 'fit' : 'zoom',
    isHarmless: true,
    run: ({ canvas }) => run(canvas.viewport),
  };
}

export const stockActions: Extension = actions.of(
  ...history,
  ...editing,
  nudge('Left', { x: -1, y: 0 }),
  nudge('Right', { x: 1, y: 0 }),
  nudge('Up', { x: 0, y: -1 }),
  nudge('Down', { x: 0, y: 1 }),
  align('left', 'Align left'),
  align('center', 'Align centres'),
  align('right', 'Align right'),
  align('top', 'Align top'),
  align('middle', 'Align middles'),
  align('bottom', 'Align bottom'),
  matchSize('width'),
  matchSize('height'),
  zoom('in', 'Zoom in', ['Mod++', 'Mod+='], (viewport) => viewport.zoomIn()),
  zoom('out', 'Zoom out', ['Mod+-'], (viewport) => viewport.zoomOut()),
  zoom('actual', 'Zoom to 100%', ['Mod+0'], (viewport) => viewport.zoomTo(1)),
  zoom('fit', 'Zoom to fit', ['Shift+1'], (viewport) => viewport.fit('all')),
  zoom('fitWidth', 'Fit width', [], (viewport) => viewport.fit('width')),
  zoom('fitHeight', 'Fit height', [], (viewport) => viewport.fit('height')),
);
