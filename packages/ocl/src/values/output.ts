import { nameLiteral, stringLiteral } from '../syntax/tokens';
import { typeName } from '../types/types';
import {
  Collection,
  EnumerationLiteral,
  Invalid,
  ModelObject,
  Tuple,
  TypeValue,
  UNLIMITED,
  type Value,
} from './values';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/**
 * A collection becomes an array, and a tuple an object. An enumeration literal or a type becomes
 * its name, and an integer too large for a JSON reader its digits, as strings.
 */
export function toJson(value: Value, objectToJson: (object: ModelObject) => Json): Json {
  if (value instanceof ModelObject) return objectToJson(value);
  if (value instanceof Invalid) return { invalid: value.reason };
  if (value instanceof EnumerationLiteral) return value.name;
  if (value instanceof TypeValue) return typeName(value.denoted);
  if (value instanceof Collection) return value.items.map((item) => toJson(item, objectToJson));
  if (value instanceof Tuple) {
    const parts = [...value.parts].map(
      ([name, part]) => [name, toJson(part, objectToJson)] as const,
    );
    return Object.fromEntries(parts);
  }
  if (value === UNLIMITED) return '*';
  if (typeof value !== 'bigint') return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** A value as OCL would write it. An object is written by its own `toString`. */
export function toText(value: Value): string {
  if (value instanceof ModelObject) return value.toString();
  if (value instanceof Invalid) return 'invalid';
  if (value instanceof EnumerationLiteral) {
    return `${nameLiteral(value.enumeration.name)}::${nameLiteral(value.name)}`;
  }
  if (value instanceof TypeValue) return typeName(value.denoted);
  if (value instanceof Collection) return `${value.kind}{${value.items.map(toText).join(', ')}}`;
  if (value instanceof Tuple) {
    const parts = [...value.parts].map(([name, part]) => `${nameLiteral(name)} = ${toText(part)}`);
    return `Tuple{${parts.join(', ')}}`;
  }
  if (value === UNLIMITED) return '*';
  if (typeof value === 'string') return stringLiteral(value);
  const text = String(value);
  return typeof value === 'number' && /^-?\d+$/.test(text) ? `${text}.0` : text;
}
