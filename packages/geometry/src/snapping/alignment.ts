import { otherAxis, pointOn, type Axis } from '../axis';
import type { Point } from '../point';
import { union, type Rect } from '../rect';
import { coincide, stopOf } from './field';

/** A place along one box, and the places along others that count as in line with it. */
export type StopPairing = readonly [own: number, others: readonly number[]];

type Stretch = readonly [from: number, to: number];

/** The stretches of an axis that lie between boxes, and in none. */
function stretchesBetween(boxes: readonly Rect[], axis: Axis): Stretch[] {
  const stretches: Stretch[] = [];
  let reached: number | undefined;
  for (const box of boxes.toSorted((a, b) => a[axis] - b[axis])) {
    if (reached !== undefined && reached < box[axis]) stretches.push([reached, box[axis]]);
    reached = Math.max(reached ?? -Infinity, stopOf(box, axis, 1));
  }
  return stretches;
}

/**
 * For each pairing that holds, a line along the box and all that are in line with it. A line
 * through centres keeps out of the boxes, where it would strike out their labels, and is left out
 * where both edges already say as much.
 */
export function alignmentLines(
  box: Rect,
  boxes: readonly Rect[],
  axis: Axis,
  pairings: readonly StopPairing[],
): [Point, Point][] {
  const other = otherAxis(axis);
  return pairings.flatMap(([own, others]) => {
    const position = stopOf(box, axis, own);
    const isCentre = own === 0.5;
    const inLine = boxes
      .filter((next) => others.some((stop) => coincide(stopOf(next, axis, stop), position)))
      .filter((next) => !isCentre || !coincide(next[axis], box[axis]));
    if (inLine.length === 0) return [];
    const span = inLine.reduce(union, box);
    const between = isCentre ? stretchesBetween([box, ...inLine], other) : [];
    const whole: Stretch = [span[other], stopOf(span, other, 1)];
    return (between.length > 0 ? between : [whole]).map(([from, to]): [Point, Point] => [
      pointOn(axis, position, from),
      pointOn(axis, position, to),
    ]);
  });
}
