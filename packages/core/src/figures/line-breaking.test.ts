import { BASE_STYLE } from '@armature/model';
import { expect, test } from 'vitest';
import { breakLines } from './line-breaking';

/** Every stretch is too wide for another to join it, so each break that is allowed is taken. */
function stretchesOf(label) {
  const lines = breakLines(label, BASE_STYLE, -1, { width: (text) => Math.sign(text.length) });
  return lines.map(({ spans }) => spans.map(({ text }) => text).join('')).join('|');
}

test.for(['a-|b |-1 |c/d |1-|2%-3', 'a|—|b…|c', '語。|「テ|ス|ト」|で', '한|국|어.', '😀|👍🏽|👩‍💻'])(
  'a line can end at each bar of %s',
  (marked) => {
    const text = marked.replaceAll('|', '');
    expect(stretchesOf(text)).toBe(marked.replaceAll(' ', ''));
  },
);

test('where a line can end does not depend on where runs do', () => {
  expect(stretchesOf([{ text: 'a-' }, { text: 'b', bold: true }])).toBe('a-|b');
});
