import type { BBox } from 'rbush';

/** A node of an R-tree, as RBush keeps it. */
export interface Branch<Item extends BBox> extends BBox {
  readonly children: (Branch<Item> | Item)[];
  readonly height: number;
  readonly leaf: boolean;
}

export const BRANCH_SIZE = 16;

/** The plane is cut into this many cells each way. */
const CELLS = 2 ** 14;
/** A place on the curve and an index share one number, so that a typed array can do the sorting. */
const INDEX_RANGE = 2 ** 24;
/** Boxes this many times as large as the usual are packed apart, or they would swell every branch. */
const OUTSIZE = 8;
const SAMPLE_SIZE = 64;

/** Moves each of 16 bits to twice its place, so that two numbers can be interleaved. */
function spread(bits: number): number {
  const bytes = (bits | (bits << 8)) & 0x00ff00ff;
  const nibbles = (bytes | (bytes << 4)) & 0x0f0f0f0f;
  const pairs = (nibbles | (nibbles << 2)) & 0x33333333;
  return (pairs | (pairs << 1)) & 0x55555555;
}

function sizeOf(box: BBox | undefined): number {
  return box ? box.maxX - box.minX + box.maxY - box.minY : 0;
}

/** The size that three quarters of a sample stay within. */
function usualSizeOf(boxes: readonly BBox[]): number {
  const sample = Float64Array.from({ length: SAMPLE_SIZE }, (_, index) =>
    sizeOf(boxes[Math.floor((index * boxes.length) / SAMPLE_SIZE)]),
  );
  return sample.sort()[(SAMPLE_SIZE * 3) / 4] ?? 0;
}

/** The box round some boxes. With none, its minima are above its maxima. */
export function boxRound(boxes: readonly BBox[]): BBox {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let index = 0, box; (box = boxes[index]); index++) {
    if (box.minX < minX) minX = box.minX;
    if (box.minY < minY) minY = box.minY;
    if (box.maxX > maxX) maxX = box.maxX;
    if (box.maxY > maxY) maxY = box.maxY;
  }
  return { minX, minY, maxX, maxY };
}

/** Along a Z-order curve, which keeps neighbours together: the usual ones, and then the outsized. */
function inPackingOrder<Item extends BBox>(items: readonly Item[]): Item[] {
  const { minX, minY, maxX, maxY } = boxRound(items);
  const cellSize = Math.ceil(Math.max(maxX - minX, maxY - minY, 1) / (CELLS - 1));
  const limit = OUTSIZE * usualSizeOf(items);
  const keys = new Float64Array(items.length);
  items.forEach((item, index) => {
    const column = (item.minX - minX + (item.maxX - minX)) / (2 * cellSize);
    const row = (item.minY - minY + (item.maxY - minY)) / (2 * cellSize);
    const place = spread(column) | (spread(row) << 1) | (sizeOf(item) > limit ? CELLS * CELLS : 0);
    keys[index] = place * INDEX_RANGE + index;
  });
  keys.sort();
  return items.map((item, index) => items[(keys[index] ?? 0) & (INDEX_RANGE - 1)] ?? item);
}

function branchOf<Item extends BBox>(
  children: (Branch<Item> | Item)[],
  height: number,
): Branch<Item> {
  const { minX, minY, maxX, maxY } = boxRound(children);
  return { children, height, leaf: height === 1, minX, minY, maxX, maxY };
}

/** Builds an R-tree from the bottom up, many times as fast as RBush's own bulk load. */
export function packed<Item extends BBox>(items: readonly Item[]): Branch<Item> {
  let level: (Branch<Item> | Item)[] = inPackingOrder(items);
  let height = 1;
  for (; level.length > BRANCH_SIZE; height++) {
    const above: Branch<Item>[] = [];
    for (let start = 0; start < level.length; start += BRANCH_SIZE) {
      above.push(branchOf(level.slice(start, start + BRANCH_SIZE), height));
    }
    level = above;
  }
  return branchOf(level, height);
}
