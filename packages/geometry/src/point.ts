export interface Point {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

/** Lengths below this count as zero. */
export const EPSILON = 1e-6;

export function add(a: Point, b: Point): Point {
  return { x: a.x + b.x, y: a.y + b.y };
}

export function subtract(a: Point, b: Point): Point {
  return { x: a.x - b.x, y: a.y - b.y };
}

export function scale(vector: Point, factor: number): Point {
  return { x: vector.x * factor, y: vector.y * factor };
}

export function dot(a: Point, b: Point): number {
  return a.x * b.x + a.y * b.y;
}

export function distance(a: Point, b: Point): number {
  // `Math.hypot` is many times as slow, and no coordinate is large enough to need its care.
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function samePoint(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) < EPSILON && Math.abs(a.y - b.y) < EPSILON;
}

export function interpolate(from: Point, to: Point, fraction: number): Point {
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}

/** The unit vector from one point toward another, or east when they coincide. */
export function directionOf(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length < EPSILON ? { x: 1, y: 0 } : scale(subtract(to, from), 1 / length);
}

/** The vector turned a quarter clockwise, as seen on a screen whose y axis points down. */
export function perpendicular(vector: Point): Point {
  return { x: -vector.y, y: vector.x };
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** Rounds to hundredths, so that stored coordinates stay short and free of float noise. */
export function tidy(value: number): number {
  // Adding zero turns -0 into 0.
  return Math.round(value * 100) / 100 + 0;
}

/** To whole units. */
export function roundPoint({ x, y }: Point): Point {
  return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
}

export function tidyPoint(point: Point): Point {
  return { x: tidy(point.x), y: tidy(point.y) };
}

/** Moves a stored point. A coordinate that does not move keeps its exact value. */
export function tidyShift({ x, y }: Point, delta: Point): Point {
  return { x: delta.x === 0 ? x : tidy(x + delta.x), y: delta.y === 0 ? y : tidy(y + delta.y) };
}
