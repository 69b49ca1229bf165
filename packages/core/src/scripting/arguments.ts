import { InputError, MAX_COORDINATE, ROUTERS, firstIssue } from '@armature/model';
import * as z from 'zod';

const id = z.string().min(1);
const coordinate = z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE);
const length = coordinate.nonnegative();
const common = { id: id.optional(), type: z.string().optional(), label: z.string().optional() };

// `instanceof` would fail for bytes that were made in another frame.
const bytes = z.custom<Uint8Array>(
  (value) => Object.prototype.toString.call(value) === '[object Uint8Array]',
);
const file = z.object({
  name: z.string(),
  data: z.union([z.string(), bytes], 'expected a string or a Uint8Array'),
});

export const ARGUMENTS = {
  open: file.extend({ others: z.array(file).optional() }),
  export: z.object({ format: z.string(), diagram: z.string().optional() }),
  add: z.object({
    nodes: z
      .array(
        z.object({
          ...common,
          parent: id.optional(),
          x: coordinate,
          y: coordinate,
          width: length.optional(),
          height: length.optional(),
        }),
      )
      .optional(),
    edges: z
      .array(z.object({ ...common, source: id, target: id, router: z.enum(ROUTERS).optional() }))
      .optional(),
  }),
  ids: z.array(id),
  id,
  point: z.object({ x: z.number(), y: z.number() }),
  view: z.object({ x: z.number(), y: z.number(), zoom: z.number().positive() }),
};

/** Scripts are untyped, so each method checks what it is given. */
export function checked<Value>(method: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (!result.success) throw new InputError(`${method}: ${firstIssue(result.error)}`);
  return result.data;
}
