import { describe, expect, test } from 'vitest';
import { drawn, fileWith, pixelsOf, scripted } from '../../test/pictures';

const WHITE = [255, 255, 255, 255];
const RED = [255, 0, 0, 255];

async function labelsIn(file: string, options: object) {
  const svg = String(await (await scripted(file)).export({ format: 'svg', ...options }));
  return Array.from(svg.matchAll(/>(\w+)<\/tspan>/g), ([, text]) => text).sort();
}

describe('a selection', () => {
  const file = fileWith([
    { label: 'A', type: 'container', width: 300, height: 200 },
    { label: 'Inside', parent: 'v0', x: 20, y: 60 },
    { label: 'B', x: 500 },
    { label: 'C', x: 900 },
    { label: 'Between', source: 'v1', target: 'v2' },
    { label: 'Leaving', source: 'v2', target: 'v3' },
  ]);

  test('has what lies in it, and the lines between', async () => {
    expect(await labelsIn(file, { selection: ['v0', 'v2'] })).toEqual([
      'A',
      'B',
      'Between',
      'Inside',
    ]);
    expect(await labelsIn(file, { selection: ['v5'] })).toEqual(['Leaving']);
  });

  test('may be the current one, and is cropped to', async () => {
    const api = await scripted(file);
    await expect(api.export({ format: 'png', selection: true })).rejects.toThrow(
      'Nothing is selected.',
    );
    await api.select(['v3']);
    const png = await api.export({ format: 'png', selection: true, border: 0 });
    expect(pixelsOf(png)).toMatchObject({ width: 121, height: 61 });
    await expect(api.export({ format: 'png', selection: ['gone'] })).rejects.toThrow('"gone"');
  });
});

test('the layers that are listed are drawn, hidden or not', async () => {
  const layer = (id: string, order: string, hidden?: true) => ({
    id,
    kind: 'layer',
    type: 'layer',
    parent: 'd',
    order,
    name: id,
    hidden,
  });
  const file = fileWith(
    [
      { label: 'Base' },
      { label: 'Shown', x: 200, layer: 'shown' },
      { label: 'Hidden', x: 400, layer: 'hidden' },
      { label: 'Line', source: 'v0', target: 'v1', layer: 'shown' },
    ],
    [layer('shown', 'b10'), layer('hidden', 'b11', true)],
  );
  expect(await labelsIn(file, {})).toEqual(['Base', 'Line', 'Shown']);
  expect(await labelsIn(file, { layers: ['shown'] })).toEqual(['Shown']);
  expect(await labelsIn(file, { layers: ['', 'hidden'] })).toEqual(['Base', 'Hidden']);
  await expect(labelsIn(file, { layers: ['gone'] })).rejects.toThrow('no layer with the id "gone"');
});

