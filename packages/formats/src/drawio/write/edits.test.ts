import { actionsOf, runAction, writeDocument } from '@armature/core';
import { mergeVersions } from '@armature/core/comparing';
import { create, destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { cellsIn, pagesIn } from '../../../test/drawio-cells';
import { edge, model, open, point, vertex, waypoints } from '../../../test/support';

const PIXEL =
  'data:image/png,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYAAAAAYAAjCB0C8AAAAASUVORK5CYII=';
const ODD = 'sketch=1;ourKey=a=b;html=1;';
const FILE = `<mxfile host="x" pages="2" vars="{&quot;team&quot;:&quot;Ops&quot;}"><diagram id="one" name="One" odd="1">${model(
  vertex('a', [10.125, 20, 100, 60], {
    value: '<b>Bold</b> <a href="https://a.example">a</a>',
    style: `rounded=1;${ODD}`,
    odd: 'y',
  }),
  `<object id="b" label="%team% on %page%" placeholders="1" tooltip="Tip" owner="Ann">${vertex('', [300, 20, 100, 60], { style: `ellipse;${ODD}` }).replace(' id=""', '')}</object>`,
  vertex('c', [300, 200, 100, 60], {
    value: 'Plain',
    style: 'shape=mxgraph.nobody.knows;fillColor=#112233;',
  }),
  vertex('port', [1, 0.5, 10, 10], { parent: 'c', relative: 1, inside: point('offset', -5, -5) }),
  vertex('pic', [0, 400, 40, 40], { style: `shape=image;image=${PIXEL};aspect=fixed;` }),
  vertex('lane', [500, 0, 200, 30], {
    style: 'swimlane;',
    collapsed: 1,
    inside: '<mxRectangle x="500" width="200" height="300" as="alternateBounds"/>',
  }),
  edge('ab', {
    source: 'a',
    target: 'b',
    value: 'go',
    style: `edgeStyle=orthogonalEdgeStyle;${ODD}`,
  }),
  edge('ac', {
    source: 'a',
    target: 'c',
    style: `edgeStyle=elbowEdgeStyle;${ODD}`,
    inside: waypoints([200, 150]),
  }),
  vertex('many', [0.8, 10, 0, 0], { parent: 'ac', relative: 1, value: '*', style: 'edgeLabel;' }),
).replace(
  '<mxGraphModel>',
  '<mxGraphModel math="1" pageWidth="800">',
)}</diagram><diagram id="two" name="Two">${model()}</diagram></mxfile>`;
const ORIGINAL = cellsIn(FILE);

/** Makes some edits, writes the file, and opens that again. */
async function after(edit, file = FILE) {
  const first = await open(file);
  const { editor } = first;
  const id = (name) => first.record(name).id;
  const run = (action, ...names) => {
    editor.select(names.map(id));
    runAction(
      editor,
      actionsOf(editor).find((one) => one.id === action),
    );
  };
  const edits = edit(id, run, editor);
  if (edits) expect(editor.edit('Edit', edits)).toBe(true);
  const warnings = [];
  const text = await writeDocument(editor, 'drawio', undefined, (one) => warnings.push(one));
  const cells = cellsIn(text);
  const same = (name) => JSON.stringify(cells[name].tag) === JSON.stringify(ORIGINAL[name]?.tag);
  const changed = Object.keys(cells).filter((name) => !same(name));
  const routeOf = (name) =>
    editor.canvas
      .viewPart(id(name))
      .points.map(({ x, y }) => [expect.closeTo(x, 0), expect.closeTo(y, 0)]);
  return { text, cells, changed, warnings, routeOf, again: await open(text) };
}

test('with no edit, every cell and the page go back as they came', async () => {
  const { text, warnings } = await after(() => {});
  expect(pagesIn(text)).toEqual(pagesIn(FILE));
  expect(text).toContain('<diagram id="one" name="One" odd="1">');
  expect(warnings).toEqual([]);
});

describe('only what has changed is patched:', () => {
  test('a move', async () => {
    const { cells, changed, again, routeOf } = await after((id) => [set(id('a'), { y: 120 })]);
    expect(cells.a.geometry).toEqual({ ...ORIGINAL.a.geometry, y: '120' });
    expect(cells.a).toMatchObject({ style: ORIGINAL.a.style, value: ORIGINAL.a.value, odd: 'y' });
    expect(changed).toEqual(['a', 'ab', 'ac']);
    expect([cells.ab.style, cells.ac.style]).toEqual([
      expect.stringContaining(ODD),
      expect.stringContaining(ODD),
    ]);
    expect(again.route('ab')).toEqual(routeOf('ab'));
    expect(again.route('ac')).toEqual(routeOf('ac'));
  });

  test('a new size, under a port that stays on the border', async () => {
    const { cells, changed } = await after((id) => [
      set(id('c'), { height: 100 }),
      set(id('port'), { y: 45 }),
    ]);
    expect(cells.c).toMatchObject({ style: ORIGINAL.c.style, geometry: { height: '100' } });
    expect(changed).not.toContain('port');
  });

  test('a colour', async () => {
    const { cells, changed } = await after((id) => [
      set(id('a'), { style: { fill: '#ff000080' } }),
      set(id('c'), { style: { fill: '#00ff00' } }),
    ]);
    expect(cells.a.style).toBe(`rounded=1;${ODD}fillColor=#ff0000;fillOpacity=50.2;`);
    expect(cells.c.style).toBe('shape=mxgraph.nobody.knows;fillColor=#00ff00;');
    expect(changed).toEqual(['a', 'c']);
  });

  test('a font, which HTML in the label would override', async () => {
    const file = model(
      vertex('a', undefined, { value: '<font color="red">Hi</font>', style: 'html=1;' }),
    );
    const { again } = await after(
      (id) => [set(id('a'), { style: { fontColor: '#0000ff' } })],
      file,
    );
    expect(again.style('a').fontColor).toBe('#0000ff');
    expect(again.node('a').label).toBe('Hi');
  });

  test('a font, which the label’s HTML leaves open', async () => {
    const { cells } = await after((id) => [set(id('a'), { style: { bold: true } })]);
    expect(cells.a).toMatchObject({
      value: ORIGINAL.a.value,
      style: `${ORIGINAL.a.style}fontStyle=1;`,
    });
  });

  test('a label, which stays text with HTML or without', async () => {
    const label = '<img src=x onerror=alert(1)> &amp; %owner%;a=b\n  two';
    const { cells, again, warnings } = await after((id) =>
      ['a', 'b', 'c'].map((one) => set(id(one), { label })),
    );
    expect(cells.a.value).toBe(
      '&lt;img src=x onerror=alert(1)&gt; &amp;amp; %owner%;a=b<br>&nbsp;&nbsp;two',
    );
    expect(cells.c).toMatchObject({ value: label, style: ORIGINAL.c.style });
    expect(cells.b).toMatchObject({ tooltip: 'Tip', owner: 'Ann' });
    expect(['a', 'b', 'c'].map((one) => again.node(one).label)).toEqual([label, label, label]);
    expect(warnings).toEqual([expect.stringMatching(/no longer have their links.*: "a"\.$/)]);
  });

  test('a shape', async () => {
    const { cells, again } = await after((id) => [set(id('b'), { type: 'diamond' })]);
    expect(cells.b).toMatchObject({ style: `rhombus;${ODD}`, label: '%team% on %page%' });
    expect(again.record('b').type).toBe('diamond');
  });

  test('a route', async () => {
    const bendpoints = [
      { x: 60, y: -50 },
      { x: 350, y: -50 },
    ];
    const { cells, changed, again, routeOf } = await after((id) => [set(id('ab'), { bendpoints })]);
    expect(cells.ab.style).toBe(ORIGINAL.ab.style);
    expect(again.route('ab')).toEqual(routeOf('ab'));
    expect(changed).toEqual(['ab']);
  });

  test('an end, a port and an arrowhead', async () => {
    const fields = (id) => ({
      target: id('c'),
      targetPort: { x: 0.5, y: 1 },
      style: { endArrow: 'hollow-triangle' },
    });
    const { cells, again, routeOf } = await after((id) => [set(id('ab'), fields(id))]);
    expect(cells.ab.target).toBe('c');
    expect(cells.ab.style).toMatch(/ourKey=a=b;.*entryX=0.5;entryY=1;.*endArrow=block;endFill=0;/);
    expect(again.route('ab')).toEqual(routeOf('ab'));
  });

  test('the place of a label on a line', async () => {
    const labelPosition = { along: 0.25, across: -8, offset: { x: 3, y: 4 } };
    const { again, changed } = await after((id) =>
      ['ab', 'many'].map((one) => set(id(one), { labelPosition })),
    );
    expect([again.record('ab'), again.record('many')]).toMatchObject([
      { labelPosition },
      { labelPosition },
    ]);
    expect(changed).toEqual(['ab', 'many']);
  });

  test('a link, a lock and being hidden', async () => {
    const { cells, again } = await after((id) => [
      set(id('c'), { link: { diagram: id('two') }, hidden: true }),
      set(id('pic'), { locked: true }),
    ]);
    expect(cells.c).toMatchObject({ link: 'data:page/id,two', label: 'Plain', visible: '0' });
    expect(again.record('pic').locked).toBe(true);
  });

  test('unfolding', async () => {
    const { cells } = await after((id) => [
      set(id('lane'), { collapsed: undefined, expandedSize: undefined, height: 300 }),
    ]);
    expect(cells.lane.collapsed).toBeUndefined();
    expect([cells.lane.geometry.height, cells.lane.part('alternateBounds').height]).toEqual([
      '300',
      '30',
    ]);
  });

  test('a page’s name, which its placeholders then follow', async () => {
    const { again, changed } = await after((id) => [set(id('one'), { name: 'Uno' })]);
    expect(again.node('b').label).toBe('Ops on Uno');
    expect(changed).toEqual([]);
  });
});

test('a copy has all that its original has, and an id of its own', async () => {
  const { cells, changed } = await after((_, run) => run('duplicate', 'a', 'b', 'ab', 'pic'));
  const [a, b, pic, ab] = changed.map((id) => cells[id]);
  expect(changed).toHaveLength(4);
  expect(a).toMatchObject({ style: ORIGINAL.a.style, value: ORIGINAL.a.value, odd: 'y' });
  expect(b).toMatchObject({ label: '%team% on %page%', tooltip: 'Tip' });
  expect(pic.style).toBe(ORIGINAL.pic.style);
  expect(ab).toMatchObject({ source: a.id, target: b.id, style: ORIGINAL.ab.style });
});

test('edits from two sides of a merge are both patched in', async () => {
  const [base, ours, theirs] = [await open(FILE), await open(FILE), await open(FILE)];
  const { id } = base.record('a');
  ours.editor.edit('Edit', [set(id, { x: 0 })]);
  theirs.editor.edit('Edit', [set(id, { style: { fill: '#ff0000' } })]);
  const { editor } = base;
  const sides = { ours: 'Ours', theirs: 'Theirs' };
  const { data } = mergeVersions(
    editor.domain,
    editor.data,
    ours.editor.data,
    theirs.editor.data,
    sides,
  );
  editor.open({ name: '', data, warnings: [] });
  expect(cellsIn(await base.write('drawio')).a).toMatchObject({
    value: ORIGINAL.a.value,
    style: `${ORIGINAL.a.style}fillColor=#ff0000;`,
    geometry: { x: '0' },
  });
});

test('a row that is added to a table is one of draw.io’s rows', async () => {
  const file = model(
    vertex('t', [0, 0, 100, 60], { style: 'shape=table;startSize=30;childLayout=tableLayout;' }),
    vertex('r', [0, 30, 100, 30], {
      parent: 't',
      style: 'shape=tableRow;startSize=0;top=0;left=0;bottom=0;right=0;',
    }),
    vertex('c', [0, 0, 100, 30], {
      parent: 'r',
      style: 'shape=partialRectangle;top=0;left=0;bottom=0;right=0;',
    }),
  );
  const { cells } = await after((_, run) => run('table.rowAbove', 'c'), file);
  const [row] = Object.values(cells).filter(({ id, parent }) => parent === 't' && id !== 'r');
  const cell = Object.values(cells).find(({ parent }) => parent === row.id);
  expect([row.style, cell.style]).toEqual([
    expect.stringMatching(/^shape=tableRow;/),
    expect.stringMatching(/^shape=partialRectangle;/),
  ]);
  expect([row.geometry.y, cells.r.geometry.y, cells.c.style]).toEqual([
    '30',
    '60',
    cellsIn(file).c.style,
  ]);
  // draw.io takes rows in the order of their cells, wherever they lie.
  expect(Object.keys(cells).indexOf(row.id)).toBeLessThan(Object.keys(cells).indexOf('r'));
});

test('what is deleted is gone, with its lines and its page', async () => {
  const { text, cells, changed } = await after((id) => [destroy(id('c')), destroy(id('two'))]);
  expect(Object.keys(cells)).toEqual(['0', '1', 'a', 'b', 'pic', 'lane', 'ab']);
  expect(changed).toEqual([]);
  expect(pagesIn(text).map(({ file }) => file.pages)).toEqual(['1']);
});

test('grouping gives cells a new parent, and they stay where they were', async () => {
  const { cells, again, routeOf } = await after((_, run) => run('group', 'a', 'b'));
  expect(cells[cells.a.parent].style).toMatch(/^group;/);
  expect(cells.b.parent).toBe(cells.a.parent);
  expect(again.node('b')).toMatchObject({ x: expect.closeTo(300, 1), y: 20 });
  expect(again.route('ac')).toEqual(routeOf('ac'));
});

test('the order from back to front, and a new layer, are written', async () => {
  const { text, cells } = await after((id, _, { diagramId }) => [
    set(id('a'), { order: 'b00' }),
    create({
      id: 'top',
      kind: 'layer',
      type: 'layer',
      parent: diagramId,
      name: 'Top',
      hidden: true,
    }),
    set(id('pic'), { layer: 'top' }),
  ]);
  const order = pagesIn(text)[0].cells.map(({ attributes }) => attributes.id);
  expect(order.slice(-3)).toEqual(['a', 'top', 'pic']);
  expect(cells.top).toMatchObject({ parent: '0', value: 'Top', visible: '0' });
  expect(cells.pic.parent).toBe('top');
});

test.for([undefined, '<not xml'])(
  'a record whose XML is %s still gives its style and data',
  async (xml) => {
    const { cells, again } = await after((id, _, editor) =>
      ['b', 'c', 'pic'].map((one) =>
        set(id(one), { imported: { ...editor.model.get(id(one)).imported, xml } }),
      ),
    );
    expect(cells.b).toMatchObject({
      style: ORIGINAL.b.style,
      label: '%team% on %page%',
      owner: 'Ann',
    });
    expect(cells.c).toMatchObject({ style: ORIGINAL.c.style, value: 'Plain' });
    expect(cells.pic.style).toContain(`image=${PIXEL};`);
    expect(again.node('b')).toMatchObject({ x: 300, y: 20, width: 100, height: 60 });
  },
);

test('an embedded image goes back, whether it is shown or not', async () => {
  const style = `shape=image;image=${PIXEL};`;
  const file = model(
    edge('e', { style, inside: point('sourcePoint', 0, 0) + point('targetPoint', 90, 0) }),
    vertex('on', [0, 0, 24, 24], { parent: 'e', relative: 1, style }),
    vertex('t', [0, 99, 100, 60], { style: 'shape=table;childLayout=tableLayout;startSize=0;' }),
    vertex('row', undefined, { parent: 't', style }),
    vertex('cell', undefined, { parent: 'row', style }),
    vertex('off', undefined, { style: `${style}image=none;` }),
    vertex('pdf', undefined, { style: 'shape=image;image=data:application/pdf,AAAA;' }),
    vertex('bmp', undefined, { style: 'shape=image;image=data:image/bmp,!;' }),
    vertex('svg', undefined, { style: 'image;image=data:image/svg+xml;utf8,%3Csvg/%3E;' }),
  );
  expect(pagesIn((await after(() => {}, file)).text)).toEqual(pagesIn(file));
});

describe('a line that a cell’s style draws through its text', () => {
  const file = model(
    vertex('a', undefined, { value: 'Struck', style: 'fontStyle=9;' }),
    vertex('b', [200, 0, 100, 60], { value: 'Under', style: 'fontStyle=4;' }),
    edge('e', { source: 'a', target: 'b', value: 'Struck', style: 'fontStyle=8;' }),
  );
  const labelled = (name, label) => after((id) => [set(id(name), { label })], file);

  test('stays as it is written', async () => {
    expect(pagesIn((await after(() => {}, file)).text)).toEqual(pagesIn(file));
  });

  test('can be taken off', async () => {
    const { cells } = await labelled('a', 'Struck');
    expect(cells.a).toMatchObject({ value: 'Struck', style: 'fontStyle=1;' });
  });

  test('can be taken off a part, as can one under it', async () => {
    const struck = [{ text: 'Str', strike: true }, { text: 'uck' }];
    expect((await labelled('e', struck)).again.record('e').label).toEqual(struck);
    const { cells } = await labelled('b', [{ text: 'Un' }, { text: 'der', underline: false }]);
    expect(cells.b.value).toBe('<u>Un</u>der');
    expect(cells.b.style).toMatch(/^fontStyle=0;/);
  });
});

test('what inherits a colour keeps it when its parent gets another', async () => {
  const style = 'fillColor=inherit;fontColor=inherit;';
  const file = model(
    vertex('a', undefined, { style: 'fillColor=#ff0000;fontColor=#00ff00;' }),
    vertex('b', undefined, { parent: 'a', style }),
    vertex('c', undefined, { parent: 'b', style }),
    edge('e', {
      value: 'go',
      style: 'fontColor=#00ff00;',
      inside: point('sourcePoint', 0, 0) + point('targetPoint', 90, 0),
    }),
    vertex('l', [0, 0, 0, 0], {
      parent: 'e',
      relative: 1,
      value: '*',
      style: 'edgeLabel;fontColor=inherit;',
    }),
  );
  const { cells, again } = await after(
    (id) => [
      set(id('a'), { style: { fill: '#0000ff' } }),
      set(id('e'), { style: { fontColor: '#0000ff' } }),
    ],
    file,
  );
  expect([cells.b.style, cells.c.style]).toEqual(['fillColor=#ff0000;fontColor=inherit;', style]);
  expect(again.style('l').fontColor).toBe('#00ff00');
});

describe('a label’s HTML', () => {
  const edited = (value, fields) =>
    after(
      (id) => [set(id('a'), fields)],
      model(vertex('a', undefined, { value, style: 'html=1;' })),
    );

  test.for([
    [
      '<font face="Verdana" color="#ff0000"><span style="background-color:#ff0">Hi</span></font>',
      '<font face="Verdana"><span style="background-color:#ff0">Hi</span></font>',
    ],
    [
      '<p style="color:red">a &amp; b<P style="COLOR: red; font-family:&quot;A B&quot;">c',
      '<p>a &amp; b<p style="font-family:&quot;A B&quot;">c',
    ],
  ])('%s loses only its colour to a new one', async ([value, expected]) => {
    const { cells, warnings, again } = await edited(value, { style: { fontColor: '#0000ff' } });
    expect([cells.a.value, warnings]).toEqual([expected, []]);
    expect(again.style('a').fontColor).toBe('#0000ff');
  });

  test.for([
    ['<font face="Verdana">Hi</font>', 1],
    ['<span style="background-color:#ff0">Hi</span>', 1],
    ['<font face="Helvetica" style="background-color: initial">Hi</font>', 0],
    ['<span style="background-color: transparent">H<sub>2</sub></span>', 0],
  ])('%s gives way to new text with %i warnings', async ([value, count]) => {
    expect((await edited(value, { label: 'New' })).warnings).toHaveLength(count);
  });
});
