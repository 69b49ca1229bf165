import * as z from 'zod/mini';
import { isPlainObject } from '../store/values';

export type Check = (value: unknown) => boolean;

/** Checks that stand in for some schemas, and accept just what those do. */
export type Shortcuts = ReadonlyMap<z.core.$ZodType, Check>;

function objectCheck({ shape }: z.ZodMiniObject, shortcuts: Shortcuts): Check {
  const fields = new Map(
    Object.entries<z.core.$ZodType>(shape).map(([key, schema]) => {
      const isOptional = schema instanceof z.ZodMiniOptional;
      const check = quickCheck(isOptional ? schema.def.innerType : schema, shortcuts);
      return [key, { check, isRequired: !isOptional }];
    }),
  );
  const requiredCount = [...fields.values()].filter(({ isRequired }) => isRequired).length;
  return (value) => {
    if (!isPlainObject(value)) return false;
    let found = 0;
    for (const key in value) {
      const field = fields.get(key);
      const given = value[key];
      if (!field || given === undefined) continue;
      if (!field.check(given)) return false;
      if (field.isRequired) found++;
    }
    return found === requiredCount;
  };
}

/**
 * Tells whether a schema accepts a value, many times as fast as parsing does: it copies nothing,
 * and looks only at the fields that the value has. Objects and arrays must have no refinements.
 */
export function quickCheck(schema: z.core.$ZodType, shortcuts: Shortcuts): Check {
  const shortcut = shortcuts.get(schema);
  if (shortcut) return shortcut;
  if (schema instanceof z.ZodMiniObject) return objectCheck(schema, shortcuts);
  if (schema instanceof z.ZodMiniArray) {
    const check = quickCheck(schema.def.element, shortcuts);
    // Unlike `every`, this does not pass over holes.
    return (value) => Array.isArray(value) && value.findIndex((item) => !check(item)) < 0;
  }
  return (value) => z.safeParse(schema, value).success;
}
