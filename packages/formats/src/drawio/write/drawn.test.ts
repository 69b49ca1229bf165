// Diagrams that never were in draw.io.

import { Editor, arrowheads, nodeTypes, pathFigure, writeDocument } from '@armature/core';
import { drawings, drawioShapes, lineShapes } from '@armature/drawio-shapes';
import { ellipsePath } from '@armature/geometry';
import { create } from '@armature/model';
import { shapes } from '@armature/shapes';
import { inflateSync, strFromU8 } from 'fflate';
import { expect, test } from 'vitest';
import { cellsIn } from '../../../test/drawio-cells';
import { open } from '../../../test/support';
import { openText } from '../../../test/text-diagrams';
import { formats } from '../..';
import { stockHeadOf, stockTypeOf } from '../look/stock-names';

const measurer = { width: (text, { size }) => (text.length * size) / 2 };
const blob = {
  id: 'blob',
  name: 'Blob',
  size: { width: 40, height: 40 },
  figure: ({ box, style }) =>
    pathFigure(ellipsePath(box), { fill: '#ff0000', stroke: style.stroke }),
};
const newEditor = (more = []) =>
  new Editor({ extensions: [shapes, formats, nodeTypes.of(blob), more], measurer });

const node = (id, fields = {}) => ({
  id,
  kind: 'node',
  type: 'rectangle',
  x: 0,
  y: 0,
  width: 120,
  height: 60,
  ...fields,
});
const line = (id, fields = {}) => ({
  id,
  kind: 'edge',
  type: 'arrow',
  source: 'a',
  target: 'b',
  ...fields,
});
const ENDS = [node('a'), node('b', { x: 400, y: 200 })];

async function written(records, more = []) {
  const editor = newEditor(more);
  const edits = records.map((record) =>
    create(record.kind === 'asset' ? record : { parent: editor.diagramId, ...record }),
  );
  expect(editor.edit('Draw', edits)).toBe(true);
  const warnings = [];
  const text = await writeDocument(editor, 'drawio', undefined, (one) => warnings.push(one));
  const part = (id) => editor.canvas.viewPart(id);
  return { text, warnings, part, cells: cellsIn(text), again: await open(text) };
}

test('a plain drawing is a plain file', async () => {
  const { text, cells, warnings } = await written([node('a', { label: 'Hi' }), ENDS[1], line('1')]);
  expect(text).toMatch(
    /^<mxfile host="Armature">\n {2}<diagram id="\w+" name="Diagram 1">\n {4}<mxGraphModel /,
  );
  expect(cells.a).toMatchObject({
    value: 'Hi',
    vertex: '1',
    parent: '1-2',
    geometry: { width: '120', height: '60' },
  });
  expect(cells['1']).toMatchObject({
    edge: '1',
    source: 'a',
    target: 'b',
    geometry: { relative: '1' },
  });
  expect(warnings).toEqual([]);
});

test('every shape is one of draw.io’s own, and comes back as itself', async () => {
  const apart =
    /^(?:blob|icon|table|entity-table|table-row|table-cell|shadow-rectangle|3d-rectangle)$/;
  const types = newEditor()
    .domain.config.all(nodeTypes)
    .map(({ id }) => id)
    .filter((id) => !apart.test(id));
  const style = { fill: '#ffeecc', stroke: '#884400', dash: 'dotted', fontSize: 15, italic: true };
  const { again, warnings } = await written(
    types.map((type, at) => node(type, { type, x: 150 * at, label: 'Hi', style, rotation: 30 })),
  );
  const alike = {
    container: 'rounded-rectangle',
    terminator: 'rounded-rectangle',
    pool: 'swimlane',
    'column-pool': 'swimlane',
    'exclusive-gateway': 'drawio.bpmn.gateway2',
    'parallel-gateway': 'drawio.bpmn.gateway2',
  };
  expect(types.map((type) => stockTypeOf(again.record(type).type))).toEqual(
    types.map((type) => alike[type] ?? type),
  );
  for (const type of types) {
    expect([type, again.style(type)]).toMatchObject([type, { ...style, fontFamily: 'inter' }]);
    expect(again.record(type)).toMatchObject({ label: 'Hi', rotation: 30, width: 120 });
  }
  expect(warnings).toEqual([]);
});