describe.for(['svg', 'png', 'pdf'])('a %s', (format) => {
  const picture = async (views: object[], options = {}) =>
    drawn(format, await (await scripted(fileWith(views))).export({ format, ...options }));

  test('has the size and the background that are asked for', async () => {
    const box = { style: { fill: '#ff0000' } };
    const plain = await picture([box]);
    expect([plain.width, plain.height, plain.at(3, 3), plain.at(70, 40)]).toEqual([
      153,
      93,
      WHITE,
      RED,
    ]);
    expect(await picture([box], { scale: 2, border: 0 })).toMatchObject({
      width: 242,
      height: 122,
    });
    expect(await picture([box], { scale: 9, width: 306 })).toMatchObject({
      width: 306,
      height: 186,
    });
    expect((await picture([box], { background: 'blue' })).at(3, 3)).toEqual([0, 0, 255, 255]);
  });

  test.for([
    [
      'south',
      1,
      [
        [60, 2],
        [60, 58],
      ],
    ],
    [
      'west',
      1,
      [
        [118, 30],
        [2, 30],
      ],
    ],
    [
      'radial',
      1,
      [
        [60, 30],
        [3, 30],
      ],
    ],
    [
      'east',
      0.5,
      [
        [2, 30],
        [118, 30],
      ],
    ],
  ])(
    'has a gradient that runs %s, at an opacity of %d',
    async ([gradientDirection, opacity, ends]) => {
      const style = { fill: '#ff0000', gradient: '#0000ff', gradientDirection, opacity };
      const { at } = await picture([{ x: 500, y: -300, style }], { border: 0 });
      const pale = 255 * (1 - opacity);
      const near = (...channels: number[]) => channels.map((value) => expect.closeTo(value, -1.7));
      expect(ends.map(([x, y]) => at(x, y))).toEqual([
        near(255, pale, pale, 255),
        near(pale, pale, 255, 255),
      ]);
    },
  );

  test('of an empty diagram is a small blank', async () => {
    const { width, all } = await picture([]);
    expect(width).toBe(33);
    expect(new Set(all().map(String))).toEqual(new Set([String(WHITE)]));
  });

  test.for([
    ['a thick line', { style: { strokeWidth: 30 } }],
    ['a shadow', { style: { shadow: true } }],
    ['turned text that overflows', { rotation: 40, label: 'W'.repeat(20), style: { wrap: false } }],
    [
      'large italics',
      {
        width: 9,
        height: 9,
        label: 'fÅj',
        style: { fontSize: 90, italic: true, fontFamily: 'serif' },
      },
    ],
    ['letters of no font', { width: 9, label: 'ก'.repeat(30), style: { wrap: false } }],
    [
      'a pointed arrowhead',
      {
        sourcePoint: { x: 0, y: 0 },
        targetPoint: { x: 99, y: 0 },
        style: { strokeWidth: 12, endArrow: 'open' },
      },
    ],
  ])('does not clip %s', async ([, view]) => {
    const { width, height, all } = await picture([view], { border: 2 });
    const isAtEdge = (index: number) =>
      [0, width - 1].includes(index % width) || [0, height - 1].includes(Math.floor(index / width));
    const inked = all().flatMap(([red], index) => (red < 250 ? [index] : []));
    expect(inked.length).toBeGreaterThan(100);
    expect(inked.filter(isAtEdge)).toEqual([]);
  });

  test('has the same bytes each time', async () => {
    const exported = async () => (await scripted(fileWith([{ label: 'Same' }]))).export({ format });
    const first = Buffer.from(await exported());
    expect(Buffer.from(await exported()).equals(first)).toBe(true);
    expect(first.toString('latin1')).not.toMatch(/Date|tIME/);
  });
});

test.for(['svg', 'png'])('a %s may be transparent', async (format) => {
  const data = await (await scripted(fileWith([{}]))).export({ format, background: 'none' });
  expect(drawn(format, data).at(3, 3)[3]).toBe(0);
});

test.for([
  [{ scale: 0 }, 'scale'],
  [{ width: NaN }, 'width'],
  [{ border: -1 }, 'border'],
  [{ background: '"/><script>' }, 'must be a colour'],
])('%o is refused', async ([options, cause]) => {
  const api = await scripted(fileWith([{}]));
  await expect(api.export({ format: 'svg', ...options })).rejects.toThrow(cause);
});

describe('canvas limit', () => {
  const red = { style: { fill: '#ff0000' } };

  test('a PNG that would be too large is scaled down, with a warning', async () => {
    const api = await scripted(fileWith([red, { ...red, x: 63_847 }]));
    const { width, at } = pixelsOf(await api.export({ format: 'png' }));
    expect([width, at(40, 23), at(31_960, 23)]).toEqual([32_000, RED, RED]);
    expect(api.messages).toEqual([expect.stringContaining('scaled down to 32,000 × 47 pixels')]);
    await expect(api.export({ format: 'png', strict: true })).rejects.toThrow('scaled down');
  });

  test('one that would then be blank says why it cannot be made', async () => {
    const api = await scripted(fileWith([red, { x: 1e6, y: 1e6 }]));
    await expect(api.export({ format: 'png' })).rejects.toThrow('it would show nothing');
  });
});
