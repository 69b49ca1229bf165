import { commonType } from '../types/conformance';
import { BOOLEAN, INTEGER, REAL } from '../types/types';
import { Invalid, UNLIMITED, type Value } from '../values/values';
import {
  integer,
  magnitude,
  operation,
  real,
  string,
  type LibraryOperation,
  type Magnitude,
} from './operation';

export function finite(result: number): Value {
  return Number.isFinite(result) ? result : new Invalid('The number is too large.');
}

const byZero = (): Invalid => new Invalid('Division by zero.');

/** Negative if `a` comes first. Strings are in the order of their UTF-16 code units. */
export function compare(a: Magnitude | string, b: Magnitude | string): number {
  const left = a === UNLIMITED ? Infinity : a;
  const right = b === UNLIMITED ? Infinity : b;
  return Number(left > right) - Number(left < right);
}

function arithmetic(
  name: string,
  ofIntegers: (a: bigint, b: bigint) => bigint,
  ofReals: (a: number, b: number) => number,
): LibraryOperation[] {
  return [
    operation(name, [integer, integer], INTEGER, ([a, b]) => ofIntegers(a, b)),
    operation(name, [real, real], REAL, ([a, b]) => finite(ofReals(Number(a), Number(b)))),
  ];
}

function comparison(name: string, holds: (order: number) => boolean): LibraryOperation[] {
  return [
    operation(name, [magnitude, magnitude], BOOLEAN, ([a, b]) => holds(compare(a, b))),
    operation(name, [string, string], BOOLEAN, ([a, b]) => holds(compare(a, b))),
  ];
}

function rounding(name: string, round: (value: number) => number): LibraryOperation {
  return operation(name, [real], INTEGER, ([self]) =>
    typeof self === 'bigint' ? self : BigInt(round(self)),
  );
}

export const numberOperations = [
  ...arithmetic(
    '+',
    (a, b) => a + b,
    (a, b) => a + b,
  ),
  ...arithmetic(
    '-',
    (a, b) => a - b,
    (a, b) => a - b,
  ),
  ...arithmetic(
    '*',
    (a, b) => a * b,
    (a, b) => a * b,
  ),
  operation('/', [real, real], REAL, ([a, b]) =>
    Number(b) === 0 ? byZero() : finite(Number(a) / Number(b)),
  ),
  operation('div', [integer, integer], INTEGER, ([a, b]) => (b === 0n ? byZero() : a / b)),
  operation('mod', [integer, integer], INTEGER, ([a, b]) => (b === 0n ? byZero() : a % b)),
  operation('-', [integer], INTEGER, ([self]) => -self),
  operation('-', [real], REAL, ([self]) => 0 - Number(self)),
  operation('abs', [integer], INTEGER, ([self]) => (self < 0n ? -self : self)),
  operation('abs', [real], REAL, ([self]) => Math.abs(Number(self))),
  rounding('floor', Math.floor),
  rounding('round', Math.round),
  operation('max', [magnitude, magnitude], commonType, ([a, b]) => (compare(a, b) < 0 ? b : a)),
  operation('min', [magnitude, magnitude], commonType, ([a, b]) => (compare(a, b) > 0 ? b : a)),
  operation('toInteger', [integer], INTEGER, ([self]) => self),
  ...comparison('<', (order) => order < 0),
  ...comparison('>', (order) => order > 0),
  ...comparison('<=', (order) => order <= 0),
  ...comparison('>=', (order) => order >= 0),
];
