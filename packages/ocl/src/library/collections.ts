import type { Budget } from '../budget';
import { commonType } from '../types/conformance';
import {
  asCollectionType,
  BOOLEAN,
  collectionKind,
  collectionOf,
  INTEGER,
  isOrdered,
  isUnique,
  leafType,
  type CollectionKind,
  type Type,
} from '../types/types';
import { collect, convert, countIn, flattenInto } from '../values/collections';
import { areEqual, Tally } from '../values/equality';
import { described, isKindOf, isTypeOf } from '../values/typing';
import { Collection, Invalid, Tuple, type Defined, type Value } from '../values/values';
import { compare, finite } from './numbers';
import {
  anything,
  collection,
  denotedBy,
  EFFORT,
  isMagnitude,
  isNumeric,
  operation,
  type,
  withEffort,
  type LibraryOperation,
  type Magnitude,
  type Numeric,
} from './operation';

export const sameType = (source: Type): Type => source;
export const elementType = (source: Type): Type => asCollectionType(source).element;
const kindOf = (source: Type): CollectionKind => asCollectionType(source).of;

/** The type of a collection that has gained an item. */
export const widened = (source: Type, item: Type): Type =>
  collectionOf(kindOf(source), commonType(elementType(source), item));

export const contains = (self: Collection, item: Defined): boolean => countIn(self, item) > 0;

export function filtered(self: Collection, keeps: (item: Defined) => boolean): Collection {
  return new Collection(self.kind, self.items.filter(keeps));
}

function unionKind(a: CollectionKind, b: CollectionKind): CollectionKind {
  if (a === 'Collection' || b === 'Collection') return 'Collection';
  return collectionKind({
    isOrdered: isOrdered(a) && isOrdered(b),
    isUnique: isUnique(a) && isUnique(b),
  });
}

function intersectionKind(a: CollectionKind, b: CollectionKind): CollectionKind {
  return isUnique(a) || isUnique(b) ? 'Set' : 'Bag';
}

const combinedBy =
  (kindFor: typeof unionKind) =>
  (a: Type, b: Type): Type =>
    collectionOf(kindFor(kindOf(a), kindOf(b)), commonType(elementType(a), elementType(b)));

function intersection(a: Collection, b: Collection): Collection {
  const left = new Tally(b.items);
  const shared = a.items.filter((item) => left.add(item, -1) > 0);
  return new Collection(intersectionKind(a.kind, b.kind), shared);
}

const difference = (a: Collection, b: Collection): Collection =>
  filtered(a, (item) => !contains(b, item));

function productType(a: Type, b: Type): Type {
  const parts = new Map([
    ['first', elementType(a)],
    ['second', elementType(b)],
  ]);
  return collectionOf('Set', { kind: 'tuple', parts });
}

const STEPS_PER_TUPLE = 10;

function product(a: Collection, b: Collection, budget: Budget): Collection {
  const pairs = a.items.length * b.items.length;
  budget.allow(pairs * STEPS_PER_TUPLE);
  budget.spend(pairs * STEPS_PER_TUPLE);
  const seconds = convert(b, 'Set').items;
  const tuples = convert(a, 'Set').items.flatMap((first) =>
    seconds.map((second) => new Tuple(new Map(Object.entries({ first, second })))),
  );
  return new Collection('Set', tuples);
}

function sum({ items }: Collection): Value {
  let total: Numeric = 0n;
  for (const item of items) {
    if (!isNumeric(item)) return new Invalid(`Cannot add ${described(item)} to a sum.`);
    if (typeof total === 'bigint' && typeof item === 'bigint') total += item;
    else total = Number(total) + Number(item);
  }
  return typeof total === 'number' ? finite(total) : total;
}

/** The values, if they are all numbers or all strings. */
export function comparable(values: readonly Defined[]): readonly (Magnitude | string)[] | Invalid {
  if (values.every(isMagnitude) || values.every((value) => typeof value === 'string')) {
    return values;
  }
  const odd = values.find((value) => typeof value !== 'string' && !isMagnitude(value));
  const what = odd === undefined ? 'strings and numbers' : described(odd);
  return new Invalid(`Cannot put ${what} in order.`);
}

