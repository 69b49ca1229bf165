// A toy language of cabinets, which grow round their contents, and the shelves that divide them.

import {
  edgeTypes,
  elementTypes,
  enclosures,
  labelledAtOnce,
  nodeTypes,
  paintOf,
  paletteProviders,
  pathFigure,
} from '@armature/core';
import { rectPath } from '@armature/geometry';
import { set } from '@armature/model';
import { expect, test } from 'vitest';
import { HeadlessEditor } from '../headless';

const figure = ({ box, style }) => pathFigure(rectPath(box), paintOf(style));
const box = { size: { width: 100, height: 60 }, figure };

const cabinets = [
  elementTypes.of(
    { id: 'jar', name: 'Jar', copiedOn: ['freeform'] },
    { id: 'string', name: 'String' },
  ),
  nodeTypes.of(
    { ...box, id: 'cabinet', name: 'Cabinet', isContainer: true, style: { headerSize: 20 } },
    { ...box, id: 'shelf', name: 'Shelf', isContainer: true, isPane: true },
    { ...box, id: 'jar', name: 'Jar', element: 'jar' },
  ),
  edgeTypes.of({ id: 'string', name: 'String', element: 'string' }),
  paletteProviders.of({ id: 'toys', entries: [{ kind: 'tool', id: 'string', element: 'string' }] }),
  enclosures('cabinet', 'shelf'),
  labelledAtOnce('string', ({ source }, model) => model.get(source).name === 'jam'),
];

async function withNodes(...nodes) {
  const user = new HeadlessEditor({ extensions: cabinets });
  const cabinet = { id: 'cabinet', type: 'cabinet', x: 0, y: 0, width: 200, height: 200 };
  await user.api.add({ nodes: [cabinet, ...nodes] });
  return user;
}

const shelf = (id, x, y, width, height) => ({
  id,
  type: 'shelf',
  parent: 'cabinet',
  x,
  y,
  width,
  height,
});
const boxesOf = (user, ...ids) => ids.map((id) => Object.values(user.node(id).bounds));

test('contents are kept beneath the header, and the container grows round them', async () => {
  const user = await withNodes({
    id: 'a',
    parent: 'cabinet',
    x: 150,
    y: 5,
    width: 100,
    height: 40,
  });
  expect(boxesOf(user, 'cabinet', 'a')).toEqual([
    [0, 0, 266, 200],
    [150, 36, 100, 40],
  ]);
  user.editor.edit('Shrink', [set('cabinet', { width: 50, height: 50 })]);
  expect(boxesOf(user, 'cabinet')).toEqual([[0, 0, 266, 92]]);
});

test('panes keep their arrangement, and the last ones take up the room', async () => {
  const user = await withNodes(
    shelf('left', 0, 20, 80, 180),
    shelf('upper', 80, 20, 120, 90),
    shelf('lower', 80, 110, 120, 90),
  );
  user.editor.edit('Grow', [set('cabinet', { width: 300, height: 260 })]);
  expect(boxesOf(user, 'left', 'upper', 'lower')).toEqual([
    [0, 20, 80, 240],
    [80, 20, 220, 90],
    [80, 110, 220, 150],
  ]);
});

test('a pane is picked at the border between two, and making it larger pushes the next along', async () => {
  const user = await withNodes(shelf('upper', 0, 20, 200, 90), shelf('lower', 0, 110, 200, 90));
  expect(user.click({ x: 100, y: 60 }).selected).toEqual(['cabinet']);
  expect(user.click({ x: 50, y: 105 }).selected).toEqual(['upper']);
  user.dragBy(user.handle('s'), 0, 40);
  expect(boxesOf(user, 'cabinet', 'lower')).toEqual([
    [0, 0, 200, 240],
    [0, 150, 200, 90],
  ]);
});

test('a new line opens its label only where that is wanted, and a copy is of the element', async () => {
  const jar = (label, x) => ({ id: label, type: 'jar', label, x, y: 300 });
  const user = await withNodes(jar('jam', 0), jar('honey', 300));
  user.choose('string').drag('honey', 'jam');
  expect(user.domain.directEdit.session).toBeUndefined();
  user.drag('jam', 'honey').type('tied');
  expect(user.editor.model.elementsOfType('string').map(({ name }) => name)).toContain('tied');
  user.editor.select(['jam']);
  user.run('duplicate');
  expect(user.editor.model.elementsOfType('jar')).toHaveLength(3);
});
