import {
  Configuration,
  Editor,
  NodeLook,
  Notation,
  arrowheads,
  extentOf,
  nodeTypes,
} from '@armature/core';
import { containsRect, inflate, outlineAnchor } from '@armature/geometry';
import { Store } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { shapes } from '.';

const config = new Configuration(shapes);
const notation = new Notation(config, { width: (text) => 7 * text.length });

const editorWith = (extensions) => new Editor({ extensions, measurer: { width: () => 0 } });

function lookOf(type: string, size, fields = {}) {
  const record = { id: 'n', kind: 'node', type, parent: 'd', order: 'a0', x: 0, y: 0, ...fields };
  return new NodeLook(record, size, notation, new Store());
}

test('no id is used twice', () => {
  expect(editorWith(shapes).domain.faults.all).toEqual([]);
});

test('the palette offers a few more shapes, after the usual drawers', () => {
  const drawers = editorWith(shapes).palette.items.filter(({ kind }) => kind === 'drawer');
  expect(drawers.map(({ label, children }) => [label, children.length])).toEqual([
    ['Shapes', 10],
    ['Containers', 6],
    ['Connections', 5],
    ['Flowchart', 10],
    ['More shapes', 15],
    ['Geoshapes', 5],
  ]);
});

describe.for(config.all(nodeTypes))('$id', ({ id, size }) => {
  test.for([size, { width: 400, height: 12 }, { width: 12, height: 400 }])(
    'keeps its ink and its outline in a box of $width by $height',
    (box) => {
      const look = lookOf(id, box);
      const room = inflate({ x: 0, y: 0, ...box }, 1);
      expect(containsRect(room, extentOf(look.figure()))).toBe(true);
      expect(containsRect(room, look.outline().bounds)).toBe(true);
    },
  );

  test('has finite geometry at no size at all', () => {
    const look = lookOf(id, { width: 0, height: 0 }, { label: 'a' });
    const geometry = [look.figure(), outlineAnchor(look.outline(), { x: 9, y: 9 })];
    // JSON spells NaN and the infinities as null.
    expect(JSON.stringify(geometry)).not.toContain('null');
  });
});

test.for([
  ['parallelogram', 110],
  ['triangle', 90],
  ['hexagon', 120],
])('a line from the right meets the slanted side of a %s', ([type, x]) => {
  const outline = lookOf(type, { width: 120, height: 60 }).outline();
  expect(outlineAnchor(outline, { x: 500, y: 30 }).x).toBeCloseTo(x);
});

test.for(config.all(arrowheads))('the $id head lies behind its tip and meets its line', (head) => {
  const { figure, inset } = head.draw({ size: 10, color: '#000000', strokeWidth: 1 });
  const { x, width } = extentOf(figure);
  expect(x + width).toBeLessThanOrEqual(0.51);
  expect(inset).toBeLessThanOrEqual(-x);
});

test.for(['arrow', 'open', 'triangle'])('on a thick line, the %s head is sharp and slim', (id) => {
  const { figure } = config.find(arrowheads, id).draw({ size: 20, color: '#000', strokeWidth: 8 });
  expect(figure).toMatchObject({ join: 'miter', strokeWidth: 4 });
  expect(figure.path).toContainEqual([expect.any(String), -3, 0]);
});

test('an icon is drawn from its record alone, in the colour of its line, without its bad steps', () => {
  const icon = { name: 'Tick', path: 'M0 12L12 24L1C1 2L99999 0L24 0' };
  const look = lookOf('icon', { width: 96, height: 48 }, { icon, style: { stroke: '#cc3629' } });
  expect(look.figure().children.at(-1)).toMatchObject({
    stroke: '#cc3629',
    path: [
      ['M', 24, 24],
      ['L', 48, 48],
      ['L', 72, 0],
    ],
  });
});
