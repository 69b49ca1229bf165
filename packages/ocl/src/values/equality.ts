import type { Type } from '../types/types';
import { isOrdered } from '../types/types';
import { Collection, EnumerationLiteral, Tuple, TypeValue, type Defined } from './values';

const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(object: object): number {
  const serial = serials.get(object) ?? ++lastSerial;
  serials.set(object, serial);
  return serial;
}

function partsKey<T>(parts: ReadonlyMap<string, T>, keyOf: (part: T) => string): string {
  const keys = [...parts].map(([name, part]) => `${JSON.stringify(name)}=${keyOf(part)}`);
  return keys.sort().join();
}

function typeKey(type: Type): string {
  if (type.kind === 'collection') return `${type.of}(${typeKey(type.element)})`;
  if (type.kind === 'tuple') return `Tuple(${partsKey(type.parts, typeKey)})`;
  if (type.kind === 'metatype') return `Type(${typeKey(type.instance)})`;
  return `type${serialOf(type)}`;
}

/** Equal values have the same key, and no others do. */
function structuralKey(value: Defined): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(normalized(value));
  if (value instanceof Collection) {
    const keys = value.items.map(structuralKey);
    return `${value.kind}{${(isOrdered(value.kind) ? keys : keys.sort()).join()}}`;
  }
  if (value instanceof Tuple) return `Tuple{${partsKey(value.parts, structuralKey)}}`;
  if (value instanceof TypeValue) return typeKey(value.denoted);
  if (value instanceof EnumerationLiteral) {
    return `${serialOf(value.enumeration)}::${JSON.stringify(value.name)}`;
  }
  return `#${serialOf(value)}`;
}

/** 1.0 is 1. */
function normalized<T extends Defined>(value: T): T | bigint {
  return typeof value === 'number' && Number.isInteger(value) ? BigInt(value) : value;
}

function isStructured(value: Defined): boolean {
  return (
    value instanceof Collection ||
    value instanceof Tuple ||
    value instanceof EnumerationLiteral ||
    value instanceof TypeValue
  );
}

export function areEqual(a: Defined, b: Defined): boolean {
  if (normalized(a) === normalized(b)) return true;
  if (a instanceof EnumerationLiteral && b instanceof EnumerationLiteral) {
    return a.name === b.name && a.enumeration === b.enumeration;
  }
  return isStructured(a) && isStructured(b) && structuralKey(a) === structuralKey(b);
}

/** The engine's own search is many times quicker than a loop, for the values that it can compare. */
export function countEqual(items: readonly Defined[], value: Defined): number {
  if (isStructured(value)) return items.filter((item) => areEqual(item, value)).length;
  const exact = normalized(value);
  const hasRealTwin = typeof exact === 'bigint' && exact === normalized(Number(exact));
  const forms: Defined[] = hasRealTwin ? [exact, Number(exact)] : [exact];
  let count = 0;
  for (const form of forms) {
    for (let at = items.indexOf(form); at >= 0; at = items.indexOf(form, at + 1)) count++;
  }
  return count;
}

/** Counts values by OCL's equality, in a time that does not grow with their number. */
export class Tally {
  private readonly plain = new Map<Defined, number>();
  private readonly structured = new Map<Defined, number>();

  constructor(values: readonly Defined[] = []) {
    for (const value of values) this.add(value);
  }

  count(value: Defined): number {
    return this.add(value, 0);
  }

  /** Gives the count as it was before. */
  add(value: Defined, times = 1): number {
    const counts = isStructured(value) ? this.structured : this.plain;
    const key = counts === this.structured ? structuralKey(value) : normalized(value);
    const before = counts.get(key) ?? 0;
    if (times !== 0) counts.set(key, before + times);
    return before;
  }
}
