import { existsSync, readFileSync } from 'node:fs';
import { actionsOf, writeDocument } from '@armature/core';
import { isView } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { cellsIn } from '../../../test/drawio-cells';
import { edge, model, point, vertex, waypoints } from '../../../test/support';
import { openText, shownIn } from '../../../test/text-diagrams';

const STACK = 'swimlane;childLayout=stackLayout;horizontalStack=0;startSize=26;';

/** A class as draw.io's palette has it. `-` is the dividing line. */
function stack(id, x, rows, options = {}) {
  const cells = rows.map((row, at) => {
    const [value, style = ''] = [row].flat();
    const look = value === '-' ? { style: 'line;' } : { value, style: `text;${style}` };
    return vertex(`${id}${at}`, [0, 26 + 26 * at, 200, 26], { parent: id, ...look });
  });
  return [
    vertex(id, [x, 0, 200, 26 + 26 * rows.length], { value: id, style: STACK, ...options }),
    ...cells,
  ];
}

const box = (id, x, value = id, style = '') => vertex(id, [x, 300, 120, 70], { value, style });
const label = (id, parent, along, value) =>
  vertex(id, [along, 0, 0, 0], { parent, value, relative: 1, style: 'edgeLabel' });

async function converted(cells, selected = []) {
  const { editor } = await openText(Array.isArray(cells) ? model(...cells.flat()) : cells);
  const before = await writeDocument(editor, 'armature');
  const views = editor.data.records.filter(isView);
  const id = (name) => views.find(({ imported }) => imported?.id === name).id;
  const said = [];
  editor.inform = (text, details = []) => said.push(text, ...details);
  editor.refuse = (text) => said.push(text);
  editor.select(selected.map(id));
  await actionsOf(editor, 'main')
    .find((one) => one.label === 'Convert to UML model')
    .run(editor);
  const shown = await shownIn(editor);
  const part = (name) => editor.canvas.viewPart(id(name));
  const element = (name) => shown.record(part(name).model.element);
  const endLabels = (name) =>
    Object.fromEntries(
      part(name)
        .children.filter((one) => one.model.label)
        .map(({ model: view }) => [view.type.replace('uml.', ''), view.label]),
    );
  return { ...shown, before, said, part, element, endLabels };
}

