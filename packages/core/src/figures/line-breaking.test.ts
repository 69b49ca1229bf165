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

function linesOf(label, style) {
  const measurer = { width: (text) => 10 * [...new Intl.Segmenter().segment(text)].length };
  const lines = breakLines(label, { ...BASE_STYLE, ...style }, 40, measurer);
  return lines.map(({ spans }) => spans.map(({ text }) => text).join(''));
}

test('a word that is too wide is broken between letters, but only in a shape that grows', () => {
  const style = { grow: true, align: 'left' };
  expect(linesOf('a bcdefghijk l', style)).toEqual(['a', 'bcde', 'fghi', 'jk l']);
  expect(linesOf('e\u0301'.repeat(5), style)).toEqual(['e\u0301'.repeat(4), 'e\u0301']);
  expect(linesOf('a bcdefghijk l', {})).toEqual(['a', 'bcdefghijk', 'l']);
});

test('a centred word uses up the padding before it is broken', () => {
  expect(linesOf('abcde', { grow: true })).toEqual(['abcde']);
  expect(linesOf('abcdef', { grow: true })).toEqual(['abcde', 'f']);
});
