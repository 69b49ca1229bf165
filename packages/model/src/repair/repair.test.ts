import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  DamageError,
  InputError,
  finish,
  parseDocument,
  parseUnverified,
  serializeDocument,
  verifyRecords,
} from '..';
import { repairing, salvage } from '.';

const sample = (name) => readFileSync(new URL(`../file/${name}.armature`, import.meta.url), 'utf8');
const [SHAPES, EDITING, ELEMENTS] = ['version-1', 'version-1-editing', 'version-1-elements'].map(
  sample,
);

function read(text) {
  try {
    return { data: parseUnverified(text), repairs: [] };
  } catch (error) {
    if (error instanceof DamageError) return salvage(text, error);
    throw error;
  }
}

function open(text) {
  const { data, repairs } = read(text);
  const { records, repairs: more } = finish(repairing(data.records));
  verifyRecords(records);
  const get = (id) => records.find((record) => record.id === id);
  return { ...data, records, repairs: [...repairs, ...more], get };
}

/** `changes` has fields by id, and `null` for a record that is gone. */
function edited(text, changes, ...added) {
  const json = JSON.parse(text);
  const records = json.records.flatMap((one) =>
    changes[one.id] === null ? [] : { ...one, ...changes[one.id] },
  );
  return JSON.stringify({ ...json, records: [...records, ...added] }).replaceAll('"∞"', '1e999');
}

const idsIn = ({ records }) => records.map(({ id }) => id).sort();
const OTHER = { id: 'other', kind: 'diagram', type: 'freeform', order: 'Zz', name: 'Other' };

test.each([SHAPES, EDITING, ELEMENTS])('a sound file is left as it is (%#)', (text) => {
  const opened = open(text);
  expect(opened.repairs).toEqual([]);
  expect(serializeDocument(opened)).toBe(text);
});

test('a guide that has lost its type gets the one that the editor gives new guides', () => {
  const guide = {
    id: 'g',
    kind: 'guideline',
    parent: 'other',
    order: 'a0',
    axis: 'y',
    position: 8,
  };
  expect(open(edited(SHAPES, {}, OTHER, guide)).get('g')).toEqual({ ...guide, type: 'guideline' });
});

describe('fields', () => {
  test.each([
    [{ x: '12.5' }, { x: 12.5 }, 'its x cannot be "12.5", and is now 12.5'],
    [{ x: null }, { x: 0 }, 'its x cannot be null, and is now 0'],
    [{ x: '∞' }, { x: 0 }, 'its x cannot be Infinity, and is now 0'],
    [{ y: -1e300 }, { y: 0 }, 'its y cannot be -1e+300, and is now 0'],
    [{ x: undefined }, { x: 0 }, 'its x was missing, and is now 0'],
    [{ width: -70 }, { width: 70 }, 'its width cannot be -70, and is now 70'],
    [{ width: 'wide' }, { width: undefined }, 'its width cannot be "wide", and was left out'],
    [{ locked: 'false' }, { locked: false }, 'its locked cannot be "false", and is now false'],
    [
      { style: { fill: 'url(x)', bold: true } },
      { style: { bold: true } },
      'its style.fill cannot be "url(x)", and was left out',
    ],
    [
      { style: { opacity: 40 } },
      { style: { opacity: 1 } },
      'its style.opacity cannot be 40, and is now 1',
    ],
    [{ style: [] }, { style: undefined }, 'its style cannot be [], and was left out'],
    [
      { ports: [{ x: 0 }, { x: 1, y: 1 }] },
      { ports: [{ x: 1, y: 1 }] },
      'its ports.0 cannot be {"x":0}, and was left out',
    ],
    [{ order: 7 }, { order: 'a6' }, 'it had no valid order key, and was put after its siblings'],
    [{ type: null }, { type: 'rectangle' }, 'its type cannot be null, and is now "rectangle"'],
  ])('%j becomes %j', (damage, fields, clause) => {
    const { get, repairs } = open(edited(EDITING, { a: { label: 'Order', ...damage } }));
    expect(get('a')).toEqual({ ...parseDocument(EDITING).records[0], label: 'Order', ...fields });
    expect(repairs).toEqual([`Shape “Order” (a): ${clause}.`]);
  });

  test('text survives the damage round it', () => {
    const label = [{ text: 'One', size: -1e9, bold: true }, 7, { text: 2 }];
    const { get } = open(edited(EDITING, { a: { label }, b: { label: 42 } }));
    expect(get('a').label).toEqual([{ text: 'One', bold: true }, { text: '2' }]);
    expect(get('b').label).toBe('42');
  });

  test('a view is named by its element, and a list keeps its sound items', () => {
    const pump = { attributes: { tags: ['wet', null], rate: {} }, references: { fills: 'tank' } };
    const { get, repairs } = open(edited(ELEMENTS, { pump, 'pump-view': { y: [] } }));
    expect(get('pump').attributes).toEqual({ tags: ['wet'] });
    expect(get('pump').references).toEqual({ fills: ['tank'] });
    expect(repairs.at(-1)).toBe('Shape “Pump” (pump-view): its y cannot be [], and is now 0.');
  });
});

