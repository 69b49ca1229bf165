import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';

interface Ordered {
  readonly id: string;
  readonly order: string;
}

/** Two siblings can share a key after a merge; their ids then decide. */
export function compareSiblings(a: Ordered, b: Ordered): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  if (a.id === b.id) return 0;
  return a.id < b.id ? -1 : 1;
}

/** A key between two others. Either may be left out, for the start or the end of the list. */
export function orderBetween(before?: string, after?: string): string {
  return generateKeyBetween(before ?? null, after ?? null);
}

/** Keys that put `count` records at `index` among sorted siblings. */
export function ordersAt(siblings: readonly Ordered[], index: number, count: number): string[] {
  const previous = siblings[index - 1]?.order;
  const next = siblings.slice(index).find(({ order }) => order !== previous)?.order;
  return generateNKeysBetween(previous ?? null, next ?? null, count);
}

export function isOrderKey(key: string): boolean {
  if (!/^[A-Za-z][0-9A-Za-z]+$/.test(key)) return false;
  try {
    orderBetween(key);
    return true;
  } catch {
    return false;
  }
}
