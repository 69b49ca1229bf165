import {
  EPSILON,
  ORIGIN,
  clamp,
  directionOf,
  distance,
  dot,
  interpolate,
  samePoint,
  subtract,
  type Point,
} from './point';
import { centerOf, type Rect } from './rect';

export type Polyline = readonly Point[];
export type Segment = readonly [from: Point, to: Point];

export function segmentsOf(line: Polyline, closed = false): Segment[] {
  const segments: Segment[] = [];
  let previous = closed ? line.at(-1) : undefined;
  for (const point of line) {
    if (previous) segments.push([previous, point]);
    previous = point;
  }
  return segments;
}

export function lengthOf(line: Polyline): number {
  return segmentsOf(line).reduce((sum, [from, to]) => sum + distance(from, to), 0);
}

export function distanceToSegment(point: Point, [from, to]: Segment): number {
  const span = subtract(to, from);
  const lengthSquared = dot(span, span);
  if (lengthSquared < EPSILON) return distance(point, from);
  const fraction = clamp(dot(subtract(point, from), span) / lengthSquared, 0, 1);
  return distance(point, interpolate(from, to, fraction));
}

export function distanceToPolyline(point: Point, line: Polyline, closed = false): number {
  return segmentsOf(line, closed).reduce(
    (nearest, segment) => Math.min(nearest, distanceToSegment(point, segment)),
    Infinity,
  );
}

/** The point at a fraction of the line's length, and the line's heading there. */
export function pointAlong(line: Polyline, fraction: number): { point: Point; heading: Point } {
  let remaining = lengthOf(line) * clamp(fraction, 0, 1);
  for (const [from, to] of segmentsOf(line)) {
    const length = distance(from, to);
    if (length > EPSILON && remaining <= length + EPSILON) {
      return { point: interpolate(from, to, remaining / length), heading: directionOf(from, to) };
    }
    remaining -= length;
  }
  return { point: line.at(-1) ?? ORIGIN, heading: { x: 1, y: 0 } };
}

function cross(a: Point, b: Point): number {
  return a.x * b.y - a.y * b.x;
}

/**
 * Where the endless line `origin + t × vector` crosses a segment, as `t`.
 * Undefined if it misses or runs parallel.
 */
export function lineCrossing(
  origin: Point,
  vector: Point,
  [from, to]: Segment,
): number | undefined {
  const span = subtract(to, from);
  const determinant = cross(vector, span);
  if (Math.abs(determinant) < EPSILON) return undefined;
  const offset = subtract(from, origin);
  const alongSegment = cross(offset, vector) / determinant;
  if (alongSegment < -EPSILON || alongSegment > 1 + EPSILON) return undefined;
  return cross(offset, span) / determinant;
}

function segmentTouchesRect(from: Point, to: Point, rect: Rect): boolean {
  const isBeside =
    Math.max(from.x, to.x) < rect.x - EPSILON ||
    Math.max(from.y, to.y) < rect.y - EPSILON ||
    Math.min(from.x, to.x) > rect.x + rect.width + EPSILON ||
    Math.min(from.y, to.y) > rect.y + rect.height + EPSILON;
  if (isBeside) return false;
  // Otherwise it misses only if the whole rectangle lies to one side of it.
  const span = subtract(to, from);
  const offside = Math.abs(cross(span, subtract(centerOf(rect), from)));
  return offside <= (Math.abs(span.x) * rect.height + Math.abs(span.y) * rect.width) / 2 + EPSILON;
}

/** Whether any segment, and not merely the line's bounding box, meets the rectangle. */
export function polylineTouchesRect(line: Polyline, rect: Rect): boolean {
  return line.some((point, index) => segmentTouchesRect(point, line[index + 1] ?? point, rect));
}

export function polygonContains(polygon: Polyline, { x, y }: Point): boolean {
  let inside = false;
  for (const [a, b] of segmentsOf(polygon, true)) {
    const straddles = a.y > y !== b.y > y;
    if (straddles && x < a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x)) inside = !inside;
  }
  return inside;
}

/** Drops repeated points and points that the line runs straight through. Keeps two at least. */
export function simplify(line: Polyline): Point[] {
  const kept: Point[] = [];
  for (const point of line) {
    const last = kept.at(-1);
    const beforeLast = kept.at(-2);
    if (last && samePoint(last, point)) continue;
    if (last && beforeLast && distanceToSegment(last, [beforeLast, point]) < EPSILON) kept.pop();
    kept.push(point);
  }
  return kept.length === 1 ? [...kept, ...kept] : kept;
}
