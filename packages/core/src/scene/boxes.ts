import type { Rect } from '@armature/geometry';
import type { BBox } from 'rbush';

/** A rectangle as the R-tree wants it. */
export function bboxOf({ x, y, width, height }: Rect): BBox {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

export function rectOf({ minX, minY, maxX, maxY }: BBox): Rect {
  return { x: minX, y: minY, width: maxX - minX, height: maxY - minY };
}