describe('a class is read from', () => {
  test('a stack of rows, which may have several lines', async () => {
    const rows = [
      '+ total: Real = 0\n- items: Item[0..*]',
      ['# count: int', 'fontStyle=4'],
      'String note;',
      '+ /sum: Real {readOnly}',
      '-',
      ['+ pay(sum: Real): Boolean', 'fontStyle=2'],
      'void ship(Item item)',
      '+ close',
    ];
    const {
      rows: shown,
      elements,
      said,
    } = await converted([stack('Order', 0, rows), stack('Item', 400, ['-'])]);
    expect(shown).toEqual([
      '+ total: Real = 0',
      '- items: Item[0..*]',
      '# count: int',
      'note: String',
      '+ /sum: Real {readOnly}',
      '+ pay(sum: Real): Boolean',
      'ship(item: Item): void',
      '+ close()',
    ]);
    expect(elements.filter(({ name }) => name === 'Item').map(({ type }) => type)).toEqual([
      'Class',
    ]);
    expect(said).toEqual(['Converted 2 boxes and 0 lines to UML.']);
  });

  test('one label with rules in it', async () => {
    const value =
      '<p><i>&lt;&lt;Interface&gt;&gt;</i><br><b>Shape</b></p><hr><p><u>+ sides: int</u></p><hr><p>+ area(): Real</p>';
    const { shapes, rows, editor } = await converted([box('a', 0, value, 'html=1')]);
    expect(shapes).toEqual([['«interface»\nShape', 'uml.interface']]);
    expect(rows).toEqual(['+ sides: int', '+ area(): Real']);
    expect(editor.data.records.find(({ name }) => name === 'sides').attributes.isStatic).toBe(true);
  });

  test('a table', async () => {
    const row = (id, y, ...texts) => [
      vertex(id, [0, y, 180, 30], { parent: 't', style: 'shape=tableRow' }),
      ...texts.map((value, at) =>
        vertex(id + at, [60 * at, 0, 60, 30], {
          parent: id,
          value,
          style: 'shape=partialRectangle',
        }),
      ),
    ];
    const table = vertex('t', [0, 0, 180, 90], {
      value: 'Order',
      style: 'shape=table;startSize=30',
    });
    const { rows } = await converted([
      table,
      row('r', 30, 'PK', 'id', 'int'),
      row('s', 60, '', 'note', 'String'),
    ]);
    expect(rows).toEqual(['id: int {id}', 'note: String']);
  });

  test('a group of boxes, one beneath the other', async () => {
    const parts = ['Order', 'total: Real', 'pay()'].map((value, at) =>
      vertex(`p${at}`, [0, 30 * at, 100, 30], { parent: 'g', value }),
    );
    const { shapes, rows } = await converted([
      vertex('g', [0, 0, 100, 90], { style: 'group' }),
      parts,
    ]);
    expect([shapes, rows]).toEqual([[['Order', 'uml.class']], ['total: Real', 'pay()']]);
  });

  test('a plain box, if a line of UML’s joins it or it is selected', async () => {
    const cells = [
      box('A', 0),
      box('B', 200),
      box('Title', 400),
      edge('e', { source: 'A', target: 'B', style: 'endArrow=block;endFill=0' }),
    ];
    const all = await converted(cells);
    expect(all.shapes).toEqual([
      ['A', 'uml.class'],
      ['B', 'uml.class'],
      ['Title', 'rectangle'],
    ]);
    expect(all.said[1]).toMatch(/left as drawn: "Title"\.$/);
    const one = await converted(cells, ['Title']);
    expect(one.shapes.map(([, type]) => type)).toEqual(['rectangle', 'rectangle', 'uml.class']);
  });
});

test('a header says what kind of classifier it is', async () => {
  const { element, rows } = await converted([
    stack('a', 0, ['RED, GREEN', 'BLUE'], { value: '«enumeration»\nColor' }),
    stack('b', 300, ['-'], { value: 'Shape', style: `${STACK}fontStyle=3` }),
    stack('c', 600, ['-'], { value: '<<entity>> Repo<T>' }),
  ]);
  expect([element('a').type, rows.slice(0, 3)]).toEqual([
    'uml.Enumeration',
    ['RED', 'GREEN', 'BLUE'],
  ]);
  expect(element('b')).toMatchObject({ name: 'Shape', attributes: { isAbstract: true } });
  expect([element('c').name, Object.values(element('c').attributes), rows[3]]).toEqual([
    'Repo',
    ['entity'],
    'T',
  ]);
});

