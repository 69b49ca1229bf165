import { expect, test } from 'vitest';
import { ordersAt } from './order';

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
