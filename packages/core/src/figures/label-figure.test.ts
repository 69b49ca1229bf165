import { BASE_STYLE } from '@armature/model';
import { expect, test } from 'vitest';
import { extentOf } from './extent';
import { labelFigure, labelSize } from './label-figure';
import { breakLines } from './line-breaking';

const measurer = { width: (text, { size }) => text.length * size };
const STYLE = { ...BASE_STYLE, fontSize: 10, padding: [0, 0, 0, 0] };
const box = { x: 0, y: 0, width: 100, height: 60 };
const figureOf = (label, style) =>
  labelFigure(label, { box, style: { ...STYLE, ...style } }, measurer);

test.each([
  ['one two three', 70, ['one two', 'three']],
  ['one\r\n\ntwo', 70, ['one', '', 'two']],
  ['unbreakable word', 50, ['unbreakable', 'word']],
  ['well-known -5', 60, ['well-', 'known', '-5']],
  ['注文する。はい', 40, ['注文す', 'る。はい']],
  ['แมวกินปลา', 70, ['แมวกิน', 'ปลา']],
  ['a\u00a0b c', 20, ['a\u00a0b', 'c']],
  [[{ text: 'go un', bold: true }, { text: 'der it' }], 60, ['go', 'under', 'it']],
])('%j breaks at a width of %i into %j', (label, width, expected) => {
  const lines = breakLines(label, STYLE, width, measurer);
  expect(lines.map(({ spans }) => spans.map(({ text }) => text).join(''))).toEqual(expected);
});

test.each([
  ['left', 'top', 0, 0],
  ['center', 'middle', 35, 24],
  ['right', 'bottom', 70, 48],
])('text is set at the %s and %s of its box', (align, verticalAlign, x, y) => {
  expect(figureOf('one', { align, verticalAlign }).bounds).toEqual({ x, y, width: 30, height: 12 });
});

test('a label’s size takes in its padding, its largest font and its wrapping', () => {
  const style = { ...STYLE, padding: [1, 2, 3, 4] };
  expect(labelSize([{ text: 'a', size: 20 }, { text: 'b' }], style, measurer)).toEqual({
    width: 36,
    height: 28,
  });
  expect(labelSize('one two', style, measurer, 50)).toEqual({ width: 50, height: 28 });
});

test('a blank label has no figure, and a clipped one stays within its box', () => {
  expect(figureOf(' \n')).toBeUndefined();
  expect(extentOf(figureOf('unbreakables\n'.repeat(9), { clipLabel: true }))).toEqual(box);
});

test('a very long word is broken between its letters, and never within one', () => {
  const style = { ...STYLE, grow: true };
  const letters = breakLines('e\u0301\u0302'.repeat(3000), style, 30, measurer);
  expect(new Set(letters.map(({ spans }) => spans[0].text))).toEqual(new Set(['e\u0301\u0302']));
});
