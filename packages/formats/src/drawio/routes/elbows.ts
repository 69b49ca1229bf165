import {
  centerOf,
  containsPoint,
  interpolate,
  union,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { CellStyle } from '../cell-style';
import { between, spans, type Terminal } from './terminal';

function transposed({ x, y }: Point): Point {
  return { x: y, y: x };
}

function transposedRect(rect: Rect): Rect {
  return { ...transposed(rect), width: rect.height, height: rect.width };
}

/** Out sideways, along one upright segment, and in sideways. */
function sideToSide(from: Rect, to: Rect, waypoint: Point | undefined): Point[] {
  const { x } = waypoint ?? between(from, to);
  const levelAt = (end: Rect): number =>
    waypoint && spans(end, 'y', waypoint) ? waypoint.y : centerOf(end).y;
  const isClear = (point: Point): boolean =>
    !containsPoint(from, point) && !containsPoint(to, point);
  const corners = [from, to].map((end) => ({ x, y: levelAt(end) })).filter(isClear);
  // Boxes that lie one above the other are joined straight across the gap.
  return corners.length > 0 ? corners : [{ x, y: between(from, to).y }].filter(isClear);
}

function isUpright(
  from: Terminal,
  to: Terminal,
  waypoint: Point | undefined,
  style: CellStyle,
): boolean {
  const edgeStyle = style.get('edgeStyle');
  if (edgeStyle !== 'elbowEdgeStyle') return edgeStyle === 'topToBottomEdgeStyle';
  if (waypoint && from.shape && to.shape) {
    // A waypoint that is dragged clear of both shapes turns the elbow.
    const both = union(from.shape.box, to.shape.box);
    if (!spans(both, 'x', waypoint)) return false;
    if (!spans(both, 'y', waypoint)) return true;
  }
  return style.get('elbow') === 'vertical';
}

export function elbowCorners(
  source: Terminal,
  target: Terminal,
  waypoint: Point | undefined,
  style: CellStyle,
): Point[] {
  if (!isUpright(source, target, waypoint, style)) {
    return sideToSide(source.bounds, target.bounds, waypoint);
  }
  const [from, to] = [transposedRect(source.bounds), transposedRect(target.bounds)];
  return sideToSide(from, to, waypoint && transposed(waypoint)).map(transposed);
}

/** Leaves each end sideways by a short stub, and joins the stubs directly. */
export function entityRelationCorners(
  source: Terminal,
  target: Terminal,
  style: CellStyle,
): Point[] {
  const stub = style.number('segment', 30);
  function stubOf(end: Terminal, other: Terminal): Point & { isLeft: boolean } {
    const { bounds, point, shape } = end;
    const otherBox = other.shape?.box ?? other.bounds;
    const isLeft =
      point && shape ? point.x < centerOf(shape.box).x : otherBox.x + otherBox.width < bounds.x;
    const x = isLeft ? bounds.x - stub : bounds.x + bounds.width + stub;
    return { x, y: centerOf(bounds).y, isLeft };
  }
  const [from, to] = [stubOf(source, target), stubOf(target, source)];
  if (from.isLeft === to.isLeft) {
    const x = from.isLeft ? Math.min(from.x, to.x) : Math.max(from.x, to.x);
    return [from, to].map(({ y }) => ({ x, y }));
  }
  const y = (from.y + to.y) / 2;
  const doublesBack = from.x < to.x === from.isLeft;
  const detour = doublesBack ? [from, to].map(({ x }) => ({ x, y })) : [];
  return [{ x: from.x, y: from.y }, ...detour, { x: to.x, y: to.y }];
}

const LOOP_STEP = 10;

/** A loop on the shape's right side, or out to the waypoint. */
export function loopCorners(box: Rect, waypoint: Point | undefined): Point[] {
  const center = centerOf(box);
  const apex =
    waypoint && !containsPoint(box, waypoint)
      ? waypoint
      : { x: box.x + box.width + 2 * LOOP_STEP, y: center.y };
  const axis = spans(box, 'x', apex) ? 'x' : 'y';
  const reach = Math.max(Math.abs(apex[axis] - center[axis]), LOOP_STEP);
  return [-reach, reach].map((by) => ({ x: apex.x, y: apex.y, [axis]: center[axis] + by }));
}

/** How far a line of an isometric drawing rises for each unit across. */
const ISOMETRIC_SLOPE = Math.tan(Math.PI / 6);

/** Two corners, with the waypoint or the middle between them, and all segments at 30 degrees. */
export function isometricCorners(
  from: Point,
  to: Point,
  waypoint: Point | undefined,
  style: CellStyle,
): Point[] {
  const through = waypoint ?? interpolate(from, to, 0.5);
  const slope = style.get('elbow') === 'vertical' ? ISOMETRIC_SLOPE : -ISOMETRIC_SLOPE;
  return [from, to].map((end) => {
    const across = (through.x - end.x + (through.y - end.y) / slope) / 2;
    return { x: end.x + across, y: end.y + across * slope };
  });
}
