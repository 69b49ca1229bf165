import {
  CLEARANCE,
  add,
  centerOf,
  containsPoint,
  directionOf,
  distanceToSegment,
  inflate,
  interpolate,
  samePoint,
  scale,
  segmentsOf,
  subtract,
  tidyPoint,
  type Point,
  type Polyline,
  type RouteEnd,
} from '@armature/geometry';
import type { ConnectionPart } from '../diagram/connection-part';
import type { RequestOf } from '../parts/requests';

/** How far a line runs out from a port before it turns toward a segment that was dragged. */
const PORT_STUB = 20;

/** The coordinate that changes when a segment of a right-angled route is dragged. */
export function slidingAxis(route: Polyline, index: number): 'x' | 'y' {
  const [from, to] = route.slice(index, index + 2);
  return from && to && Math.abs(from.x - to.x) > Math.abs(from.y - to.y) ? 'y' : 'x';
}

/** Where a segment that began at a tip will begin, once it has been dragged off its end. */
function cornerOff({ outline, port }: RouteEnd, tip: Point, next: Point): Point {
  if (!port) return centerOf(outline.bounds);
  const isFree = outline.bounds.width === 0 && outline.bounds.height === 0;
  return isFree ? tip : add(tip, scale(directionOf(tip, next), PORT_STUB));
}

/**
 * The record's bendpoints that put a segment at a new level: its two corners, between the
 * bendpoints that lie elsewhere. Within `reach` of the next segment but one, it merges with that.
 */
export function bendpointsAfter(
  { route, index, level: wanted }: RequestOf<'moveSegment'>,
  line: ConnectionPart,
  reach: number,
): Polyline {
  const [start, end] = route.slice(index, index + 2);
  if (!start || !end) return line.model.bendpoints ?? [];
  const { source, target } = line.problem;
  const axis = slidingAxis(route, index);
  const last = route.length - 2;
  const magnets = [
    index > 1 ? route[index - 1] : (source.port ?? centerOf(source.outline.bounds)),
    index < last - 1 ? route[index + 2] : (target.port ?? centerOf(target.outline.bounds)),
  ].flatMap((point) => point?.[axis] ?? []);
  const magnet = magnets.find((level) => Math.abs(level - wanted) <= reach);
  const at = (point: Point): Point => ({ ...point, [axis]: magnet ?? Math.round(wanted) });

  const [first, second] = [
    at(index === 0 ? cornerOff(source, start, end) : start),
    at(index === last ? cornerOff(target, end, start) : end),
  ];
  const isOnEnd = (point: Point): boolean =>
    [source, target].some(({ outline }) =>
      containsPoint(inflate(outline.bounds, CLEARANCE / 2), point),
    );
  let corners = [first, second].filter((point) => !isOnEnd(point));
  if (magnet !== undefined) corners = [];
  else if (corners.length === 0) corners = [at(interpolate(start, end, 0.5))];

  // The legs that lead to the segment stretch with it, and keep only their far corners.
  const segments = segmentsOf(route);
  const placeOf = (point: Point): number => {
    const gaps = segments.map((segment) => distanceToSegment(point, segment));
    const corner = route.findIndex((other) => samePoint(tidyPoint(other), tidyPoint(point)));
    return corner >= 0 ? corner : gaps.indexOf(Math.min(...gaps)) + 0.5;
  };
  const stored = (line.model.bendpoints ?? []).map((point) => add(point, line.parentOrigin));
  const margin = magnet === undefined ? 1 : 1.5;
  return [
    ...stored.filter((point) => placeOf(point) <= index - margin),
    ...corners,
    ...stored.filter((point) => placeOf(point) >= index + 1 + margin),
  ].map((point) => tidyPoint(subtract(point, line.parentOrigin)));
}