describe('a line', () => {
  const PAIR = [stack('A', 0, ['x: int']), stack('B', 600, ['y: int'], { value: '«interface» B' })];
  const joined = (style, ...more) =>
    converted([...PAIR, edge('e', { source: 'A', target: 'B', style }), ...more]);

  test.for([
    ['endArrow=block;endFill=0', 'uml.generalization', 'A'],
    ['endArrow=none;startArrow=block;startFill=0', 'uml.generalization', 'B'],
    ['endArrow=block;endFill=0;dashed=1', 'uml.interfaceRealization', 'A'],
    ['endArrow=open;dashed=1', 'uml.dependency', 'A'],
    ['endArrow=none', 'uml.association', 'A'],
    ['endArrow=diamondThin', 'uml.association', 'B'],
  ])('%s becomes %s from %s', async ([style, type, from]) => {
    const { part, element } = await joined(style);
    expect(part('e').model).toMatchObject({ type, source: part(from).id });
    expect(element('e').source).toBe(element(from).id);
  });

  test.for([
    ['startArrow=diamondThin;endArrow=open', 'diamond', 'open'],
    ['startArrow=diamond;startFill=0;endArrow=none', 'hollow-diamond', 'none'],
    ['startArrow=classic;endArrow=classic', 'open', 'open'],
  ])('%s has its aggregation and navigability', async ([style, startArrow, endArrow]) => {
    expect((await joined(style)).part('e').style).toMatchObject({ startArrow, endArrow });
  });

  test('gives its labels to the ends that they lie at, even when it is turned round', async () => {
    const loose = vertex('loose', [560, 0, 30, 20], { value: '1', style: 'text' });
    const labels = [
      label('l', 'e', -0.9, '0..*'),
      label('m', 'e', -0.8, '-parts'),
      label('n', 'e', 0, 'is made of'),
      label('o', 'e', 0.1, 'see the notes'),
    ];
    const { endLabels, element, said, part } = await joined('endArrow=diamond', labels, loose);
    expect(endLabels('e')).toEqual({
      sourceMultiplicity: '1',
      targetMultiplicity: '0..*',
      targetRole: '- parts',
      label: 'see the notes',
    });
    expect(element('e').name).toBe('is made of');
    expect(part('loose')).toBeUndefined();
    expect(said[1]).toMatch(/stay plain text: "see the notes"\.$/);
  });

  test('with crow’s feet has multiplicities', async () => {
    const { endLabels } = await joined('startArrow=ERmandOne;endArrow=ERoneToMany');
    expect(endLabels('e')).toEqual({ sourceMultiplicity: '1', targetMultiplicity: '1..*' });
  });

  test('that ends on a row, or loosely on a border, ends on the class at that place', async () => {
    const inside = point('targetPoint', 598, 13) + waypoints([400, 39]);
    const { part } = await converted([
      ...PAIR,
      edge('e', { source: 'A0', style: 'endArrow=open', inside }),
    ]);
    expect(part('e').model).toMatchObject({
      type: 'uml.association',
      source: part('A').id,
      target: part('B').id,
    });
    const tips = part('e').route.map(({ x, y }) => [Math.round(x), Math.round(y)]);
    expect(tips).toEqual([
      [200, 39],
      [400, 39],
      [600, 13],
    ]);
  });

  test('that UML does not have stays as it is', async () => {
    const { part, said } = await joined('endArrow=cross');
    expect(part('e').model).toMatchObject({ type: 'arrow', style: { endArrow: 'cross' } });
    expect(said[1]).toMatch(/^These lines do not read as relationships/);
  });
});

test.for([
  ['is joined to', { source: 'C', target: 'trunk', inside: waypoints([460, 189]) }],
  [
    'starts loosely on',
    { target: 'C', inside: point('sourcePoint', 60, 189) + waypoints([460, 189]) },
  ],
])('a line that %s a generalization is one too, and runs along it', async ([, ends]) => {
  const { part, element } = await converted([
    vertex('A', [0, 0, 120, 78], { value: 'A' }),
    box('B', 0),
    box('C', 400),
    edge('trunk', { source: 'B', target: 'A', style: 'endArrow=block;endFill=0' }),
    edge('branch', { ...ends, style: 'endArrow=none' }),
  ]);
  expect(element('branch')).toMatchObject({
    type: 'uml.Generalization',
    source: element('C').id,
    target: element('A').id,
  });
  expect(part('branch').route.map(({ x, y }) => [x, y])).toEqual([
    [460, 300],
    [460, 189],
    [60, 189],
    [60, 78],
  ]);
});

test('what cannot be read is kept, and listed', async () => {
  const { rows, said, editor } = await converted([stack('A', 0, ['50% of the nodes', '...'])]);
  expect(rows[0]).toContain('50% of the nodes');
  expect(editor.data.records.find(({ type }) => type === 'uml.Comment').attributes.body).toBe(
    '...',
  );
  expect(said.slice(1)).toEqual([
    expect.stringContaining('"50% of the nodes" in A'),
    expect.stringContaining('"..." in A'),
  ]);
});

