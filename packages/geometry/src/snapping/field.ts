import type { Axis } from '../axis';
import type { Rect } from '../rect';

/** A box's leading edge, its centre and its trailing edge, as fractions of its length. */
export const BOX_STOPS = [0, 0.5, 1] as const;

/** Stored coordinates are rounded to hundredths, so places this close are one. */
const COINCIDENCE = 0.02;

/** All that there is to snap to. */
export interface SnapField {
  readonly guides: readonly { readonly axis: Axis; readonly position: number }[];
  readonly boxes: readonly Rect[];
  /** The distance between grid lines, if the grid counts. One line runs through the origin. */
  readonly grid?: number | undefined;
  /** How far a guide or a box attracts. The grid attracts from any distance. */
  readonly reach: number;
}

/** The coordinate that lies the given fraction of the way along a box. */
export function stopOf(box: Rect, axis: Axis, fraction: number): number {
  return box[axis] + fraction * (axis === 'x' ? box.width : box.height);
}

export function coincide(a: number, b: number): boolean {
  return Math.abs(a - b) < COINCIDENCE;
}
