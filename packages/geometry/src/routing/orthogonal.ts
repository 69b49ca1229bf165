import { EPSILON, add, directionOf, distance, dot, type Point } from '../point';
import { lengthOf, segmentsOf, simplify, type Polyline } from '../polyline';
import { boundsOfPoints, centerOf, inflate, intersects, union, type Rect } from '../rect';
import { exitsOf, type Exit } from './exits';
import { routeLoop } from './loop';
import { fanOffset, freeEnd, referenceOf, type RouteEnd, type RouteProblem } from './problem';

/** Costs are in units of length. */
const BEND_COST = 30;
const FAULT_COST = 1e6;
const DETOUR_MARGIN = 20;
/** A line is straightened only if it then ends at least this far from a shape's corner. */
const CORNER_MARGIN = 8;

type Axis = 'x' | 'y';

function extentOf(rect: Rect, axis: Axis): [start: number, end: number] {
  return [rect[axis], rect[axis] + (axis === 'x' ? rect.width : rect.height)];
}

/** The level, along one axis, at which a floating end's line should leave its shape. */
function levelFor(end: RouteEnd, other: RouteEnd, axis: Axis): number {
  const own = centerOf(end.outline.bounds)[axis];
  if (end.outline.kind !== 'box') return own;
  const [start, stop] = extentOf(end.outline.bounds, axis);
  if (other.port || other.outline.kind !== 'box') {
    const level = referenceOf(other)[axis];
    const margin = other.outline.bounds.width === 0 ? 0 : CORNER_MARGIN;
    return level >= start + margin && level <= stop - margin ? level : own;
  }
  const [otherStart, otherStop] = extentOf(other.outline.bounds, axis);
  const from = Math.max(start, otherStart);
  const to = Math.min(stop, otherStop);
  return to - from >= 2 * CORNER_MARGIN ? (from + to) / 2 : own;
}

function exitsToward(end: RouteEnd, other: RouteEnd, offset: number): Exit[] {
  const level = { x: levelFor(end, other, 'x'), y: levelFor(end, other, 'y') };
  return exitsOf(end, add(level, { x: offset, y: offset }));
}

/** Where a middle segment might run: between the two shapes, or past either side of both. */
function channels(a: Rect, b: Rect, axis: Axis): number[] {
  const [aStart, aEnd] = extentOf(a, axis);
  const [bStart, bEnd] = extentOf(b, axis);
  const between = (Math.min(aEnd, bEnd) + Math.max(aStart, bStart)) / 2;
  return [between, ...extentOf(inflate(union(a, b), DETOUR_MARGIN), axis)];
}

/** Candidates between two exits. Earlier ones win ties, so centred ones come first. */
function waysBetween(from: Exit, to: Exit, a: Rect, b: Rect): Polyline[] {
  const middles: Polyline[] = [
    ...channels(a, b, 'x').map((x) => [
      { x, y: from.stub.y },
      { x, y: to.stub.y },
    ]),
    ...channels(a, b, 'y').map((y) => [
      { x: from.stub.x, y },
      { x: to.stub.x, y },
    ]),
    [{ x: to.stub.x, y: from.stub.y }],
    [{ x: from.stub.x, y: to.stub.y }],
  ];
  const ways = middles.map((middle) => [from.point, from.stub, ...middle, to.stub, to.point]);
  // Shapes closer than their two stubs can still be joined straight across.
  const heading = directionOf(from.point, to.point);
  const face = dot(heading, from.heading) > 1 - EPSILON && dot(heading, to.heading) < EPSILON - 1;
  return face ? [[from.point, to.point]] : ways.map(simplify);
}

/** Counts the times that a line doubles back on itself or runs through one of its two shapes. */
function faultsOf(line: Polyline, shapes: readonly [Rect, Rect], arrival?: Point): number {
  const segments = segmentsOf(line);
  let faults = 0;
  let previous = arrival;
  segments.forEach(([from, to], index) => {
    const heading = directionOf(from, to);
    if (previous && dot(previous, heading) < EPSILON - 1) faults++;
    previous = heading;
    const box = boundsOfPoints([from, to]);
    const crosses = (shape: Rect): boolean =>
      shape.width > 0 && intersects(inflate(shape, -1), box);
    if (index > 0 && crosses(shapes[0])) faults++;
    if (index < segments.length - 1 && crosses(shapes[1])) faults++;
  });
  return faults;
}

interface Leg {
  readonly from: RouteEnd;
  readonly to: RouteEnd;
  readonly offset: number;
  /** The heading with which the line so far reaches `from`. */
  readonly arrival: Point | undefined;
}

function routeLeg({ from, to, offset, arrival }: Leg): Polyline {
  const shapes = [from.outline.bounds, to.outline.bounds] as const;
  let best: Polyline = [];
  let lowestCost = Infinity;
  for (const start of exitsToward(from, to, offset)) {
    for (const end of exitsToward(to, from, offset)) {
      if (distance(start.stub, end.stub) > lowestCost) continue;
      for (const way of waysBetween(start, end, ...shapes)) {
        const plainCost = lengthOf(way) + BEND_COST * way.length;
        if (plainCost >= lowestCost) continue;
        const cost = plainCost + FAULT_COST * faultsOf(way, shapes, arrival) + runOn(way, arrival);
        if (cost < lowestCost - EPSILON) [best, lowestCost] = [way, cost];
      }
    }
  }
  return best;
}

/** A bendpoint is meant as a corner, so running straight through one loses a tie. */
function runOn([first, second]: Polyline, arrival: Point | undefined): number {
  return arrival && first && second && dot(arrival, directionOf(first, second)) > 0.5 ? 1 : 0;
}

/**
 * Uses only horizontal and vertical segments, through any bendpoints. It keeps clear of the two
 * shapes that it joins, and knows of no others.
 */
export function routeOrthogonally(problem: RouteProblem): Polyline {
  const { source, target, bendpoints, isLoop, fanIndex = 0 } = problem;
  const isUnbent = bendpoints.length === 0;
  if (isLoop && isUnbent && !(source.port && target.port)) return routeLoop(problem);

  const offset = isUnbent ? fanOffset(fanIndex) : 0;
  const route: Point[] = [];
  let from = source;
  for (const to of [...bendpoints.map(freeEnd), target]) {
    const lastSegment = segmentsOf(route.slice(-2))[0];
    const arrival = lastSegment && directionOf(...lastSegment);
    route.push(...routeLeg({ from, to, offset, arrival }));
    from = to;
  }
  return simplify(route);
}
