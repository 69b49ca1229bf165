import type { Budget } from '../budget';
import {
  BOOLEAN,
  collectionKind,
  collectionOf,
  isOrdered,
  isUnique,
  leafType,
  type CollectionKind,
  type CollectionType,
  type Type,
} from '../types/types';
import { commonType } from '../types/conformance';
import { flattenInto } from '../values/collections';
import { Tally } from '../values/equality';
import { described } from '../values/typing';
import { Collection, Invalid, weightOf, type Defined, type Value } from '../values/values';
import { comparable } from './collections';
import { asTruth, undecided, type Truth } from './logic';
import { compare } from './numbers';
import { EFFORT } from './operation';

type BodyFor = (item: Defined) => Value;

/** An iterator other than `iterate`. */
export interface Iterator {
  readonly hasBooleanBody?: boolean;
  readonly takesManyVariables?: boolean;
  gives(source: CollectionType, body: Type): Type;
  run(source: Collection, body: BodyFor, budget: Budget): Value;
}

const collectedKind = (kind: CollectionKind): CollectionKind =>
  kind === 'Collection' ? kind : collectionKind({ isOrdered: isOrdered(kind), isUnique: false });

const closureKind = (kind: CollectionKind): CollectionKind =>
  collectionKind({ isOrdered: isOrdered(kind), isUnique: true });

const sortedKind = (kind: CollectionKind): CollectionKind =>
  collectionKind({ isOrdered: true, isUnique: isUnique(kind) });

/** One `decisive` body settles it, even if others are null or invalid. */
function quantifier(decisive: boolean): Iterator {
  return {
    hasBooleanBody: true,
    takesManyVariables: true,
    gives: () => BOOLEAN,
    run({ items }, body) {
      let result: Truth = !decisive;
      for (const item of items) {
        const truth = asTruth(body(item));
        if (truth === decisive) return decisive;
        result = undecided(result, truth, !decisive);
      }
      return result;
    },
  };
}

/** An iterator that answers from the items whose body is `wanted`. */
function filter(
  wanted: boolean,
  gives: Iterator['gives'],
  answer: (found: Defined[], source: Collection) => Value,
): Iterator {
  return {
    hasBooleanBody: true,
    gives,
    run(source, body) {
      const found: Defined[] = [];
      for (const item of source.items) {
        const truth = body(item);
        if (truth instanceof Invalid) return truth;
        if (typeof truth !== 'boolean') {
          return new Invalid(`Expected true or false, but got ${described(truth)}.`);
        }
        if (truth === wanted) found.push(item);
      }
      return answer(found, source);
    },
  };
}

/** An iterator that answers from the values of all the bodies. */
function mapping(
  gives: Iterator['gives'],
  answer: (values: Defined[], source: Collection, budget: Budget) => Value,
): Iterator {
  return {
    gives,
    run(source, body, budget) {
      const values: Defined[] = [];
      let weight = 0;
      for (const item of source.items) {
        const value = body(item);
        if (value instanceof Invalid) return value;
        weight += weightOf(value);
        budget.allow(weight);
        values.push(value);
      }
      budget.spend(weight);
      return answer(values, source, budget);
    },
  };
}

function sorted(values: Defined[], source: Collection, budget: Budget): Value {
  const keys = comparable(values);
  if (keys instanceof Invalid) return keys;
  budget.spend(keys.length * Math.log2(keys.length + 1));
  const items = keys
    .map((key, index) => [key, index] as const)
    .sort(([a], [b]) => compare(a, b))
    .map(([, index]): Defined => source.items[index] ?? null);
  return new Collection(sortedKind(source.kind), items);
}

/** The source and all that can be reached from it, depth first. */
function closure(source: Collection, body: BodyFor, budget: Budget): Value {
  const reached: Defined[] = [];
  const seen = new Tally();
  const pending = source.items.toReversed();
  let weight = 0;
  for (let item = pending.pop(); item !== undefined; item = pending.pop()) {
    budget.spend(weightOf(item) * EFFORT.hash);
    if (item === null || seen.add(item) > 0) continue;
    reached.push(item);
    weight += weightOf(item);
    const next = body(item);
    if (next instanceof Invalid) return next;
    budget.spend(weightOf(next));
    for (const each of flattenInto([], next).reverse()) pending.push(each);
    budget.allow(weight + pending.length);
  }
  return new Collection(closureKind(source.kind), reached);
}

const subset = (wanted: boolean): Iterator =>
  filter(
    wanted,
    (source) => source,
    (found, source) => new Collection(source.kind, found),
  );

export const COLLECT = mapping(
  (source, body) => collectionOf(collectedKind(source.of), leafType(body)),
  (values, source) => new Collection(collectedKind(source.kind), values.reduce(flattenInto, [])),
);

export const ITERATORS: ReadonlyMap<string, Iterator> = new Map(
  Object.entries<Iterator>({
    forAll: quantifier(false),
    exists: quantifier(true),
    select: subset(true),
    reject: subset(false),
    one: filter(
      true,
      () => BOOLEAN,
      (found) => found.length === 1,
    ),
    any: filter(
      true,
      (source) => source.element,
      ([first]) => (first === undefined ? new Invalid("No item satisfies 'any'.") : first),
    ),
    collect: COLLECT,
    collectNested: mapping(
      (source, body) => collectionOf(collectedKind(source.of), body),
      (values, source) => new Collection(collectedKind(source.kind), values),
    ),
    isUnique: mapping(
      () => BOOLEAN,
      (values) => {
        const seen = new Tally();
        return values.every((value) => seen.add(value) === 0);
      },
    ),
    sortedBy: mapping((source) => collectionOf(sortedKind(source.of), source.element), sorted),
    closure: {
      gives: (source, body) =>
        collectionOf(closureKind(source.of), commonType(source.element, leafType(body))),
      run: closure,
    },
  }),
);
