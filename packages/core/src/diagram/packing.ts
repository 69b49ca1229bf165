import type { BBox } from 'rbush';

/** A node of an R-tree, as RBush keeps it. */
export interface Branch<Item extends BBox> extends BBox {
  readonly children: (Branch<Item> | Item)[];
  readonly height: number;
  readonly leaf: boolean;
}

export const BRANCH_SIZE = 16;

/** A sort key and an index share one number, so that a typed array can do the sorting. */
const INDEX_RANGE = 2 ** 24;
const KEY_RANGE = 2 ** 28;
/** Boxes this many times as large as the usual are packed apart, or they would swell every branch. */
const OUTSIZE = 8;
const SAMPLE_SIZE = 64;

const middleX = (box: BBox): number => box.minX + box.maxX;
const middleY = (box: BBox): number => box.minY + box.maxY;
const sizeOf = (box: BBox): number => box.maxX - box.minX + box.maxY - box.minY;

function sortedBy<Box extends BBox>(boxes: readonly Box[], measure: (box: BBox) => number): Box[] {
  const keys = new Float64Array(boxes.length);
  let least = Infinity;
  let most = -Infinity;
  boxes.forEach((box, index) => {
    const value = (keys[index] = measure(box));
    if (value < least) least = value;
    if (value > most) most = value;
  });
  const step = (most - least) / KEY_RANGE || 1;
  keys.forEach((value, index) => {
    keys[index] = Math.floor((value - least) / step || 0) * INDEX_RANGE + index;
  });
  const sorted: Box[] = [];
  keys.sort().forEach((key) => {
    const box = boxes[key - Math.floor(key / INDEX_RANGE) * INDEX_RANGE];
    if (box) sorted.push(box);
  });
  return sorted;
}

function branchOf<Item extends BBox>(
  children: (Branch<Item> | Item)[],
  height: number,
): Branch<Item> {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const child of children) {
    minX = Math.min(minX, child.minX);
    minY = Math.min(minY, child.minY);
    maxX = Math.max(maxX, child.maxX);
    maxY = Math.max(maxY, child.maxY);
  }
  return { children, height, leaf: height === 1, minX, minY, maxX, maxY };
}

/** Cuts the boxes into columns, and each column into branches. */
function tiled<Item extends BBox>(
  boxes: readonly (Branch<Item> | Item)[],
  height: number,
): Branch<Item>[] {
  const branches: Branch<Item>[] = [];
  const columnSize = BRANCH_SIZE * Math.ceil(Math.sqrt(boxes.length / BRANCH_SIZE));
  const across = sortedBy(boxes, middleX);
  for (let start = 0; start < across.length; start += columnSize) {
    const column = sortedBy(across.slice(start, start + columnSize), middleY);
    for (let at = 0; at < column.length; at += BRANCH_SIZE) {
      branches.push(branchOf(column.slice(at, at + BRANCH_SIZE), height));
    }
  }
  return branches;
}

/** The size that three quarters of a sample stay within. */
function usualSizeOf(boxes: readonly BBox[]): number {
  const sample = Float64Array.from({ length: SAMPLE_SIZE }, (_, index) => {
    const box = boxes[Math.floor((index * boxes.length) / SAMPLE_SIZE)];
    return box ? sizeOf(box) : 0;
  });
  return sample.sort()[(SAMPLE_SIZE * 3) / 4] ?? 0;
}

function levelAbove<Item extends BBox>(
  boxes: readonly (Branch<Item> | Item)[],
  height: number,
): Branch<Item>[] {
  const limit = OUTSIZE * usualSizeOf(boxes);
  const outsized = boxes.filter((box) => sizeOf(box) > limit);
  if (outsized.length === 0) return tiled(boxes, height);
  const usual = boxes.filter((box) => !(sizeOf(box) > limit));
  return [...tiled(usual, height), ...tiled(outsized, height)];
}

/** Builds an R-tree by the sort-tile method, several times as fast as RBush's own bulk load. */
export function packed<Item extends BBox>(items: readonly Item[]): Branch<Item> {
  let level: readonly (Branch<Item> | Item)[] = items;
  let height = 1;
  while (level.length > BRANCH_SIZE) level = levelAbove(level, height++);
  return branchOf([...level], height);
}
