import {
  containsPoint,
  distanceToPolyline,
  flatten,
  inverse,
  polygonContains,
  transformPoint,
  type Point,
} from '@armature/geometry';
import { hasStroke, isVisibleColor, type Figure, type PathFigure } from './figure';

function hitsPath(figure: PathFigure, point: Point, tolerance: number): boolean {
  const lines = flatten(figure.path);
  const isFilled = isVisibleColor(figure.fill);
  if (isFilled && lines.some((line) => polygonContains(line, point))) return true;
  if (!hasStroke(figure)) return false;
  const halfWidth = (figure.strokeWidth ?? 1) / 2;
  // A filled shape is an easy target as it is, and should not take clicks from its neighbours.
  const reach = isFilled ? halfWidth : Math.max(halfWidth, tolerance);
  return lines.some((line) => distanceToPolyline(point, line) <= reach);
}

/** Whether a point is on the figure's ink, or within `tolerance` of one of its lines. */
export function hitsFigure(figure: Figure, point: Point, tolerance: number): boolean {
  if (figure.kind === 'path') return hitsPath(figure, point, tolerance);
  if (figure.kind !== 'group') return containsPoint(figure.bounds, point);
  const inner = figure.matrix ? transformPoint(inverse(figure.matrix), point) : point;
  if (figure.clip && !containsPoint(figure.clip, inner)) return false;
  return figure.children.some((child) => hitsFigure(child, inner, tolerance));
}
