// Putting records in a given order, with as few new keys as will do.

import { ordersAt } from './order';

/** The most items that are in rising order of their ranks already. */
export function longestRise<Item>(
  items: readonly Item[],
  rankOf: (item: Item) => number | string,
): Set<Item> {
  const ends: Item[] = [];
  const previous = new Map<Item, Item | undefined>();
  for (const item of items) {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (rankOf(ends[middle] ?? item) < rankOf(item)) low = middle + 1;
      else high = middle;
    }
    previous.set(item, ends[low - 1]);
    ends[low] = item;
  }
  const rise = new Set<Item>();
  for (let at = ends.at(-1); at; at = previous.get(at)) rise.add(at);
  return rise;
}

/** Records that keep together. */
export interface OrderedRun {
  /** The key of its first record. Nothing if any of them has yet to come among the siblings. */
  readonly order: string | undefined;
  readonly count: number;
}

/**
 * For each run, the keys that put it in its turn, or nothing if it can stay as it is. `siblings`
 * are all that their parent has now, in order, and no new key is one of theirs.
 */
export function keysInOrder(
  runs: readonly OrderedRun[],
  siblings: readonly { readonly id: string; readonly order: string }[],
): (string[] | undefined)[] {
  const present = runs.filter(({ order }) => order !== undefined);
  const staying = longestRise(present, ({ order = '' }) => order);
  const keys = new Map<OrderedRun, string[]>();
  let waiting: OrderedRun[] = [];
  function insertAt(index: number): void {
    const total = waiting.reduce((sum, { count }) => sum + count, 0);
    const fresh = ordersAt(siblings, index, total);
    for (const run of waiting) keys.set(run, fresh.splice(0, run.count));
    waiting = [];
  }
  for (const run of runs) {
    if (!staying.has(run)) waiting.push(run);
    else if (waiting.length > 0) insertAt(siblings.findIndex(({ order }) => order === run.order));
  }
  insertAt(siblings.length);
  return runs.map((run) => keys.get(run));
}
