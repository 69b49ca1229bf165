import {
  PropertySheet,
  clipboardText,
  elementAdvice,
  elementTypes,
  paste,
  readPasted,
} from '@armature/core';
import { RESOURCE, create, destroy, mirroring, resourceOf, set } from '@armature/model';
import { expect, test } from 'vitest';
import { change } from '../stage';
import { addElement, headerOf, modeler, show } from './language';

const READ_ONLY = 'That is defined in “Types”, and is read-only here.';

const element = (id, type, more = {}) => create({ id, kind: 'element', type, name: id, ...more });

const library = [
  element('lib', RESOURCE, { name: 'Types', attributes: { uri: 'types.uml' } }),
  element('Text', 'class', { parent: 'lib' }),
  element('size', 'operation', { parent: 'Text' }),
].map(mirroring);

function withLibrary(extensions?) {
  const user = modeler(extensions);
  change(user, ...library);
  show(user, 'a', 'class', 100, 100);
  show(user, 'text', 'class', 400, 100, { element: 'Text' });
  return user;
}

test('resourceOf finds the resource round an element, and none for the document’s own', () => {
  const { model } = withLibrary().editor;
  const found = ['lib', 'size', 'A', 'text'].map((id) => resourceOf(model, id)?.id);
  expect(found).toEqual(['lib', 'lib', undefined, undefined]);
});

test('describe leaves out resources and unlisted types, and names types as they ask', async () => {
  const user = withLibrary(
    elementTypes.of(
      { id: 'x.Thing', name: 'Thing', describedAs: 'Thing' },
      { id: 'x.Mark', name: 'Mark', describedAs: false },
    ),
  );
  addElement(user, 'thing', 'x.Thing');
  addElement(user, 'mark', 'x.Mark', { parent: 'thing' });
  const { elements } = await user.api.describe();
  expect(elements.map(({ id, type }) => `${id} ${type}`)).toEqual(['A class', 'thing Thing']);
});

test.for([
  ['renaming', set('Text', { name: 'Other' })],
  ['relabelling its view', set('text', { label: 'Other' })],
  ['moving out', set('size', { parent: 'A' })],
  ['moving in', set('A', { parent: 'lib' })],
  ['destroying', destroy('size')],
  ['destroying the resource', destroy('lib')],
  ['creating within', element('new', 'operation', { parent: 'Text' })],
  ['a diagram within', create({ id: 'd', kind: 'diagram', type: 'x', name: '', parent: 'Text' })],
])('%s is refused in a resource', ([, edit]) => {
  const user = withLibrary();
  const before = user.save();
  expect(user.editor.edit('Change', [edit])).toBe(false);
  expect(user.notices).toEqual([READ_ONLY]);
  expect(user.save()).toBe(before);
});

test('a view of a copy is moved, connected and deleted freely', () => {
  const user = withLibrary();
  user.dragBy(headerOf(user, 'text'), 0, 200);
  user.choose('new uses').drag(headerOf(user, 'a'), headerOf(user, 'text'));
  user.editor.select(['text']);
  user.key('Delete');
  expect(user.notices).toEqual([]);
  expect(user.editor.model.get('text')).toBeUndefined();
  expect(user.editor.model.elementsOfType('uses')).toMatchObject([{ source: 'A', target: 'Text' }]);
});

test('PROP-8 the fields of a copy are disabled', () => {
  const user = withLibrary();
  const sheet = new PropertySheet(user.editor);
  const isDisabled = (view) => {
    user.editor.select([view]);
    return sheet.read().sections[0].field.isReadOnly;
  };
  expect([isDisabled('text'), isDisabled('a')]).toEqual([true, false]);
});

test('mirroring passes by advice, and removing a copy clears the references to it', () => {
  const user = modeler(elementAdvice.of({ id: 'no', type: 'operation', veto: () => 'No.' }));
  change(user, ...library);
  addElement(user, 'A', 'class', { references: { type: ['Text'] } });
  change(user, mirroring(set('size', { name: 'length' })));
  const before = user.save();

  change(user, mirroring(destroy('lib')));
  expect(user.editor.model.get('size')).toBeUndefined();
  expect(user.editor.model.get('A').references).toBeUndefined();
  user.undo();
  expect(user.save()).toBe(before);
});

test('an element that a copy refers to can still be destroyed', () => {
  const user = withLibrary();
  change(user, mirroring(set('Text', { references: { friend: ['A'] } })));
  change(user, destroy('A'));
  expect(user.editor.model.get('Text').references).toBeUndefined();
});

test('a view of a copy brings its resource along when pasted into another document', async () => {
  const user = withLibrary();
  user.editor.select(['text']);
  const other = modeler();
  paste(other.canvas, await readPasted(other.domain, clipboardText(user.canvas.selectedViews)));
  expect(other.notices).toEqual([]);
  expect(resourceOf(other.editor.model, 'size')?.name).toBe('Types');
});