describe('references', () => {
  test('a line whose end is gone keeps a free end, where its route ended', () => {
    const { get, repairs } = open(edited(EDITING, { b: null }));
    expect(get('edge')).toMatchObject({ source: 'a', targetPoint: { x: 200, y: 30 } });
    expect(repairs).toEqual([
      'Connection “uses” (edge): its target "b" is missing, so that end was left free.',
    ]);
  });

  test('with no route, it ends beyond its other end', () => {
    const { get } = open(edited(EDITING, { b: null, edge: { route: undefined } }));
    expect(get('edge').targetPoint).toEqual({ x: 180, y: 30 });
  });

  test('a ring of lines is opened at one end', () => {
    const text = edited(SHAPES, { edge: { target: 'rider' } });
    expect(() => parseDocument(text)).toThrow('a line that ends on it in turn');
    const { get, repairs } = open(text);
    expect([get('edge').target, get('rider').target]).toEqual(['rider', undefined]);
    expect(repairs).toHaveLength(1);
  });

  test('what refers to a lost element is kept', () => {
    const opened = open(edited(ELEMENTS, { tank: null }));
    expect(opened.records).toHaveLength(10);
    expect(opened.get('pump').references).toEqual({ fills: [], spares: [] });
    expect(opened.repairs).toEqual([
      'Element “Feed” (pipe): its target "tank" is missing, so it is kept without its ends.',
      'Element “Pump” (pump): its fills "tank" is missing, and was left out.',
      'Shape "tank-view" (sample.tank): its element "tank" is missing, so it now has none.',
    ]);
  });
});

describe('parents', () => {
  test('an orphan goes to the diagram that its lines are on', () => {
    expect(open(edited(SHAPES, { box: null }, OTHER)).get('inner').parent).toBe('diagram');
  });

  test('what a lost diagram showed gets a new one', () => {
    const { records, get } = open(edited(EDITING, { diagram: null }));
    expect(records).toHaveLength(9);
    expect(get(get('a').parent).name).toBe('Recovered');
    expect(get('layer').parent).toBe(get('a').parent);
  });

  test('a ring is opened in one place', () => {
    const { get, repairs } = open(edited(SHAPES, { box: { parent: 'inner' } }));
    expect([get('box').parent, get('inner').parent]).toEqual(['diagram', 'box']);
    expect(repairs).toEqual([
      expect.stringContaining('it was inside itself, so it was put on the diagram “Sample”'),
    ]);
    expect(open(edited(ELEMENTS, { pump: { parent: 'outlet' } })).repairs).toHaveLength(1);
  });

  test('the label of a lost line becomes a text', () => {
    expect(open(edited(SHAPES, { edge: null })).get('label')).toMatchObject({
      kind: 'node',
      label: '0..*',
    });
  });
});

describe('repeated ids', () => {
  const [a] = JSON.parse(EDITING).records;

  test('a copy is read once, and a different record gets an id of its own', () => {
    expect(serializeDocument(open(edited(EDITING, {}, a)))).toBe(EDITING);
    const { records, get } = open(edited(EDITING, {}, { ...a, x: 999 }));
    expect(get('a').x).toBe(0);
    expect(records.filter(({ x }) => x === 999)).toHaveLength(1);
  });

  test('a reference goes to the one of the right kind', () => {
    const { get } = open(
      edited(ELEMENTS, { 'pump-view': { id: 'tank' }, 'outlet-view': { parent: 'tank' } }),
    );
    expect(get(get('tank-view').element).name).toBe('Tank');
    expect(get(get('outlet-view').parent).element).toBe('pump');
  });
});

