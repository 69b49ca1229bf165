import type { ConflictValue, RecordId } from '../records';
import { isPlainObject, withoutUndefined, type PlainObject } from '../store/values';
import type { Side } from './versions';

/** A field, or one key of a field that is merged key by key. */
export type Path = readonly [field: string, key?: string];

/** Some fields of one record that go together, and that the two sides disagree on. */
export interface Clash extends Readonly<Record<Side, readonly ConflictValue[]>> {
  readonly id: RecordId;
  /** `place`, `source`, `target`, `size`, or else the path with a dot in it. */
  readonly aspect: string;
  /** What the conflict is about, if that is known already. */
  readonly subject?: RecordId;
}

function ownValue(holder: unknown, key: string): unknown {
  return isPlainObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export function valueAt(record: object | undefined, [field, key]: Path): unknown {
  const value = ownValue(record, field);
  return key === undefined ? value : ownValue(value, key);
}

export function valuesAt(
  record: { readonly id: RecordId },
  paths: readonly Path[],
): ConflictValue[] {
  return paths.map((path) =>
    withoutUndefined({ id: record.id, field: path[0], key: path[1], value: valueAt(record, path) }),
  );
}

function withValue(
  record: PlainObject,
  { field, key, value }: Omit<ConflictValue, 'id'>,
): PlainObject {
  if (field === undefined) return isPlainObject(value) ? value : record;
  if (key === undefined) return withoutUndefined({ ...record, [field]: value });
  const old = ownValue(record, field);
  const map = withoutUndefined({ ...(isPlainObject(old) && old), [key]: value });
  return withValue(record, { field, value: Object.keys(map).length > 0 ? map : undefined });
}

/** A copy with these values written in. Whoever stores it must check that it is sound. */
export function withValues<Target extends object>(
  record: Target,
  values: readonly Omit<ConflictValue, 'id'>[],
): Target {
  return values.reduce(withValue, record as PlainObject) as Target;
}
