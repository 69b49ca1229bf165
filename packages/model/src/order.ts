import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';

interface Ordered {
  readonly id: string;
  readonly order: string;
}

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
export const KEY_PATTERN = /^[A-Za-z][0-9A-Za-z]+$/;
/** No key could come before this one, so it is not allowed. */
const LOWEST_WHOLE = `A${'0'.repeat(26)}`;

/** A key is a whole number and a fraction. Its first letter says how long the whole number is. */
function wholeLengthOf(key: string): number {
  const head = key.charCodeAt(0);
  return head >= 'a'.charCodeAt(0) ? head - 'a'.charCodeAt(0) + 2 : 'Z'.charCodeAt(0) - head + 2;
}

/** Two siblings can share a key after a merge; their ids then decide. */
export function compareSiblings(a: Ordered, b: Ordered): number {
  if (a.order !== b.order) return a.order < b.order ? -1 : 1;
  if (a.id === b.id) return 0;
  return a.id < b.id ? -1 : 1;
}

/** A key between two others. Either may be left out, for the start or the end of the list. */
export function orderBetween(before?: string, after?: string): string {
  // Most keys are appended, and most of those differ from the one before in their last digit alone.
  if (after === undefined && before !== undefined && before.length === wholeLengthOf(before)) {
    const nextDigit = DIGITS[DIGITS.indexOf(before.slice(-1)) + 1];
    if (nextDigit) return before.slice(0, -1) + nextDigit;
  }
  return generateKeyBetween(before ?? null, after ?? null);
}

/** Keys that put `count` records at `index` among sorted siblings. */
export function ordersAt(siblings: readonly Ordered[], index: number, count: number): string[] {
  const previous = siblings[index - 1]?.order;
  const next = siblings.slice(index).find(({ order }) => order !== previous)?.order;
  return generateNKeysBetween(previous ?? null, next ?? null, count);
}

export function isOrderKey(key: string): boolean {
  if (!KEY_PATTERN.test(key) || key === LOWEST_WHOLE) return false;
  const fractionLength = key.length - wholeLengthOf(key);
  return fractionLength === 0 || (fractionLength > 0 && !key.endsWith('0'));
}
