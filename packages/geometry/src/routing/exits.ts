import { boxOutline, rayExit } from '../outline';
import { EPSILON, add, clamp, dot, scale, subtract, type Point } from '../point';
import { centerOf, type Rect } from '../rect';
import { isFree, referenceOf, type RouteEnd } from './problem';

/** A way for a right-angled line to leave an end. */
export interface Exit {
  readonly point: Point;
  /** A unit vector along one axis, pointing away from the shape. */
  readonly heading: Point;
  /** How far the line goes before it is out of the shape's box. Undefined for a bare point. */
  readonly clearance: number | undefined;
  /** How far the point lies, along the heading, from the middle of a floating end. */
  readonly depth: number;
}

export const HEADINGS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

/** How far a point is from the side of the end's box that faces `heading`. */
function depthBehind({ outline: { bounds } }: RouteEnd, point: Point, heading: Point): number {
  const halfExtent = (heading.x === 0 ? bounds.height : bounds.width) / 2;
  return halfExtent - dot(subtract(point, centerOf(bounds)), heading);
}

/** Where a line that leaves an outline at `point` starts to show: past any caption in its way. */
export function pastCaption(point: Point, heading: Point, caption: Rect | undefined): Point {
  return (caption && rayExit(boxOutline(caption), point, heading)) ?? point;
}

function exitAt(end: RouteEnd, onOutline: Point, heading: Point): Exit {
  const point = pastCaption(onOutline, heading, end.caption);
  const clearance = isFree(end) ? undefined : Math.max(depthBehind(end, point, heading), 0);
  const depth = dot(subtract(point, referenceOf(end)), heading);
  return { point, heading, clearance, depth };
}

/** The first place where the line may turn, if it is to keep `length` away from the shape. */
export function stubOf({ point, heading, clearance }: Exit, length: number): Point {
  return clearance === undefined ? point : add(point, scale(heading, clearance + length));
}

/** The way out by the side that faces `heading`, level with `through` if the side reaches so far. */
export function floatingExit(end: RouteEnd, heading: Point, through: Point): Exit {
  const { outline } = end;
  const { x, y, width, height } = outline.bounds;
  const center = centerOf(outline.bounds);
  const origin =
    heading.x === 0
      ? { x: clamp(through.x, x, x + width), y: center.y }
      : { x: center.x, y: clamp(through.y, y, y + height) };
  const reach = scale(heading, (heading.x === 0 ? height : width) / 2);
  if (outline.kind === 'box') return exitAt(end, add(origin, reach), heading);
  // A thin shape that lies aslant can be wholly behind the middle of its box.
  const point =
    rayExit(outline, origin, heading) ?? rayExit(outline, subtract(origin, reach), heading);
  return exitAt(end, point ?? origin, heading);
}

/**
 * A port leaves by the side that it is nearest to. A floating end can leave by any side, level
 * with `through`.
 */
export function exitsOf(end: RouteEnd, through: Point): Exit[] {
  const { port } = end;
  if (port) {
    const nearest = Math.min(...HEADINGS.map((heading) => depthBehind(end, port, heading)));
    return HEADINGS.filter((heading) => depthBehind(end, port, heading) < nearest + EPSILON).map(
      (heading) => exitAt(end, port, heading),
    );
  }
  return HEADINGS.map((heading) => floatingExit(end, heading, through));
}
