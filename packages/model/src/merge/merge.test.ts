import { describe, expect, test } from 'vitest';
import { parseDocument, serializeDocument, verifyRecords, withFields } from '../index';
import { mergeDocuments } from './index';

const diagram = { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Plan' };
const node = (id, more?) => ({
  id,
  kind: 'node',
  type: 'rectangle',
  parent: 'd',
  order: 'a0',
  x: 10,
  y: 10,
  ...more,
});
const edge = (id, source, target, more?) => ({
  id,
  kind: 'edge',
  type: 'arrow',
  parent: 'd',
  order: 'a9',
  source,
  target,
  ...more,
});
const element = (id, more?) => ({
  id,
  kind: 'element',
  type: 'thing',
  order: 'a0',
  name: id,
  ...more,
});

/** For each id: the fields to set, a new record, or `null` to delete it. */
function edited({ records, ...extras }, edits) {
  const kept = records
    .filter(({ id }) => edits[id] !== null)
    .map((record) => (edits[record.id] ? withFields(record, edits[record.id]) : record));
  return { ...extras, records: [...kept, ...Object.values(edits).filter((edit) => edit?.kind)] };
}

function merged(records, ourEdits, theirEdits, options?) {
  const base = { records: [diagram, ...records] };
  const [ours, theirs] = [edited(base, ourEdits), edited(base, theirEdits)];
  for (const side of [base, ours, theirs]) verifyRecords(side.records);
  const { data, conflicts } = mergeDocuments(base, ours, theirs, options);
  verifyRecords(data.records);
  const swapped = mergeDocuments(base, theirs, ours, options);
  expect(swapped.conflicts).toHaveLength(conflicts.length);
  if (conflicts.length === 0) expect(serializeDocument(swapped.data)).toBe(serializeDocument(data));
  return {
    base,
    ours,
    theirs,
    data,
    conflicts,
    ...Object.fromEntries(data.records.map((one) => [one.id, one])),
  };
}

describe('fields', () => {
  test('different fields and style keys of one record both survive', () => {
    const { a, conflicts } = merged(
      [node('a', { style: { bold: true } })],
      { a: { x: 50, style: { fill: '#f00', bold: undefined } } },
      { a: { label: 'Order', style: { stroke: '#00f' } } },
    );
    expect(a).toEqual(
      node('a', { x: 50, label: 'Order', style: { fill: '#f00', stroke: '#00f' } }),
    );
    expect(conflicts).toEqual([]);
  });

  test('a record that ends as ours is the same object', () => {
    const { base, ours, theirs } = merged(
      [node('a'), node('b', { order: 'a1' })],
      { a: { x: 1 } },
      {},
    );
    const { data } = mergeDocuments(structuredClone(base), ours, structuredClone(theirs));
    data.records.forEach((record, index) => expect(record).toBe(ours.records[index]));
  });

  test('one field changed twice keeps both, through a save and a further merge', () => {
    const names = { ours: 'This tab', theirs: 'The file' };
    const { a, data, conflicts } = merged(
      [node('a')],
      { a: { label: 'One' } },
      { a: { label: 'Two' } },
      names,
    );
    expect(a.label).toBe('One');
    expect(conflicts).toMatchObject([
      {
        type: 'field',
        subject: 'a',
        ours: { name: 'This tab', values: [{ id: 'a', field: 'label', value: 'One' }] },
        theirs: { name: 'The file', values: [{ id: 'a', field: 'label', value: 'Two' }] },
      },
    ]);
    const saved = parseDocument(serializeDocument(data));
    const again = mergeDocuments(
      saved,
      edited(saved, { a: { x: 0 } }),
      edited(saved, { a: { y: 0 } }),
    );
    expect(again.conflicts).toEqual([]);
    expect(again.data.records).toContainEqual(conflicts[0]);
  });

  test('two merges of the same versions leave one conflict between them', () => {
    const { base, ours, theirs, data } = merged(
      [node('a')],
      { a: { label: 'One' } },
      { a: { label: 'Two' } },
    );
    const both = mergeDocuments(base, data, mergeDocuments(base, theirs, ours).data);
    expect(both.data.records.filter(({ kind }) => kind === 'conflict')).toHaveLength(1);
  });

  test('a position is not taken into another parent', () => {
    const { a, conflicts } = merged(
      [node('a'), node('box', { order: 'a1' })],
      { a: { parent: 'box', x: 5 } },
      { a: { y: 700 } },
    );
    expect(a).toMatchObject({ parent: 'box', x: 5, y: 10 });
    expect(conflicts[0].theirs.values).toContainEqual({ id: 'a', field: 'parent', value: 'd' });
  });

  test('an end is its shape, its port and its point together', () => {
    const { e, conflicts } = merged(
      [node('a'), node('b'), edge('e', 'a', 'b')],
      { e: { target: undefined, targetPoint: { x: 1, y: 2 } } },
      { e: { targetPort: { x: 0, y: 0.5 } } },
    );
    expect(e.targetPort).toBeUndefined();
    expect(conflicts).toHaveLength(1);
  });

  test('a reconnection is one conflict, in the line and the relationship alike', () => {
    const reconnected = (to) => ({
      r: { target: to, references: { general: [to] } },
      e: { target: `v${to}` },
    });
    const { conflicts } = merged(
      [
        ...['A', 'B', 'C', 'D'].flatMap((id) => [element(id), node(`v${id}`, { element: id })]),
        element('r', { source: 'A', target: 'B', references: { general: ['B'] } }),
        edge('e', 'vA', 'vB', { element: 'r' }),
      ],
      reconnected('C'),
      reconnected('D'),
    );
    expect(conflicts.map(({ subject }) => subject)).toEqual(['r']);
    expect(conflicts[0].theirs.values).toHaveLength(3);
  });

  test('a key named __proto__ is a key like any', () => {
    const attributes = JSON.parse('{"__proto__":"x"}');
    const { A } = merged([element('A')], { A: { attributes: { b: 1 } } }, { A: { attributes } });
    expect(JSON.stringify(A.attributes)).toBe('{"b":1,"__proto__":"x"}');
  });
});

describe('lists', () => {
  const listed = (name, base, ours, theirs) => {
    const as = (list) => ({ references: { [name]: list ? [...list] : undefined } });
    const { A, conflicts } = merged(
      [...'pqrst'.split('').map((id) => element(id)), withFields(element('A'), as(base))],
      { A: as(ours) },
      { A: as(theirs) },
    );
    return conflicts.length > 0 ? 'conflict' : (A.references?.[name].join('') ?? '');
  };

  test.each([
    ['', 'p', 'q', 'pq'],
    ['p', 'pq', 'rp', 'rpq'],
    ['pq', 'p', 'q', ''],
    ['pqr', 'rpq', 'pqsr', 'rpqs'],
    ['p', 'q', 'r', 'conflict'],
    ['pqr', 'qpr', 'prq', 'conflict'],
  ])('from "%s", "%s" and "%s" give "%s"', (base, ours, theirs, expected) => {
    expect(listed('friends', base, ours, theirs)).toBe(expected);
  });

  test('nothing gets two types', () => expect(listed('type', '', 'p', 'q')).toBe('conflict'));

  test("two sides' new siblings get keys of their own, and do not alternate", () => {
    const added = (...ids) =>
      Object.fromEntries(ids.map((id, index) => [id, node(id, { order: `a${index + 1}` })]));
    const { data } = merged(
      [node('a'), node('z', { order: 'a5' })],
      added('b', 'e'),
      added('c', 'f', 'g'),
    );
    const nodes = data.records.slice(1).sort((one, other) => (one.order < other.order ? -1 : 1));
    expect(nodes.map(({ id }) => id).join('')).toBe('abecfgz');
    expect(new Set(nodes.map(({ order }) => order)).size).toBe(7);
  });
});

describe('derived fields', () => {
  const line = (x) => ({
    route: [
      { x, y: 0 },
      { x, y: 9 },
    ],
    labelPosition: { along: x / 10, automatic: true },
  });

  test('a line that both have rerouted is routed afresh, and a chosen label position wins', () => {
    const { e, conflicts } = merged(
      [node('a'), edge('e', 'a', 'a', line(1))],
      { e: line(2) },
      { e: { ...line(3), labelPosition: { along: 0.9 } } },
    );
    expect([e.route, e.labelPosition, conflicts]).toEqual([undefined, { along: 0.9 }, []]);
  });

  test('rerouting does not stand against a deletion', () => {
    const { e, conflicts } = merged(
      [node('a'), edge('e', 'a', 'a', line(1))],
      { e: line(2) },
      { e: null },
    );
    expect([e, conflicts]).toEqual([undefined, []]);
  });

  test('a container that both have grown takes the larger size, but a shape sized twice conflicts', () => {
    const records = [node('box', { width: 100 }), node('a', { parent: 'box', width: 10 })];
    expect(merged(records, { box: { width: 200 } }, { box: { width: 300 } })).toMatchObject({
      box: { width: 300 },
      conflicts: [],
    });
    expect(merged(records, { a: { width: 20 } }, { a: { width: 30 } }).conflicts).toHaveLength(1);
  });

  test('a shape that grew round its text goes where the other side moved it', () => {
    const { a, conflicts } = merged(
      [node('a', { height: 40 })],
      { a: { label: 'Long', y: 0, height: 60 } },
      { a: { y: 110 } },
    );
    expect(a).toMatchObject({ label: 'Long', y: 100, height: 60 });
    expect(conflicts).toEqual([]);
  });
});

describe('deletions', () => {
  const members = Array.from({ length: 50 }, (_, index) =>
    element(`m${index}`, { parent: 'Order' }),
  );
  const model = [
    element('Order'),
    ...members,
    element('user', { references: { type: ['Order'] } }),
    node('v', { element: 'Order' }),
    node('row', { parent: 'v', element: 'm0', x: 0, y: 0 }),
  ];
  const deletion = {
    ...Object.fromEntries(
      ['Order', 'v', 'row', ...members.map(({ id }) => id)].map((id) => [id, null]),
    ),
    user: { references: { type: undefined } },
  };

  test('one against edits of many members is one conflict, and all comes back', () => {
    const renames = Object.fromEntries(members.slice(1).map(({ id }) => [id, { name: 'renamed' }]));
    const { data, theirs, conflicts } = merged(model, deletion, renames);
    expect(conflicts).toMatchObject([
      { type: 'deletion', subject: 'Order', ours: { deletes: ['Order'] } },
    ]);
    expect(serializeDocument(data)).toBe(
      serializeDocument({ records: [...theirs.records, ...conflicts] }),
    );
  });

  test.each([
    ['line', edge('new', 'v', 'v')],
    ['member', element('new', { parent: 'Order' })],
    ['reference', element('new', { references: { type: ['Order'] } })],
  ])('one against a new %s', (_, record) => {
    const { conflicts } = merged(model, { new: record }, deletion);
    expect(conflicts).toMatchObject([{ ours: { needs: ['new'] }, theirs: { deletes: ['Order'] } }]);
  });

  test('a shape stays off the diagram though its class has a new member', () => {
    const additions = {
      new: element('new', { parent: 'Order', order: 'a1' }),
      newRow: node('newRow', { parent: 'v', element: 'new', x: 0, y: 0 }),
    };
    const result = merged(model, { v: null, row: null }, additions);
    expect([result.new?.id, result.v, result.newRow, result.conflicts]).toEqual([
      'new',
      undefined,
      undefined,
      [],
    ]);
  });

  test('the deleting side remembers where it has what the other moved in', () => {
    const { conflicts } = merged(
      [node('box'), node('a')],
      { box: null },
      { a: { parent: 'box', x: 1 } },
    );
    expect(conflicts[0].ours.values).toContainEqual({ id: 'a', field: 'parent', value: 'd' });
  });
});

test('a conflict that the sides have settled differently is a conflict again', () => {
  const first = merged(
    [node('a'), node('b')],
    { a: { label: 'One' }, b: null },
    { a: { label: 'Two' }, b: { x: 1 } },
  );
  const kept = Object.fromEntries(first.conflicts.map(({ id }) => [id, null]));
  const taken = { ...kept, a: { label: 'Two' }, b: null };
  const records = first.data.records.slice(1);
  const again = merged(records, kept, taken);
  expect([again.a.label, again.b.x, again.conflicts.length]).toEqual(['One', 1, 2]);
  expect(merged(records, taken, taken).conflicts).toEqual([]);
  expect(merged(records, {}, taken).data.records).toEqual([diagram, node('a', { label: 'Two' })]);
});

test('a containment cycle is opened our way, and keeps theirs', () => {
  const { a, b, conflicts } = merged(
    [node('a'), node('b')],
    { a: { parent: 'b', x: 1 } },
    { b: { parent: 'a', x: 2 } },
  );
  expect([a.parent, b.parent, b.x]).toEqual(['b', 'd', 10]);
  expect(conflicts).toMatchObject([{ type: 'cycle' }]);
  expect(conflicts[0].theirs.values).toContainEqual({ id: 'b', field: 'parent', value: 'a' });
});

test('unknown records, fields and header keys merge, and versions take the higher', () => {
  const version = (extensions, unknownHeader, sticker, more) => ({
    records: [{ ...diagram, ...more }],
    extensions,
    unknownHeader,
    unknownRecords: [{ id: 's', kind: 'sticker', ...sticker }],
  });
  const { data, conflicts } = mergeDocuments(
    version({ uml: 1 }, { id: 1, gone: 1 }, { a: 1, c: 1 }, {}),
    version({ uml: 2, code: 1 }, { id: 1 }, { a: 2, c: 2 }, { mood: 1 }),
    version({ uml: 1, logic: 3 }, { id: 2, gone: 1 }, { a: 1, b: 1, c: 3 }, { tone: 2 }),
  );
  expect(conflicts).toMatchObject([
    { type: 'unknown', theirs: { values: [{ field: 'c', value: 3 }] } },
  ]);
  const expected = version(
    { uml: 2, code: 1, logic: 3 },
    { id: 2 },
    { a: 2, b: 1, c: 2 },
    { mood: 1, tone: 2 },
  );
  expect(data).toEqual({ ...expected, records: [...expected.records, ...conflicts] });
});

test('unsound sides give a sound result', () => {
  const base = { records: [diagram, node('a')] };
  const ours = edited(base, {
    e: edge('e', 'a', 'nowhere'),
    p: node('p', { parent: 'q' }),
    q: node('q', { parent: 'p' }),
  });
  const { data } = mergeDocuments(
    base,
    ours,
    edited(base, { a: { label: 'Kept' }, n: node('n', { x: NaN, order: '!' }) }),
  );
  verifyRecords(data.records);
  expect(data.records).toContainEqual(node('a', { label: 'Kept' }));
});
