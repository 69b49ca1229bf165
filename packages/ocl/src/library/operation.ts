import type { Evaluation } from '../evaluation';
import {
  ANY,
  collectionOf,
  INTEGER,
  isOrdered,
  metatypeOf,
  REAL,
  STRING,
  type Type,
} from '../types/types';
import { Collection, TypeValue, UNLIMITED, type Defined, type Value } from '../values/values';

/** What an operation takes in one place: a type for the checker, and a test for the evaluator. */
export interface Operand<T extends Value = Value> {
  readonly type: Type;
  accepts(value: Value): value is T;
}

type ValuesOf<Operands> = {
  [Index in keyof Operands]: Operands[Index] extends Operand<infer T> ? T : never;
};

/** Steps for each item of the source. The arguments are always paid for in full. */
export const EFFORT = { none: 0, copy: 1 / 8, visit: 1, hash: 3 };

/** One overload of an operation of the standard library. Its first operand is the source. */
export interface LibraryOperation {
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly gives: Type | ((source: Type, ...args: Type[]) => Type);
  readonly effort: number;
  /** To be called only with values that the operands accept. */
  run(operands: readonly Value[], evaluation: Evaluation): Value;
}

export function operation<const Operands extends readonly Operand[]>(
  name: string,
  operands: Operands,
  gives: LibraryOperation['gives'],
  run: (operands: ValuesOf<Operands>, evaluation: Evaluation) => Value,
): LibraryOperation {
  return { name, operands, gives, effort: EFFORT.visit, run };
}

export function withEffort(
  effort: number,
  operations: readonly LibraryOperation[],
): LibraryOperation[] {
  return operations.map((each) => ({ ...each, effort }));
}

export type Numeric = bigint | number;
export type Magnitude = Numeric | typeof UNLIMITED;

function operand<T extends Value>(type: Type, accepts: (value: Value) => boolean): Operand<T> {
  return { type, accepts: accepts as Operand<T>['accepts'] };
}

export const isNumeric = (value: Value): value is Numeric =>
  typeof value === 'bigint' || typeof value === 'number';

export const isMagnitude = (value: Value): value is Magnitude =>
  isNumeric(value) || value === UNLIMITED;

/** Takes null, but like every other operand not `invalid`, which the caller passes on. */
export const anything = operand<Defined>(ANY, () => true);
export const present = operand<Exclude<Defined, null>>(ANY, (value) => value !== null);
export const string = operand<string>(STRING, (value) => typeof value === 'string');
export const integer = operand<bigint>(INTEGER, (value) => typeof value === 'bigint');
export const real = operand<Numeric>(REAL, isNumeric);
export const magnitude = operand<Magnitude>(REAL, isMagnitude);
export const type = operand<TypeValue>(metatypeOf(ANY), (value) => value instanceof TypeValue);

export const collection = operand<Collection>(
  collectionOf('Collection', ANY),
  (value) => value instanceof Collection,
);

export const ordered = operand<Collection>(
  collectionOf('Sequence', ANY),
  (value) => value instanceof Collection && isOrdered(value.kind),
);

/** The type that an argument such as that of `oclAsType` names. */
export const denotedBy = (argument: Type): Type =>
  argument.kind === 'metatype' ? argument.instance : ANY;
