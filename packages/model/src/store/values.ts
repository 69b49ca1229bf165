import { MERGED_FIELDS, type DocumentRecord, type Fields } from '../records';

export type PlainObject = Readonly<Record<string, unknown>>;

const OWN_FIELD = { enumerable: true, writable: true, configurable: true };

export function isPlainObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function keysOfEither(a: PlainObject, b: PlainObject): Set<string> {
  return new Set([...Object.keys(a), ...Object.keys(b)]);
}

/** A key such as `constructor` or `__proto__` gives nothing, unless the object has such a field. */
export function ownField(object: PlainObject, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Deep equality of JSON values. A field that is `undefined` equals one that is missing. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  for (const key in a) if (!sameValue(a[key], ownField(b, key))) return false;
  for (const key in b) if (b[key] !== undefined && !Object.hasOwn(a, key)) return false;
  return true;
}

/** A copy without the fields that are `undefined`. */
export function withoutUndefined<Value extends object>(value: Value): Value {
  // Built afresh, because an object that has had a field deleted is slow to read ever after.
  const copy: Partial<Value> = {};
  for (const key in value) {
    const field = value[key];
    if (field === undefined) continue;
    if (key === '__proto__') Object.defineProperty(copy, key, { ...OWN_FIELD, value: field });
    else copy[key] = field;
  }
  return copy as Value;
}

type Maps = Partial<Record<(typeof MERGED_FIELDS)[number], object>>;

export function withFields<R extends DocumentRecord>(record: R, fields: Fields): R {
  const result = { ...record, ...fields };
  const [old, given, merged] = [record, fields, result] as [Maps, Maps, Maps];
  for (const field of MERGED_FIELDS) {
    if (!given[field]) continue;
    const map = withoutUndefined({ ...old[field], ...given[field] });
    merged[field] = Object.keys(map).length > 0 ? map : undefined;
  }
  return withoutUndefined(result);
}
