import type { DocumentRecord, Fields } from '../records';

export type PlainObject = Readonly<Record<string, unknown>>;

export function isPlainObject(value: unknown): value is PlainObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function keysOfEither(a: PlainObject, b: PlainObject): Set<string> {
  return new Set([...Object.keys(a), ...Object.keys(b)]);
}

/** Deep equality of JSON values. A field that is `undefined` equals one that is missing. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  return [...keysOfEither(a, b)].every((key) => sameValue(a[key], b[key]));
}

/** A copy without the fields that are `undefined`. */
export function withoutUndefined<Value extends object>(value: Value): Value {
  // Built afresh, because an object that has had a field deleted is slow to read ever after.
  return Object.fromEntries(
    Object.entries(value).filter(([, field]) => field !== undefined),
  ) as Value;
}

export function withFields<R extends DocumentRecord>(record: R, fields: Fields): R {
  if (!('style' in fields) || !fields.style) return withoutUndefined({ ...record, ...fields });
  const style = withoutUndefined({ ...('style' in record ? record.style : {}), ...fields.style });
  const isEmpty = Object.keys(style).length === 0;
  return withoutUndefined({ ...record, ...fields, style: isEmpty ? undefined : style });
}
