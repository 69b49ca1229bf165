import { expect, test } from 'vitest';
import { hunksBetween } from './diff-lines';

const shown = (before?: string, after?: string) =>
  hunksBetween(before, after).map((lines) =>
    lines.map(({ kind, number, pieces }) => {
      const text = pieces.map((piece) => (piece.differs ? `[${piece.text}]` : piece.text));
      return `${number} ${kind} ${text.join('')}`;
    }),
  );

test('an altered line has its differing words marked, and its context', () => {
  expect(shown('a\r\nb\r\nc\r\nint total;\r\nd', 'a\r\nb\r\nc\r\nint sum;\r\nd')).toEqual([
    ['2 same b', '3 same c', '4 removed int [total];', '4 added int [sum];', '5 same d'],
  ]);
});

test('a new file is all added, a deleted one all removed, and a renamed one has no hunk', () => {
  expect(shown(undefined, 'a\n')).toEqual([['1 added a']]);
  expect(shown('a\n', undefined)).toEqual([['1 removed a']]);
  expect(shown('a\n', 'a\n')).toEqual([]);
});
