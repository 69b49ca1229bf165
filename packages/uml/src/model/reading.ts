// The values of any property of any element, found from the metamodel's table.

import { find, type ElementRecord } from '@armature/api';
import type { MetaProperty, Metaclass } from '../metamodel';
import { DERIVATIONS, type Reading } from './derived';
import {
  containmentOf,
  isA,
  metaclassOf,
  ownedElementsOf,
  ownerOf,
  ownersOf,
  type Reader,
} from './stored-form';

/** A literal of an enumeration is its name, and an unlimited number is `Infinity`. */
export type Value = ElementRecord | string | number | boolean;

/** A name, or a property itself, which is the only way to ask for a far end. */
type Asked = string | MetaProperty;

const NONE: readonly never[] = [];

function dataOf(element: ElementRecord, property: MetaProperty): readonly Value[] {
  const stored = element.attributes?.[property.name] ?? property.default;
  if (stored === undefined) return NONE;
  if (typeof stored === 'object') return stored;
  return [property.type === 'UnlimitedNatural' && stored === '*' ? Infinity : stored];
}

function isHeldBy(owner: ElementRecord, child: ElementRecord, property: MetaProperty): boolean {
  if (property.id === 'Element-ownedElement') return true;
  const held = containmentOf(owner, child);
  return held !== undefined && metaclassOf(owner)?.within(property).includes(held) === true;
}

function childrenOf(model: Reader, owner: ElementRecord, property: MetaProperty): ElementRecord[] {
  return ownedElementsOf(model, owner).filter((child) => isHeldBy(owner, child, property));
}

function holderOf(model: Reader, element: ElementRecord, property: MetaProperty): readonly Value[] {
  const [owner, { opposite }] = [ownerOf(model, element), property];
  if (!owner || !opposite || !isA(owner, property.type)) return NONE;
  // One such as `ownedType` picks the elements of its type from those of another.
  const holding = opposite.isDerived && !opposite.isUnion ? opposite.subsets : [opposite];
  return holding.some((one) => isHeldBy(owner, element, one)) ? [owner] : NONE;
}

function has(
  model: Reader,
  holder: ElementRecord,
  property: MetaProperty,
  { id }: ElementRecord,
): boolean {
  return elementsOf(model, holder, property).some((value) => value.id === id);
}

/** Referrers come in the order that they were made in, which differs once a file has been read back. */
function inModelOrder(model: Reader, elements: readonly ElementRecord[]): ElementRecord[] {
  const pathOf = (element: ElementRecord): string =>
    [element, ...ownersOf(model, element)]
      .reverse()
      .map(({ order, id }) => `${order} ${id}`)
      .join(' ');
  return elements
    .map((element) => ({ element, path: pathOf(element) }))
    .sort((a, b) => (a.path < b.path ? -1 : 1))
    .map(({ element }) => element);
}

/** Whoever has this element as a value refers to it, owns it or is owned by it. */
function inverseOf(
  model: Reader,
  element: ElementRecord,
  property: MetaProperty,
): readonly Value[] {
  const { opposite, type } = property;
  if (!opposite) return NONE;
  const near = [
    ...model.referrersOf(element.id),
    ownerOf(model, element),
    ...model.ownedBy(element.id),
  ];
  const holders = [...new Set(near)]
    .filter((one) => one?.kind === 'element')
    .filter((one) => isA(one, type) && has(model, one, opposite, element));
  return holders.length > 1 ? inModelOrder(model, holders) : holders;
}

function derivedValuesOf(
  model: Reader,
  element: ElementRecord,
  property: MetaProperty,
): readonly Value[] {
  const derive = DERIVATIONS[property.id];
  if (!derive) return property.isUnion ? NONE : inverseOf(model, element, property);
  const read: Reading = {
    model,
    values: (from, name) => (from ? valuesOf(model, from, name) : NONE),
    all: (from, name) => (from ? elementsOf(model, from, name) : []),
    one: (from, name) => elementOf(model, from, name),
  };
  return [derive(element, read) ?? NONE].flat();
}

function referentsOf(
  model: Reader,
  element: ElementRecord,
  { name }: MetaProperty,
): readonly ElementRecord[] {
  const ids = element.references?.[name];
  return ids?.map((id) => find(model, 'element', id)).filter((one) => one !== undefined) ?? NONE;
}

/** Without those that only a subset has. */
function ownValuesOf(
  model: Reader,
  element: ElementRecord,
  property: MetaProperty,
): readonly Value[] {
  switch (property.storage) {
    case 'name':
      return element.name === undefined ? NONE : [element.name];
    case 'attribute':
      return dataOf(element, property);
    case 'reference':
      return referentsOf(model, element, property);
    case 'children':
      return childrenOf(model, element, property);
    case 'owner':
      return holderOf(model, element, property);
    case 'inverse':
      return inverseOf(model, element, property);
    case 'derived':
      return derivedValuesOf(model, element, property);
  }
}

/** The properties whose values make up a union's, or add to a stored reference's. */
function contributorsTo(metaclass: Metaclass, property: MetaProperty): readonly MetaProperty[] {
  const within = metaclass.within(property);
  if (within.length === 1 && within[0] === property) return within;
  const subsets = within.filter(({ storage, isNavigable }) => {
    const isComputed = storage === 'derived' || storage === 'inverse';
    return !isComputed || (property.isUnion && isNavigable);
  });
  return [...new Set([property, ...subsets])];
}

/** All the values, as a list even if there can be only one. A property that it lacks has none. */
export function valuesOf(model: Reader, element: ElementRecord, asked: Asked): readonly Value[] {
  const metaclass = metaclassOf(element);
  const isNamed = typeof asked === 'string' || asked.isNavigable;
  const property = isNamed
    ? metaclass?.properties.get(typeof asked === 'string' ? asked : asked.name)
    : asked;
  if (!metaclass || !property) return NONE;
  if (property.isUnion && property.isComposite) return childrenOf(model, element, property);
  const isGathered =
    property.storage === 'reference' || (property.storage === 'derived' && property.isUnion);
  const contributors = isGathered ? contributorsTo(metaclass, property) : NONE;
  if (contributors.length < 2) return ownValuesOf(model, element, property);
  return [...new Set(contributors.flatMap((one) => ownValuesOf(model, element, one)))];
}

export function elementsOf(
  model: Reader,
  element: ElementRecord,
  property: Asked,
): ElementRecord[] {
  return valuesOf(model, element, property).filter((value) => typeof value === 'object');
}

export function elementOf(
  model: Reader,
  element: ElementRecord | undefined,
  property: Asked,
): ElementRecord | undefined {
  return element && elementsOf(model, element, property)[0];
}

/** The first value of a property that holds text or a literal. */
export function textOf(
  model: Reader,
  element: ElementRecord,
  property: string,
): string | undefined {
  const [value] = valuesOf(model, element, property);
  return typeof value === 'string' ? value : undefined;
}

export function flagOf(model: Reader, element: ElementRecord, property: string): boolean {
  return valuesOf(model, element, property)[0] === true;
}
