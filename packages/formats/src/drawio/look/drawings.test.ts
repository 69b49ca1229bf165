import { drawings, lineShapes } from '@armature/drawio-shapes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packed } from '../../../test/drawio-files';
import { drawn, fileWith, scripted } from '../../../test/pictures';
import { edge, model, open, point, vertex } from '../../../test/support';
import { CellStyle } from '../cell-style';
import { edgeTypeOf } from './edge';
import { typeFor } from './shape-names';
import { shapeOfType } from './stock-names';

const ENDS = point('sourcePoint', 0, 0) + point('targetPoint', 200, 0);
const styled = (style: string) => model(vertex('a', [0, 0, 100, 60], { style }));
const svgOf = async (file: string) => (await open(file)).write('svg');

test('the name of every drawing leads back to its type', () => {
  const styleOf = (id: string) =>
    new CellStyle(`shape=${shapeOfType(id)};double=1;image=a`, 'vertex');
  const nodes = drawings.map(({ id }) => id).filter((id) => id !== 'drawio.stencil');
  const edges = lineShapes.map(({ id }) => id);
  expect(nodes.map((id) => typeFor(styleOf(id)))).toEqual(nodes);
  expect(edges.map((id) => edgeTypeOf(styleOf(id)))).toEqual(edges);
});

test.for([
  ['a shape', styled('shape=mxgraph.basic.heart')],
  ['an arrowhead alone', model(edge('e', { style: 'endArrow=circlePlus', inside: ENDS }))],
  ['a broad arrow', model(edge('e', { style: 'shape=flexArrow', inside: ENDS }))],
])('a saved document that has %s fetches the drawings, and looks the same', async ([, file]) => {
  const { write } = await open(file);
  const reopened = await open(await write('armature'));
  expect(reopened.editor.domain.notation.arrowhead('drawio.circlePlus')).toBeDefined();
  expect(await reopened.write('svg')).toBe(await write('svg'));
});

test('a file of plain shapes does without them', async () => {
  const { editor } = await open(styled('ellipse'));
  expect(editor.domain.notation.arrowhead('drawio.circlePlus')).toBeUndefined();
});

test('Mermaid gets the nearest of its own shapes and heads', async () => {
  const cells = [
    vertex('a', undefined, { style: 'shape=cylinder3', value: 'Orders' }),
    vertex('b', [200, 0, 80, 40], { value: 'Shop' }),
    edge('e', { source: 'a', target: 'b', style: 'endArrow=oval' }),
  ];
  const text = await (await open(model(...cells))).write('mmd');
  expect(text).toMatch(/\[\("?Orders"?\)\]/);
  expect(text).toContain('--o');
});

test.for(['svg', 'png', 'pdf'])('gradients and a shadow reach the %s', async (format) => {
  const fading = 'fillColor=red;gradientColor=blue;strokeColor=none;gradientDirection=';
  const api = await scripted(
    model(
      vertex('a', [0, 0, 100, 60], { style: `${fading}west;shadow=1` }),
      vertex('b', [200, 0, 100, 60], { style: `${fading}radial` }),
    ),
  );
  const { at } = drawn(format, await api.export({ format, border: 0 }));
  const toneAt = (x: number, y: number) =>
    at(x, y)
      .slice(0, 3)
      .map((part) => Math.round(part / 64));
  const [red, purple, blue, grey] = [
    [4, 0, 0],
    [2, 0, 2],
    [0, 0, 4],
    [3, 3, 3],
  ];
  expect([toneAt(3, 30), toneAt(50, 30), toneAt(96, 30), toneAt(50, 61)]).toEqual([
    blue,
    purple,
    red,
    grey,
  ]);
  expect([toneAt(250, 30), toneAt(275, 30), toneAt(250, 45), toneAt(203, 3)]).toEqual([
    red,
    purple,
    purple,
    blue,
  ]);
});

test('a vertex on an edge is drawn as its shape, and a label turns', async () => {
  const onLine = { parent: 'e', relative: 1 };
  const { editor, record } = await open(
    model(
      edge('e', { inside: ENDS }),
      vertex('m', [0, 0, 40, 20], {
        ...onLine,
        style: 'shape=message',
        inside: point('offset', -20, -10),
      }),
      vertex('t', [0, 0, 0, 0], {
        ...onLine,
        style: 'edgeLabel;rotation=90',
        value: 'A long label',
      }),
    ),
  );
  const boundsOf = (id: string) => editor.canvas.viewPart(record(id).id).bounds;
  expect(boundsOf('m')).toEqual({ x: 79.5, y: -10.5, width: 41, height: 21 });
  expect(boundsOf('t').height).toBeGreaterThan(2 * boundsOf('t').width);
});