/** A table of rows, each a list of its cells. A cell is a text, or a text and its options. */
function tableOf(...rows) {
  const cells = rows.flatMap((texts, y) => [
    vertex(`r${y}`, [0, 30 + 30 * y, 180, 30], { parent: 't', style: 'shape=tableRow' }),
    ...texts.map((one, x) => {
      const [value, options] = [one].flat();
      const look = { parent: `r${y}`, value, style: 'shape=partialRectangle', ...options };
      return vertex(`r${y}c${x}`, [60 * x, 0, 60, 30], look);
    }),
  ]);
  const style = 'shape=table;startSize=30';
  return [vertex('t', [0, 0, 180, 30 + 30 * rows.length], { value: 'T', style }), ...cells];
}

/** Gives data to those of the cells whose ids it has. */
const withData = (cells, data) =>
  cells.flat().map((cell) => {
    const [written, id] = / id="(\w+)"/.exec(cell);
    return data[id] ? `<object id="${id}" ${data[id]}>${cell.replace(written, '')}</object>` : cell;
  });

test('a database’s columns are attributes', async () => {
  const columns = [
    'LastName varchar(255)',
    '+ price decimal(10, 2)',
    'name: varchar(40)',
    'char(2) code',
    'title character varying(9) NOT NULL',
  ];
  const operations = ['int find(name: varchar(40))', 'label(): varchar(40)'];
  const { rows, elements } = await converted([
    tableOf(['PK', 'Id varchar(255)'], ['PK', 'kind enum(a, b)']),
    stack('A', 400, [...columns, ...operations]),
  ]);
  expect(rows).toEqual([
    'Id: varchar(255) {id}',
    'kind: enum(a, b) {id}',
    'LastName: varchar(255)',
    '+ price: decimal(10, 2)',
    'name: varchar(40)',
    'code: char(2)',
    'title: character varying(9) NOT NULL',
    'find(name: varchar(40)): int',
    'label(): varchar(40)',
  ]);
  expect(elements.filter(({ type }) => type === 'Operation')).toHaveLength(2);
});

test('a row keeps its link, its tooltip and its data, and stays hidden', async () => {
  const cells = [
    tableOf(['id', 'int'], ['note', 'String']),
    stack('A', 400, ['x: int', 'y: int']).map((cell) => cell.replace('id="A1"', '$& visible="0"')),
  ];
  const { editor, write, said } = await converted(
    withData(cells, {
      r0: 'link="https://a.example/"',
      r0c1: 'owner="Ann"',
      r1c0: 'link="https://b.example/"',
      A0: 'tooltip="Across"',
    }),
  );
  const written = Object.values(cellsIn((await write('drawio')).text));
  const row = (text) => written.find((cell) => cell.label?.includes(text));
  expect(row('id: int')).toMatchObject({ link: 'https://a.example/', owner: 'Ann' });
  expect(row('note: String').link).toBe('https://b.example/');
  expect(row('x: int').tooltip).toBe('Across');
  const hidden = editor.data.records.filter((record) => record.hidden);
  expect(hidden.map(({ element }) => editor.model.get(element).name)).toEqual(['y']);
  expect(said).toHaveLength(1);
});

test('what a class has no place for is listed', async () => {
  const parts = ['Order', 'total: Real'].map((value, at) =>
    vertex(`p${at}`, [0, 30 * at, 100, 30], { parent: 'g', value }),
  );
  const cells = [
    tableOf(['id', 'int'], ['note', ['String', { visible: 0 }]]),
    vertex('g', [400, 0, 100, 60], { style: 'group', value: 'Billing' }),
    parts,
    edge('e', { source: 't', target: 'g', style: 'endArrow=none' }),
    label('l', 'e', 0.9, '0..*'),
  ];
  const tips = { r0c0: 'tooltip="1"', r0c1: 'tooltip="2"', p0: 'tooltip="3"', l: 'tooltip="4"' };
  const { editor, said } = await converted(withData(cells, tips));
  const comment = editor.data.records.find(({ type }) => type === 'uml.Comment');
  expect(comment.attributes.body).toBe('Billing');
  expect(said.slice(1)).toEqual([
    expect.stringMatching(/in a comment on their class: "Billing" in Order\.$/),
    expect.stringMatching(/left out: "0\.\.\*", "int" in T, "Order" in Order\.$/),
    expect.stringMatching(/were hidden.*: "String" in T\.$/),
  ]);
});

