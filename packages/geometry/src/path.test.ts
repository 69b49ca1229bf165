import { expect, test } from 'vitest';
import { ellipsePath, pathBounds, rectPath } from './path';

test('a path’s bounds hold its curves, but not their controls', () => {
  const box = { x: 10, y: 20, width: 100, height: 50 };
  expect([pathBounds(ellipsePath(box)), pathBounds(rectPath(box, 8)), pathBounds([])]).toEqual([
    box,
    box,
    undefined,
  ]);
  expect(
    pathBounds([
      ['M', 0, 0],
      ['C', 0, 40, 90, 40, 90, 0],
    ]),
  ).toEqual({ x: 0, y: 0, width: 90, height: 30 });
});
