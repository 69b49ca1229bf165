import {
  ARROWHEAD_ROOM,
  CLEARANCE,
  TOLERANCE,
  add,
  containsPoint,
  cornersOf,
  distance,
  distanceToPolyline,
  inflate,
  outlineCorners,
  referenceOf,
  runsOf,
  subtract,
  type Point,
  type Polyline,
  type RouteEnd,
  type RouteProblem,
} from '@armature/geometry';
import { EDGE_ENDS, type EdgeEnd } from '@armature/model';
import type { EndNodes } from './world';

/** A route, and what it was made for. All in diagram coordinates. */
export interface Plan {
  readonly ends: EndNodes;
  readonly problem: RouteProblem;
  readonly route: Polyline;
}

export function shifted(line: Polyline, delta: Point): Polyline {
  return delta.x === 0 && delta.y === 0 ? line : line.map((point) => add(point, delta));
}

function isAt(a: Point | undefined, b: Point | undefined): boolean {
  return a !== undefined && b !== undefined && distance(a, b) < TOLERANCE;
}

export function sameLine(a: Polyline | undefined, b: Polyline | undefined): boolean {
  return (
    a === b || (a?.length === b?.length && (a ?? []).every((point, at) => isAt(point, b?.[at])))
  );
}

/** The points that a route depends on at one end. */
function landmarksOf({ outline, port, caption }: RouteEnd): Polyline {
  const { x, y, width, height } = outline.bounds;
  const corners = outline.kind === 'polygon' ? outline.corners : [];
  return [
    { x, y },
    { x: x + width, y: y + height },
    ...corners,
    ...(port ? [port] : []),
    ...(caption ? cornersOf(caption) : []),
  ];
}

/** How far an end has moved. Undefined if it has changed in any other way. */
function movementOf(before: RouteEnd, after: RouteEnd): Point | undefined {
  const delta = subtract(after.outline.bounds, before.outline.bounds);
  const isRoomyEnough = (after.headroom ?? 0) <= Math.max(before.headroom ?? 0, ARROWHEAD_ROOM);
  const isAlike =
    before.outline.kind === after.outline.kind &&
    isRoomyEnough &&
    sameLine(shifted(landmarksOf(before), delta), landmarksOf(after));
  return isAlike ? delta : undefined;
}

/** The planned route, moved along, if the problem is the same but for its place. */
export function carriedOver(
  { problem: before, route }: Plan,
  after: RouteProblem,
): Polyline | undefined {
  const delta = movementOf(before.source, after.source);
  if (!delta || !isAt(delta, movementOf(before.target, after.target))) return undefined;
  return sameLine(shifted(before.bendpoints, delta), after.bendpoints)
    ? shifted(route, delta)
    : undefined;
}

function meets(tip: Point | undefined, { outline, port, caption }: RouteEnd): boolean {
  if (!tip) return false;
  if (caption && distanceToPolyline(tip, cornersOf(caption), true) < 1) return true;
  if (port) return distance(tip, port) < 1;
  // An ellipse's corners cut across its curve, the more the larger it is.
  const slack = 1 + Math.max(outline.bounds.width, outline.bounds.height) / 500;
  return distanceToPolyline(tip, outlineCorners(outline), true) < slack;
}

/** Whether a saved route still joins its ends through its bendpoints. A merge can break that. */
export function fits(route: Polyline, problem: RouteProblem): boolean {
  const { source, target, bendpoints, isLoop } = problem;
  // A loop with one fixed end, and no way round, has the usual shape, which heeds neither end.
  const isLoose = isLoop && bendpoints.length === 0 && !(source.port && target.port);
  const joins = (tip: Point | undefined, end: RouteEnd): boolean =>
    meets(tip, end) || (isLoose === true && meets(tip, { outline: end.outline }));
  return (
    route.length >= 2 &&
    runsOf(route).length === route.length - 1 &&
    joins(route[0], source) &&
    joins(route.at(-1), target) &&
    bendpoints.every((point) => distanceToPolyline(point, route) < 1)
  );
}

/** Moves the first bendpoint with its end, if it is the near corner of a segment placed by hand. */
function draggedBy(bendpoints: Polyline, route: Polyline, movement: Point): Polyline {
  const [tip, corner, next] = route;
  const [first, second] = bendpoints;
  if (!tip || !first || !isAt(first, corner) || !isAt(second, next)) return bendpoints;
  const leavesSideways = Math.abs(first.y - tip.y) < TOLERANCE;
  const sideways = leavesSideways ? { x: 0, y: movement.y } : { x: movement.x, y: 0 };
  return bendpoints.with(0, add(first, sideways));
}

/**
 * The problem with its bendpoints adapted to ends that have moved or changed size. A segment that
 * was placed by hand stretches, and a bendpoint that an end has come to cover is dropped.
 */
export function stretched({ problem: before, route }: Plan, after: RouteProblem): RouteProblem {
  const { bendpoints } = after;
  if (bendpoints.length === 0 || !sameLine(before.bendpoints, bendpoints)) return after;
  const movementAt = (end: EdgeEnd): Point =>
    subtract(referenceOf(after[end]), referenceOf(before[end]));
  const fromSource = draggedBy(bendpoints, route, movementAt('source'));
  const fromTarget = draggedBy(bendpoints.toReversed(), route.toReversed(), movementAt('target'));
  const covers = ({ outline }: RouteEnd, point: Point): boolean =>
    containsPoint(inflate(outline.bounds, CLEARANCE / 2), point);
  const stays = (point: Point, index: number): boolean =>
    !EDGE_ENDS.some(
      (end) => covers(after[end], point) && !covers(before[end], bendpoints[index] ?? point),
    );
  return {
    ...after,
    bendpoints: [...fromSource.slice(0, -1), ...fromTarget.slice(0, 1)].filter(stays),
  };
}
