import type { Rect, Size } from '@armature/geometry';
import type { OrderedLayout } from './types';

/** Each child's place, from the container's top left corner. A column's children fill its width. */
export function arrange(sizes: readonly Size[], layout: OrderedLayout, width: number): Rect[] {
  const [top, right, , left] = layout.padding;
  const room = Math.max(width - left - right, 0);
  let [x, y] = [left, top];
  let rowHeight = 0;
  return sizes.map((size) => {
    const slotWidth = layout.direction === 'column' ? room : size.width;
    const isRowFull = layout.direction === 'column' || x + slotWidth > left + room;
    if (rowHeight > 0 && isRowFull) [x, y, rowHeight] = [left, y + rowHeight + layout.gap, 0];
    const slot = { x, y, width: slotWidth, height: size.height };
    x += slotWidth + layout.gap;
    rowHeight = Math.max(rowHeight, size.height);
    return slot;
  });
}
