import {
  otherAxis,
  add,
  alignmentLines,
  equalGaps,
  pointOn,
  polylinePath,
  stopOf,
  type Axis,
  type Gap,
  type Path,
  type Rect,
  type StopPairing,
} from '@armature/geometry';
import { mark, type Feedback } from '../viewers/feedback';

/** In screen pixels. */
const TICK_REACH = 4;
const MEASURE_OFFSET = 13;

export function lineAcross(region: Rect, axis: Axis, position: number): Path {
  const ends = [0, 1].map((stop) => pointOn(axis, position, stopOf(region, otherAxis(axis), stop)));
  return polylinePath(ends);
}

export function alignmentHints(
  box: Rect,
  boxes: readonly Rect[],
  axis: Axis,
  pairings: readonly StopPairing[],
): Feedback[] {
  return alignmentLines(box, boxes, axis, pairings).map((line) => mark('snap', polylinePath(line)));
}

function barOver({ axis, start, length, level }: Gap, zoom: number): Feedback[] {
  const tick = (along: number): Path =>
    polylinePath([-1, 1].map((side) => pointOn(axis, along, level + (side * TICK_REACH) / zoom)));
  const bar = polylinePath([pointOn(axis, start, level), pointOn(axis, start + length, level)]);
  const aside =
    axis === 'x' ? { x: 0, y: -MEASURE_OFFSET / zoom } : { x: (1.5 * MEASURE_OFFSET) / zoom, y: 0 };
  const point = add(pointOn(axis, start + length / 2, level), aside);
  return [
    mark('snap', [...tick(start), ...bar, ...tick(start + length)]),
    { kind: 'measure', point, text: String(Number(length.toFixed(1))) },
  ];
}

export function spacingHints(
  box: Rect,
  boxes: readonly Rect[],
  axis: Axis,
  zoom: number,
): Feedback[] {
  return equalGaps(box, boxes, axis).flatMap((gap) => barOver(gap, zoom));
}
