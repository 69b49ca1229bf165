import type { Point } from './point';

export type Axis = 'x' | 'y';
export const AXES: readonly Axis[] = ['x', 'y'];

/** The name of a box's size along each axis. */
export const EXTENT = { x: 'width', y: 'height' } as const;

export function otherAxis(axis: Axis): Axis {
  return axis === 'x' ? 'y' : 'x';
}

/** The point that is `along` this axis, and at `level` on the other. */
export function pointOn(axis: Axis, along: number, level: number): Point {
  return axis === 'x' ? { x: along, y: level } : { x: level, y: along };
}
