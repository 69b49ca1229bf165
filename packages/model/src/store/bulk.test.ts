import { expect, test } from 'vitest';
import { bulkOf } from './bulk';

test.for([
  'plain',
  'two\nlines',
  '\t\r\n',
  '"quoted" \\',
  '\u0001',
  'größe',
  '双向',
  '😀',
  '\ud83d',
])('a long text of %j counts as the bytes that it takes in a file', (piece) => {
  const text = `${piece} `.repeat(200);
  expect(bulkOf(text)).toBe(Buffer.byteLength(JSON.stringify(text)));
});
