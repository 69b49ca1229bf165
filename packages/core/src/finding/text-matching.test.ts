import { expect, test } from 'vitest';
import { foldText, occurrences } from './folding';
import { fuzzyMatch } from './fuzzy';

const cut = (text, spans) => spans?.map(({ start, end }) => text.slice(start, end));

test.each([
  ['cafe', 'Café CAFE\u0301 cafe', ['Café', 'CAFE\u0301', 'cafe']],
  ['É', 'e', ['e']],
  ['strasse', 'Die Straße', ['Straße']],
  ['s', 'ß', []],
  ['istanbul', 'İSTANBUL', ['İSTANBUL']],
  ['οδος', 'ΟΔΌΣ', ['ΟΔΌΣ']],
  ['lodz', '😀 Łódź', ['Łódź']],
  ['two lines', 'two\nlines two\r\nlines', ['two\nlines', 'two\r\nlines']],
  ['か', 'がか\u3099', []],
  ['ガ', 'ｶﾞ', ['ｶﾞ']],
  ['하', '한국', []],
  ['aa', 'aaa', ['aa']],
  ['.*', 'a .* b', ['.*']],
  ['', 'anything', []],
])('“%s” in “%s”', (query, text, found) => {
  expect(cut(text, occurrences(text, foldText(query)))).toEqual(found);
});

test.each([
  ['rect draw', 'Draw: Rectangle', ['Draw', 'Rect']],
  ['btf', 'Bring to front', ['B', 't', 'f']],
  ['dplct', 'Duplicate', ['D', 'pl', 'c', 't']],
  ['resume', 'Go to Résumé', ['Résumé']],
  ['rgo', 'Bring to front', undefined],
  ['zoom up', 'Zoom in', undefined],
])('fuzzily, “%s” in “%s”', (query, title, marked) => {
  expect(cut(title, fuzzyMatch(query, title)?.spans)).toEqual(marked);
});

test('a whole word beats a beginning, that an inside, and that an abbreviation', () => {
  const titles = ['Lay out code kit', 'Unlock', 'Locked', 'Lock'];
  const scores = titles.map((title) => fuzzyMatch('lock', title)?.score ?? NaN);
  expect(scores.slice(1).map((score, at) => score > (scores[at] ?? NaN))).toEqual([
    true,
    true,
    true,
  ]);
});
