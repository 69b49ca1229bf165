import { advice, elementAdvice, propertySections } from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { Net, textSection } from './support';

const note = propertySections.of(textSection('note', 'general', { command: 'Write a note' }));

function rowsOf(net) {
  return net.openTab('advanced').fields.map(({ label, text }) => [label, text]);
}

test('PROP-5 a text section reads unset as blank and differing as mixed, and writes to all in one step', () => {
  const net = new Net(note).select('p1View');
  expect(net.field('note').text).toBe('');
  net.field('note').commit('first');
  expect(net.select('p1View', 'p2View').field('note').text).toBeUndefined();

  expect(net.field('note').commit('both')).toBeUndefined();
  expect(['p1', 'p2'].map((id) => net.element(id).attributes.note)).toEqual(['both', 'both']);
  expect(net.field('note').text).toBe('both');
  expect(net.domain.stack.undoCommand.label).toBe('Write a note');

  expect(net.undo().field('note').text).toBeUndefined();
  expect(net.select('p1View').field('note').text).toBe('first');
});

test('PROP-5 a refusal by the writer or by advice, for any one element, changes none', () => {
  const net = new Net([
    propertySections.of(
      textSection('size', 'general', {
        write: ({ id }, text) => (id === 'p2' ? 'Too big.' : [set(id, { name: text })]),
      }),
    ),
    advice.of({ veto: (edit) => (edit.id === 'p2' ? 'That name is final.' : undefined) }),
  ]).select('p1View', 'p2View');
  const before = net.save();
  expect(net.field('size').commit('9')).toBe('Too big.');
  expect(net.field('Name').commit('New')).toBe('That name is final.');
  expect(net.save()).toBe(before);
});

test('TYPE-6 an element type’s advice amends, joins and vetoes what fields and the table write', () => {
  const net = new Net(
    elementAdvice.of({
      id: 'places',
      type: 'place',
      amend: ({ fields }) => (fields?.name ? { name: fields.name.toUpperCase() } : undefined),
      veto: ({ fields }) => (fields?.attributes?.tokens < 0 ? 'A place cannot owe.' : undefined),
      after: ({ fields }) => (fields?.name ? [set('t1', { name: `To ${fields.name}` })] : []),
    }),
  );
  const before = net.save();
  expect(net.clickRow('p2').field('Name').commit('end')).toBeUndefined();
  expect(['p2', 't1'].map((id) => net.element(id).name)).toEqual(['END', 'To END']);
  expect(net.undo().save()).toBe(before);

  net.select('p1View', 'p2View').openTab('advanced');
  expect(net.field('tokens').commit('-1')).toBe('A place cannot owe.');
  expect(net.save()).toBe(before);
});

test('PROP-5 an element with two selected views is written to once', () => {
  const counted = vi.fn(({ id, name }, text) => [set(id, { name: name + text })]);
  const net = new Net(propertySections.of(textSection('suffix', 'general', { write: counted })));
  const twin = { id: 'twin', kind: 'node', type: 'rectangle', element: 'p1', x: 0, y: 400 };
  net.editor.edit('Show again', [create({ ...twin, parent: net.editor.diagramId })]);
  net.select('p1View', 'twin').field('suffix').commit('!');
  expect(counted).toHaveBeenCalledOnce();
  expect(net.element('p1').name).toBe('Ready!');
});

test('PROP-5 a write to very many elements lets the page pause, and is still one step', async () => {
  const pause = vi.fn(async () => {});
  const net = new Net(note, { pause });
  const ids = Array.from({ length: 4500 }, (_, index) => `many${index}`);
  net.editor.edit(
    'Add',
    ids.map((id) => create({ id, kind: 'element', type: 'place' })),
  );
  net.explorer.selection.set(net.explorer.selectableParts(ids));
  const before = net.save();
  // A computer so slow that its work pauses wherever it can.
  let now = 0;
  net.clock.now = () => (now += 1000);

  expect(net.field('note').commit('all')).toBeUndefined();
  await net.domain.work.settled();
  expect(pause).toHaveBeenCalled();
  expect(net.field('note').text).toBe('all');
  await net.api.undo();
  expect(net.save()).toBe(before);
});

test('PROP-6 a key that every object has is a row only where every element has it', () => {
  const net = new Net().openTab('advanced');
  const attributes = { constructor: 'Ada' };
  net.editor.edit('Add', [create({ id: 'odd', kind: 'element', type: 'place', attributes })]);
  expect(rowsOf(net.clickRow('odd'))).toContainEqual(['constructor', 'Ada']);
  expect(rowsOf(net.clickRow('p2', { shift: true })).map(([label]) => label)).not.toContain(
    'constructor',
  );
});

test('PROP-6 the advanced table lists name, attributes with their defaults, type, references and id', () => {
  const net = new Net();
  expect(rowsOf(net.select('p1View'))).toEqual([
    ['Name', 'Ready'],
    ['tokens', '2'],
    ['isStart', 'false'],
    ['weights', '[1]'],
    ['Type', 'Place'],
    ['Owner', ''],
    ['Id', 'p1'],
  ]);
  expect(rowsOf(net.select('t1View'))).toContainEqual(['feeds', 'Ready, Done']);
  expect(net.field('feeds').isReadOnly).toBe(true);
  expect(rowsOf(net.select('p1View', 't1View'))).toEqual([
    ['Name', undefined],
    ['Type', undefined],
    ['Owner', ''],
    ['Id', undefined],
  ]);
});

test.each([
  ['tokens', ' -2.5 ', -2.5],
  ['isStart', 'True', true],
  ['weights', '[3, 4]', [3, 4]],
])('PROP-6 the table keeps the value type of %s', (key, text, value) => {
  const net = new Net().select('p2View').openTab('advanced');
  expect(net.field(key).commit(text)).toBeUndefined();
  expect(net.element('p2').attributes).toEqual({ [key]: value });
});

test.each([
  ['tokens', '', 'Enter a number.'],
  ['tokens', '3 apples', 'Enter a number.'],
  ['tokens', '1e999', 'Enter a number.'],
  ['isStart', 'maybe', 'Enter true or false.'],
  ['weights', '3, 4', 'Enter a list in brackets, as [1, 2] or ["a"].'],
  ['weights', '["3"]', 'Enter a list of numbers.'],
])('PROP-6 the table refuses for %s the text "%s"', (key, text, reason) => {
  const net = new Net().select('p2View').openTab('advanced');
  expect(net.field(key).commit(text)).toBe(reason);
  expect(net.domain.stack.canUndo).toBe(false);
});

test('PROP-8 a field writes to the elements that it was shown for, as far as they are still there', () => {
  const net = new Net(note).select('p1View', 'p2View');
  const field = net.field('note');
  net.select('t1View').editor.edit('Delete', [destroy('p2')]);
  expect(field.commit('late')).toBeUndefined();
  expect(['p1', 't1'].map((id) => net.element(id).attributes?.note)).toEqual(['late', undefined]);
});

test('PROP-8 the fields of a read-only document, or of a locked view, are disabled', () => {
  const locked = new Net();
  locked.editor.edit('Lock', [set('p1View', { locked: true })]);
  expect(locked.select('p2View').field('Name').isReadOnly).toBe(false);

  const readOnly = new Net([], { isReadOnly: true });
  for (const net of [locked.select('p2View', 'p1View'), readOnly.select('p1View')]) {
    expect(net.field('Name').isReadOnly).toBe(true);
    expect(net.field('Name').commit('New')).toBe('This property is read-only.');
    expect(net.element('p1').name).toBe('Ready');
  }
});
