import {
  boundsOfPoints,
  distance,
  interpolate,
  lineCrossing,
  segmentsOf,
  subtract,
  tidyPoint,
  type Point,
  type Polyline,
  type Segment,
} from '@armature/geometry';
import type { RecordId } from '@armature/model';
import { sameLine } from './plan';
import type { World } from './world';

/** A line that ends or turns this near to another only touches it. */
const TOUCHING_DISTANCE = 2;

function isHorizontal([from, to]: Segment): boolean {
  return Math.abs(from.x - to.x) > Math.abs(from.y - to.y);
}

/** Where a route hops. Of two lines that both would, the horizontal one does. */
export function jumpsOf(id: RecordId, route: Polyline, world: World): Point[] {
  return segmentsOf(route).flatMap(([from, to]) => {
    const hopsAll = isHorizontal([from, to]);
    return world.lines.within(boundsOfPoints([from, to])).flatMap(({ owner, segment, run }) => {
      if (owner === id || (!hopsAll && world.avoidingLine(owner)?.style.jumps)) return [];
      const fraction = lineCrossing(from, subtract(to, from), segment);
      if (fraction === undefined || fraction <= 0 || fraction >= 1) return [];
      const point = tidyPoint(interpolate(from, to, fraction));
      const touches = run && segment.some((end) => distance(end, point) < TOUCHING_DISTANCE);
      return touches ? [] : [point];
    });
  });
}

function redrawJumpsOver(segments: readonly Segment[], world: World, isJumper: boolean): void {
  for (const segment of segments) {
    if (isJumper && isHorizontal(segment)) continue;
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
  redrawJumpsOver(changed, world, world.avoidingLine(id)?.style.jumps ?? false);
}

/** For a line that has begun or ceased to jump. */
export function jumpingChanged(id: RecordId, world: World): void {
  redrawJumpsOver(segmentsOf(world.lines.routeOf(id) ?? []), world, false);
}
