import { otherAxis, pointOn, type Axis } from '../../axis';
import { directionOf, type Point } from '../../point';
import { segmentsOf, type Polyline, type Segment } from '../../polyline';
import type { Rect } from '../../rect';
import { extentOf } from '../levels';

/** Saved routes are rounded to hundredths, so coordinates this close count as the same. */
export const TOLERANCE = 0.02;

/** A horizontal or vertical stretch, with no direction. */
export interface Run {
  /** The axis that it runs along. */
  readonly axis: Axis;
  /** Its coordinate on the other axis. */
  readonly level: number;
  readonly from: number;
  readonly to: number;
}

export function axisOf(heading: Point): Axis {
  return Math.abs(heading.x) > Math.abs(heading.y) ? 'x' : 'y';
}

/** The way in which a right-angled route leaves its first point. */
export function headingOf([first, second]: Polyline): Point | undefined {
  if (!first || !second) return undefined;
  const travel = directionOf(first, second);
  const axis = axisOf(travel);
  return pointOn(axis, Math.sign(travel[axis]), 0);
}

export function runOf([a, b]: Segment): Run {
  return Math.abs(a.x - b.x) > Math.abs(a.y - b.y)
    ? { axis: 'x', level: a.y, from: Math.min(a.x, b.x), to: Math.max(a.x, b.x) }
    : { axis: 'y', level: a.x, from: Math.min(a.y, b.y), to: Math.max(a.y, b.y) };
}

/** A slanted segment is left out. */
export function runsOf(line: Polyline): Run[] {
  return segmentsOf(line)
    .filter(([a, b]) => Math.min(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < TOLERANCE)
    .map(runOf);
}

/** The two sides of a box that run along an axis. */
export function sidesOf(box: Rect, axis: Axis): Run[] {
  const [from, to] = extentOf(box, axis);
  return extentOf(box, otherAxis(axis)).map((level) => ({ axis, level, from, to }));
}

export function isInside(value: number, from: number, to: number): boolean {
  return value > from + TOLERANCE && value < to - TOLERANCE;
}

/** Runs that only touch do not cross. */
export function runsCross(a: Run, b: Run): boolean {
  return a.axis !== b.axis && isInside(a.level, b.from, b.to) && isInside(b.level, a.from, a.to);
}

/** Whether a run enters a box, or comes nearer to it than `margin`. */
export function runEnters(run: Run, box: Rect, margin = 0): boolean {
  const [start, end] = extentOf(box, run.axis);
  const [low, high] = extentOf(box, otherAxis(run.axis));
  return (
    isInside(run.level, low - margin, high + margin) &&
    run.from < end + margin - TOLERANCE &&
    run.to > start - margin + TOLERANCE
  );
}

/** In a list sorted by level, the index of the first run at this level or beyond. */
export function indexAtLevel(runs: readonly Run[], level: number): number {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((runs[middle]?.level ?? Infinity) < level) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function byLevel(a: Run, b: Run): number {
  return a.level - b.level;
}
