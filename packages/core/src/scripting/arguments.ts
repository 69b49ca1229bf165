import {
  FIELD_SCHEMAS,
  FIELD_SHORTCUTS,
  InputError,
  ROUTERS,
  firstIssue,
  quickCheck,
} from '@armature/model';
import * as z from 'zod/mini';
import type { Additions } from './api';

const { id, text, coordinate, length } = FIELD_SCHEMAS;
const positive = z.number().check(z.positive());
const common = { id: z.optional(id), type: z.optional(text), label: z.optional(text) };

// `instanceof` would fail for bytes that were made in another frame.
const bytes = z.custom<Uint8Array>(
  (value) => Object.prototype.toString.call(value) === '[object Uint8Array]',
);
const file = z.object({
  name: z.string(),
  data: z.union([z.string(), bytes], 'expected a string or a Uint8Array'),
});

export const ARGUMENTS = {
  open: z.extend(file, { others: z.optional(z.array(file)) }),
  export: z.object({
    format: z.string(),
    diagram: z.optional(z.string()),
    strict: z.optional(z.boolean()),
    selection: z.optional(z.union([z.boolean(), z.array(id)], 'expected true or a list of ids')),
    editable: z.optional(z.boolean()),
    scale: z.optional(positive),
    width: z.optional(positive),
    border: z.optional(length),
    background: z.optional(z.string()),
    layers: z.optional(z.array(z.string())),
  }),
  add: z.object({
    nodes: z.optional(
      z.array(
        z.object({
          ...common,
          parent: z.optional(id),
          x: coordinate,
          y: coordinate,
          width: z.optional(length),
          height: z.optional(length),
        }),
      ),
    ),
    edges: z.optional(
      z.array(z.object({ ...common, source: id, target: id, router: z.optional(z.enum(ROUTERS)) })),
    ),
  }),
  ids: z.array(id),
  id,
  point: z.object({ x: z.number(), y: z.number() }),
  view: z.object({ x: z.number(), y: z.number(), zoom: positive }),
};

/** Scripts are untyped, so each method checks what it is given. */
export function checked<Value>(
  method: string,
  schema: z.ZodMiniType<Value>,
  value: unknown,
): Value {
  const result = schema.safeParse(value);
  if (!result.success) throw new InputError(`${method}: ${firstIssue(result.error)}`);
  return result.data;
}

const isAdditions = quickCheck(ARGUMENTS.add, FIELD_SHORTCUTS);

/** As `checked`, but without the cost of copying what may be a very long list. */
export function checkedAdditions(value: Additions): Additions {
  return isAdditions(value) ? value : checked('add', ARGUMENTS.add, value);
}
