import type { Axis } from '../axis';
import { rayExit } from '../outline';
import { EPSILON, add, directionOf, distance, dot, subtract, type Point } from '../point';
import { lengthOf, segmentsOf, simplify, type Polyline } from '../polyline';
import { boundsOfPoints, containsRect, inflate, intersects, union, type Rect } from '../rect';
import { exitsOf, stubOf, type Exit } from './exits';
import { extentOf, isPointed, sharedLevel } from './levels';
import { routeLoop } from './loop';
import {
  fanOffset,
  freeEnd,
  isFree,
  referenceOf,
  type RouteEnd,
  type RouteProblem,
} from './problem';

/** Costs are in units of length. */
const BEND_COST = 30;
const CRAMPED_COST = 1.5 * BEND_COST;
const FAULT_COST = 1e6;
const TIE_BREAK = 1;

const DETOUR_MARGIN = 20;
/** A bend that is nearer than this to a shape leaves little room for an arrowhead. */
const ROOMY_STUB = 20;
const SHORTEST_STUB = 10;
/** A lone bend looks cramped sooner, since two would centre the line between the shapes. */
const ROOMY_LEG = 24;

/** The stretch of a route from one end or bendpoint to the next. */
interface Leg {
  readonly from: RouteEnd;
  readonly to: RouteEnd;
  /** How far this line keeps from the first of those between the same two ends. */
  readonly offset: number;
  /** The heading with which the line so far reaches `from`. */
  readonly arrival: Point | undefined;
}

/** A line in a fan uses the same sides as the first, so that they run parallel. */
function exitsOfLeg(leg: Leg): [starts: Exit[], ends: Exit[]] {
  const { from, to, offset } = leg;
  const [x, y] = [sharedLevel(from, to, 'x'), sharedLevel(from, to, 'y')];
  // Lines that turn a corner side by side must swap sides, or they would cross there.
  const span = subtract(referenceOf(to), referenceOf(from));
  const shift = { x: span.x * span.y > 0 ? -offset : offset, y: offset };
  const exitsAt = (end: RouteEnd): Exit[] => {
    const own = referenceOf(end);
    return exitsOf(end, add({ x: x ?? own.x, y: y ?? own.y }, shift));
  };
  if (offset === 0) return [exitsAt(from), exitsAt(to)];

  const leader = routeLeg({ ...leg, offset: 0 });
  const besideLeader = (end: RouteEnd, [tip, next]: Polyline): Exit[] => {
    const exits = exitsAt(end);
    const alike = exits.filter(
      ({ heading }) => tip && next && dot(heading, directionOf(tip, next)) > 0.5,
    );
    return alike.length > 0 ? alike : exits;
  };
  return [besideLeader(from, leader), besideLeader(to, leader.toReversed())];
}

/** Where a middle segment might run: between the two shapes, or past either side of both. */
function channels(a: Rect, b: Rect, axis: Axis): number[] {
  const [aStart, aEnd] = extentOf(a, axis);
  const [bStart, bEnd] = extentOf(b, axis);
  const between = (Math.min(aEnd, bEnd) + Math.max(aStart, bStart)) / 2;
  return [between, ...extentOf(inflate(union(a, b), DETOUR_MARGIN), axis)];
}

/** Shapes that face each other are joined straight across, even if closer than their two stubs. */
function faceEachOther(from: Exit, to: Exit): boolean {
  const span = subtract(to.point, from.point);
  const isLevel = Math.abs(from.heading.x === 0 ? span.x : span.y) < EPSILON;
  return isLevel && dot(from.heading, to.heading) < 0 && dot(span, from.heading) > EPSILON;
}

/** Candidates between two exits. Earlier ones win ties, so centred ones come first. */
function waysBetween(from: Exit, to: Exit, a: Rect, b: Rect): Polyline[] {
  if (faceEachOther(from, to)) return [[from.point, to.point]];
  const [xs, ys] = [channels(a, b, 'x'), channels(a, b, 'y')];
  return [ROOMY_STUB, SHORTEST_STUB].flatMap((length) => {
    const [start, end] = [stubOf(from, length), stubOf(to, length)];
    const upright = xs.map((x) => [start.y, end.y].map((y) => ({ x, y })));
    const level = ys.map((y) => [start.x, end.x].map((x) => ({ x, y })));
    const middles: Polyline[] = [
      ...(from.heading.x === 0 ? [...level, ...upright] : [...upright, ...level]),
      [{ x: end.x, y: start.y }],
      [{ x: start.x, y: end.y }],
    ];
    return middles.map((middle) => simplify([from.point, start, ...middle, end, to.point]));
  });
}

