import type { ClassType, EnumerationType } from './metamodel';

export const COLLECTION_KINDS = ['Set', 'OrderedSet', 'Bag', 'Sequence', 'Collection'] as const;
export type CollectionKind = (typeof COLLECTION_KINDS)[number];

export interface BuiltInType {
  readonly kind: 'built-in';
  readonly name: string;
}

export interface CollectionType {
  readonly kind: 'collection';
  readonly of: CollectionKind;
  readonly element: Type;
}

export interface TupleType {
  readonly kind: 'tuple';
  readonly parts: ReadonlyMap<string, Type>;
}

/** The type of an expression that names a type, such as the argument of `oclAsType`. */
export interface Metatype {
  readonly kind: 'metatype';
  readonly instance: Type;
}

export type Type =
  BuiltInType | CollectionType | TupleType | Metatype | ClassType | EnumerationType;

const builtIn = (name: string): BuiltInType => ({ kind: 'built-in', name });

export const ANY = builtIn('OclAny');
export const VOID = builtIn('OclVoid');
export const INVALID = builtIn('OclInvalid');
export const BOOLEAN = builtIn('Boolean');
export const INTEGER = builtIn('Integer');
export const REAL = builtIn('Real');
export const STRING = builtIn('String');
export const UNLIMITED_NATURAL = builtIn('UnlimitedNatural');

export const BUILT_IN_TYPES = [
  ANY,
  VOID,
  INVALID,
  BOOLEAN,
  INTEGER,
  REAL,
  STRING,
  UNLIMITED_NATURAL,
];

export function collectionOf(of: CollectionKind, element: Type): CollectionType {
  return { kind: 'collection', of, element };
}

export function metatypeOf(instance: Type): Metatype {
  return { kind: 'metatype', instance };
}

export const isOrdered = (kind: CollectionKind): boolean =>
  kind === 'OrderedSet' || kind === 'Sequence';

export const isUnique = (kind: CollectionKind): boolean => kind === 'Set' || kind === 'OrderedSet';

export function collectionKind(traits: { isOrdered: boolean; isUnique: boolean }): CollectionKind {
  if (traits.isOrdered) return traits.isUnique ? 'OrderedSet' : 'Sequence';
  return traits.isUnique ? 'Set' : 'Bag';
}

/** A type as `->` sees it: a single value counts as a set of one. */
export function asCollectionType(type: Type): CollectionType {
  if (type.kind === 'collection') return type;
  return collectionOf(type === ANY ? 'Collection' : 'Set', type);
}

/** The type of what is left when all nesting of collections is undone. */
export function leafType(type: Type): Type {
  return type.kind === 'collection' ? leafType(type.element) : type;
}

export function typeName(type: Type): string {
  switch (type.kind) {
    case 'collection':
      return `${type.of}(${typeName(type.element)})`;
    case 'tuple': {
      const parts = [...type.parts].map(([name, part]) => `${name} : ${typeName(part)}`);
      return `Tuple(${parts.sort().join(', ')})`;
    }
    case 'metatype':
      return `Type(${typeName(type.instance)})`;
    default:
      return type.name;
  }
}
