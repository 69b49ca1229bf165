import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { quickCheck } from './quick-check';
import { FIELD_SCHEMAS, FIELD_SHORTCUTS } from './schema';

const { id, text, coordinate, length } = FIELD_SCHEMAS;
const point = z.object({ x: coordinate, y: coordinate });
const schema = z.object({
  id,
  name: z.optional(text),
  width: z.optional(length),
  points: z.optional(z.array(point)),
  side: z.optional(z.enum(['left', 'right'])),
});

const scalar = fc.constantFrom(
  undefined,
  null,
  '',
  'left',
  0,
  -1,
  1e9,
  -2e9,
  NaN,
  Infinity,
  true,
  [],
);
const mostly = (sound) => fc.oneof({ arbitrary: fc.constant(sound), weight: 4 }, scalar);
const partial = (fields) => fc.record(fields, { requiredKeys: [] });
const value = partial({
  id: mostly('a'),
  name: mostly('A'),
  width: mostly(5),
  points: fc.oneof(fc.array(partial({ x: mostly(1), y: mostly(-1) }), { maxLength: 2 }), scalar),
  side: mostly('right'),
  unknown: scalar,
});

test('a quick check accepts just what its schema does', () => {
  const check = quickCheck(schema, FIELD_SHORTCUTS);
  const verdicts = fc.sample(fc.oneof(value, scalar), { seed: 4, numRuns: 5000 }).map((sample) => {
    expect(check(sample), JSON.stringify(sample)).toBe(schema.safeParse(sample).success);
    return check(sample);
  });
  expect(new Set(verdicts).size).toBe(2);
  expect(check({ id: 'a', points: Object.assign([], { length: 1 }) })).toBe(false);
});
