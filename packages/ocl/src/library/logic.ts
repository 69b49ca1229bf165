import { described } from '../values/typing';
import { Invalid, type Value } from '../values/values';

/** OCL's logic has four values. */
export type Truth = boolean | null | Invalid;

export function asTruth(value: Value): Truth {
  if (value === null || typeof value === 'boolean' || value instanceof Invalid) return value;
  return new Invalid(`Expected a Boolean, but got ${described(value)}.`);
}

export const not = (value: Truth): Truth => (typeof value === 'boolean' ? !value : value);

/** What two values give when neither decides: invalid before null, and null before `otherwise`. */
export function undecided(a: Truth, b: Truth, otherwise: boolean): Truth {
  if (a instanceof Invalid) return a;
  if (b instanceof Invalid) return b;
  return a === null || b === null ? null : otherwise;
}

export interface Connective {
  /** The result, if the left operand settles it and the right need not be evaluated. */
  decide(left: Truth): boolean | undefined;
  combine(left: Truth, right: Truth): Truth;
}

export const CONNECTIVES: ReadonlyMap<string, Connective> = new Map(
  Object.entries<Connective>({
    and: {
      decide: (left) => (left === false ? false : undefined),
      combine: (left, right) => (right === false ? false : undecided(left, right, true)),
    },
    or: {
      decide: (left) => (left === true ? true : undefined),
      combine: (left, right) => (right === true ? true : undecided(left, right, false)),
    },
    implies: {
      decide: (left) => (left === false ? true : undefined),
      combine: (left, right) => (right === true ? true : undecided(left, right, false)),
    },
    xor: {
      decide: () => undefined,
      combine: (left, right) => undecided(left, right, left !== right),
    },
  }),
);

/** The only operations that answer for `invalid` instead of passing it on. */
export const DEFINEDNESS_TESTS: ReadonlyMap<string, (value: Value) => boolean> = new Map([
  ['oclIsUndefined', (value: Value) => value === null || value instanceof Invalid],
  ['oclIsInvalid', (value: Value) => value instanceof Invalid],
]);
