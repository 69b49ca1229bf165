import { Finder, actionsOf, clipboardText, paste, readPasted } from '@armature/core';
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

test('rows that are cut go into the lists of the class that they are pasted on', async () => {
  start().popUp('Order', 'Attribute').enter('total: Real', 'pay(sum: Real)').select('total', 'pay');
  const pasted = await readPasted(user.domain, clipboardText(user.canvas.selectedViews));
  user.key('Delete').canvas.selection.clear();
  expect([paste(user.canvas, pasted), user.notices.at(-1)]).toEqual([
    false,
    'Select a shape that can hold “Attribute” first.',
  ]);
  paste(user.select('Item').canvas, pasted);
  expect([user.textOf('Order'), user.textOf('Item')]).toEqual([
    ['Order'],
    ['Item', 'total: Real', 'pay(sum: Real)'],
  ]);
});

test('an association’s end that is moved to another class takes the line along', () => {
  start().draw('Class', 'Cart', 150, 400).connect('DirectedAssociation', 'Order', 'Item');
  user.editor.edit('Move', [set(user.element('item').id, { parent: user.element('Cart').id })]);
  expect([user.read('item', 'opposite.type.name'), user.line.model.source]).toEqual([
    ['Cart'],
    user.view('Cart').id,
  ]);
});

test('a binding takes values too, and loses its arguments with its template', () => {
  start().retype(user.view('Item'), 'Item<N: Integer>').draw('Class', 'Box<K>', 650, 400);
  user.connect('TemplateBinding', 'Order', 'Item').retype(user.line, 'N -> 3');
  expect([user.line.model.label, user.all('DataType')]).toEqual(['«bind»\n<N -> 3>', []]);
  user.canvas.selection.set([user.line]);
  expect(user.drag(user.handle('target'), user.head('Box')).line.model.label).toBe('«bind»');
});
