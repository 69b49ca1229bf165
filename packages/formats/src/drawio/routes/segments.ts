import { centerOf, containsPoint, type Point, type Polyline } from '@armature/geometry';
import { spans, type Terminal } from './terminal';

type Axis = 'x' | 'y';

/** A waypoint this near to a fixed end's level is meant to be on it. */
const TOLERANCE = 1;

/** Whether a line that keeps `axis` constant can run straight from the end to the waypoint. */
function isLevel({ point, bounds }: Terminal, axis: Axis, waypoint: Point): boolean {
  return point
    ? Math.abs(point[axis] - waypoint[axis]) <= TOLERANCE
    : spans(bounds, axis, waypoint);
}

function snapped(waypoint: Point, end: Terminal): Point {
  const along = (axis: Axis): number =>
    end.point && isLevel(end, axis, waypoint) ? end.point[axis] : waypoint[axis];
  return { x: along('x'), y: along('y') };
}

/** Segments alternate, so an end that is level with its waypoint decides for all of them. */
function startsHorizontally(source: Terminal, target: Terminal, waypoints: Polyline): boolean {
  const [first = source.bounds, last = first] = [waypoints[0], waypoints.at(-1)];
  const leavesSideways = isLevel(source, 'y', first);
  if (leavesSideways !== isLevel(source, 'x', first)) return leavesSideways;
  const [arrivesSideways, arrivesUpright] = [
    isLevel(target, 'y', last),
    isLevel(target, 'x', last),
  ];
  if (!arrivesSideways && !arrivesUpright) return true;
  return waypoints.length % 2 === 0 ? arrivesSideways : arrivesUpright;
}

/**
 * The corners of a right-angled edge that has waypoints. These need not lie on the line: each only
 * gives the level of one segment.
 */
export function segmentCorners(source: Terminal, target: Terminal, written: Polyline): Point[] {
  const waypoints = written.map((waypoint) => snapped(snapped(waypoint, source), target));
  const [first = source.bounds, last = first] = [waypoints[0], waypoints.at(-1)];

  // The axis that stays constant along the current segment.
  let axis: Axis = startsHorizontally(source, target, waypoints) ? 'y' : 'x';
  let at = { ...centerOf(source.bounds), [axis]: first[axis] };
  const corners = isLevel(source, axis, first) ? [] : [at];
  for (const waypoint of waypoints) {
    axis = axis === 'x' ? 'y' : 'x';
    at = { ...at, [axis]: waypoint[axis] };
    corners.push(at);
  }
  if (!isLevel(target, axis, last))
    corners.push({ ...centerOf(target.bounds), [axis]: last[axis] });

  const isOutside = (end: Terminal) => (corner: Point) => !containsPoint(end.bounds, corner);
  const start = corners.findIndex(isOutside(source));
  return start < 0 ? [] : corners.slice(start, corners.findLastIndex(isOutside(target)) + 1);
}
