import { Finder, concealmentOf } from '@armature/core';
import { set } from '@armature/model';
import { expect, test } from 'vitest';
import { bench, place, shown, wire } from '../../logic/bench';
import { change } from '../stage';
import { addElement, modeler, show } from './language';

function searching(user, query) {
  const finder = new Finder(user.editor);
  finder.activate();
  finder.search(query);
  return finder;
}

const idsIn = (finder) => finder.matches.map(({ id }) => id);

function twiceShown() {
  const user = modeler();
  addElement(user, 'O', 'class', { name: 'Order' });
  show(user, 'first', 'class', 0, 0, { element: 'O' });
  show(user, 'second', 'class', 300, 0, { element: 'O' });
  return user;
}

test('replacing in all views of an element renames it once, and gives no view a label', () => {
  const user = twiceShown();
  const views = () => user.domain.store.viewsIn('main');
  const before = [...views()];
  const finder = searching(user, 'order');
  expect(idsIn(finder)).toEqual(['first', 'second']);
  finder.replaceAll('Back order');
  expect(user.domain.store.get('O').name).toBe('Back order');
  expect(views()).toEqual(before);
});

test('replacing with nothing leaves the element and its views', () => {
  const user = twiceShown();
  searching(user, 'order').replaceAll('');
  expect(user.domain.store.get('O')).not.toHaveProperty('name');
  expect(user.domain.store.viewsIn('main')).toHaveLength(2);
});

test('matches follow derived labels, and a label that cannot be typed is skipped', () => {
  const user = bench();
  place(user, 'from', 'led', 0, 0, { label: '3' });
  place(user, 'to', 'led', 300, 0);
  for (const index of [0, 1, 2]) wire(user, `from.out${index}`, `to.in${index}`);
  const finder = searching(user, '3');
  expect(idsIn(finder)).toEqual(['from', 'to']);
  expect(finder.replaceAll('5')).toMatchObject({
    replaced: 1,
    skipped: 1,
    refusal: 'This LED shows its inputs.',
  });
  expect([shown(user, 'to'), idsIn(finder)]).toEqual(['5', []]);
});

test('a border item of a collapsed container is in sight, and its contents are not', () => {
  const user = modeler();
  show(user, 'p', 'package', 0, 0);
  addElement(user, 'PORT', 'port', { parent: 'P' });
  addElement(user, 'C', 'class', { parent: 'P' });
  change(user, set('p', { collapsed: true }));
  expect(['PORT', 'C'].map((name) => concealmentOf(user.domain.store, user.node(name).id))).toEqual(
    [undefined, 'In a collapsed container'],
  );
});
