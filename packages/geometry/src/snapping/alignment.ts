import type { Point } from '../point';
import { union, type Rect } from '../rect';
import { across, coincide, stopOf, type Axis } from './field';

/** A place along one box, and the places along others that count as in line with it. */
export type StopPairing = readonly [own: number, others: readonly number[]];

export function pointOn(axis: Axis, along: number, level: number): Point {
  return axis === 'x' ? { x: along, y: level } : { x: level, y: along };
}

/** For each pairing that holds, a line through the box and all that are in line with it. */
export function alignmentLines(
  box: Rect,
  boxes: readonly Rect[],
  axis: Axis,
  pairings: readonly StopPairing[],
): [Point, Point][] {
  return pairings.flatMap(([own, others]): [Point, Point][] => {
    const position = stopOf(box, axis, own);
    const inLine = boxes.filter((other) =>
      others.some((stop) => coincide(stopOf(other, axis, stop), position)),
    );
    if (inLine.length === 0) return [];
    const span = inLine.reduce(union, box);
    const end = (stop: number): Point => pointOn(axis, position, stopOf(span, across(axis), stop));
    return [[end(0), end(1)]];
  });
}