describe('broken text', () => {
  const WHOLE = parseDocument(EDITING);
  const LAYOUTS = [
    ['as saved', EDITING],
    ['on one line', JSON.stringify(JSON.parse(EDITING))],
    ['indented, with CRLF', JSON.stringify(JSON.parse(EDITING), null, 2).replaceAll('\n', '\r\n')],
  ];

  test('a file that is cut at any place keeps every shape before the cut', () => {
    const lines = EDITING.split('\n').slice(5, -3);
    for (let length = EDITING.indexOf('{"id":"b"'); length < EDITING.length - 2; length++) {
      const text = EDITING.slice(0, length);
      const { repairs, get } = open(text);
      expect(repairs[0]).toMatch(/^Line \d+: the file is cut short/);
      for (const line of lines.filter((one) => text.includes(one))) {
        const { id, x, label } = JSON.parse(line.replace(/,$/, ''));
        expect([get(id).x, get(id).label]).toEqual([x, label]);
      }
    }
  });

  test.each(LAYOUTS)('one lost character costs no other record: %s', (_name, text) => {
    const [from, to] = [text.indexOf('"icon"') - 6, text.indexOf('22Z') + 6];
    for (let at = from; at < to; at++) {
      const { get } = open(text.slice(0, at) + text.slice(at + 1));
      for (const record of WHOLE.records)
        if (record.id !== 'icon') expect(get(record.id)).toEqual(record);
    }
  });

  test('a garbled line keeps the fields that are whole', () => {
    const { get, repairs } = open(EDITING.replace('"x":200,"y":0', '"x":2#0,"y":0'));
    expect(get('b')).toEqual({ ...WHOLE.records[1], x: 0 });
    expect(repairs).toEqual([
      'Line 7: the file is not valid JSON, so it was read record by record.',
      'Line 7: only some fields of the record "b" could be read.',
      'Shape "b" (rectangle): its x was missing, and is now 0.',
    ]);
  });

  test.each([
    ['a comma too many', SHAPES.replace('}\n]', '},\n]')],
    ['a comma too few', SHAPES.replace('},\n{"id":"edge"', '}\n{"id":"edge"')],
    ['a stray line', SHAPES.replace('{"id":"edge"', 'oops\n{"id":"edge"')],
    ['a note before it', `// note\n${SHAPES}`],
    ['zeros after it', `${SHAPES}\0\0\0`],
    ['a version in words', SHAPES.replace('"version": 1', '"version": one')],
    ['an entry that is no record', SHAPES.replace('{"id":"edge"', 'null,{"id":"edge"')],
    ['a record with no kind', SHAPES.replace('"id":"edge","kind":"edge"', '"id":"edge"')],
  ])('%s costs nothing', (_name, text) => {
    const opened = open(text);
    expect(serializeDocument(opened)).toBe(SHAPES);
    expect(opened.repairs).not.toEqual([]);
  });

  test.each([
    [SHAPES.slice(0, 60), 'the file is cut short'],
    [SHAPES.replace('"version": 1', '"version": 2').slice(0, -40), 'from a newer Armature'],
    [SHAPES.replace('{"id":"edge"', '>>>>>>> theirs\n{"id":"edge"'), 'merge conflict'],
  ])('what cannot be salvaged says why (%#)', (text, cause) => {
    expect(() => open(text)).toThrow(InputError);
    expect(() => open(text)).toThrow(cause);
  });
});

test('whatever the fields hold, the result is sound, keeps the records, and is always the same', () => {
  const damages = fc.constantFrom(SHAPES, EDITING, ELEMENTS).chain((text) => {
    const { records } = parseDocument(text);
    const id = fc.constantFrom(...records.map((record) => record.id));
    const keys = new Set(records.flatMap((record) => Object.keys(record)));
    const field = fc.constantFrom(...[...keys].filter((key) => key !== 'id' && key !== 'kind'));
    const value = fc.oneof(
      id,
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom(undefined, '∞', 'gone'),
    );
    const changes = fc.dictionary(id, fc.dictionary(field, value, { maxKeys: 4 }));
    return fc.tuple(fc.constant(text), changes);
  });
  const property = fc.property(damages, ([text, changes]) => {
    const damaged = edited(text, changes);
    const opened = open(damaged);
    const needed = parseDocument(text).records.filter(({ kind }) => kind !== 'label');
    expect(idsIn(opened)).toEqual(expect.arrayContaining(idsIn({ records: needed })));
    const saved = serializeDocument(opened);
    expect(serializeDocument(open(damaged))).toBe(saved);
    expect(open(saved).repairs).toEqual([]);
    expect(opened.repairs.length > 0).toBe(saved !== serializeDocument(parseUnverified(damaged)));
  });
  fc.assert(property, { seed: 8, numRuns: 1500 });
});
