import {
  CLEARANCE,
  lengthOf,
  runEnters,
  runsOf,
  type Point,
  type Polyline,
  type Rect,
} from '@armature/geometry';

/** Searching again for a line this short costs less than guessing whether that would help. */
const SHORT_ROUTE = 700;

/** The ways to cut out one bend or more, or to pull in a detour, by sliding a middle segment. */
function shortcutsOf(route: Polyline): Polyline[] {
  return route.flatMap((before, index): Polyline[] => {
    const [start, end, after] = route.slice(index + 1, index + 4);
    if (!start || !end || !after) return [];
    const slidTo = (level: Point, corner: Point): Point =>
      start.x === end.x ? { x: level.x, y: corner.y } : { x: corner.x, y: level.y };
    return [before, after].map((level) => [
      before,
      slidTo(level, start),
      slidTo(level, end),
      after,
    ]);
  });
}

/** Whether a route may be going round a box, so that it could be better once that has gone. */
export function mayDetourRound(
  route: Polyline,
  box: Rect,
  isClear: (line: Polyline) => boolean,
): boolean {
  if (route.length === 2) return false;
  if (lengthOf(route) < SHORT_ROUTE) return true;
  return shortcutsOf(route).some(
    (shortcut) =>
      runsOf(shortcut).some((run) => runEnters(run, box, CLEARANCE)) && isClear(shortcut),
  );
}
