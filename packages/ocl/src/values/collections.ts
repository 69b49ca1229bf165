import { isUnique, type CollectionKind } from '../types/types';
import { countEqual, Tally } from './equality';
import { Collection, type Defined } from './values';

/** Makes a collection. A set keeps the first of equal items. */
export function collect(kind: CollectionKind, items: readonly Defined[]): Collection {
  if (!isUnique(kind) || items.length < 2) return new Collection(kind, items);
  const seen = new Tally();
  const distinct = items.filter((item) => seen.add(item) === 0);
  return new Collection(kind, distinct);
}

export function convert(collection: Collection, kind: CollectionKind): Collection {
  if (collection.kind === kind || kind === 'Collection') return collection;
  const { items } = collection;
  return isUnique(collection.kind) ? new Collection(kind, items) : collect(kind, items);
}

/** A value as `->` sees it: null is an empty set, and any other single value a set of one. */
export function asCollection(value: Defined): Collection {
  if (value instanceof Collection) return value;
  return new Collection('Set', value === null ? [] : [value]);
}

/** Adds a value to a list, or all that it holds, however deep, if it is a collection. */
export function flattenInto(leaves: Defined[], value: Defined): Defined[] {
  if (!(value instanceof Collection)) leaves.push(value);
  else for (const item of value.items) flattenInto(leaves, item);
  return leaves;
}

const SHORT = 8;
const tallies = new WeakMap<Collection, Tally | 'searched once'>();

/** A collection that is searched again gets an index, so a search in a loop is not quadratic. */
export function countIn(collection: Collection, value: Defined): number {
  const known = tallies.get(collection);
  if (known instanceof Tally) return known.count(value);

  const isFlat = collection.nesting === 1;
  if (isFlat && (!known || collection.items.length <= SHORT)) {
    if (collection.items.length > SHORT) tallies.set(collection, 'searched once');
    return countEqual(collection.items, value);
  }
  const tally = new Tally(collection.items);
  tallies.set(collection, tally);
  return tally.count(value);
}
