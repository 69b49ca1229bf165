import fc from 'fast-check';
import { generateKeyBetween } from 'fractional-indexing';
import { expect, test } from 'vitest';
import { isOrderKey, orderBetween, ordersAt } from './order';

test('many keys fit between two siblings, sorted and short', () => {
  const keys = ordersAt(
    [
      { id: 'x', order: 'a0' },
      { id: 'y', order: 'a1' },
    ],
    1,
    1000,
  );
  const all = ['a0', ...keys, 'a1'];
  expect([...new Set(all)].sort()).toEqual(all);
  expect(Math.max(...keys.map((key) => key.length))).toBeLessThan(8);
});

test('siblings that share a key after a merge still leave room', () => {
  expect(
    ordersAt(
      [
        { id: 'x', order: 'a0' },
        { id: 'y', order: 'a0' },
      ],
      1,
      1,
    ),
  ).toEqual(['a1']);
});

const keyLike = fc.string({ unit: fc.constantFrom(...'019AYZabcz-'.split('')), maxLength: 5 });

function libraryKeyAfter(key) {
  try {
    return generateKeyBetween(key, null);
  } catch {
    return undefined;
  }
}

test('the short cuts for keys agree with the library', () => {
  const agrees = (key) => {
    const next = /^[A-Za-z][0-9A-Za-z]+$/.test(key) ? libraryKeyAfter(key) : undefined;
    expect(isOrderKey(key)).toBe(next !== undefined);
    if (next) expect(orderBetween(key)).toBe(next);
  };
  fc.assert(fc.property(keyLike, agrees), { seed: 4, numRuns: 5000 });
  ['az', 'Zz', 'a0V', `A${'0'.repeat(26)}`, `A${'0'.repeat(26)}1`, 'z'.repeat(27)].forEach(agrees);
});
