import { clamp, type Point } from './point';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

export interface SizeLimits {
  readonly min?: Size;
  readonly max?: Size;
}

export const NO_SIZE: Size = { width: 0, height: 0 };

export function rectAt({ x, y }: Point, { width, height }: Size): Rect {
  return { x, y, width, height };
}

export function rectAround({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function centerOf(rect: Rect): Point {
  return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
}

/** The point at the given fractions of the rectangle's width and height. */
export function pointIn(rect: Rect, fractions: Point): Point {
  return { x: rect.x + rect.width * fractions.x, y: rect.y + rect.height * fractions.y };
}

/** Clockwise from the top left. */
export function cornersOf({ x, y, width, height }: Rect): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** The smallest rectangle round the points; empty and at the origin if there are none. */
export function boundsOfPoints(points: readonly Point[]): Rect {
  if (points.length === 0) return { x: 0, y: 0, width: 0, height: 0 };
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let index = 0, point; (point = points[index]); index++) {
    const { x, y } = point;
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function unionOfAll(rects: Iterable<Rect | undefined>): Rect | undefined {
  let all: Rect | undefined;
  for (const rect of rects) {
    if (rect) all = all ? union(all, rect) : rect;
  }
  return all;
}

/** Grows every side by `margin`. A negative margin shrinks, but never past the centre. */
export function inflate(rect: Rect, margin: number): Rect {
  const dx = Math.max(margin, -rect.width / 2);
  const dy = Math.max(margin, -rect.height / 2);
  return {
    x: rect.x - dx,
    y: rect.y - dy,
    width: rect.width + 2 * dx,
    height: rect.height + 2 * dy,
  };
}

export function translateRect(rect: Rect, delta: Point): Rect {
  return { x: rect.x + delta.x, y: rect.y + delta.y, width: rect.width, height: rect.height };
}

export function containsPoint(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

export function containsRect(outer: Rect, inner: Rect): boolean {
  const farCorner = { x: inner.x + inner.width, y: inner.y + inner.height };
  return containsPoint(outer, inner) && containsPoint(outer, farCorner);
}

export function intersects(a: Rect, b: Rect): boolean {
  return (
    a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height
  );
}

export function clampSize(size: Size, { min, max }: SizeLimits): Size {
  return {
    width: clamp(size.width, min?.width ?? 0, max?.width ?? Infinity),
    height: clamp(size.height, min?.height ?? 0, max?.height ?? Infinity),
  };
}

export function intersection(a: Rect, b: Rect): Rect | undefined {
  if (!intersects(a, b)) return undefined;
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height;
}
