import { create, destroy, diagramsOf, set } from '@armature/model';
import { moveDiagram } from '@armature/core';
import { expect, test } from 'vitest';
import { change } from '../stage';
import { addElement, modeler, show } from './language';

function withOwnedDiagram() {
  const user = modeler();
  addElement(user, 'P', 'package');
  addElement(user, 'A', 'class', { parent: 'P' });
  change(user, create({ id: 'own', kind: 'diagram', type: 'freeform', name: 'Own', parent: 'A' }));
  user.editor.showDiagram('own');
  show(user, 'a', 'class', 100, 100, { parent: 'own' });
  return user;
}

const namesOf = (user) => diagramsOf(user.domain.store).map(({ name }) => name);

test('a diagram that an element owns is listed, described and reopened', async () => {
  const user = withOwnedDiagram();
  user.open(user.save());
  expect(namesOf(user)).toEqual(['Main', 'Own']);
  const { diagrams } = await user.api.describe();
  expect(diagrams[1].nodes[0]).toMatchObject({ label: 'A', element: 'A' });
  await user.api.showDiagram('Own');
  expect(user.editor.diagramId).toBe('own');
});

test('deleting a class from the diagram that it owns, and undoing, brings all three back', () => {
  const user = withOwnedDiagram();
  const before = user.save();
  user.editor.select(['a']);
  user.key('Delete', { mod: true });
  expect(namesOf(user)).toEqual(['Main']);
  expect(user.editor.diagramId).toBe('main');

  user.undo();
  expect(user.save()).toBe(before);
  expect(user.editor.diagramId).toBe('own');
  expect(user.part('A').id).toBe('a');
});

test('when the last diagram goes with its owner, a blank one comes in the same step', () => {
  const user = withOwnedDiagram();
  change(user, destroy('main'));
  const before = user.save();
  change(user, destroy('P'));
  expect(namesOf(user)).toEqual(['Diagram 1']);
  expect(user.editor.diagram?.name).toBe('Diagram 1');

  user.undo();
  expect(user.save()).toBe(before);
  expect(user.editor.diagramId).toBe('own');
});

test('diagrams have one order, whoever owns them', () => {
  const user = withOwnedDiagram();
  change(user, create({ id: 'p', kind: 'diagram', type: 'freeform', name: 'Last', parent: 'P' }));
  expect(namesOf(user)).toEqual(['Main', 'Own', 'Last']);
  moveDiagram(user.editor, 'p', 0);
  change(user, set('own', { name: 'Renamed' }));
  expect(namesOf(user)).toEqual(['Last', 'Main', 'Renamed']);
});

test('the index of elements by type follows edits and undo', () => {
  const user = withOwnedDiagram();
  const idsOf = (type) => user.editor.model.elementsOfType(type).map(({ id }) => id);
  change(user, set('A', { type: 'interface' }));
  expect([idsOf('class'), idsOf('interface')]).toEqual([[], ['A']]);
  user.undo();
  expect([idsOf('class'), idsOf('interface')]).toEqual([['A'], []]);
});
