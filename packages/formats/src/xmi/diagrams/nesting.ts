// Fits what other tools nest to our own shapes: headers, regions and border items.

import type { Shape } from '@armature/drafting';
import { centerOf, clamp, rectAt, type Point, type Rect } from '@armature/geometry';
import type { Box } from './spacing';

/** Moves the contents of each shape down, if they would cover its header. `shapes` has parents first. */
export function clearOfHeaders(
  shapes: readonly Shape[],
  headerOf: (key: string) => number,
): Shape[] {
  const tops = new Map<string | undefined, number>();
  for (const { parent, y, isOnBorder } of shapes)
    if (!isOnBorder) tops.set(parent, Math.min(y, tops.get(parent) ?? y));
  const drops = new Map<string | undefined, { own: number; contents: number }>();
  return shapes.map((shape) => {
    const { key, parent, y, isOnBorder } = shape;
    const own = drops.get(parent)?.[isOnBorder ? 'own' : 'contents'] ?? 0;
    drops.set(key, {
      own,
      contents: own + Math.max(0, y + headerOf(key) - (tops.get(key) ?? Infinity)),
    });
    return { ...shape, y: y + own };
  });
}

/** Stretches each pane to the next one, or to the border of the shape that they share. */
export function stretchPanes(panes: readonly Box[]): void {
  for (const pane of panes) {
    const { parent, rect } = pane;
    if (!parent) continue;
    const others = panes.filter((other) => other.parent === parent).map((other) => other.rect);
    const endOn = (axis: 'x' | 'y', length: 'width' | 'height'): number =>
      Math.min(
        parent.rect[axis] + parent.rect[length],
        ...others
          .map((other) => other[axis])
          .filter((start) => start >= rect[axis] + rect[length] / 2),
      );
    pane.rect = {
      ...rect,
      width: endOn('x', 'width') - rect.x,
      height: endOn('y', 'height') - rect.y,
    };
  }
}

/**
 * An item's `onBorder`, from the boxes that it and its host had. One that has no place is the
 * `index`th of `count` such, which take the left and the right side in turn.
 */
export function borderPlaceOf(item: Shape, host: Rect, index: number, count: number): Point {
  if (item.isUnplaced)
    return { x: index % 2, y: (Math.floor(index / 2) + 1) / (Math.ceil(count / 2) + 1) };
  const centre = centerOf(rectAt(item, { width: item.width ?? 0, height: item.height ?? 0 }));
  const [x, y] = [centre.x - host.x, centre.y - host.y];
  const share = (offset: number, length: number): number =>
    Number(clamp(offset / (length || 1), 0, 1).toFixed(6));
  const [across, down] = [share(x, host.width), share(y, host.height)];
  const isOnUprightSide =
    Math.min(Math.abs(x), Math.abs(host.width - x)) <=
    Math.min(Math.abs(y), Math.abs(host.height - y));
  return isOnUprightSide ? { x: Math.round(across), y: down } : { x: across, y: Math.round(down) };
}
