import { outlineAnchor, rayExit } from '../outline';
import { add, directionOf, interpolate, perpendicular, scale, type Point } from '../point';
import type { Polyline } from '../polyline';
import { routeLoop } from './loop';
import { fanOffset, referenceOf, type RouteEnd, type RouteProblem } from './problem';

function anchorToward(end: RouteEnd, reference: Point): Point {
  return end.port ?? outlineAnchor(end.outline, reference);
}

/** Runs beside the line between the two centres, or bows out where the shapes are too small. */
function routeFanned(problem: RouteProblem, offset: number): Polyline {
  const { source, target } = problem;
  const from = referenceOf(source);
  const to = referenceOf(target);
  const heading = directionOf(from, to);
  // A→B and B→A must agree on which side is which.
  const runsForward = heading.x > 0 || (heading.x === 0 && heading.y > 0);
  const shift = scale(perpendicular(heading), runsForward ? offset : -offset);
  const start = source.port ? undefined : rayExit(source.outline, add(from, shift), heading);
  const end = target.port ? undefined : rayExit(target.outline, add(to, shift), scale(heading, -1));
  if (start && end) return [start, end];
  return routeManually({ ...problem, bendpoints: [add(interpolate(from, to, 0.5), shift)] });
}

/** Joins the bendpoints in order with straight segments. */
export function routeManually(problem: RouteProblem): Polyline {
  const { source, target, bendpoints, isLoop, fanIndex = 0 } = problem;
  if (bendpoints.length === 0) {
    if (isLoop) return routeLoop(problem);
    if (fanIndex > 0) return routeFanned(problem, fanOffset(fanIndex));
    return [anchorToward(source, referenceOf(target)), anchorToward(target, referenceOf(source))];
  }
  return [
    anchorToward(source, bendpoints[0] ?? referenceOf(target)),
    ...bendpoints,
    anchorToward(target, bendpoints.at(-1) ?? referenceOf(source)),
  ];
}
