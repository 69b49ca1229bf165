import {
  AXES,
  EXTENT,
  add,
  polylinePath,
  subtract,
  type Axis,
  type Point,
} from '@armature/geometry';
import type { NodePart } from '../../diagram/node-part';
import type { Handle } from '../../parts/policy';
import { asEdits, asPreviews } from '../../policies/patches';
import type { Gesture } from '../../tools/gesture';
import { mark, type Feedback } from '../../viewers/feedback';
import { Grid, type Span } from './grid';

/** The line at the end of a column or of a row. */
export interface Border {
  readonly axis: Axis;
  readonly track: Span;
  readonly index: number;
}

const CURSORS = { x: 'col-resize', y: 'row-resize' };
const NAMES = { x: 'column', y: 'row' };
const SHORTEST_TRACK = 16;
/** In screen pixels. */
const REACH = 4;
const ROOM_FOR_HANDLE = 18;

function bordersOf({ domain, model }: NodePart): Border[] {
  const grid = new Grid(domain, model);
  return AXES.flatMap((axis) => grid.tracks(axis).map((track, index) => ({ axis, track, index })));
}

export function borderAt(table: NodePart, point: Point): Border | undefined {
  const local = subtract(point, table.restingBounds);
  const reach = REACH / table.canvas.viewport.zoom;
  return bordersOf(table).find(({ axis, track }) => {
    // Zoomed far out, the borders must leave something of the cells to click on.
    return Math.abs(local[axis] - track.end) <= Math.min(reach, (track.end - track.start) / 4);
  });
}

export function borderMark({ bounds }: NodePart, { axis, track }: Border): Feedback {
  const ends = [
    { x: 0, y: 0 },
    { x: bounds.width, y: bounds.height },
  ].map((corner) => add(bounds, { ...corner, [axis]: track.end }));
  return mark('selection', polylinePath(ends));
}

/** The column or row before the border changes its size, and those after it move along. */
export function borderGesture(table: NodePart, { axis, track }: Border): Gesture {
  const { domain } = table;
  const grid = new Grid(domain, table.model);
  const least = Math.min(SHORTEST_TRACK - (track.end - track.start), 0);
  return {
    name: 'resize',
    cursor: CURSORS[axis],
    dragged({ delta }) {
      const patches = grid.moveBorder(axis, track.end, Math.max(delta[axis], least));
      const command = domain.edit(`Resize ${NAMES[axis]}`, asEdits(patches));
      return { command, feedback: command.refusal ? [] : asPreviews(patches) };
    },
  };
}

/** One for each inner border, where it meets the table's top or left edge. */
export function borderHandles(table: NodePart): Handle[] {
  const { restingBounds: bounds, canvas } = table;
  if (canvas.feedback.previewOf(table.id)) return [];
  const { zoom } = canvas.viewport;
  return bordersOf(table)
    .filter(({ axis, track }) => track.end < bounds[EXTENT[axis]] - 1)
    .filter(({ track }) => (track.end - track.start) * zoom >= ROOM_FOR_HANDLE)
    .map((border) => ({
      name: `${NAMES[border.axis]} ${border.index + 1}`,
      shape: 'dot',
      point: add(bounds, { x: 0, y: 0, [border.axis]: border.track.end }),
      cursor: CURSORS[border.axis],
      track: () => borderGesture(table, border),
    }));
}
