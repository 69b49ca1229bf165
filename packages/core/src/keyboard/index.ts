import type { DiagramViewer } from '../diagram/diagram-viewer';
import { actions, type Action } from '../editor/actions';
import type { Extension } from '../extension/facet';
import { ARROWS } from './directions';
import { revealPoint } from './dragging';
import {
  focusChild,
  focusConnection,
  focusParent,
  focusToward,
  openMenuAtFocus,
  selectFocused,
  toggleFocused,
} from './focus';
import { nestingActions } from './nesting';

export { matchesKey } from './bindings';
export { ARROWS } from './directions';

/** Each waits until no gesture is under way. */
function keyAction(
  id: string,
  label: string,
  keys: readonly string[],
  run: (canvas: DiagramViewer) => void,
): Action {
  return {
    id,
    label,
    keys,
    group: 'keyboard',
    isHarmless: true,
    isEnabled: ({ domain }) => ['initial', 'connecting'].includes(domain.tool.report.state),
    run: ({ canvas }) => run(canvas),
  };
}

function cycleHandles(canvas: DiagramViewer, step: 1 | -1): void {
  canvas.domain.setTool();
  selectFocused(canvas);
  canvas.handleFocus.cycle(step);
  const { handle } = canvas.handleFocus;
  if (handle) revealPoint(canvas, handle.point);
}

const PLACE_NAMES = { Left: 'to the left', Right: 'to the right', Up: 'above', Down: 'below' };

const stepping = Object.entries(PLACE_NAMES).map(([name, place]) =>
  keyAction(
    `focus.${name.toLowerCase()}`,
    `Go to the shape ${place}`,
    [`Mod+Arrow${name}`],
    (canvas) => {
      const direction = ARROWS.get(`Arrow${name}`);
      if (direction) focusToward(canvas, direction);
    },
  ),
);

export const keyboardEditing: Extension = actions.of(
  ...stepping,
  ...nestingActions,
  keyAction('focus.child', 'Go into the shape', ['Alt+ArrowDown'], focusChild),
  keyAction('focus.parent', 'Go out to the container', ['Alt+ArrowUp'], focusParent),
  keyAction('focus.nextConnection', 'Go to the next connection', ['/'], (canvas) =>
    focusConnection(canvas, 1),
  ),
  keyAction('focus.previousConnection', 'Go to the previous connection', ['\\'], (canvas) =>
    focusConnection(canvas, -1),
  ),
  keyAction('focus.toggle', 'Select or deselect', ['Space', 'Mod+Space'], toggleFocused),
  keyAction('handle.next', 'Go to the next handle', ['.'], (canvas) => cycleHandles(canvas, 1)),
  keyAction('handle.previous', 'Go to the previous handle', ['>'], (canvas) =>
    cycleHandles(canvas, -1),
  ),
  keyAction('menu.open', 'Open the context menu', ['Shift+F10', 'ContextMenu'], openMenuAtFocus),
);
