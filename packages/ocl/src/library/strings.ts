import { MAX_DIGITS } from '../budget';
import { quoted } from '../errors';
import { BOOLEAN, collectionOf, INTEGER, REAL, STRING } from '../types/types';
import { CHARACTERS_PER_WEIGHT, Collection, Invalid, type Value } from '../values/values';
import { finite } from './numbers';
import { EFFORT, integer, operation, string, withEffort } from './operation';
import { outOfRange } from './positions';

const STRINGS = collectionOf('Sequence', STRING);
const SURROGATE = /[\uD800-\uDFFF]/;
const INTEGER_TEXT = /^[+-]?\d+$/;
const REAL_TEXT = /^[+-]?\d+(\.\d+)?([eE][+-]?\d+)?$/;

/** OCL counts characters, where JavaScript counts the halves of some. */
const charactersOf = (text: string): string | string[] =>
  SURROGATE.test(text) ? Array.from(text) : text;

function substring(text: string, first: bigint, last: bigint): Value {
  const characters = charactersOf(text);
  const fault = outOfRange(characters.length, first, last);
  if (fault) return fault;
  const part = characters.slice(Number(first) - 1, Number(last));
  return typeof part === 'string' ? part : part.join('');
}

/** Nothing is a substring of the empty string, not even itself. */
function positionAt(text: string, offset: number): bigint {
  if (offset < 0 || text === '') return 0n;
  return BigInt(charactersOf(text.slice(0, offset)).length + 1);
}

function toInteger(text: string): Value {
  const isInteger = INTEGER_TEXT.test(text) && text.length <= MAX_DIGITS;
  return isInteger ? BigInt(text) : new Invalid(`${quoted(text)} is not an integer.`);
}

function toReal(text: string): Value {
  if (!REAL_TEXT.test(text)) return new Invalid(`${quoted(text)} is not a number.`);
  return finite(Number(text));
}

const standard = [
  ...withEffort(EFFORT.none, [
    operation('+', [string, string], STRING, ([a, b]) => a + b),
    operation('concat', [string, string], STRING, ([a, b]) => a + b),
  ]),
  operation('size', [string], INTEGER, ([self]) => BigInt(charactersOf(self).length)),
  operation('at', [string, integer], STRING, ([self, index]) => substring(self, index, index)),
  operation('substring', [string, integer, integer], STRING, (operands) => substring(...operands)),
  operation('indexOf', [string, string], INTEGER, ([a, b]) => positionAt(a, a.indexOf(b))),
  operation('toInteger', [string], INTEGER, ([self]) => toInteger(self)),
  operation('toReal', [string], REAL, ([self]) => toReal(self)),
  operation('toBoolean', [string], BOOLEAN, ([self]) => self === 'true'),
  operation('toUpperCase', [string], STRING, ([self]) => self.toUpperCase()),
  operation('toLowerCase', [string], STRING, ([self]) => self.toLowerCase()),
  operation('equalsIgnoreCase', [string, string], BOOLEAN, ([a, b]) => {
    return a.toUpperCase() === b.toUpperCase();
  }),
  operation('characters', [string], STRINGS, ([self], { budget }) => {
    budget.allow(self.length);
    budget.spend(self.length);
    return new Collection('Sequence', Array.from(self));
  }),
];

/** Not in the standard, but in constraints that were written with Eclipse's tools. */
const customary = [
  operation('toUpper', [string], STRING, ([self]) => self.toUpperCase()),
  operation('toLower', [string], STRING, ([self]) => self.toLowerCase()),
  operation('trim', [string], STRING, ([self]) => self.trim()),
  operation('startsWith', [string, string], BOOLEAN, ([a, b]) => a.startsWith(b)),
  operation('endsWith', [string, string], BOOLEAN, ([a, b]) => a.endsWith(b)),
  operation('lastIndexOf', [string, string], INTEGER, ([a, b]) => positionAt(a, a.lastIndexOf(b))),
  operation('substituteAll', [string, string, string], STRING, ([self, old, text], { budget }) => {
    const pieces = self.split(old);
    budget.spend(pieces.length);
    budget.allow((pieces.length * text.length) / CHARACTERS_PER_WEIGHT);
    return pieces.join(text);
  }),
];

export const stringOperations = [...standard, ...customary];