describe('an inline stencil', () => {
  const stencil = (steps: string, attributes = 'w="10" h="10"') =>
    `shape=stencil(${packed(`<shape ${attributes}><foreground>${steps}</foreground></shape>`)})`;
  const WEDGE = '<path><move x="0" y="0"/><line x="10" y="5"/><line x="0" y="10"/><close/></path>';

  test("is stretched to its box, and painted in the cell's colours or its own", async () => {
    const steps = `<save/><fillcolor color="lime"/><strokewidth width="0.5"/>
      <rect x="0" y="0" w="5" h="5"/><fillstroke/><restore/>${WEDGE}<fill/>`;
    const svg = await svgOf(styled(`${stencil(steps)};fillColor=#123456`));
    expect(svg).toContain(
      'd="M0 0L50 0L50 30L0 30Z" fill="#00ff00" stroke="#000000" stroke-width="3"',
    );
    expect(svg).toContain('d="M0 0L100 30L0 60Z" fill="#123456"/>');
  });

  test('keeps its proportions if it says so', async () => {
    const svg = await svgOf(styled(stencil(`${WEDGE}<stroke/>`, 'w="10" h="10" aspect="fixed"')));
    expect(svg).toContain('d="M20 0L80 30L20 60Z"');
  });

  test('has its text as text, and no outside picture', async () => {
    const steps = '<text str="&lt;b&gt;"/><image src="https://images.invalid/a.png" w="5" h="5"/>';
    const svg = await svgOf(styled(stencil(steps)));
    expect(svg).toContain('&lt;b&gt;');
    expect(svg).not.toContain('images.invalid');
  });

  test('draws with finite numbers, whatever its steps', async () => {
    const value = fc.constantFrom(
      '0',
      '-3',
      '7.5',
      '1e999',
      '1e-9',
      'NaN',
      '',
      'fill',
      '__proto__',
    );
    const keys =
      'x y w h x1 y1 rx ry arcsize width color alpha size pattern dashed str large-arc-flag';
    const attributes = fc.dictionary(fc.constantFrom(...keys.split(' ')), value).map((all) =>
      Object.entries(all)
        .map(([key, text]) => `${key}="${text}"`)
        .join(' '),
    );
    const tag = (names: string) =>
      fc
        .tuple(fc.constantFrom(...names.split(' ')), attributes)
        .map(([name, rest]) => `<${name} ${rest}/>`);
    const outline = fc
      .array(tag('move line quad curve arc close'))
      .map((steps) => `<path>${steps.join('')}</path>`);
    const paint = tag('fill stroke fillstroke');
    const other = tag(
      'rect roundrect ellipse text save restore alpha strokewidth fillcolor dashed dashpattern fontsize',
    );
    const styles = fc.sample(
      fc
        .tuple(fc.array(fc.oneof(outline, paint, other)), attributes)
        .map(([steps, rest]) => stencil(steps.join(''), rest)),
      { seed: 9, numRuns: 150 },
    );
    const { editor, write, warnings } = await open(
      model(...styles.map((style, at) => vertex(`v${at}`, undefined, { style }))),
    );
    expect(await write('svg')).not.toMatch(/="[^"]*(?:NaN|Infinity)/);
    expect([warnings, editor.domain.faults.all]).toEqual([[], []]);
  });

  test.for([
    ['is no XML', stencil('<path>')],
    ['has an entity', stencil('<text str="&x;"/>')],
    ['is too long', stencil(WEDGE.repeat(15_000))],
  ])('that %s is a plain box, with a warning', async ([, style]) => {
    const { record, warnings } = await open(styled(style));
    expect(record('a').type).toBe('rectangle');
    expect(warnings).toEqual([expect.stringContaining('inline stencils')]);
  });
});

test('a label keeps what is struck out, and its subscripts and superscripts', async () => {
  const value = '<s>old</s> H<sub>2</sub>O<sup>+</sup>';
  const { record, write } = await open(model(vertex('a', undefined, { style: 'html=1', value })));
  expect(record('a').label).toMatchObject([
    { text: 'old', strike: true },
    { text: ' H' },
    { text: '2', rise: -0.3 },
    { text: 'O' },
    { text: '+', rise: 0.45 },
  ]);
  const svg = await write('svg');
  const levelOf = (text: string) =>
    Number(svg.match(` y="([\\d.]+)"[^>]*><tspan[^>]*>${text}<`)[1]);
  expect(levelOf('2') - levelOf('O')).toBeCloseTo(3, 0);
  expect(levelOf('O') - levelOf('[+]')).toBeCloseTo(4.5, 0);
  expect(svg).toMatch(/<path [^>]* fill="#000000"\/>/);
});

test('such runs of our own come back from an export', async () => {
  const label = [
    { text: 'x', strike: true },
    { text: '2', rise: 0.45, size: 9 },
  ];
  const { write } = await open(fileWith([{ label }]));
  const { records } = await open(await write('drawio'));
  expect(records.find(({ kind }) => kind === 'node').label).toEqual(label);
});

test('an isometric edge runs at 30 degrees', async () => {
  const { route } = await open(
    model(edge('e', { style: 'edgeStyle=isometricEdgeStyle', inside: ENDS })),
  );
  expect(route('e').flat().map(Math.round)).toEqual([0, 0, 50, -29, 150, 29, 200, 0]);
});
