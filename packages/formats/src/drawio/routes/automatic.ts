import {
  add,
  boxOutline,
  centerOf,
  clamp,
  dot,
  inflate,
  routeOrthogonally,
  samePoint,
  scale,
  subtract,
  type Point,
  type Polyline,
  type Rect,
  type RouteEnd,
} from '@armature/geometry';
import type { CellStyle } from '../cell-style';
import { between, endPointOf, type Terminal } from './terminal';

const HEADINGS = {
  north: { x: 0, y: -1 },
  east: { x: 1, y: 0 },
  south: { x: 0, y: 1 },
  west: { x: -1, y: 0 },
} as const;
type Side = keyof typeof HEADINGS;

const OPPOSITES: Readonly<Record<Side, Side>> = {
  north: 'south',
  south: 'north',
  east: 'west',
  west: 'east',
};

const STUB = 10;

interface Choice {
  readonly sideways: Side;
  readonly upright: Side;
}

/** The room between two boxes along each axis, which is negative where they overlap. */
function gapBetween(a: Rect, b: Rect): Point {
  return {
    x: Math.max(a.x - b.x - b.width, b.x - a.x - a.width),
    y: Math.max(a.y - b.y - b.height, b.y - a.y - a.height),
  };
}

function sidesFacing(from: Rect, to: Rect): Choice {
  const [here, there] = [centerOf(from), centerOf(to)];
  return {
    sideways: there.x > here.x ? 'east' : 'west',
    upright: there.y > here.y ? 'south' : 'north',
  };
}

/** The first of the sides that a `portConstraint`, such as `eastwest`, allows. */
function firstAllowed(sides: readonly [Side, Side], constraint = ''): Side {
  const all = [...sides, ...sides.map((side) => OPPOSITES[side])];
  return all.find((side) => constraint.includes(side)) ?? sides[0];
}

/** How far a line runs from its shape before it may turn back. */
function jettyOf(style: CellStyle): number {
  return style.get('jettySize') === 'auto' ? 2 * STUB : style.number('jettySize', STUB, STUB);
}

/**
 * An end that leaves by one side. Our router keeps a stub's length from the box that it is given,
 * so a box grown by `margin` makes longer stubs. A free end gets a box too small to see.
 */
function routeEndOf(end: Terminal, side: Side, margin: number): RouteEnd {
  const { shape, bounds } = end;
  const [center, heading] = [centerOf(bounds), HEADINGS[side]];
  const port = endPointOf(end, add(center, scale(heading, bounds.width + bounds.height)), true);
  const box = shape?.outline.bounds ?? inflate({ ...bounds, ...subtract(port, heading) }, 1);
  return { outline: boxOutline(inflate(box, shape ? margin : 0)), port };
}

/** A line that only jogs on its way across does so at `middle`, if that is on its way. */
function withCentredJog(line: Polyline, middle: Point): Polyline {
  const [start, first, second, end] = line;
  if (!start || !first || !second || !end || line.length > 4) return line;
  if (dot(subtract(first, start), subtract(end, second)) <= 0) return line;
  const axis = Math.abs(first.x - start.x) > Math.abs(first.y - start.y) ? 'x' : 'y';
  const isOnItsWay = (middle[axis] - start[axis]) * (end[axis] - middle[axis]) > 0;
  const level = { [axis]: isOnItsWay ? middle[axis] : (start[axis] + end[axis]) / 2 };
  return [start, { ...first, ...level }, { ...second, ...level }, end];
}

/**
 * A right-angled edge with no waypoints. draw.io leaves from the middle of a side: round one corner
 * where the shapes lie diagonally, else across the gap between them.
 */
export function automaticRoute(source: Terminal, target: Terminal, style: CellStyle): Polyline {
  if (source.point && target.point && samePoint(source.point, target.point)) return [];
  const boxOf = ({ shape, bounds }: Terminal): Rect => shape?.outline.bounds ?? bounds;
  const [from, to] = [boxOf(source), boxOf(target)];
  const gap = gapBetween(from, to);
  const [out, back] = [sidesFacing(from, to), sidesFacing(to, from)];
  const constraintAt = (end: Terminal, key: string): string | undefined =>
    end.shape?.style.get('portConstraint') ?? style.get(key);

  const leavesSideways = gap.x > 0;
  const arrivesSideways = gap.x > 0 && gap.y <= 0;
  const ranked = ({ sideways, upright }: Choice, isSideways: boolean): [Side, Side] =>
    isSideways ? [sideways, upright] : [upright, sideways];
  const exit = firstAllowed(
    ranked(out, leavesSideways),
    constraintAt(source, 'sourcePortConstraint'),
  );
  const entry = firstAllowed(
    ranked(back, arrivesSideways),
    constraintAt(target, 'targetPortConstraint'),
  );

  const margin = clamp(Math.max(gap.x, gap.y) / 2, STUB, jettyOf(style)) - STUB;
  const ends = {
    source: routeEndOf(source, exit, margin),
    target: routeEndOf(target, entry, margin),
  };
  return withCentredJog(routeOrthogonally({ ...ends, bendpoints: [] }), between(from, to));
}
