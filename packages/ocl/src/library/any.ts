import type { Evaluation } from '../evaluation';
import {
  asCollectionType,
  BOOLEAN,
  collectionOf,
  metatypeOf,
  REAL,
  STRING,
  typeName,
  VOID,
  type Type,
} from '../types/types';
import { asCollection } from '../values/collections';
import { areEqual } from '../values/equality';
import { toText } from '../values/output';
import { described, isKindOf, isTypeOf, typeOf } from '../values/typing';
import {
  Collection,
  EnumerationLiteral,
  Invalid,
  TypeValue,
  type Defined,
  type Value,
} from '../values/values';
import { anything, denotedBy, EFFORT, operation, present, type, withEffort } from './operation';

function cast(value: Defined, target: Type): Value {
  if (!isKindOf(value, target)) {
    return new Invalid(`Cannot cast ${described(value)} to ${typeName(target)}.`);
  }
  if (target !== REAL || typeof value !== 'bigint') return value;
  return Number.isFinite(Number(value)) ? Number(value) : value;
}

function allInstances(of: Type, evaluation: Evaluation): Value {
  if (of.kind === 'class') return evaluation.instances(of);
  if (of.kind === 'enumeration') {
    const literals = of.literals.map((name) => new EnumerationLiteral(of, name));
    return new Collection('Set', literals);
  }
  if (of === BOOLEAN) return new Collection('Set', [true, false]);
  if (of === VOID) return new Collection('Set', [null]);
  return new Invalid(`The instances of ${typeName(of)} cannot be listed.`);
}

function asString(value: Defined): string {
  if (value instanceof EnumerationLiteral) return value.name;
  return typeof value === 'string' ? value : toText(value);
}

/** `oclIsUndefined` and `oclIsInvalid` are not here, since they must see `invalid`. */
export const anyOperations = [
  ...withEffort(EFFORT.hash, [
    operation('=', [anything, anything], BOOLEAN, ([a, b]) => areEqual(a, b)),
    operation('<>', [anything, anything], BOOLEAN, ([a, b]) => !areEqual(a, b)),
    operation('toString', [anything], STRING, ([self]) => asString(self)),
  ]),
  operation('oclAsSet', [anything], asCollectionType, ([self]) => asCollection(self)),
  operation('oclType', [anything], metatypeOf, ([self]) => new TypeValue(typeOf(self))),
  operation('oclIsKindOf', [present, type], BOOLEAN, ([self, of]) => isKindOf(self, of.denoted)),
  operation('oclIsTypeOf', [present, type], BOOLEAN, ([self, of]) => isTypeOf(self, of.denoted)),
  operation(
    'oclAsType',
    [anything, type],
    (_, target) => denotedBy(target),
    ([self, target]) => cast(self, target.denoted),
  ),
  operation(
    'allInstances',
    [type],
    (source) => collectionOf('Set', denotedBy(source)),
    ([of], evaluation) => allInstances(of.denoted, evaluation),
  ),
];
