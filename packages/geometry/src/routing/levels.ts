import type { Axis } from '../axis';
import { outlineContains } from '../outline';
import { clamp } from '../point';
import { pointIn, type Rect } from '../rect';
import { isFree, referenceOf, type RouteEnd } from './problem';

/** A line is straightened only if it then ends at least this far from a box's corner. */
const CORNER_MARGIN = 8;
/** How far from the middle of its side a line may meet a shape that is rounded, or pointed. */
const ROUNDED_GIVE = 20;
const POINTED_GIVE = 8;
/** The same, as a share of the shape's size, for a line that heads for a bendpoint. */
const GIVE_TO_BENDPOINT = 0.4;

export function extentOf(rect: Rect, axis: Axis): [start: number, end: number] {
  return [rect[axis], rect[axis] + (axis === 'x' ? rect.width : rect.height)];
}

/** Whether a shape narrows to tips, as a diamond does. */
export function isPointed({ outline }: RouteEnd): boolean {
  const nearCorner = pointIn(outline.bounds, { x: 0.2, y: 0.2 });
  return outline.kind === 'polygon' && !outlineContains(outline, nearCorner);
}

/** How much it shows when a line misses the middle of this end. */
function stiffnessOf(end: RouteEnd): number {
  if (isPointed(end)) return 2;
  return end.outline.kind === 'box' ? 0 : 1;
}

function giveOf(end: RouteEnd, other: RouteEnd, size: number): number {
  if (end.port) return 0;
  const isBox = end.outline.kind === 'box';
  if (isFree(other)) return isBox ? size / 2 : size * GIVE_TO_BENDPOINT;
  if (isBox) return Math.max(size / 2 - CORNER_MARGIN, size / 4);
  if (!isPointed(end)) return Math.min(ROUNDED_GIVE, size / 4);
  // A line misses a tip only if the other end is just as particular.
  return other.port || isPointed(other) ? Math.min(POINTED_GIVE, size / 4) : 0;
}

/** The levels at which a line can leave an end, if that makes it straight. */
export function leewayOf(end: RouteEnd, other: RouteEnd, axis: Axis): [from: number, to: number] {
  const middle = referenceOf(end)[axis];
  const [start, stop] = extentOf(end.outline.bounds, axis);
  const give = giveOf(end, other, stop - start);
  return [middle - give, middle + give];
}

/** The level, along one axis, at which one straight line suits both ends, if there is one. */
export function sharedLevel(a: RouteEnd, b: RouteEnd, axis: Axis): number | undefined {
  const [aFrom, aTo] = leewayOf(a, b, axis);
  const [bFrom, bTo] = leewayOf(b, a, axis);
  const [from, to] = [Math.max(aFrom, bFrom), Math.min(aTo, bTo)];
  if (from > to) return undefined;
  const excess = stiffnessOf(a) - stiffnessOf(b);
  return excess === 0 ? (from + to) / 2 : clamp(referenceOf(excess > 0 ? a : b)[axis], from, to);
}
