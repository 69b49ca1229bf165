import {
  boundsOfPoints,
  distance,
  interpolate,
  lineCrossing,
  pointOn,
  runOf,
  runsCross,
  segmentsOf,
  subtract,
  tidyPoint,
  type Point,
  type Polyline,
  type Run,
  type Segment,
} from '@armature/geometry';
import type { RecordId } from '@armature/model';
import type { Piece } from './line-index';
import { sameLine } from './plan';
import type { World } from './world';

/** A line that ends or turns this near to another only touches it. */
const TOUCHING_DISTANCE = 2;

function isJumper(id: RecordId, world: World): boolean {
  const line = world.avoidingLine(id);
  return line !== undefined && line.style.jumps;
}

function crossingOf([from, to]: Segment, run: Run, other: Piece): Point | undefined {
  if (!other.run) {
    const fraction = lineCrossing(from, subtract(to, from), other.segment);
    const crosses = fraction !== undefined && fraction > 0 && fraction < 1;
    const point = crosses ? interpolate(from, to, fraction) : undefined;
    const isTouch = point && other.segment.some((end) => distance(end, point) < TOUCHING_DISTANCE);
    return isTouch ? undefined : point;
  }
  const reachesPast =
    Math.min(run.level - other.run.from, other.run.to - run.level) >= TOUCHING_DISTANCE;
  return reachesPast && runsCross(run, other.run)
    ? pointOn(run.axis, other.run.level, run.level)
    : undefined;
}

/** Where a route hops. Of two lines that both would, the horizontal one does. */
export function jumpsOf(id: RecordId, route: Polyline, world: World): Point[] {
  const jumps: Point[] = [];
  for (const segment of segmentsOf(route)) {
    const run = runOf(segment);
    for (const other of world.lines.within(boundsOfPoints(segment))) {
      const point = other.owner === id ? undefined : crossingOf(segment, run, other);
      if (point && (run.axis === 'x' || !isJumper(other.owner, world)))
        jumps.push(tidyPoint(point));
    }
  }
  return jumps;
}

function redrawJumpsOver(segments: readonly Segment[], world: World, jumps: boolean): void {
  for (const segment of segments) {
    if (jumps && runOf(segment).axis === 'x') continue;
    for (const { owner } of world.lines.within(boundsOfPoints(segment))) {
      world.avoidingLine(owner)?.jumpsChanged();
    }
  }
}

/** Redraws the lines whose jumps are changed by another line's new route. */
export function routeMoved(
  id: RecordId,
  world: World,
  before: Polyline = [],
  after: Polyline = [],
): void {
  const [old, now] = [segmentsOf(before), segmentsOf(after)];
  const changed = [
    ...old.filter((segment) => !now.some((other) => sameLine(segment, other))),
    ...now.filter((segment) => !old.some((other) => sameLine(segment, other))),
  ];
  redrawJumpsOver(changed, world, isJumper(id, world));
}

/** For a line that has begun or ceased to jump. */
export function jumpingChanged(id: RecordId, world: World): void {
  redrawJumpsOver(segmentsOf(world.lines.routeOf(id) ?? []), world, false);
}
