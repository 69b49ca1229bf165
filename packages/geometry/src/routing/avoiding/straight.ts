import { otherAxis, pointOn, type Axis } from '../../axis';
import type { Point } from '../../point';
import type { Polyline } from '../../polyline';
import { centerOf } from '../../rect';
import { exitsOf, floatingExit } from '../exits';
import { extentOf, leewayOf, sharedLevel } from '../levels';
import { LINE_SPACING, type RouteEnd, type RouteProblem } from '../problem';
import { reversed } from './gates';
import { TOLERANCE, runOf } from './runs';
import { chooseLane, sweptBy, wallsBeside, type Leeway } from './spacing';
import { CLEARANCE, type Terrain } from './terrain';

/** Where a line at some level meets the side of an end that faces `heading`. */
export function tipAt(end: RouteEnd, heading: Point, level: number): Point | undefined {
  const through = { x: level, y: level };
  if (!end.port) return floatingExit(end, heading, through).point;
  return exitsOf(end, through).find(
    (exit) => exit.heading.x === heading.x && exit.heading.y === heading.y,
  )?.point;
}

/** The one segment that joins two ends at a level, if they face each other. */
export function straightAt(
  { source, target }: RouteProblem,
  axis: Axis,
  level: number,
): [Point, Point] | undefined {
  const [a, b] = [source.outline.bounds, target.outline.bounds];
  const sign = centerOf(b)[axis] > centerOf(a)[axis] ? 1 : -1;
  const [first, second] = sign > 0 ? [a, b] : [b, a];
  if (extentOf(first, axis)[1] >= second[axis]) return undefined;
  const heading = pointOn(axis, sign, 0);
  const [start, end] = [tipAt(source, heading, level), tipAt(target, reversed(heading), level)];
  return start && end && sign * (end[axis] - start[axis]) > 0 ? [start, end] : undefined;
}

function straightAlong(axis: Axis, terrain: Terrain): Polyline | undefined {
  const { problem, surroundings } = terrain;
  const { source, target } = problem;
  const across = otherAxis(axis);
  const preferred = sharedLevel(source, target, across);
  const ideal = preferred === undefined ? undefined : straightAt(problem, axis, preferred);
  if (preferred === undefined || !ideal) return undefined;

  const [a, b] = [leewayOf(source, target, across), leewayOf(target, source, across)];
  const shared: Leeway = [Math.max(a[0], b[0]), Math.min(a[1], b[1])];
  const region = sweptBy(runOf(ideal), shared);
  const shapes = terrain.shapesIn(region);
  const pastShapes = shapes
    .map((box) => extentOf(box, across))
    .flatMap(([near, far]) => [near - CLEARANCE, far + CLEARANCE])
    .filter((level) => level >= shared[0] && level <= shared[1])
    .sort((first, second) => Math.abs(first - preferred) - Math.abs(second - preferred));
  const clear = [preferred, ...pastShapes]
    .map((level) => straightAt(problem, axis, level))
    .find((line) => line && terrain.isClear(line, CLEARANCE));
  if (!clear) return undefined;

  const run = runOf(clear);
  const [low, high] = wallsBeside(run, shapes);
  const leeway: Leeway = [
    Math.max(shared[0], low + CLEARANCE),
    Math.min(shared[1], high - CLEARANCE),
  ];
  const lines = surroundings.linesIn(region);
  const level = leeway[0] > leeway[1] ? run.level : chooseLane({ run, leeway, preferred, lines });
  const isCrowded = lines.some(
    (line) =>
      line.axis === axis &&
      Math.abs(line.level - level) < LINE_SPACING - TOLERANCE &&
      Math.min(line.to, run.to) - Math.max(line.from, run.from) > TOLERANCE,
  );
  return isCrowded ? undefined : straightAt(problem, axis, level);
}

/** A single segment, if the ends overlap enough for a lane of its own, and nothing is between them. */
export function straightWay(terrain: Terrain): Polyline | undefined {
  return straightAlong('x', terrain) ?? straightAlong('y', terrain);
}
