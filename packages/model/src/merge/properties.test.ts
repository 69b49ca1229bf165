import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serializeDocument, verifyRecords, withFields } from '../index';
import { mergeDocuments, valueAt } from './index';

const COUNT = 4;
const each = (make) => Array.from({ length: COUNT }, (_, at) => make(at));
const BASE = {
  records: [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Plan' },
    ...each((at) => ({
      id: `m${at}`,
      kind: 'element',
      type: 'thing',
      order: `a${at + 1}`,
      name: 'Old',
      attributes: { a: 0 },
    })),
    ...each((at) => ({
      id: `n${at}`,
      kind: 'node',
      type: 'rectangle',
      parent: at > 1 ? `n${at - 2}` : 'd',
      order: `a${at}`,
      x: 3,
      y: 4,
      width: 1000 - 200 * at,
      height: 1000 - 200 * at,
      element: `m${at}`,
      style: { bold: true },
    })),
    ...each((at) => ({
      id: `e${at}`,
      kind: 'edge',
      type: 'arrow',
      parent: 'd',
      order: `b0${at}`,
      source: `n${at}`,
      target: 'n0',
    })),
  ],
};

const small = fc.integer({ min: 5, max: 150 });
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const oneOf = (prefix) => fc.constantFrom(...each((at) => prefix + at));
const VALUES = {
  m: {
    name: fc.string(),
    'attributes.a': maybe(small),
    'attributes.b': fc.boolean(),
    'references.r': fc.uniqueArray(oneOf('m'), { minLength: 1 }),
  },
  n: {
    label: fc.string(),
    x: small,
    y: small,
    width: small,
    rotation: small,
    unheardOf: fc.jsonValue({ maxDepth: 1 }),
    'style.bold': maybe(fc.constant(false)),
    'style.radius': small,
  },
  e: {
    source: oneOf('n'),
    target: oneOf('n'),
    label: fc.string(),
    bendpoints: fc.array(fc.record({ x: small, y: small })),
    'style.strokeWidth': small,
  },
};

const edit = fc.oneof(
  ...Object.entries(VALUES).flatMap(([prefix, fields]) =>
    Object.entries(fields).map(([path, value]) =>
      fc.record({
        id: oneOf(prefix),
        path: fc.constant(path.split('.')),
        value,
        isOurs: fc.boolean(),
      }),
    ),
  ),
);

function edited(edits) {
  const apply = (record, { id, path: [field, key], value }) =>
    id === record.id ? withFields(record, { [field]: key ? { [key]: value } : value }) : record;
  return { records: BASE.records.map((record) => edits.reduce(apply, record)) };
}

const sidesOf = (edits) =>
  [true, false].map((side) => edited(edits.filter(({ isOurs }) => isOurs === side)));
const SEEDED = { seed: 8, numRuns: 400 };

test('edits to different fields are all kept, whichever side is ours', () => {
  const distinct = fc.uniqueArray(edit, {
    selector: ({ id, path }) => `${id} ${path.join()}`,
    maxLength: 30,
    size: 'max',
  });
  fc.assert(
    fc.property(distinct, (edits) => {
      const [ours, theirs] = sidesOf(edits);
      const expected = serializeDocument(edited(edits));
      expect(serializeDocument(mergeDocuments(BASE, ours, theirs).data)).toBe(expected);
      expect(serializeDocument(mergeDocuments(BASE, theirs, ours).data)).toBe(expected);
    }),
    SEEDED,
  );
});

test('a value that either side chose is in the result, or in one of its conflicts', () => {
  const chosen = edit.filter(({ path: [field] }) => !['references', 'width'].includes(field));
  fc.assert(
    fc.property(fc.array(chosen, { maxLength: 40, size: 'max' }), (edits) => {
      const [ours, theirs] = sidesOf(edits);
      const { data, conflicts } = mergeDocuments(BASE, ours, theirs);
      verifyRecords(data.records);
      for (const { id, path, isOurs } of edits) {
        const valueIn = ({ records }) =>
          valueAt(
            records.find((one) => one.id === id),
            path,
          );
        const held = conflicts
          .flatMap((conflict) => conflict.theirs.values)
          .filter((one) => one.id === id && one.field === path[0] && one.key === path[1]);
        const kept = [valueIn(data), valueIn(BASE), ...held.map(({ value }) => value)];
        expect(kept).toContainEqual(valueIn(isOurs ? ours : theirs));
      }
    }),
    SEEDED,
  );
});
