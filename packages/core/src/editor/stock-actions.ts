import { scale, type Point } from '@armature/geometry';
import type { Steps } from '@armature/model';
import { canExecute, type Command, type Direction } from '../commands/command';
import { ViewPart } from '../diagram/view-part';
import type { Viewport } from '../diagram/viewport';
import type { Extension } from '../extension/facet';
import type { Request } from '../parts/requests';
import { executeLong, travelLong } from '../timing/long-edits';
import type { Viewer } from '../viewers/viewer';
import { actions, type Action } from './actions';
import type { EditDomain } from './domain';
import { deleting, nudging } from './selection-commands';

const EDIT_LABEL: Request = { kind: 'directEdit', field: 'label' };
const DELETE: Request = { kind: 'delete', parts: [] };
const LARGE_NUDGE = 10;

/** A larger selection is let go of at once, and not part by part as they are deleted. */
const MOST_KEPT_SELECTED = 1000;

function* deletingSelection({ selection }: Viewer): Steps<Command | undefined> {
  const { parts } = selection;
  const command = yield* deleting(parts);
  if (parts.length > MOST_KEPT_SELECTED && canExecute(command)) selection.clear();
  return command;
}

async function travel(domain: EditDomain, direction: Direction): Promise<void> {
  const outcome = await travelLong(domain, direction);
  if (outcome.status !== 'ignored' || !outcome.refusal) return;
  if (outcome.isPassedOver) domain.announceRefusal(outcome.refusal);
  else domain.report(outcome.refusal);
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
    run: ({ domain }) => travel(domain, 'undo'),
  },
  {
    id: 'redo',
    label: 'Redo',
    keys: ['Mod+Shift+Z', 'Ctrl+Y'],
    icon: 'redo',
    places: ['toolbar'],
    group: 'history',
    isEnabled: ({ domain }) => domain.stack.canRedo,
    run: ({ domain }) => travel(domain, 'redo'),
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
    group: 'delete',
    // It stays enabled when it would be refused, so that it can say why.
    isEnabled: ({ canvas }) => canvas.selection.parts.some((part) => part.understands(DELETE)),
    run: ({ canvas, domain }) => executeLong(domain, 'Deleting', deletingSelection(canvas)),
  },
  {
    id: 'selectAll',
    label: 'Select all',
    keys: ['Mod+A'],
    places: ['context'],
    group: 'select',
    isHarmless: true,
    run({ canvas, domain }) {
      // One locked view among them would keep all the others from being moved or deleted.
      const all = canvas.contents?.children.filter((part) => part.isSelectable) ?? [];
      const unlocked = all.filter((part) => !(part instanceof ViewPart && part.isLocked));
      canvas.selection.set(unlocked.length > 0 && !domain.isReadOnly ? unlocked : all);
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
      executeLong(domain, 'Moving', nudging(canvas.selection.parts, delta), { mergeKey });
    },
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
  zoom('in', 'Zoom in', ['Mod++', 'Mod+='], (viewport) => viewport.zoomIn()),
  zoom('out', 'Zoom out', ['Mod+-'], (viewport) => viewport.zoomOut()),
  zoom('actual', 'Zoom to 100%', ['Mod+0'], (viewport) => viewport.zoomTo(1)),
  zoom('fit', 'Zoom to fit', ['Shift+1'], (viewport) => viewport.fit('all')),
  zoom('fitWidth', 'Fit width', [], (viewport) => viewport.fit('width')),
  zoom('fitHeight', 'Fit height', [], (viewport) => viewport.fit('height')),
);
