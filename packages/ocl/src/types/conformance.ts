import type { ClassType } from './metamodel';
import {
  ANY,
  collectionOf,
  INTEGER,
  INVALID,
  metatypeOf,
  REAL,
  UNLIMITED_NATURAL,
  VOID,
  type TupleType,
  type Type,
} from './types';

const lineages = new WeakMap<ClassType, ReadonlySet<ClassType>>();

/** A class and all its supertypes, each before those that it inherits from. */
export function lineage(type: ClassType): ReadonlySet<ClassType> {
  const known = lineages.get(type);
  if (known) return known;

  const seen = new Set<ClassType>();
  const generalFirst: ClassType[] = [];
  const visit = (current: ClassType): void => {
    if (seen.has(current)) return;
    seen.add(current);
    current.supertypes.toReversed().forEach(visit);
    generalFirst.push(current);
  };
  visit(type);
  const found = new Set(generalFirst.reverse());
  lineages.set(type, found);
  return found;
}

function partsMatch(a: TupleType, b: TupleType, match: (a: Type, b: Type) => boolean): boolean {
  if (a.parts.size !== b.parts.size) return false;
  return [...a.parts].every(([name, part]) => {
    const other = b.parts.get(name);
    return other !== undefined && match(part, other);
  });
}

export function conformsTo(type: Type, general: Type): boolean {
  if (type === general || general === ANY || type === INVALID) return true;
  if (type === VOID) return general !== INVALID;
  if (type === INTEGER) return general === REAL;
  if (type === UNLIMITED_NATURAL) return general === INTEGER || general === REAL;
  if (type.kind === 'class' && general.kind === 'class') return lineage(type).has(general);
  if (type.kind === 'tuple' && general.kind === 'tuple') {
    return partsMatch(type, general, conformsTo);
  }
  if (type.kind === 'collection' && general.kind === 'collection') {
    const isKind = general.of === 'Collection' || general.of === type.of;
    return isKind && conformsTo(type.element, general.element);
  }
  if (type.kind === 'metatype' && general.kind === 'metatype') {
    return conformsTo(type.instance, general.instance);
  }
  return false;
}

/**
 * Whether a value of one type may turn out to be of the other. Only what cannot is refused before
 * evaluation, so people need not write the casts that they know to be safe.
 */
export function mayConformTo(type: Type, wanted: Type): boolean {
  if (type.kind === 'class' && wanted.kind === 'class') return true;
  if (type.kind === 'tuple' && wanted.kind === 'tuple') {
    return partsMatch(type, wanted, mayConformTo);
  }
  if (type.kind === 'collection' && wanted.kind === 'collection') {
    return mayConformTo(type.element, wanted.element);
  }
  if (type === INTEGER && wanted === UNLIMITED_NATURAL) return true;
  return type === ANY || conformsTo(type, wanted);
}

/** The most specific type that both conform to. */
export function commonType(a: Type, b: Type): Type {
  if (conformsTo(a, b)) return b;
  if (conformsTo(b, a)) return a;
  if (a.kind === 'class' && b.kind === 'class') {
    return [...lineage(a)].find((type) => lineage(b).has(type)) ?? ANY;
  }
  if (a.kind === 'collection' && b.kind === 'collection') {
    return collectionOf(a.of === b.of ? a.of : 'Collection', commonType(a.element, b.element));
  }
  if (a.kind === 'tuple' && b.kind === 'tuple' && partsMatch(a, b, () => true)) {
    const parts = [...a.parts].map(
      ([name, part]) => [name, commonType(part, b.parts.get(name) ?? part)] as const,
    );
    return { kind: 'tuple', parts: new Map(parts) };
  }
  if (a.kind === 'metatype' && b.kind === 'metatype') {
    return metatypeOf(commonType(a.instance, b.instance));
  }
  return ANY;
}

export function commonTypeOf(types: Iterable<Type>): Type {
  let common: Type | undefined;
  for (const type of types) common = common ? commonType(common, type) : type;
  return common ?? VOID;
}
