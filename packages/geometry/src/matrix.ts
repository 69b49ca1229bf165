import type { Point } from './point';
import type { Rect } from './rect';

/** An affine transform, in the order that SVG and the canvas use. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export function transformPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

export function transformRect(matrix: Matrix, { x, y, width, height }: Rect): Rect {
  const right = x + width;
  const bottom = y + height;
  const a = matrix[0];
  const b = matrix[1];
  const c = matrix[2];
  const d = matrix[3];
  const minX = Math.min(a * x, a * right) + Math.min(c * y, c * bottom) + matrix[4];
  const maxX = Math.max(a * x, a * right) + Math.max(c * y, c * bottom) + matrix[4];
  const minY = Math.min(b * x, b * right) + Math.min(d * y, d * bottom) + matrix[5];
  const maxY = Math.max(b * x, b * right) + Math.max(d * y, d * bottom) + matrix[5];
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}

export function translation({ x, y }: Point): Matrix {
  return [1, 0, 0, 1, x, y];
}

export function scaling(x: number, y: number): Matrix {
  return [x, 0, 0, y, 0, 0];
}

/** Clockwise about the origin. Quarter turns are exact. */
export function rotation(degrees: number): Matrix {
  const radians = (degrees * Math.PI) / 180;
  const settle = degrees % 90 === 0 ? Math.round : (value: number): number => value;
  const [cos, sin] = [settle(Math.cos(radians)), settle(Math.sin(radians))];
  return [cos, sin, -sin, cos, 0, 0];
}

/** The transform that applies each of these in turn. */
export function inTurn(first: Matrix, ...rest: readonly Matrix[]): Matrix {
  return rest.reduce((done, [a, b, c, d, e, f]): Matrix => {
    const [p, q, r, s, t, u] = done;
    return [
      a * p + c * q,
      b * p + d * q,
      a * r + c * s,
      b * r + d * s,
      a * t + c * u + e,
      b * t + d * u + f,
    ];
  }, first);
}

/** The same transform, with `pivot` in place of the origin as its fixed point. */
export function about(pivot: Point, matrix: Matrix): Matrix {
  return inTurn(translation({ x: -pivot.x, y: -pivot.y }), matrix, translation(pivot));
}

export function inverse([a, b, c, d, e, f]: Matrix): Matrix {
  const determinant = a * d - b * c;
  return inTurn(translation({ x: -e, y: -f }), [
    d / determinant,
    -b / determinant,
    -c / determinant,
    a / determinant,
    0,
    0,
  ]);
}
