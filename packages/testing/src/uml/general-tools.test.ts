import { Finder, actionsOf } from '@armature/core';
import { set } from '@armature/model';
import { afterEach, expect, test } from 'vitest';
import { twoClasses } from './drawing-board';

// What works on any shape must not change more of a model than it says.

let user;
const start = () => (user = twoClasses());
afterEach(() => expect(user.faults).toEqual([]));

const run = (id) =>
  actionsOf(user.editor)
    .find((one) => one.id === id)
    .run(user.editor);

function replaceAll(query, text) {
  const finder = new Finder(user.editor);
  finder.activate();
  finder.search(query);
  return finder.replaceAll(text);
}

test('replacing keeps what a row does not show, and renames a type once', () => {
  const long = `"${'x'.repeat(80)}"`;
  start().popUp('Order', 'Attribute').enter(`firstItem: Item[1] = ${long} {static}`);
  expect(replaceAll('Item', 'Part')).toMatchObject({ replaced: 3, skipped: 0 });
  expect(user.view('firstPart').presentation.text).toBe(`firstPart: Part[1] = ${long} {static}`);
  expect([user.read('firstPart', 'type'), user.all('DataType')]).toEqual([
    [user.element('Part')],
    [],
  ]);
});

test('replacing leaves a keyword alone, and says so', () => {
  start().draw('Interface', 'Surface', 150, 400);
  expect(replaceAll('face', 'ge')).toMatchObject({ replaced: 0, skipped: 2 });
  expect(replaceAll('Surf', 'Pref')).toMatchObject({ replaced: 1 });
  expect(user.textOf('Preface')).toEqual(['«interface»\nPreface']);
});

test('reversing a line turns its relationship round', async () => {
  start().connect('Generalization', 'Order', 'Item').canvas.selection.set([user.line]);
  await run('line.reverse');
  expect([user.read('Item', 'general.name'), user.read('Order', 'general')]).toEqual([
    ['Order'],
    [],
  ]);

  user.connect('DirectedAssociation', 'Order', 'Item').canvas.selection.set([user.line]);
  await run('line.reverse');
  expect([user.read('item', 'class.name'), user.read('item', 'type.name')]).toEqual([
    ['Item'],
    ['Order'],
  ]);
  expect(user.line.model.target).toBe(user.view('Order').id);
});

test('a pasted style leaves a relationship its notation', async () => {
  start().connect('Dependency', 'Order', 'Item').canvas.selection.set([user.line]);
  await run('style.copy');
  user.connect('Generalization', 'Order', 'Item').canvas.selection.set([user.line]);
  await run('style.paste');
  expect(user.line.style).toMatchObject({ dash: 'solid', endArrow: 'hollow-triangle' });
});

test('a realization that is moved to another class is that one’s in every way', () => {
  start()
    .draw('Interface', 'Payable', 150, 400)
    .connect('InterfaceRealization', 'Order', 'Payable');
  const [realization] = user.all('InterfaceRealization');
  user.editor.edit('Move', [set(realization.id, { parent: user.element('Item').id })]);
  expect(user.read(realization, 'client.name')).toEqual(['Item']);
  expect(user.line.model.source).toBe(user.view('Item').id);
});