test('places, colours and ids stay, and one undo brings the drawing back', async () => {
  const style = `${STACK}fillColor=#ffe6cc;strokeColor=#d79b00`;
  const { part, editor, before, write } = await converted([
    stack('A', 40, ['x: int', '-', 'y()'], { style }),
  ]);
  expect(part('A').bounds).toEqual({ x: 40, y: 0, width: 200, height: 104 });
  expect(part('A').style).toMatchObject({ fill: '#ffe6cc', stroke: '#d79b00' });
  expect(editor.diagram.type).toBe('class');
  expect(cellsIn((await write('drawio')).text).A.style).toMatch(/^swimlane;.*fillColor=#ffe6cc;/);
  editor.domain.stack.undo();
  expect(await writeDocument(editor, 'armature')).toBe(before);
});

test('a second conversion joins the model of the first', async () => {
  const cells = [
    stack('A', 0, ['x: int']),
    stack('B', 400, ['a: A', 'y: int']),
    edge('e', { source: 'B', target: 'A' }),
  ];
  const { editor, part } = await converted(cells, ['A']);
  expect(part('e').model.type).toBe('arrow');
  editor.select([]);
  await actionsOf(editor)
    .find(({ id }) => id === 'uml.convert')
    .run(editor);
  const named = (await shownIn(editor)).elements.filter(({ name }) =>
    /^(?:Model|A|int)$/.test(name),
  );
  expect(named.map(({ name }) => name)).toEqual(['Model', 'A', 'int']);
  expect(part('e').model.type).toBe('uml.association');
});

test('a diagram with no classes is left alone, with a reason', async () => {
  const { editor, before, said } = await converted([
    box('A', 0),
    box('B', 200),
    edge('e', { source: 'A', target: 'B' }),
  ]);
  expect(said).toEqual([expect.stringMatching(/^Nothing on this diagram reads as a class/)]);
  expect(await writeDocument(editor, 'armature')).toBe(before);
});

const CORPUS = new URL('../../../../../../shared/corpus/drawio/', import.meta.url);

test
  .skipIf(!existsSync(CORPUS))
  .for([
    'uml-class.drawio',
    'vscode-uml-class.dio',
    'network-diffusion-uml-class.drawio',
    'score-uml-class.drawio.svg',
    'ids-uml-class.png',
    'bare-model-uml-class.xml',
  ])('%s becomes a sound model, and none of its words is lost', async (name) => {
  const bytes = readFileSync(new URL(name, CORPUS));
  const { diagrams } = await openText(bytes);
  const { write, elements, editor, before } = await converted(bytes);
  expect(elements.filter(({ type }) => type === 'Class').length).toBeGreaterThan(3);

  const saved = (await write('armature')).text;
  const reopened = await openText(saved);
  expect(reopened.warnings).toEqual([]);
  const texts = editor.data.records
    .map((record) => JSON.stringify({ ...record, imported: undefined }))
    .join()
    .toLowerCase();
  const words = [...diagrams[0].nodes, ...diagrams[0].edges].flatMap(
    (view) => view.label.toLowerCase().match(/\p{L}{2,}/gu) ?? [],
  );
  expect(words.filter((word) => !texts.includes(word))).toEqual([]);
  editor.domain.stack.undo();
  expect(await writeDocument(editor, 'armature')).toBe(before);
});
