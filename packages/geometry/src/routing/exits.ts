import { rayExit } from '../outline';
import { EPSILON, add, clamp, dot, scale, subtract, type Point } from '../point';
import { centerOf } from '../rect';
import { isFree, referenceOf, type RouteEnd } from './problem';

/** A way for a right-angled line to leave an end. */
export interface Exit {
  readonly point: Point;
  /** A unit vector along one axis, pointing away from the shape. */
  readonly heading: Point;
  /** The first place where the line may turn. */
  readonly stub: Point;
  /** How far the point lies, along the heading, from the middle of a floating end. */
  readonly depth: number;
}

const STUB_LENGTH = 10;

const HEADINGS: readonly Point[] = [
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

function exitAt(end: RouteEnd, point: Point, heading: Point): Exit {
  const reach = isFree(end) ? 0 : Math.max(depthBehind(end, point, heading), 0) + STUB_LENGTH;
  const depth = dot(subtract(point, referenceOf(end)), heading);
  return { point, heading, stub: add(point, scale(heading, reach)), depth };
}

/**
 * A port leaves by the side that it is nearest to. A floating end can leave by any side, level
 * with `through`.
 */
export function exitsOf(end: RouteEnd, through: Point): Exit[] {
  const { port, outline } = end;
  if (port) {
    const nearest = Math.min(...HEADINGS.map((heading) => depthBehind(end, port, heading)));
    return HEADINGS.filter((heading) => depthBehind(end, port, heading) < nearest + EPSILON).map(
      (heading) => exitAt(end, port, heading),
    );
  }
  const { x, y, width, height } = outline.bounds;
  const center = centerOf(outline.bounds);
  return HEADINGS.map((heading) => {
    const origin =
      heading.x === 0
        ? { x: clamp(through.x, x, x + width), y: center.y }
        : { x: center.x, y: clamp(through.y, y, y + height) };
    return exitAt(end, rayExit(outline, origin, heading) ?? origin, heading);
  });
}