test('draw.io’s own shapes, lines and heads come back with their parameters', async () => {
  const unusual = (value, key) => {
    if (typeof value === 'string') return /Color/.test(key) ? '#123456' : 'other';
    return typeof value === 'number' ? value + 0.25 : !value;
  };
  const paramsOf = ({ params }) =>
    Object.fromEntries(Object.entries(params).map(([key, value]) => [key, unusual(value, key)]));
  const look = {
    gradient: '#336699',
    gradientDirection: 'west',
    shadow: true,
    dash: 'dashed',
    dashPattern: [8, 2],
  };
  // These two are told by an image and by a drawing in the style, and not by a name.
  const named = drawings.filter(({ id }) => !/^drawio\.(?:label|stencil)$/.test(id));
  const views = [
    ...named.map((type) =>
      node(type.id, { type: type.id, style: { ...look, params: paramsOf(type) } }),
    ),
    ...lineShapes.map((type) =>
      line(type.id, { type: type.id, style: { params: paramsOf(type) } }),
    ),
    line('heads', {
      style: {
        startArrow: 'drawio.async.hollow',
        endArrow: 'drawio.circlePlus',
        arrowSize: 14,
        startArrowSize: 20,
      },
    }),
  ];
  const { again, warnings } = await written([...ENDS, ...views], drawioShapes);
  for (const { id, type, style } of views)
    expect([again.record(id).type, again.style(id)]).toMatchObject([type, style]);
  expect(warnings).toEqual([]);
});

test('every arrowhead comes back as itself', async () => {
  const heads = newEditor()
    .domain.config.all(arrowheads)
    .map(({ id }) => id);
  const { again, warnings } = await written([
    ...ENDS,
    ...heads.map((id) => line(id, { style: { startArrow: id, endArrow: 'none' } })),
  ]);
  expect(heads.map((id) => stockHeadOf(again.style(id).startArrow))).toEqual(heads);
  expect(warnings).toEqual([]);
});

test.for(['straight', 'orthogonal', 'avoiding', 'curved'])(
  '%s lines take the same course',
  async (router) => {
    const lines = [
      line('plain'),
      line('beside'),
      line('bent', {
        bendpoints: [
          { x: 60, y: 400 },
          { x: 300, y: 400 },
        ],
      }),
      line('fixed', { sourcePort: { x: 0.25, y: 0 }, targetPort: { x: 1, y: 0.5 } }),
      line('loop', { target: 'a' }),
      line('free', { target: undefined, targetPoint: { x: -100, y: 150 } }),
      line('turned', { target: 'c', targetPort: { x: 0.25, y: 1 } }),
    ];
    const others = [
      node('wall', { x: 200, y: 60, height: 140 }),
      node('c', { x: 0, y: -200, rotation: 90, style: { flipX: true, facing: 'south' } }),
    ];
    const { again, part } = await written([
      ...ENDS,
      ...others,
      ...lines.map((one) => ({ ...one, router })),
    ]);
    for (const { id } of lines) {
      const { route } = again.editor.canvas.viewPart(again.record(id).id);
      const near = part(id).route.map(({ x, y }) => ({
        x: expect.closeTo(x, -0.5),
        y: expect.closeTo(y, -0.5),
      }));
      expect([id, route]).toEqual([id, near]);
    }
  },
);

test('a label stays on its curve, although draw.io measures along the corners', async () => {
  const bendpoints = [{ x: 60, y: 600 }];
  const { again, cells, part } = await written([
    ...ENDS,
    line('e', { router: 'curved', bendpoints, label: 'Hi' }),
  ]);
  const [ours, theirs] = [part('e'), again.editor.canvas.viewPart(again.record('e').id)].map(
    ({ labelFrame }) => labelFrame.box,
  );
  expect([theirs.x, theirs.y]).toEqual([expect.closeTo(ours.x, 0), expect.closeTo(ours.y, 0)]);
  expect(Number(cells.e.part('offset').y)).toBeLessThan(-50);
});

test('styled text keeps its runs, lists and rules', async () => {
  const label = [
    { text: 'A <b>', bold: true, color: '#ff0000', size: 20 },
    { text: '\n', rule: true },
    { text: 'one\n', list: 'bullet' },
    { text: 'inner\n', list: 'number', level: 1 },
    { text: 'code', family: 'mono', align: 'right' },
  ];
  const { again } = await written([node('a', { label })]);
  expect(again.record('a').label).toEqual(label);
});

