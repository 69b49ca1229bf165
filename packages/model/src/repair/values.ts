// Brings values into line with a schema, keeping as much of each as can be meant only one way.

import * as z from 'zod/mini';
import { isPlainObject, type PlainObject } from '../store/values';

type Schema = z.core.$ZodType;

/** `after` is undefined for a value that was left out. */
export interface Mending {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

const FLAGS = new Map<unknown, boolean>([
  ['true', true],
  ['false', false],
  [1, true],
  [0, false],
]);

function fits(schema: Schema, value: unknown): boolean {
  return z.safeParse(schema, value).success;
}

/** What may have been meant, likeliest first. A far-off number gives no hint of the right one. */
function readingsOf(schema: Schema, value: unknown): unknown[] {
  if (schema instanceof z.ZodMiniString) {
    return Number.isFinite(value) || typeof value === 'boolean' ? [String(value)] : [];
  }
  if (schema instanceof z.ZodMiniBoolean) return [FLAGS.get(value)];
  if (!(schema instanceof z.ZodMiniNumber)) return [];
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  if (typeof number !== 'number' || !Number.isFinite(number)) return [];
  const isFraction = fits(schema, 0.5) && !fits(schema, 2);
  return [number, isFraction ? Math.min(Math.max(number, 0), 1) : Math.abs(number)];
}

function pathTo(path: string, key: string | number): string {
  return path === '' ? String(key) : `${path}.${key}`;
}

/** Each field that has a schema is mended or left out. The others are kept. */
export function mendedFields(
  schemaOf: (key: string) => Schema | undefined,
  object: PlainObject,
  log: Mending[],
  path = '',
): PlainObject {
  const entries = Object.entries(object).map(([key, value]) => {
    const schema = schemaOf(key);
    return [key, schema ? mended(schema, value, log, pathTo(path, key)) : value] as const;
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function fieldsOf({ shape }: z.ZodMiniObject): (key: string) => Schema | undefined {
  return (key) => (Object.hasOwn(shape, key) ? shape[key] : undefined);
}

/** The value with its parts mended, which may still not fit. Nothing if it has no such parts. */
function withPartsMended(schema: Schema, value: unknown, log: Mending[], path: string): unknown {
  if (schema instanceof z.ZodMiniArray && Array.isArray(value)) {
    const items = value.map((item, at) => mended(schema.def.element, item, log, pathTo(path, at)));
    return items.filter((item) => item !== undefined);
  }
  if (!isPlainObject(value)) return undefined;
  if (schema instanceof z.ZodMiniObject) return mendedFields(fieldsOf(schema), value, log, path);
  if (!(schema instanceof z.ZodMiniRecord)) return undefined;
  return mendedFields(() => schema.def.valueType, value, log, path);
}

function alternativesOf(schema: Schema): readonly Schema[] {
  if (schema instanceof z.ZodMiniOptional) return alternativesOf(schema.def.innerType);
  if (schema instanceof z.ZodMiniPipe) return alternativesOf(schema.def.out);
  return schema instanceof z.ZodMiniUnion ? schema.def.options.flatMap(alternativesOf) : [schema];
}

function mended(schema: Schema, value: unknown, log: Mending[], path: string): unknown {
  if (value === undefined || fits(schema, value)) return value;
  const alternatives = alternativesOf(schema);
  for (const alternative of alternatives) {
    const inner: Mending[] = [];
    const whole = withPartsMended(alternative, value, inner, path);
    if (whole === undefined || !fits(schema, whole)) continue;
    for (const mending of inner) log.push(mending);
    return whole;
  }
  const after = alternatives
    .flatMap((one) => (one instanceof z.ZodMiniArray ? [[value]] : readingsOf(one, value)))
    .find((reading) => reading !== undefined && fits(schema, reading));
  log.push({ path, before: value, after });
  return after;
}
