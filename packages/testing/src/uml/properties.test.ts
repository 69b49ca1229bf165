import { actionsOf } from '@armature/core';
import { afterEach, expect, test } from 'vitest';
import { twoClasses } from './drawing-board';

let user;
const start = () => (user = twoClasses());
afterEach(() => expect(user.faults).toEqual([]));

const fields = () =>
  user.sheet.read().sections.flatMap((section) => section.fields ?? section.field ?? []);
const general = (id) => (user.sheet.chooseTab('general'), fields().find((one) => one.id === id));
const run = (id) =>
  actionsOf(user.editor)
    .find((one) => one.id === id)
    .run(user.editor);

test('an attribute’s fields are those of its text', () => {
  start().popUp('Order', 'Attribute').enter('a').select('a');
  for (const [id, text] of Object.entries({
    visibility: 'private',
    type: 'Item',
    multiplicity: '*',
    default: 'null',
    isOrdered: 'true',
  })) {
    expect(general(id).commit(text)).toBeUndefined();
  }
  expect(user.textOf('Order')[1]).toBe('- a: Item[0..*] = null {ordered}');
  expect(general('multiplicity').commit('3..1')).toContain('lower bound');
});

test('an association has fields for each end', () => {
  start().connect('Association', 'Order', 'Item').canvas.selection.set([user.line]);
  for (const [id, text] of Object.entries({
    'target.name': 'items',
    'target.aggregation': 'shared',
    'target.navigable': 'true',
  }))
    general(id).commit(text);
  expect(general('target.name').group).toBe('Target end: Item');
  expect([user.line.style.startArrow, user.line.style.endArrow]).toEqual([
    'hollow-diamond',
    'open',
  ]);
  expect(user.read('Order', 'part')).toEqual([]);
  expect(user.read('items', 'class.name')).toEqual(['Order']);
  general('target.navigable').commit('false');
  expect(user.read('items', 'owningAssociation')).toEqual(user.all('Association'));
});

test('several elements are changed at once, in the fields that they share', () => {
  start().draw('Package', 'p', 400, 400).select('Order', 'Item');
  general('isAbstract').commit('true');
  expect(['Order', 'Item'].flatMap((name) => user.read(name, 'isAbstract'))).toEqual([true, true]);
  user.select('Order', 'p');
  expect(general('isAbstract')).toBeUndefined();
});

test('a generalization has no name to type', () => {
  start().connect('Generalization', 'Order', 'Item').canvas.selection.set([user.line]);
  expect(general('armature.name')).toBeUndefined();
});

test('documentation is a comment that the element owns', () => {
  start().select('Order').field('documentation', 'Documentation').commit('What is\nbought');
  expect(user.read('Order', 'ownedComment.body')).toEqual(['What is\nbought']);
  user.field('documentation', 'Documentation').commit('');
  expect(user.all('Comment')).toEqual([]);
});

test('PROP-6 the Advanced tab has every property of the metaclass, under the same rules', () => {
  start()
    .popUp('Order', 'Operation')
    .enter('pay()')
    .connect('Generalization', 'Order', 'Item')
    .select('pay');
  const row = (label) => user.field('advanced', label);
  expect([row('qualifiedName').text, row('qualifiedName').isReadOnly]).toEqual([
    'Model::Order::pay',
    true,
  ]);
  expect([
    row('raisedException').commit('Item, Order'),
    row('concurrency').commit('guarded'),
  ]).toEqual([undefined, undefined]);
  expect([user.read('pay', 'raisedException.name'), user.read('pay', 'concurrency')]).toEqual([
    ['Item', 'Order'],
    ['guarded'],
  ]);
  expect(row('raisedException').commit('Nothing')).toBe('There is not a type named “Nothing”.');

  const before = user.save();
  user.canvas.selection.set([user.line]);
  expect([row('general').commit('Order'), row('general').commit('')]).toEqual([
    'A class cannot inherit from itself.',
    '“general” cannot be left empty.',
  ]);
  expect(user.save()).toBe(before);
});

test('each view of a class shows the members that it chooses', async () => {
  start().popUp('Order', 'Attribute').enter('a', 'b').select('a');
  await run('uml.hideMember');
  expect(user.textOf('Order')).toEqual(['Order', 'b']);
  await user.editor.addDiagram('class');
  user.editor.showElements([user.element('Order').id]);
  expect(user.popUp('Order', 'Attribute').enter('c').textOf('Order')).toEqual([
    'Order',
    'a',
    'b',
    'c',
  ]);
  user.editor.showDiagram('main');
  expect(user.textOf('Order')).toEqual(['Order', 'b', 'c']);
  user.select('Order');
  await run('uml.hideMembers');
  expect(user.view('Order').bounds.height).toBe(30);
  await run('uml.showMembers');
  expect(user.textOf('Order')).toEqual(['Order', 'a', 'b', 'c']);
});
