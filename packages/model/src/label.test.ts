import { expect, test } from 'vitest';
import { withText } from './label';

const LABEL = [{ text: 'Big', bold: true }, { text: ' news' }];

test.each([
  ['Bigger news', [{ text: 'Bigger', bold: true }, { text: ' news' }]],
  ['Big deal', [{ text: 'Big', bold: true }, { text: ' deal' }]],
  ['news', [{ text: 'news' }]],
  ['', undefined],
])('retyping a styled label as "%s" keeps what styling it can', (text, expected) => {
  expect(withText(LABEL, text)).toEqual(expected);
});
