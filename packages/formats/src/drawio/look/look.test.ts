import { describe, expect, test } from 'vitest';
import { edge, model, open, point, vertex } from '../../../test/support';

const styled = (id: string, style: string, more = {}) => vertex(id, undefined, { style, ...more });
const line = (style: string) =>
  edge('e', { style, inside: point('sourcePoint', 0, 0) + point('targetPoint', 90, 0) });

test.for([
  ['', 'rectangle', { fill: '#ffffff', stroke: '#000000' }],
  ['rounded=1', 'rounded-rectangle', { radius: 9 }],
  ['rounded=1;absoluteArcSize=1;arcSize=8', 'rounded-rectangle', { radius: 4 }],
  ['text', 'text', { fill: 'none', stroke: 'none' }],
  ['group', 'group', { fill: 'none' }],
  ['ellipse;dashed=1;opacity=40', 'ellipse', { dash: 'dashed', opacity: 0.4 }],
  ['rhombus;dashed=1;dashPattern=1 4', 'diamond', { dash: 'dotted' }],
  ['dashed=1;dashPattern=8 4;fixDash=1;strokeWidth=2', 'rectangle', { dashPattern: [4, 2] }],
  ['dashed=1;dashPattern=x -1', 'rectangle', { dash: 'dashed', dashPattern: [3, 3] }],
  ['shadow=1;labelBorderColor=red', 'rectangle', { shadow: true, labelStroke: '#ff0000' }],
  ['rhombus;rounded=1', 'drawio.rhombus', { radius: 10 }],
  ['triangle;direction=north', 'drawio.triangle', { facing: 'north' }],
  ['shape=step;fixedSize=1;size=12', 'drawio.step', { params: { fixedSize: true, size: 12 } }],
  ['shape=process;rounded=1;arcSize=20', 'drawio.process', { radius: 12 }],
  [
    'shape=mxgraph.basic.rect;fillColor2=red',
    'drawio.basic.rect',
    { params: { fillColor2: '#ff0000' } },
  ],
  ['label;image=data:image/png,AAAA', 'drawio.label', { params: { imageWidth: 42 } }],
  [
    'swimlane;swimlaneFillColor=#eee',
    'swimlane',
    { headerSize: 23, bodyFill: '#eeeeee', verticalLabel: false },
  ],
  ['shape=note', 'drawio.note', { fill: '#ffffff', align: 'center' }],
  ['shape=umlLifeline;participant=umlActor;size=50', 'actor-lifeline', { headerSize: 50 }],
  ['shape=mxgraph.flowchart.terminator', 'drawio.flowchart.terminator', { radius: 0 }],
  ['shape=partialRectangle;top=0;left=0;right=0', 'one-sided-box', { facing: 'west' }],
  ['fillColor=Tomato;strokeColor=#0F0', 'rectangle', { fill: '#ff6347', stroke: '#00ff00' }],
  [
    'fillColor=light-dark(rgb(1, 2, 3), #fff);strokeColor=default',
    'rectangle',
    { fill: '#010203', stroke: '#000000' },
  ],
  [
    'fillColor=#000000;gradientColor=#fefefe;fillOpacity=20;gradientDirection=west',
    'rectangle',
    { fill: '#00000033', gradient: '#fefefe33', gradientDirection: 'west' },
  ],
  [
    'fillColor=url(x);strokeColor=none;constructor;__proto__=1',
    'rectangle',
    { fill: '#ffffff', stroke: 'none' },
  ],
  ['blue', 'drawio.label', { shadow: true, params: { glass: true } }],
  ['plain-blue', 'rectangle', { stroke: '#6c8ebf' }],
])('the style %j makes a %s', async ([written, type, expected]) => {
  const { record, style, warnings } = await open(model(styled('a', written)));
  expect(record('a').type).toBe(type);
  expect(style('a')).toMatchObject(expected);
  expect(warnings).toEqual([]);
});

test('only what differs from the type is stored', async () => {
  const { record } = await open(model(styled('a', 'ellipse;whiteSpace=wrap;fillColor=#FFFFFF')));
  const keys = Object.keys(record('a').style).toSorted();
  expect(keys).toEqual(['fontColor', 'fontFamily', 'fontSize', 'padding', 'stroke']);
});

test('inherit takes the colour of the parent', async () => {
  const { style } = await open(
    model(
      styled('a', 'strokeColor=#123456'),
      styled('b', 'line;strokeColor=inherit', { parent: 'a' }),
    ),
  );
  expect(style('b').stroke).toBe('#123456');
});

