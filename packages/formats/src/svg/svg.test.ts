import { SaxesParser } from 'saxes';
import { nodeMeasurer } from '@armature/fonts/node';
import { expect, test } from 'vitest';
import { open } from '../../test/support';

const measurer = nodeMeasurer();

/** Exports some views and parses the result, which throws unless it is well formed. */
async function exported(views: object[], { name = 'Plan', others = [] } = {}) {
  const records = [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name },
    ...views.map((view, index) => ({
      id: `v${index}`,
      kind: 'node',
      type: 'rectangle',
      parent: 'd',
      order: `a${index}`,
      x: 0,
      y: 0,
      ...view,
    })),
    ...others,
  ];
  const { write } = await open(JSON.stringify({ format: 'armature', version: 1, records }), {
    measurer,
  });
  const elements = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ name: tag, attributes }) => {
    const values = Object.values(attributes).map((one) => [one.name, one.value]);
    elements.push({ tag, text: '', ...Object.fromEntries(values) });
  });
  parser.on('text', (text) => (elements.at(-1).text += text.replaceAll('\n', '')));
  parser.write(await write('svg')).close();
  const [x, y, width, height] = elements[0].viewBox.split(' ').map(Number);
  return {
    write,
    all: (tag: string) => elements.filter((element) => element.tag === tag),
    view: { left: x, top: y, right: x + width, bottom: y + height },
  };
}

test('markup in labels and names stays text', async () => {
  const hostile = '</text><script>"&amp;"]]>';
  const { all } = await exported([{ label: `${hostile}\u0000\ud800`, style: { wrap: false } }], {
    name: hostile,
  });
  expect(all('script')).toEqual([]);
  expect(all('title')[0].text).toBe(hostile);
  expect(all('tspan')[0].text).toBe(`${hostile}\ufffd\ufffd`);
});

test('labels are real text, wrapped and styled as on the canvas', async () => {
  const label = [{ text: 'several words ' }, { text: 'wrapped', bold: true, color: '#ff000080' }];
  const { all } = await exported([{ label, width: 110 }]);
  expect(all('foreignObject')).toEqual([]);
  expect(all('text')).toHaveLength(2);
  expect(all('tspan')).toMatchObject([
    { text: 'several words' },
    { text: 'wrapped', 'font-weight': 'bold', fill: '#ff0000', 'fill-opacity': '0.5' },
  ]);
});

test.for([
  ['a thick line', { style: { strokeWidth: 100 } }, { left: -50, right: 170 }],
  ['a rotated shape', { width: 400, height: 20, rotation: 90 }, { top: -190, bottom: 210 }],
  ['a label wider than its shape', { label: 'W'.repeat(50) }, { left: -260, right: 380 }],
  [
    'a label below its shape',
    { label: 'a\nb\nc\nd', style: { labelPlacement: 'below' } },
    { bottom: 125 },
  ],
  [
    'a large arrowhead',
    {
      kind: 'edge',
      type: 'arrow',
      sourcePoint: { x: 0, y: 0 },
      targetPoint: { x: 300, y: 0 },
      style: { arrowSize: 100 },
    },
    { top: -42, bottom: 42 },
  ],
])('the picture has room for %s', async ([, view, ink]) => {
  const { view: box } = await exported([view]);
  for (const [side, at] of Object.entries(ink)) {
    const margin = side === 'left' || side === 'top' ? at - box[side] : box[side] - at;
    expect(margin).toBeGreaterThan(0);
    expect(margin).toBeLessThan(45);
  }
});

test('an embedded image is written, and a linked one is not', async () => {
  const asset = (id, url) => ({ id, kind: 'asset', type: 'image', order: 'a0', url });
  const others = [
    asset('in', 'data:image/png;base64,AA"AA'),
    asset('out', 'https://images.invalid/a.png'),
  ];
  const { all } = await exported(
    [
      { type: 'image', asset: 'in' },
      { type: 'image', asset: 'out' },
    ],
    { others },
  );
  expect(all('image').map((image) => image['xlink:href'])).toEqual([others[0].url]);
});

test('any diagram can be written by name, even an empty one', async () => {
  const others = [{ id: 'e', kind: 'diagram', type: 'freeform', order: 'a1', name: 'Empty' }];
  const { write } = await exported([{ label: 'First' }], { others });
  const svg = await write('svg', 'Empty');
  expect(svg).toMatch(/^<svg [^>]*width="\d+"/);
  expect(svg).not.toContain('First');
  await expect(write('svg', 'Gone')).rejects.toThrow('The diagrams are: "Plan", "Empty".');
});