function extreme(name: string, sign: number): LibraryOperation {
  return operation(name, [collection], elementType, ([self]) => {
    const values = comparable(self.items);
    if (values instanceof Invalid) return values;
    if (values.length === 0) return new Invalid(`An empty collection has no ${name}.`);
    return values.reduce((best, value) => (compare(value, best) * sign > 0 ? value : best));
  });
}

function conversion(kind: CollectionKind): LibraryOperation {
  const gives = (source: Type): Type => collectionOf(kind, elementType(source));
  return operation(`as${kind}`, [collection], gives, ([self]) => convert(self, kind));
}

function selection(name: string, test: typeof isKindOf): LibraryOperation {
  return operation(
    name,
    [collection, type],
    (source, wanted) => collectionOf(kindOf(source), denotedBy(wanted)),
    ([self, wanted]) => filtered(self, (item) => item !== null && test(item, wanted.denoted)),
  );
}

const two = [collection, collection] as const;

const queries = withEffort(EFFORT.none, [
  operation('size', [collection], INTEGER, ([self]) => BigInt(self.items.length)),
  operation('isEmpty', [collection], BOOLEAN, ([self]) => self.items.length === 0),
  operation('notEmpty', [collection], BOOLEAN, ([self]) => self.items.length > 0),
  operation('includes', [collection, anything], BOOLEAN, ([self, item]) => contains(self, item)),
  operation('excludes', [collection, anything], BOOLEAN, ([self, item]) => !contains(self, item)),
  operation('count', [collection, anything], INTEGER, ([self, item]) => {
    return BigInt(countIn(self, item));
  }),
  operation('includesAll', two, BOOLEAN, ([a, b]) => b.items.every((item) => contains(a, item))),
  operation('excludesAll', two, BOOLEAN, ([a, b]) => !b.items.some((item) => contains(a, item))),
]);

const copies = withEffort(EFFORT.copy, [
  operation('including', [collection, anything], widened, ([self, item]) => {
    if (isUnique(self.kind) && contains(self, item)) return self;
    return self.withItem(item);
  }),
  conversion('Bag'),
  conversion('Sequence'),
]);

const visits = [
  operation('excluding', [collection, anything], sameType, ([self, unwanted]) =>
    filtered(self, (item) => !areEqual(item, unwanted)),
  ),
  operation('sum', [collection], elementType, ([self]) => sum(self)),
  extreme('max', 1),
  extreme('min', -1),
  selection('selectByKind', isKindOf),
  selection('selectByType', isTypeOf),
];

const setAlgebra = withEffort(EFFORT.hash, [
  conversion('Set'),
  conversion('OrderedSet'),
  operation('union', two, combinedBy(unionKind), ([a, b]) =>
    collect(unionKind(a.kind, b.kind), a.items.concat(b.items)),
  ),
  operation('intersection', two, combinedBy(intersectionKind), ([a, b]) => intersection(a, b)),
  operation('-', two, sameType, ([a, b]) => difference(a, b)),
  operation('excludingAll', two, sameType, ([a, b]) => difference(a, b)),
  operation(
    'includingAll',
    two,
    (a, b) => widened(a, elementType(b)),
    ([a, b]) => collect(a.kind, a.items.concat(b.items)),
  ),
  operation(
    'symmetricDifference',
    two,
    combinedBy(() => 'Set'),
    ([a, b]) => collect('Set', difference(a, b).items.concat(difference(b, a).items)),
  ),
  operation('product', two, productType, ([a, b], { budget }) => product(a, b, budget)),
  operation(
    'flatten',
    [collection],
    (source) => collectionOf(kindOf(source), leafType(source)),
    ([self]) => collect(self.kind, flattenInto([], self)),
  ),
]);

export const collectionOperations = [...queries, ...copies, ...visits, ...setAlgebra];
