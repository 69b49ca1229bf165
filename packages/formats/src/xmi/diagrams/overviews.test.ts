import { actionsOf } from '@armature/core';
import { intersects } from '@armature/geometry';
import { layOut } from '@armature/layout';
import { inProcess } from '@armature/layout/in-process';
import { plainText } from '@armature/model';
import { expect, test } from 'vitest';
import { attribute, modelFile, openDrawn, packaged } from '../../../test/xmi';

const withLayout = {
  layOut: (canvas, isReversed) =>
    layOut(canvas, { algorithm: 'up', engine: inProcess, isReversed }),
};
const inherits = (general) => `<generalization general="${general}"/>`;
const association = (from, to) =>
  packaged('Association', `${from}-${to}`, `<ownedEnd type="${to}"/><ownedEnd type="${from}"/>`);
const shapesOf = ({ nodes }) => nodes.filter(({ parent }) => parent === undefined);

test('general classes are above special ones, whichever way associations run', async () => {
  const file = modelFile(
    packaged('Class', 'Leaf', inherits('Node')) +
      packaged('Class', 'Node', inherits('Root')) +
      packaged('Class', 'Root') +
      packaged('Class', 'Other') +
      ['Leaf Root', 'Root Leaf', 'Node Root', 'Leaf Other', 'Other Root', 'Node Node']
        .map((ends) => association(...ends.split(' ')))
        .join(''),
  );
  const { diagrams, write } = await openDrawn(file, withLayout);
  const shapes = shapesOf(diagrams[0]);
  const y = (name) => shapes.find(({ label }) => label === name).y;

  expect(y('Root')).toBeLessThan(y('Node'));
  expect(y('Node')).toBeLessThan(y('Leaf'));
  expect(diagrams[0].edges).toHaveLength(8);
  expect(
    shapes.filter((one) => shapes.some((other) => other !== one && intersects(one, other))),
  ).toEqual([]);
  expect((await (await openDrawn(file, withLayout)).write('armature')).text).toBe(
    (await write('armature')).text,
  );
});

test('each package has a diagram, with what its classes inherit from, and so have the packages', async () => {
  const { diagrams } = await openDrawn(
    modelFile(
      packaged('Package', 'core', packaged('Class', 'Base', attribute('id'))) +
        packaged(
          'Package',
          'shop',
          packaged('Class', 'Order', inherits('Base')) + '<packageImport importedPackage="core"/>',
        ),
    ),
  );
  expect(
    diagrams.map(({ name, kind, nodes, edges }) => [
      name,
      kind,
      nodes.map(({ label }) => label).filter(Boolean),
      edges.length,
    ]),
  ).toEqual([
    ['core', 'class', ['Base', 'id'], 0],
    ['shop', 'class', ['Order', 'Base'], 1],
    ['Package overview', 'package', ['core', 'shop'], 1],
  ]);
});

test('the end of an association that leaves the diagram is listed as an attribute', async () => {
  const { diagrams } = await openDrawn(
    modelFile(
      packaged('Class', 'A', attribute('far', '', 'type="B" association="r"')) +
        packaged('Association', 'r', '<ownedEnd type="A"/>') +
        packaged('Package', 'P', packaged('Class', 'B')),
    ),
  );
  expect(diagrams[0].nodes.map(({ label }) => label)).toContain('far: B');
});

test('members’ stereotypes are left out until the shape is asked to show them', async () => {
  const { editor, model, byId } = await openDrawn(
    modelFile(packaged('Class', 'A', attribute('id')), {
      declarations: 'xmlns:db="urn:db"',
      beside: '<db:Key base_Property="id"/>',
    }),
  );
  const viewOf = (id) => model.referrersOf(byId(id).id).find(({ kind }) => kind === 'node').id;
  const row = () => plainText(editor.canvas.viewPart(viewOf('id')).model.label);
  expect(row()).toBe('id');
  editor.select([viewOf('A')]);
  await actionsOf(editor)
    .find(({ id }) => id === 'uml.showStereotypes')
    .run(editor);
  expect(row()).toBe('«Key» id');
});

test('a layout that fails leaves the shapes in rows', async () => {
  const file = modelFile(packaged('Class', 'A') + packaged('Class', 'B', inherits('A')));
  const { diagrams, warnings } = await openDrawn(file, {
    layOut: () => Promise.reject(new Error('no engine')),
  });
  expect(shapesOf(diagrams[0])).toHaveLength(2);
  expect(warnings).toEqual([expect.stringContaining('"M" (no engine)')]);
});

test('a huge model is drawn in part, and the rest is named', { timeout: 60_000 }, async () => {
  const classes = (prefix, count) =>
    Array.from({ length: count }, (_, index) =>
      packaged('PrimitiveType', `${prefix}${index}`),
    ).join('');
  const { diagrams, warnings } = await openDrawn(
    modelFile(
      packaged('Package', 'big', classes('a', 2000)) + packaged('Package', 'late', classes('b', 1)),
    ),
  );
  expect(diagrams.slice(0, 2).map(({ name }) => name)).toEqual(['big', 'big (2)']);
  expect(diagrams.flatMap(shapesOf).length).toBeLessThan(1600);
  expect(warnings).toEqual([
    expect.stringMatching(/no diagram was made.*: late\.$/),
    expect.stringMatching(/only a part.*: big\.$/),
  ]);
});
