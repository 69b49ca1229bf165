import { commonTypeOf, conformsTo, lineage } from '../types/conformance';
import {
  ANY,
  BOOLEAN,
  collectionOf,
  INTEGER,
  INVALID,
  metatypeOf,
  REAL,
  STRING,
  typeName,
  UNLIMITED_NATURAL,
  VOID,
  type Type,
} from '../types/types';
import {
  Collection,
  EnumerationLiteral,
  Invalid,
  ModelObject,
  Tuple,
  TypeValue,
  UNLIMITED,
  type Defined,
  type Value,
} from './values';

export function typeOf(value: Value): Type {
  if (value instanceof ModelObject) return value.type;
  if (value === null) return VOID;
  if (value === UNLIMITED) return UNLIMITED_NATURAL;
  if (typeof value === 'boolean') return BOOLEAN;
  if (typeof value === 'bigint') return INTEGER;
  if (typeof value === 'number') return REAL;
  if (typeof value === 'string') return STRING;
  if (value instanceof Invalid) return INVALID;
  if (value instanceof EnumerationLiteral) return value.enumeration;
  if (value instanceof TypeValue) return metatypeOf(value.denoted);
  if (value instanceof Collection) {
    return collectionOf(value.kind, commonTypeOf(value.items.map(typeOf)));
  }
  const parts = [...value.parts].map(([name, part]) => [name, typeOf(part)] as const);
  return { kind: 'tuple', parts: new Map(parts) };
}

/** Null is of every kind. */
export function isKindOf(value: Defined, type: Type): boolean {
  if (value instanceof ModelObject && type.kind === 'class') {
    return type.isRoleOf ? type.isRoleOf(value, false) : lineage(value.type).has(type);
  }
  if (value instanceof Collection && type.kind === 'collection') {
    const isKind = type.of === 'Collection' || type.of === value.kind;
    return isKind && value.items.every((item) => isKindOf(item, type.element));
  }
  if (value instanceof Tuple && type.kind === 'tuple') {
    const fits = ([name, part]: [string, Defined]): boolean =>
      type.parts.has(name) && isKindOf(part, type.parts.get(name) ?? ANY);
    return value.parts.size === type.parts.size && [...value.parts].every(fits);
  }
  if (type === UNLIMITED_NATURAL && typeof value === 'bigint') return value >= 0n;
  if (value === UNLIMITED) return type === UNLIMITED_NATURAL || type === ANY;
  return conformsTo(typeOf(value), type);
}

export function isTypeOf(value: Defined, type: Type): boolean {
  if (value instanceof ModelObject && type.kind === 'class') {
    return type.isRoleOf ? type.isRoleOf(value, true) : value.type === type;
  }
  const actual = typeOf(value);
  return conformsTo(actual, type) && conformsTo(type, actual);
}

/** Names a value by its type, for a message. */
export function described(value: Defined): string {
  if (value === null) return 'null';
  if (value === UNLIMITED) return '*';
  const name = value instanceof Collection ? value.kind : typeName(typeOf(value));
  return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}