test('containers hold their shapes, and images their data', async () => {
  const url = 'data:image/svg+xml;base64,PHN2Zy8+';
  const { again, cells } = await written([
    { id: 'file', kind: 'asset', type: 'image', url },
    node('box', { type: 'container', x: 50, y: 50, width: 300, height: 200 }),
    node('pic', { type: 'image', parent: 'box', x: 10, y: 40, asset: 'file' }),
  ]);
  expect(cells.box.style).toContain('container=1;');
  expect(cells.pic.style).toContain('image=data:image/svg+xml,PHN2Zy8+;');
  expect(again.node('pic')).toMatchObject({ parent: again.record('box').id, x: 60, y: 90 });
  expect(again.records.find(({ kind }) => kind === 'asset').url).toBe(url);
});

test('an address cannot add keys to a style, nor a link run a script', async () => {
  const { cells, warnings } = await written([
    { id: 'file', kind: 'asset', type: 'image', url: 'https://a.example/x;shape=cloud' },
    node('pic', { type: 'image', asset: 'file', link: { url: 'javascript:alert(1)' } }),
  ]);
  expect(cells.pic.style).toContain('image=https://a.example/x%3Bshape=cloud;');
  expect(cells.pic.link).toBeUndefined();
  expect(warnings).toEqual([expect.stringContaining('javascript:')]);
});

test('a stranger’s shape is an inline stencil, with a warning', async () => {
  const { cells, warnings } = await written([node('a', { type: 'blob', label: 'Hi' })]);
  const [, packed] = /shape=stencil\((.*?)\);/.exec(cells.a.style);
  const stencil = decodeURIComponent(strFromU8(inflateSync(Buffer.from(packed, 'base64'))));
  expect(stencil).toMatch(
    /^<shape w="120" h="60".*<fillcolor color="#ff0000"\/>.*<curve .*<fillstroke\/>/,
  );
  expect(cells.a.value).toBe('Hi');
  expect(warnings).toEqual(['These kinds of shape were written as drawings of themselves: Blob.']);
});

test('an entity is a table of rows and cells', async () => {
  const { write, rows } = await openText('erDiagram\n ORDER {\n int id PK\n string note\n }');
  const { text, warnings } = await write('drawio');
  const shapeOf = ({ style = '' }) => /shape=(\w+)/.exec(style)?.[1];
  expect(Object.values(cellsIn(text)).map(shapeOf).filter(Boolean).slice(0, 3)).toEqual([
    'table',
    'tableRow',
    'partialRectangle',
  ]);
  const again = await open(text);
  expect(again.nodes.map(({ label }) => label).filter(Boolean)).toEqual(['ORDER', ...rows]);
  expect(again.records.filter((one) => one.table)).toHaveLength(1);
  expect(warnings).toEqual([]);
});

test('a UML class is a stack of rows, and its lines have their heads and end labels', async () => {
  const source = `classDiagram
    class Order { \n+total: Real\n+tags: List~String~\n+pay(sum: Real) Boolean\n }
    class Payable { \n<<interface>>\n }
    Payable <|.. Order
    Order "1" *-- "0..* items" Item : holds`;
  const { write, node: shown } = await openText(source);
  const { text, warnings } = await write('drawio');
  const cells = Object.values(cellsIn(text));
  const order = cells.find(({ value }) => value === 'Order');
  expect(order.style).toMatch(/^swimlane;childLayout=stackLayout;/);
  expect(Number(order.geometry.height)).toBe(shown('Order').height);

  const members = cells.filter(({ parent }) => parent === order.id);
  expect(members.map(({ style, value }) => [style.split(';')[0], value])).toEqual([
    ['text', '+ total: Real'],
    ['text', '+ tags: List&lt;String&gt;'],
    ['line', ''],
    ['text', '+ pay(sum: Real): Boolean'],
  ]);
  // draw.io closes any gap between rows at the first edit.
  let y = Number(/startSize=([\d.]+)/.exec(order.style)[1]);
  for (const { geometry } of members) {
    expect(Number(geometry.y)).toBeCloseTo(y);
    y += Number(geometry.height);
  }

  const [realization, composition] = cells.filter((cell) => cell.edge);
  expect(realization.style).toMatch(/endArrow=block;endFill=0;.*dashed=1;/);
  expect(composition).toMatchObject({
    value: 'holds',
    style: expect.stringContaining('startArrow=diamondThin;startFill=1;'),
  });
  const labels = cells.filter(({ parent }) => parent === composition.id);
  expect(labels.map(({ value, geometry }) => [value, Math.sign(geometry.x)])).toEqual([
    ['1', -1],
    ['items', 1],
    ['0..*', 1],
  ]);
  expect(warnings).toEqual([expect.stringMatching(/^draw.io has no model/)]);
});
