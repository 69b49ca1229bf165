// Shares a box out among panes, which keep the arrangement that they have.

import { AXES, EXTENT, type Axis, type Rect, type Size } from '@armature/geometry';

/** Boxes that overlap by no more than this lie one after the other. */
const SLACK = 4;

export interface Pane {
  readonly id: string;
  readonly box: Rect;
  /** What its contents need. */
  readonly least: Size;
}

export type Tiling = Pane | { readonly axis: Axis; readonly parts: readonly Tiling[] };

/** The groups between which a straight cut can pass. */
function bandsAlong(panes: readonly Pane[], axis: Axis): Pane[][] {
  const bands: Pane[][] = [];
  let reach = -Infinity;
  for (const pane of panes.toSorted((a, b) => a.box[axis] - b.box[axis])) {
    if (pane.box[axis] >= reach - SLACK) bands.push([]);
    bands.at(-1)?.push(pane);
    reach = Math.max(reach, pane.box[axis] + pane.box[EXTENT[axis]]);
  }
  return bands;
}

/** Panes that overlap, as after one has been made larger, follow each other as their corners do. */
export function tilingOf(panes: readonly Pane[]): Tiling {
  const [only, second] = panes;
  if (only && !second) return only;
  for (const axis of AXES) {
    const bands = bandsAlong(panes, axis);
    if (bands.length > 1) return { axis, parts: bands.map(tilingOf) };
  }
  const spread = (axis: Axis): number => {
    const corners = panes.map(({ box }) => box[axis]);
    return Math.max(...corners) - Math.min(...corners);
  };
  const axis = spread('x') > spread('y') ? 'x' : 'y';
  return { axis, parts: panes.toSorted((a, b) => a.box[axis] - b.box[axis]) };
}

/** How long it must be along an axis, or would like to be if no pane is to shrink. */
export function lengthOf(tiling: Tiling, axis: Axis, need: 'least' | 'wished'): number {
  if (!('parts' in tiling)) {
    const least = tiling.least[EXTENT[axis]];
    return need === 'least' ? least : Math.max(least, tiling.box[EXTENT[axis]]);
  }
  const lengths = tiling.parts.map((part) => lengthOf(part, axis, need));
  return tiling.axis === axis ? lengths.reduce((a, b) => a + b, 0) : Math.max(...lengths);
}

/** A box for each pane. The last ones take up what is over, and give up what is lacking. */
export function tiled(tiling: Tiling, box: Rect): [id: string, box: Rect][] {
  if (!('parts' in tiling)) return [[tiling.id, box]];
  const { axis, parts } = tiling;
  let surplus = box[EXTENT[axis]] - lengthOf(tiling, axis, 'wished');
  let end = box[axis] + box[EXTENT[axis]];
  return parts.toReversed().flatMap((part) => {
    const wished = lengthOf(part, axis, 'wished');
    const length = Math.max(wished + surplus, lengthOf(part, axis, 'least'));
    surplus -= length - wished;
    end -= length;
    return tiled(part, { ...box, [axis]: end, [EXTENT[axis]]: length });
  });
}