test("a table's cells draw its grid lines", async () => {
  const bare = 'top=0;left=0;bottom=0;right=0;fillColor=none';
  const rows = ['r1', 'r2'].flatMap((row) => [
    styled(row, `shape=tableRow;startSize=0;${bare}`, { parent: 't' }),
    ...['a', 'b'].map((column) =>
      styled(row + column, `shape=partialRectangle;${bare}`, { parent: row }),
    ),
  ]);
  const linesWith = async (more) => {
    const { record, style } = await open(
      model(styled('t', `shape=table;strokeColor=red;${more}`), ...rows),
    );
    return ['r1a', 'r1b', 'r2a', 'r2b'].map((id) =>
      style(id).stroke === '#ff0000' ? `${record(id).type} ${style(id).facing}` : '',
    );
  };
  expect(await linesWith('')).toEqual([
    '',
    'one-sided-box north',
    'one-sided-box east',
    'corner-box east',
  ]);
  expect(await linesWith('rowLines=0')).toEqual([
    '',
    'one-sided-box north',
    '',
    'one-sided-box north',
  ]);
});

test.for([
  ['', { startArrow: 'none', endArrow: 'arrow', fontSize: 11 }],
  ['endArrow=none;rounded=0', { endArrow: 'none', radius: 0 }],
  ['endArrow=block;endFill=0;endSize=16', { endArrow: 'hollow-triangle', arrowSize: 18 }],
  ['startArrow=diamondThin;endArrow=open', { startArrow: 'diamond', endArrow: 'open' }],
  [
    'startArrow=ERmandOne;endArrow=ERzeroToMany',
    { startArrow: 'exactly-one', endArrow: 'zero-or-many' },
  ],
  [
    'startArrow=oval;startFill=0;endArrow=blockThin',
    { startArrow: 'drawio.oval.hollow', endArrow: 'drawio.blockThin' },
  ],
  [
    'startArrow=open;startFill=0;endSize=14',
    { startArrow: 'open', startArrowSize: 8, arrowSize: 16 },
  ],
  ['shape=flexArrow;fillColor=red;width=30', { fill: '#ff0000', params: { width: 30 } }],
])('the edge style %j sets the line', async ([written, expected]) => {
  expect((await open(model(line(written)))).style('e')).toMatchObject(expected);
});

test('light lines and text from a dark page still show', async () => {
  const cells = [
    line('strokeColor=#fff'),
    styled('bare', 'text;fontColor=#fff'),
    styled('filled', 'fillColor=navy;fontColor=#fff'),
  ];
  const { style, warnings } = await open(model(...cells).replace('>', ' background="#111111">'));
  expect([style('e').stroke, style('bare').fontColor, style('filled').fontColor]).toEqual([
    '#808080',
    '#808080',
    '#ffffff',
  ]);
  expect(warnings).toEqual([expect.stringContaining('background')]);
});

describe('a stencil that we lack', () => {
  const ICON = 'shape=mxgraph.vendor.queue;fillColor=#000000;strokeColor=none';

  test('keeps its box, label and style, and is listed once in one warning', async () => {
    const { node, record, warnings } = await open(
      model(
        styled('a', ICON, { value: 'Orders' }),
        styled('b', ICON),
        styled('c', 'shape=stencil(AAAA)'),
      ),
    );
    expect(node('a')).toMatchObject({ label: 'Orders', width: 100, height: 60 });
    expect(record('a').imported.style).toBe(ICON);
    expect(warnings).toEqual([
      expect.stringMatching(/: inline stencils, mxgraph\.vendor\.queue\.$/),
    ]);
  });

  test('has a fill that its label can be read on', async () => {
    const { style } = await open(
      model(
        styled('dark', ICON, { value: 'a' }),
        styled('light', `${ICON};fontColor=#fff`, { value: 'a' }),
      ),
    );
    expect(style('dark')).toMatchObject({ fill: '#d1d1d1', stroke: '#000000' });
    expect(style('light').fill).toBe('#000000');
  });
});

describe('images', () => {
  test('an embedded one is stored once, however it is spelled', async () => {
    const { records, record, warnings } = await open(
      model(
        styled('a', 'shape=image;image=data:image/png,AAAA;html=1'),
        styled('b', 'image;image=data:image/png;base64,AAAA'),
      ),
    );
    const assets = records.filter(({ kind }) => kind === 'asset');
    expect(assets).toMatchObject([{ url: 'data:image/png;base64,AAAA' }]);
    expect([record('a').asset, record('b').asset]).toEqual([assets[0].id, assets[0].id]);
    expect(record('a').imported.style).toBe('shape=image;html=1');
    expect(warnings).toEqual([]);
  });

  test('a linked one is kept, is named in a warning, and is not shown', async () => {
    const url = 'https://images.invalid/logo.png?v=1';
    const { records, warnings, write } = await open(model(styled('a', `image;image=${url}`)));
    expect(records).toContainEqual(expect.objectContaining({ kind: 'asset', url }));
    expect(warnings).toEqual([expect.stringContaining(url)]);
    expect(await write('svg')).not.toContain('images.invalid');
  });
});
