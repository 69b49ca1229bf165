import { toolsIn } from '@armature/core';
import { geoshapes } from '@armature/shapes';
import { describe, expect, test } from 'vitest';
import { EMPTY, node, stage } from '../stage';
import { bareEditor, faultsOf, layoutOf, providing } from './support';

const labelsOf = (item) => (item.kind === 'stack' ? item.children.map(labelsOf) : item.label);
const drawerOf = ({ palette }) => palette.items.find(({ id }) => id === 'geoshapes');

test('GEO-1 the drawer is define-only, and an editor with no other shapes can adopt it', () => {
  expect(layoutOf(bareEditor(geoshapes))).toBe('');

  const adopter = providing({ id: 'mine', references: [{ entry: 'geoshapes', path: '/' }] });
  const editor = bareEditor([geoshapes, adopter]);
  expect(faultsOf(editor)).toEqual([]);
  expect(drawerOf(editor).children.map(labelsOf)).toEqual([
    'Oval',
    'Cylinder',
    ['Rectangle', 'Shadow rectangle', '3D rectangle', 'Rounded rectangle'],
    ['Triangle', 'Diamond', 'Pentagon', 'Hexagon', 'Octagon'],
    'Line',
  ]);
});

const tools = toolsIn([drawerOf(stage([]).editor)]);

test.for(tools)('GEO-1 the $label has editable text, and no element', ({ id, sample }) => {
  const user = stage([node('A', 0, 0), node('B', 600, 0)]).choose(id);
  if (sample.kind === 'edge') user.drag('A', 'B').choose('select');
  else user.click(EMPTY);
  const made = user.domain.store.viewsIn('main')[2];
  expect(made).toMatchObject({ kind: sample.kind, type: sample.type });

  user.doubleClick(made.id).type('Hello');
  expect(user.part('Hello').id).toBe(made.id);
  expect(user.part('Hello').model.element).toBeUndefined();
  expect(user.domain.store.records().filter(({ kind }) => kind === 'element')).toEqual([]);
});

describe('GEO-1 a line meets the outline, not the box', () => {
  // The shape is a square of 120 at the origin. The line comes from the right, along a diagonal.
  const [ABOVE, BELOW] = [-400, 400];
  test.for([
    ['ellipse', ABOVE, 60 + 60 / Math.SQRT2],
    ['shadow-rectangle', BELOW, 115],
    ['3d-rectangle', BELOW, 115],
    ['triangle', ABOVE, 80],
    ['diamond', ABOVE, 90],
  ])('of the %s', ([type, y, x]) => {
    const square = { width: 120, height: 120 };
    const user = stage([node('Shape', 0, 0, { type, ...square }), node('Far', 400, y, square)]);
    user.choose('geo-line').drag('Far', 'Shape');
    const line = user.domain.store.viewsIn('main').at(-1);
    expect(line).toMatchObject({ source: 'Far', target: 'Shape' });
    expect(user.connection(line.id).points.at(-1).x).toBeCloseTo(x, 0);
  });
});
