import { distanceToPolyline } from '@armature/geometry';
import { DASHES, FACINGS, FONT_FAMILIES, ROUTERS, plainText, set } from '@armature/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsIn } from '../../../test/drawio-cells';
import { edge, model, open, vertex, waypoints } from '../../../test/support';
import { stockTypeOf } from '../look/stock-names';

const MARK = 'nobodyKnows=1;';
const NODES = ['a', 'b', 'c', 'd'];
const EDGES = ['e', 'f'];
const FILE = model(
  vertex('a', [0, 0, 120, 60], {
    value: '<p style="color:red"><b>A</b><br>more</p>',
    style: `rounded=1;html=1;whiteSpace=wrap;${MARK}`,
  }),
  vertex('b', [900, 0, 80, 80], { value: 'B', style: `${MARK}ellipse;blue` }),
  vertex('c', [0, 900, 60, 80], {
    value: 'C',
    style: `triangle;verticalLabelPosition=bottom;verticalAlign=top;${MARK}`,
  }),
  vertex('d', [900, 900, 100, 40], { style: `;shape=folder;${MARK}` }),
  edge('e', {
    source: 'a',
    target: 'b',
    value: 'E',
    style: `edgeStyle=orthogonalEdgeStyle;exitX=1;exitY=0.25;${MARK}`,
  }),
  edge('f', {
    source: 'c',
    target: 'd',
    style: `edgeStyle=elbowEdgeStyle;${MARK}`,
    inside: waypoints([500, 700]),
  }),
);

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const color = fc.constantFrom('#123456', '#abcdef80', 'none');
const label = fc.stringMatching(/^[a-z<>&;="'%\\中]{1,6}(?:[ \n][a-z<>&;]{1,4}){0,2}$/);
const spot = fc.record({
  x: fc.integer({ min: 200, max: 700 }),
  y: fc.integer({ min: 200, max: 700 }),
});
const port = fc.constantFrom(undefined, { x: 0.5, y: 0 }, { x: 1, y: 0.5 }, { x: 0.25, y: 1 });
const common = {
  stroke: color,
  strokeWidth: fc.integer({ min: 1, max: 5 }),
  dash: fc.constantFrom(...DASHES),
  opacity: fc.constantFrom(0.25, 1),
  fontFamily: fc.constantFrom(...FONT_FAMILIES),
  fontSize: fc.integer({ min: 6, max: 30 }),
  fontColor: fc.constantFrom('#000000', '#336699'),
  bold: fc.boolean(),
  underline: fc.boolean(),
};
const nodeFields = some({
  type: fc.constantFrom('hexagon', 'ellipse', 'diamond', 'cylinder', 'note'),
  y: fc.integer({ min: -300, max: -100 }),
  width: fc.integer({ min: 20, max: 180 }),
  rotation: fc.constantFrom(45, 90),
  label,
  style: some({ ...common, fill: color, facing: fc.constantFrom(...FACINGS), flipX: fc.boolean() }),
});
const edgeFields = some({
  router: fc.constantFrom(...ROUTERS),
  bendpoints: fc.array(spot, { minLength: 1, maxLength: 2 }),
  sourcePort: port,
  targetPort: port,
  label,
  style: some({ ...common, endArrow: fc.constantFrom('none', 'open', 'hollow-diamond', 'many') }),
});
const change = fc.oneof(
  fc.tuple(fc.constantFrom(...NODES), nodeFields),
  fc.tuple(fc.constantFrom(...EDGES), edgeFields),
);

const shapeOf = ({ model: { type }, bounds }) => [stockTypeOf(type), bounds];

/** How far the corners of either line lie from the other. */
const gapBetween = (a, b) =>
  Math.max(
    ...a.map((at) => distanceToPolyline(at, b)),
    ...b.map((at) => distanceToPolyline(at, a)),
  );

test('after any edits the file shows the same, and keeps the keys that we do not know', async () => {
  const showsTheSame = async (changes) => {
    const { editor, record, write } = await open(FILE);
    for (const [name, fields] of changes) editor.edit('Edit', [set(record(name).id, fields)]);
    const text = await write('drawio');
    const [cells, again] = [cellsIn(text), await open(text)];

    for (const name of [...NODES, ...EDGES]) {
      const ours = editor.canvas.viewPart(record(name).id);
      const theirs = again.editor.canvas.viewPart(again.record(name).id);
      const keys = changes.flatMap(([one, { style = {} }]) =>
        one === name ? Object.keys(style) : [],
      );
      const lookOf = ({ style }) => keys.map((key) => [name, key, style[key]]);
      expect(cells[name].style).toContain(MARK);
      expect(lookOf(theirs)).toEqual(lookOf(ours));
      expect(plainText(theirs.model.label)).toBe(plainText(ours.model.label));
      if (EDGES.includes(name)) expect(gapBetween(theirs.route, ours.route)).toBeLessThan(3);
      else expect(shapeOf(theirs)).toEqual(shapeOf(ours));
    }
    expect(await again.write('drawio')).toBe(text);
  };
  const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 6 }), showsTheSame);
  await fc.assert(property, { seed: 9, numRuns: 60 });
});
