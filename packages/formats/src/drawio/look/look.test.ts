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
  ['triangle', 'triangle', { facing: 'south' }],
  ['triangle;direction=north', 'triangle', { facing: 'east' }],
  [
    'swimlane;swimlaneFillColor=#eee',
    'swimlane',
    { headerSize: 23, bodyFill: '#eeeeee', verticalLabel: false },
  ],
  ['shape=note', 'note', { fill: '#ffffff', align: 'center' }],
  ['shape=umlLifeline;participant=umlActor;size=50', 'actor-lifeline', { headerSize: 50 }],
  ['shape=mxgraph.flowchart.terminator', 'rounded-rectangle', { radius: 30 }],
  ['shape=partialRectangle;top=0;left=0;right=0', 'one-sided-box', { facing: 'west' }],
  ['fillColor=Tomato;strokeColor=#0F0', 'rectangle', { fill: '#ff6347', stroke: '#00ff00' }],
  [
    'fillColor=light-dark(rgb(1, 2, 3), #fff);strokeColor=default',
    'rectangle',
    { fill: '#010203', stroke: '#000000' },
  ],
  ['fillColor=#000000;gradientColor=#fefefe;fillOpacity=20', 'rectangle', { fill: '#7f7f7f33' }],
  [
    'fillColor=url(x);strokeColor=none;constructor;__proto__=1',
    'rectangle',
    { fill: '#ffffff', stroke: 'none' },
  ],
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
  ['shape=flexArrow;fillColor=red', { stroke: '#ff0000', strokeWidth: 6, endArrow: 'triangle' }],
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
