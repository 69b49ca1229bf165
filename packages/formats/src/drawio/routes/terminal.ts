import {
  about,
  add,
  boxOutline,
  centerOf,
  clamp,
  outlineAnchor,
  rayExit,
  rectAt,
  rotation,
  scaling,
  inTurn,
  transformPoint,
  type Outline,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { EdgeEnd } from '@armature/model';
import type { CellStyle } from '../cell-style';
import { directionOf, rotationOf } from '../look/node';

/** A node as an edge meets it, in diagram coordinates. */
export interface Shape {
  /** Before any rotation. */
  readonly box: Rect;
  readonly outline: Outline;
  readonly style: CellStyle;
}

/** One end of an edge. A free end has only a point, and a floating end only a shape. */
export interface Terminal {
  readonly shape?: Shape;
  readonly point?: Point | undefined;
  /** What the route has to reach: the point if there is one, else the shape. */
  readonly bounds: Rect;
}

export function terminalAt(point: Point, shape?: Shape): Terminal {
  return { shape, point, bounds: rectAt(point, { width: 0, height: 0 }) };
}

export function spans({ x, y, width, height }: Rect, axis: 'x' | 'y', point: Point): boolean {
  const [start, length] = axis === 'x' ? [x, width] : [y, height];
  return point[axis] >= start && point[axis] <= start + length;
}

/** The middle of the gap between two boxes, or of their overlap. */
export function between(a: Rect, b: Rect): Point {
  return {
    x: (Math.max(a.x, b.x) + Math.min(a.x + a.width, b.x + b.width)) / 2,
    y: (Math.max(a.y, b.y) + Math.min(a.y + a.height, b.y + b.height)) / 2,
  };
}

/** Perimeters that are not the shape's edge. Nothing for the others. */
function innerPoint({ box, style }: Shape, toward: Point): Point | undefined {
  const center = centerOf(box);
  const levelFrom = (top: number): number => clamp(toward.y, top, box.y + box.height);
  switch (style.get('perimeter')) {
    case 'centerPerimeter':
      return center;
    case 'lifelinePerimeter':
      return { x: center.x, y: levelFrom(box.y + style.number('size', 40)) };
    case 'backbonePerimeter':
      return { x: clamp(toward.x, box.x, box.x + box.width), y: center.y };
    default:
      return undefined;
  }
}

/** Where a horizontal or vertical line from `toward` meets the outline, if one does. */
function squarePoint(outline: Outline, toward: Point): Point | undefined {
  const center = centerOf(outline.bounds);
  const [isAbove, isBeside] = [
    spans(outline.bounds, 'x', toward),
    spans(outline.bounds, 'y', toward),
  ];
  if (isAbove === isBeside) return undefined;
  return isAbove
    ? rayExit(outline, { x: toward.x, y: center.y }, { x: 0, y: Math.sign(toward.y - center.y) })
    : rayExit(outline, { x: center.x, y: toward.y }, { x: Math.sign(toward.x - center.x), y: 0 });
}

/** Where a line that comes from `toward` ends. A square one meets its shape at right angles. */
export function endPointOf(
  { point, shape, bounds }: Terminal,
  toward: Point,
  isSquare: boolean,
): Point {
  if (point || !shape) return point ?? bounds;
  const meetsSquarely = isSquare || shape.style.get('perimeter') === 'orthogonalPerimeter';
  return (
    innerPoint(shape, toward) ??
    (meetsSquarely ? squarePoint(shape.outline, toward) : undefined) ??
    outlineAnchor(shape.outline, toward)
  );
}

/** The point that `exitX` and `exitY`, or `entryX` and `entryY`, fix an end to. */
export function fixedPointOf(edge: CellStyle, end: EdgeEnd, shape: Shape): Point | undefined {
  const key = end === 'source' ? 'exit' : 'entry';
  const [across, down] = [edge.number(`${key}X`, NaN), edge.number(`${key}Y`, NaN)];
  if (Number.isNaN(across + down)) return undefined;

  // The fractions are of the shape as it is when it faces east.
  const { box, style } = shape;
  const quarters = style.flag('anchorPointDirection', true) ? directionOf(style) : 0;
  const [width, height] = quarters % 2 === 0 ? [box.width, box.height] : [box.height, box.width];
  const center = centerOf(box);
  const unturned = add(center, {
    x: (across - 0.5) * width + edge.number(`${key}Dx`, 0),
    y: (down - 0.5) * height + edge.number(`${key}Dy`, 0),
  });

  // A point that is moved onto the perimeter does not follow the shape's flips.
  const isOnPerimeter = edge.flag(`${key}Perimeter`, true);
  const flips = !isOnPerimeter || !style.flag('legacyAnchorPoints', true);
  const sign = (flip: string): number => (flips && style.flag(flip) ? -1 : 1);
  const facing = inTurn(rotation(quarters * 90), scaling(sign('flipH'), sign('flipV')));
  const faced = transformPoint(about(center, facing), unturned);
  const turned = (point: Point): Point =>
    transformPoint(about(center, rotation(rotationOf(style))), point);

  if (!isOnPerimeter) return turned(faced);
  const inner = innerPoint(shape, faced);
  if (inner) return turned(inner);
  const followsOutline = /^(?:ellipse|rhombus|triangle|hexagon|parallelogram|trapezoid|step)/;
  return followsOutline.test(style.get('perimeter') ?? '')
    ? outlineAnchor(shape.outline, turned(faced))
    : turned(outlineAnchor(boxOutline(box), faced));
}
