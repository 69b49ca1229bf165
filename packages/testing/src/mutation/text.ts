import type { Dice } from '../random/dice';

export const ODD_NUMBERS = [
  '0',
  '-0',
  '-1',
  '0.5',
  '1e-9',
  '1e9',
  '1e99',
  '1e999',
  'NaN',
  '99999999999999999999',
];
export const ODD_WORDS = [
  '',
  '__proto__',
  'constructor',
  'toString',
  'null',
  'a b',
  '#',
  '//',
  '*',
];
const ODD_SIGNS = [
  ...' \t\n\r"\'`\\%&<>=:;,.|/()[]{}\0\u00a0\u202e\ufeff'.split(''),
  '\ud800',
  '😀',
  'İ',
  '%E0',
  '&#0;',
];
const BRACKETS = ['()', '[]', '{}', '<>', '""'];
const TOKEN = /\w+|\s+|[^]/g;

/** Long enough that a regular expression which backtracks, or a recursion, makes itself felt. */
const REPEATS = [40, 300, 5000, 30_000];
const LONGEST_REPEAT = 120_000;

type Mutation = (piece: string, dice: Dice, tokens: readonly string[]) => string;

function repeated(piece: string, count: number): string {
  return piece.repeat(Math.min(count, LONGEST_REPEAT / (piece.length || 1)));
}

const SMALL: readonly Mutation[] = [
  () => '',
  (piece) => piece + piece,
  (piece) => piece.toUpperCase(),
  (_, dice) => dice.oneOf(ODD_NUMBERS),
  (_, dice) => dice.oneOf(ODD_WORDS),
  (_, dice, tokens) => dice.oneOf(tokens),
  (piece, dice) => piece + dice.oneOf(ODD_SIGNS),
  (piece, dice, tokens) => piece + dice.oneOf(tokens),
  (piece, dice) => piece.replace(/\d+/, dice.oneOf(ODD_NUMBERS)),
];

const LARGE: readonly Mutation[] = [
  (piece, dice) => repeated(piece, dice.oneOf(REPEATS)),
  (piece, dice) =>
    piece + repeated(dice.oneOf([' ', '1', dice.oneOf(ODD_SIGNS)]), dice.oneOf(REPEATS)),
  (piece, dice) => {
    const [[opener = '', closer = ''], depth] = [dice.oneOf(BRACKETS), dice.oneOf(REPEATS)];
    return opener.repeat(depth) + piece + closer.repeat(depth);
  },
];

/** One of the samples with a few of its words damaged. One in six gets a long repeat, or deep nesting. */
export function mutatedText(samples: readonly string[], dice: Dice): string {
  const tokens: string[] = dice.oneOf(samples).match(TOKEN) ?? [];
  const vocabulary = dice.oneOf(samples).match(TOKEN) ?? [''];
  const apply = (mutation: Mutation): void => {
    const start = dice.below(tokens.length + 1);
    const piece = tokens.splice(start, dice.oneOf([1, 1, 1, 2, 3, 6])).join('');
    tokens.splice(start, 0, mutation(piece, dice, vocabulary));
  };
  for (let count = dice.between(1, 3); count > 0; count--) apply(dice.oneOf(SMALL));
  if (dice.oneIn(6)) apply(dice.oneOf(LARGE));
  if (dice.oneIn(12)) tokens.splice(dice.below(tokens.length + 1));
  return tokens.join('');
}