/** Counts the times that a line doubles back on itself or runs through one of its two shapes. */
function faultsOf(line: Polyline, { from, to, arrival }: Leg): number {
  const segments = segmentsOf(line);
  let faults = 0;
  let previous = arrival;
  segments.forEach((segment, index) => {
    const heading = directionOf(...segment);
    if (previous && dot(previous, heading) < EPSILON - 1) faults++;
    previous = heading;
    const box = boundsOfPoints(segment);
    const crosses = (end: RouteEnd): boolean =>
      !isFree(end) && intersects(inflate(end.outline.bounds, -1), box);
    if (index > 0 && crosses(from)) faults++;
    if (index < segments.length - 1 && crosses(to)) faults++;
  });
  return faults;
}

/** What makes a line look wrong, apart from its length and its bends. */
function blemishesOf(line: Polyline, leg: Leg): number {
  const segments = segmentsOf(line);
  const [first] = segments;
  // A bendpoint is meant as a corner, so running straight through one loses a tie.
  const runsOn = leg.arrival && first && dot(leg.arrival, directionOf(...first)) > 0.5;
  const roomy = segments.length === 2 ? ROOMY_LEG : ROOMY_STUB;
  const isCramped =
    segments.length > 1 &&
    !isFree(leg.from) &&
    !isFree(leg.to) &&
    [first, segments.at(-1)].some((segment) => segment && distance(...segment) < roomy - EPSILON);
  return (
    FAULT_COST * faultsOf(line, leg) + (runsOn ? TIE_BREAK : 0) + (isCramped ? CRAMPED_COST : 0)
  );
}

/**
 * As in a flowchart read from the top: a line goes down by leaving sideways and entering from
 * above, and comes back up the same way. A diamond's top is its way in, so it is left sideways.
 */
function prefersSideways({ from, to }: Leg): boolean {
  return referenceOf(to).y > referenceOf(from).y || isPointed(from);
}

function fewestBends(from: Exit, to: Exit): number {
  if (faceEachOther(from, to) || from.clearance === undefined || to.clearance === undefined)
    return 0;
  return dot(from.heading, to.heading) === 0 ? 1 : 2;
}

function gridDistance(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

/** From a container to what it holds: straight across the narrowest gap between their borders. */
function routeNested({ from, to }: Leg, starts: Exit[], ends: Exit[]): Polyline | undefined {
  const holds = (outer: RouteEnd, inner: RouteEnd): boolean =>
    !outer.port && !isFree(inner) && containsRect(outer.outline.bounds, inner.outline.bounds);
  const outward = (exits: Exit[], outer: RouteEnd): Polyline | undefined =>
    exits
      .map(({ point, heading }) => [point, rayExit(outer.outline, point, heading) ?? point])
      .filter((line) => lengthOf(line) > EPSILON)
      .sort((a, b) => lengthOf(a) - lengthOf(b))
      .find((line, _, all) => lengthOf(line) >= ROOMY_LEG || line === all.at(-1));
  if (holds(to, from)) return outward(starts, to);
  return holds(from, to) ? outward(ends, from)?.toReversed() : undefined;
}

function routeLeg(leg: Leg): Polyline {
  const { from, to } = leg;
  const [starts, ends] = exitsOfLeg(leg);
  const nested = routeNested(leg, starts, ends);
  if (nested) return nested;

  // Lengths count from the shapes' middles, so that their proportions favour no side.
  const isSideways = prefersSideways(leg);
  const pairs = starts.flatMap((start) =>
    ends.map((end) => {
      const bias = isFree(from) || (start.heading.y === 0) === isSideways ? 0 : TIE_BREAK;
      const base = bias + start.depth + end.depth;
      const least =
        base + gridDistance(start.point, end.point) + BEND_COST * fewestBends(start, end);
      return { start, end, base, least };
    }),
  );

  let best: Polyline = [];
  let lowestCost = Infinity;
  for (const { start, end, base, least } of pairs.sort((a, b) => a.least - b.least)) {
    if (least > lowestCost - EPSILON) break;
    for (const way of waysBetween(start, end, from.outline.bounds, to.outline.bounds)) {
      const plainCost = base + lengthOf(way) + BEND_COST * (way.length - 2);
      if (plainCost >= lowestCost) continue;
      const cost = plainCost + blemishesOf(way, leg);
      if (cost < lowestCost - EPSILON) [best, lowestCost] = [way, cost];
    }
  }
  return best;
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
