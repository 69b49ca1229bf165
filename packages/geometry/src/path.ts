import { add, directionOf, distance, interpolate, scale, type Point } from './point';
import type { Polyline } from './polyline';
import { boundsOfPoints, centerOf, containsPoint, cornersOf, type Rect } from './rect';

/** Absolute drawing steps, named as in SVG: move, line, cubic curve, close. */
export type PathStep =
  | readonly ['M', x: number, y: number]
  | readonly ['L', x: number, y: number]
  | readonly ['C', x1: number, y1: number, x2: number, y2: number, x: number, y: number]
  | readonly ['Z'];

export type Path = readonly PathStep[];

/** How far toward the corner a cubic's controls lie when it stands in for a quarter circle. */
const CIRCULAR = 0.5523;
/** The same, for a cubic that equals the quadratic curve controlled by the corner. */
const PARABOLIC = 2 / 3;
const STEPS_PER_CURVE = 12;

function curveRound(from: Point, corner: Point, to: Point, pull: number): PathStep {
  const first = interpolate(from, corner, pull);
  const second = interpolate(to, corner, pull);
  return ['C', first.x, first.y, second.x, second.y, to.x, to.y];
}

/** A quarter of an ellipse, from the current point `from` to `to`, bulging toward `corner`. */
export function quarterArc(from: Point, corner: Point, to: Point): PathStep {
  return curveRound(from, corner, to, CIRCULAR);
}

export function polylinePath(line: Polyline): Path {
  return line.map(({ x, y }, index): PathStep => (index === 0 ? ['M', x, y] : ['L', x, y]));
}

export function polygonPath(corners: Polyline): Path {
  return [...polylinePath(corners), ['Z']];
}

export function rectPath(rect: Rect, radius = 0): Path {
  const corners = cornersOf(rect);
  const fitted = Math.min(radius, rect.width / 2, rect.height / 2);
  if (fitted <= 0) return polygonPath(corners);
  const start = { x: rect.x, y: rect.y + rect.height / 2 };
  return [...roundCorners([start, ...corners, start], () => fitted), ['Z']];
}

export function ellipsePath(rect: Rect): Path {
  const { x, y } = centerOf(rect);
  const right = rect.x + rect.width;
  const bottom = rect.y + rect.height;
  const north = { x, y: rect.y };
  const east = { x: right, y };
  const south = { x, y: bottom };
  const west = { x: rect.x, y };
  return [
    ['M', north.x, north.y],
    quarterArc(north, { x: right, y: rect.y }, east),
    quarterArc(east, { x: right, y: bottom }, south),
    quarterArc(south, { x: rect.x, y: bottom }, west),
    quarterArc(west, rect, north),
    ['Z'],
  ];
}

function roundCorners(line: Polyline, radiusFor: (shorterLeg: number) => number): Path {
  return line.flatMap((corner, index): PathStep[] => {
    const before = line[index - 1];
    const after = line[index + 1];
    if (!before) return [['M', corner.x, corner.y]];
    if (!after) return [['L', corner.x, corner.y]];
    const radius = radiusFor(Math.min(distance(corner, before), distance(corner, after)));
    const entry = add(corner, scale(directionOf(corner, before), radius));
    const exit = add(corner, scale(directionOf(corner, after), radius));
    return [['L', entry.x, entry.y], quarterArc(entry, corner, exit)];
  });
}

/** The line with its corners rounded, less so where a segment is too short for the radius. */
export function roundedPath(line: Polyline, radius: number): Path {
  if (radius <= 0) return polylinePath(line);
  return roundCorners(line, (shorterLeg) => Math.min(radius, shorterLeg / 2));
}

/** A smooth curve between the line's ends that leans toward each corner in turn. */
export function smoothPath(line: Polyline): Path {
  if (line.length < 3) return polylinePath(line);
  return line.flatMap((corner, index): PathStep[] => {
    const before = line[index - 1];
    const after = line[index + 1];
    if (!before) return [['M', corner.x, corner.y]];
    if (!after) return [];
    const entry = index === 1 ? before : interpolate(before, corner, 0.5);
    const exit = index === line.length - 2 ? after : interpolate(corner, after, 0.5);
    return [curveRound(entry, corner, exit, PARABOLIC)];
  });
}

export function mapPath(path: Path, map: (point: Point) => Point): Path {
  const at = (x: number, y: number): [number, number] => {
    const mapped = map({ x, y });
    return [mapped.x, mapped.y];
  };
  return path.map((step): PathStep => {
    if (step[0] === 'Z') return step;
    if (step[0] === 'C') {
      return ['C', ...at(step[1], step[2]), ...at(step[3], step[4]), ...at(step[5], step[6])];
    }
    return [step[0], ...at(step[1], step[2])];
  });
}

function pointOnCurve(start: Point, first: Point, second: Point, end: Point, t: number): Point {
  const middle = interpolate(first, second, t);
  return interpolate(
    interpolate(interpolate(start, first, t), middle, t),
    interpolate(middle, interpolate(second, end, t), t),
    t,
  );
}

/** The smallest rectangle round a path. Undefined if the path is empty. */
export function pathBounds(path: Path): Rect | undefined {
  const ends: Point[] = [];
  const controls: Point[] = [];
  for (const step of path) {
    if (step[0] === 'C') {
      controls.push({ x: step[1], y: step[2] }, { x: step[3], y: step[4] });
      ends.push({ x: step[5], y: step[6] });
    } else if (step[0] !== 'Z') {
      ends.push({ x: step[1], y: step[2] });
    }
  }
  if (ends.length === 0) return undefined;
  // A curve stays among its controls, so rounded corners and ellipses need no flattening.
  const bounds = boundsOfPoints(ends);
  const holdsCurves = controls.every((control) => containsPoint(bounds, control));
  return holdsCurves ? bounds : boundsOfPoints(flatten(path).flat());
}

/** One polyline for each subpath. A closed subpath ends on its first point. */
export function flatten(path: Path): Point[][] {
  const lines: Point[][] = [];
  for (const step of path) {
    const line = lines.at(-1) ?? [];
    const current = line.at(-1);
    if (step[0] === 'M') {
      lines.push([{ x: step[1], y: step[2] }]);
    } else if (step[0] === 'L') {
      line.push({ x: step[1], y: step[2] });
    } else if (step[0] === 'Z') {
      line.push(...line.slice(0, 1));
    } else if (current) {
      const first = { x: step[1], y: step[2] };
      const second = { x: step[3], y: step[4] };
      const end = { x: step[5], y: step[6] };
      for (let index = 1; index <= STEPS_PER_CURVE; index++) {
        line.push(pointOnCurve(current, first, second, end, index / STEPS_PER_CURVE));
      }
    }
  }
  return lines;
}
