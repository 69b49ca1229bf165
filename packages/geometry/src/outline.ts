import { transformPoint, transformRect, type Matrix } from './matrix';
import { ellipsePath, flatten, polygonPath, type Path } from './path';
import { EPSILON, add, dot, scale, subtract, type Point } from './point';
import { lineCrossing, polygonContains, segmentsOf, type Polyline } from './polyline';
import {
  boundsOfPoints,
  centerOf,
  containsPoint,
  cornersOf,
  translateRect,
  type Rect,
} from './rect';

/** The silhouette of a shape: where connections end and where the pointer is inside. */
export type Outline =
  | { readonly kind: 'box'; readonly bounds: Rect }
  | { readonly kind: 'ellipse'; readonly bounds: Rect }
  | { readonly kind: 'polygon'; readonly bounds: Rect; readonly corners: Polyline };

export function boxOutline(bounds: Rect): Outline {
  return { kind: 'box', bounds };
}

export function ellipseOutline(bounds: Rect): Outline {
  return { kind: 'ellipse', bounds };
}

export function polygonOutline(corners: Polyline): Outline {
  return { kind: 'polygon', bounds: boundsOfPoints(corners), corners };
}

/** The outline of a path's first subpath. */
export function pathOutline(path: Path): Outline {
  return polygonOutline(flatten(path)[0] ?? []);
}

export function outlineCorners(outline: Outline): Polyline {
  if (outline.kind === 'polygon') return outline.corners;
  if (outline.kind === 'box') return cornersOf(outline.bounds);
  return flatten(ellipsePath(outline.bounds)).flat();
}

export function outlinePath(outline: Outline): Path {
  if (outline.kind === 'ellipse') return ellipsePath(outline.bounds);
  return polygonPath(outlineCorners(outline));
}

export function translateOutline(outline: Outline, delta: Point): Outline {
  const bounds = translateRect(outline.bounds, delta);
  if (outline.kind !== 'polygon') return { kind: outline.kind, bounds };
  return { kind: 'polygon', bounds, corners: outline.corners.map((corner) => add(corner, delta)) };
}

/** A box or an ellipse stays one as long as it stays upright. */
export function transformOutline(outline: Outline, matrix: Matrix): Outline {
  const [a, b, c, d] = matrix;
  const staysUpright = (b === 0 && c === 0) || (a === 0 && d === 0);
  if (staysUpright && outline.kind !== 'polygon') {
    return { kind: outline.kind, bounds: transformRect(matrix, outline.bounds) };
  }
  return polygonOutline(outlineCorners(outline).map((corner) => transformPoint(matrix, corner)));
}

/** Scales a vector so that the ellipse in `bounds` becomes the unit circle. */
function onUnitCircle(vector: Point, bounds: Rect): Point {
  return { x: (2 * vector.x) / bounds.width, y: (2 * vector.y) / bounds.height };
}

export function outlineContains(outline: Outline, point: Point): boolean {
  if (!containsPoint(outline.bounds, point)) return false;
  if (outline.kind === 'box') return true;
  if (outline.kind === 'polygon') return polygonContains(outline.corners, point);
  const offset = onUnitCircle(subtract(point, centerOf(outline.bounds)), outline.bounds);
  return dot(offset, offset) <= 1;
}

function ellipseCrossings(bounds: Rect, origin: Point, vector: Point): number[] {
  const start = onUnitCircle(subtract(origin, centerOf(bounds)), bounds);
  const step = onUnitCircle(vector, bounds);
  const a = dot(step, step);
  const halfB = dot(start, step);
  const root = Math.sqrt(halfB * halfB - a * (dot(start, start) - 1));
  return [(root - halfB) / a];
}

/** Where a ray finally leaves the outline. Undefined if it misses, or the input is degenerate. */
export function rayExit(outline: Outline, origin: Point, vector: Point): Point | undefined {
  const crossings =
    outline.kind === 'ellipse'
      ? ellipseCrossings(outline.bounds, origin, vector)
      : segmentsOf(outlineCorners(outline), true).map((side) => lineCrossing(origin, vector, side));
  let farthest = -Infinity;
  for (const crossing of crossings) {
    if (crossing !== undefined && crossing > farthest) farthest = crossing;
  }
  const isAhead = Number.isFinite(farthest) && farthest > -EPSILON;
  return isAhead ? add(origin, scale(vector, farthest)) : undefined;
}

/** As `rayExit` from the centre of a box that has an area, but many times as fast. */
function boxExit({ x, y, width, height }: Rect, center: Point, vector: Point): Point {
  const reachX = Math.abs(vector.x);
  const reachY = Math.abs(vector.y);
  if (reachX * height >= reachY * width) {
    const rise = (vector.y * width) / (2 * reachX);
    return { x: vector.x > 0 ? x + width : x, y: center.y + rise };
  }
  return { x: center.x + (vector.x * height) / (2 * reachY), y: vector.y > 0 ? y + height : y };
}

/** Where the ray from the centre toward `reference` meets the outline; failing that, the centre. */
export function outlineAnchor(outline: Outline, reference: Point): Point {
  const { kind, bounds } = outline;
  const center = centerOf(bounds);
  const vector = subtract(reference, center);
  const isPlain = kind === 'box' && bounds.width * bounds.height * dot(vector, vector) > EPSILON;
  return isPlain ? boxExit(bounds, center, vector) : (rayExit(outline, center, vector) ?? center);
}
