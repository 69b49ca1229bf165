import {
  centerOf,
  freeEnd,
  routeOrthogonally,
  type Point,
  type Polyline,
  type Rect,
  type RouteEnd,
} from '@armature/geometry';
import type { CellStyle } from '../cell-style';
import { endPointOf, type Terminal } from './terminal';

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

function routeEndOf(end: Terminal, side: Side): RouteEnd {
  const { shape, point, bounds } = end;
  if (!shape) return freeEnd(bounds);
  const [center, heading] = [centerOf(bounds), HEADINGS[side]];
  const beyond = {
    x: center.x + heading.x * (bounds.width + 1),
    y: center.y + heading.y * (bounds.height + 1),
  };
  return { outline: shape.outline, port: point ?? endPointOf(end, beyond, true) };
}

/** A free end leaves as a shape would, which a box too small to see makes our router do. */
function headed(end: RouteEnd, side: Side): RouteEnd {
  const { port, outline } = end;
  if (!port || outline.bounds.width > 0 || outline.bounds.height > 0) return end;
  const heading = HEADINGS[side];
  const bounds = { x: port.x - heading.x - 1, y: port.y - heading.y - 1, width: 2, height: 2 };
  return { port, outline: { kind: 'box', bounds } };
}

/**
 * A right-angled edge with no waypoints. draw.io leaves from the middle of a side: round one corner
 * where the shapes lie diagonally, else across the gap between them.
 */
export function automaticRoute(source: Terminal, target: Terminal, style: CellStyle): Polyline {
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

  return routeOrthogonally({
    source: headed(routeEndOf(source, exit), exit),
    target: headed(routeEndOf(target, entry), entry),
    bendpoints: [],
  });
}
