import type { Point, Size } from '@armature/geometry';

const GAP = 60;
/** Round what a shape holds. The top has room for a title. */
const INSET = { side: 24, top: 64 };

interface Item extends Size {
  readonly key: string;
  /** The key of the item that holds it, which comes before it. */
  readonly parent?: string | undefined;
  /** Makes what it holds columns that fill it, beneath a band of this height. */
  readonly band?: number | undefined;
}

/** A corner, from that of the holder. Only what holds others has a size. */
export type Place = Point & Partial<Size>;

/** Makes something near a square. */
function inRows(sizes: readonly Size[]): { corners: Point[]; extent: Size } {
  const area = sizes.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  let [x, y, right, bottom] = [0, 0, 0, 0];
  const corners = sizes.map(({ width, height }) => {
    if (x > 0 && x + width > 1.3 * Math.sqrt(area)) [x, y] = [0, bottom + GAP];
    const corner = { x, y };
    x += Math.ceil(width) + GAP;
    right = Math.max(right, x - GAP);
    bottom = Math.max(bottom, y + Math.ceil(height));
    return corner;
  });
  return { corners, extent: { width: right, height: bottom } };
}

/** Puts shapes in rows, each within its holder, so that none overlaps another. */
export function packed(items: readonly Item[]): Map<string, Place> {
  const contents = new Map<string | undefined, Item[]>();
  for (const item of items) {
    const siblings = contents.get(item.parent) ?? [];
    contents.set(item.parent, siblings);
    siblings.push(item);
  }
  const sizes = new Map<string, Size>();
  const places = new Map<string, Place>();
  for (const holder of [...items.filter(({ key }) => contents.has(key)).reverse(), undefined]) {
    const held = contents.get(holder?.key) ?? [];
    if (holder?.band !== undefined) {
      const columns = held.map((item) => ({ ...item, ...sizes.get(item.key) }));
      const height = Math.max(...columns.map((column) => column.height));
      let x = 0;
      for (const { key, width } of columns) {
        places.set(key, { x, y: holder.band, width, height });
        x += width;
      }
      sizes.set(holder.key, { width: x, height: holder.band + height });
      continue;
    }
    const { corners, extent } = inRows(held.map((item) => sizes.get(item.key) ?? item));
    const [left, top] = holder ? [INSET.side, INSET.top] : [0, 0];
    held.forEach(({ key }, index) => {
      const { x = 0, y = 0 } = corners[index] ?? {};
      places.set(key, { x: x + left, y: y + top, ...sizes.get(key) });
    });
    if (!holder) break;
    sizes.set(holder.key, {
      width: Math.max(extent.width + 2 * left, holder.width),
      height: extent.height + top + left,
    });
  }
  return places;
}
