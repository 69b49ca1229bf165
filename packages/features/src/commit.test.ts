import { expect, test, vi } from 'vitest';
import { heard, NoteBehavior, notebook, TEXTS } from '../test/notebook';
import { CommitError, violation } from '.';

const steps = (log) => log.filter((line) => /^(?:validate|insert|apply|delete) /.test(line));

test('FEAT-25 features commit, then resources are written, then the model reparses', async () => {
  const { model, store, book, note, add, log, taken } = notebook();
  note('x').set('value', '5');
  note('y').markForDeletion();
  add({ name: 'n' });
  heard(book().children);
  const write = store.write.bind(store);
  store.write = (changes) => (log.push('write'), write(changes));
  taken();
  await model.commit();
  expect(log.filter((line) => !/^(?:validate|read) /.test(line))).toEqual([
    'apply x',
    'delete y=2',
    'insert n',
    'write',
    'list a.book',
  ]);
});

test.each([
  ['a new feature', ({ add }) => add({ name: 'n' }), ['validate n', 'insert n']],
  ['a modified one', ({ note }) => note('x').set('value', '5'), ['validate x', 'apply x']],
  ['a marked one', ({ note }) => note('x').markForDeletion(), ['delete x=1']],
  [
    'a modified and marked one',
    ({ note }) => (note('x').set('value', 'not|valid'), note('x').markForDeletion()),
    ['delete x=1'],
  ],
  ['an untouched one', ({ note }) => note('x').get('value'), []],
  ['a new and marked one', ({ add }) => add({}).markForDeletion(), []],
])('FEAT-26 the steps for %s', async (_, edit, expected) => {
  const toy = notebook();
  edit(toy);
  await toy.model.commit();
  expect(steps(toy.log)).toEqual(expected);
  expect(toy.model.edited).toEqual([]);
});

test('FEAT-27 all the resources of a committed feature are written, once, and no others', async () => {
  const references = (note) => [note.parent.signature, 'index.txt'];
  const { model, store, note } = notebook({
    texts: { ...TEXTS, 'index.txt': '' },
    behavior: { references },
  });
  note('x').set('value', '5');
  note('y').set('value', '6');
  note('z', 'b.book').get('value');
  const write = vi.spyOn(store, 'write');
  await model.commit();
  const written = write.mock.calls.map(([changes]) => changes.map(({ reference }) => reference));
  expect(written).toEqual([['a.book', 'index.txt']]);
});

test('FEAT-28 insert finds its dependencies registered, and nothing read', async () => {
  const seen = [];
  const insert = ({ model }) => seen.push(model.repository.adapter('index.txt').isObserved);
  const { model, add, log } = notebook({ behavior: { references: () => ['index.txt'], insert } });
  add({ name: 'n' });
  await model.commit();
  expect(seen).toEqual([true]);
  expect(log).not.toContain('read n');
});

test('FEAT-28 apply has what the last refresh found, and delete the unedited properties', async () => {
  const { model, note, text } = notebook();
  note('x').set('name', 'renamed');
  note('y').set('name', 'other');
  note('y').markForDeletion();
  await model.commit();
  expect(text()).toBe('renamed=1|first\n');
});

test('FEAT-28 apply is never run on a resource that has changed since it was read', async () => {
  const { model, store, note, log } = notebook();
  note('x').set('value', '5');
  store.put('a.book', 'x=2|\n');
  await expect(model.commit()).rejects.toThrow('a.book has changed since it was read.');
  expect(log).not.toContain('apply x');
});

test('FEAT-29 failed validation cancels with all its messages, and can be run alone', async () => {
  const { model, note } = notebook();
  for (const name of ['x', 'y']) note(name).set('value', '|');
  const problems = model.validate();
  expect(problems.map(({ feature, text }) => [feature.signature, text])).toEqual([
    ['a.book#x', 'x has a bar.'],
    ['a.book#y', 'y has a bar.'],
  ]);
  const error = await model.commit().catch((caught) => caught);
  expect(error).toBeInstanceOf(CommitError);
  expect(error.messages.map(({ text }) => text)).toEqual(['x has a bar.', 'y has a bar.']);
});

test('FEAT-29 insert may fail with the same error', async () => {
  const insert = () => {
    throw new CommitError([violation('The book is full.')]);
  };
  const { model, note, add, text } = notebook({ behavior: { insert } });
  note('x').set('value', '5');
  add({});
  await expect(model.commit()).rejects.toThrow(new CommitError([violation('The book is full.')]));
  expect(text()).toBe(TEXTS['a.book']);
});

test('FEAT-30 every feature validates before anything is written', async () => {
  const { model, note, log, text } = notebook();
  note('x').set('value', '5');
  note('z', 'b.book').set('value', '|');
  await expect(model.commit()).rejects.toThrow('z has a bar.');
  expect(steps(log)).toEqual(['validate x', 'validate z']);
  expect([text(), text('b.book')]).toEqual(Object.values(TEXTS));
});

test('FEAT-30 after a failed write the edits are pending, and can be committed', async () => {
  const { model, store, note, add, text } = notebook();
  note('x').set('value', '5');
  note('y').set('value', '6');
  note('y').markForDeletion();
  const added = add({ name: 'n' });
  vi.spyOn(store, 'write').mockRejectedValueOnce(new Error('The disk is full.'));
  await expect(model.commit()).rejects.toThrow('The disk is full.');
  expect(text()).toBe(TEXTS['a.book']);
  expect([note('x').isModified, note('y').isMarkedForDeletion, added.isNew]).toEqual([
    true,
    true,
    true,
  ]);
  expect(note('y').get('value')).toBe('6');
  await model.commit();
  expect(text()).toBe('x=5|first\nn=|\n');
});

test('FEAT-30 while a commit is written, edits are refused and a reparse waits', async () => {
  const { model, note } = notebook();
  const x = note('x');
  x.set('value', '5');
  const commit = model.commit();
  expect(() => x.set('value', '6')).toThrow('A commit is being written.');
  model.reparse();
  await commit;
  expect([x.get('value'), x.messages()]).toEqual(['5', []]);
});

test('a preview gives what a commit would write, and changes nothing', async () => {
  const { model, note, text } = notebook();
  note('x').set('value', '5');
  note('y').markForDeletion();
  const preview = model.preview();
  expect(preview).toEqual([{ reference: 'a.book', before: TEXTS['a.book'], after: 'x=5|first\n' }]);
  expect([text(), model.edited.length]).toEqual([TEXTS['a.book'], 2]);
  expect(await model.commit()).toEqual(preview);
});

test('a writer is made once for a commit, and finishes after the last feature', () => {
  const create = (draft) => ({
    names: [],
    finish() {
      draft.write('index.txt', this.names.join());
    },
  });
  const apply = (note, draft) => draft.writer(create).names.push(note.get('name'));
  const { model, note } = notebook({ behavior: { apply } });
  for (const name of ['x', 'y']) note(name).set('value', '0');
  expect(model.preview().at(-1)).toEqual({
    reference: 'index.txt',
    before: undefined,
    after: 'x,y',
  });
});

test('FEAT-31 parents are inserted before their children', async () => {
  const { model, add, log, text } = notebook();
  const { children } = model.root;
  add({ name: 'n' }, children.add(children.defaultConstructor('book'), { path: 'c.book' }));
  await model.commit();
  expect(steps(log)).toEqual(['validate n', 'insert c.book', 'insert n']);
  expect(text('c.book')).toBe('n=|\n');
  expect(model.find('feature:note:c.book#n').isNew).toBe(false);
});

test('FEAT-31 edits beneath a deleted parent are dropped, unless they move out', async () => {
  const destination = (note) => note.get('destination');
  const { model, book, note, add, log } = notebook({ behavior: { destination, apply: undefined } });
  note('x').set('value', '|');
  note('y').set('destination', book('b.book'));
  add({ name: 'n' });
  book().markForDeletion();
  await model.commit();
  expect(steps(log)).toEqual(['validate y', 'delete a.book']);
  expect(model.edited).toEqual([]);
});

test('FEAT-31 after success nothing is pending, and then a commit writes nothing', async () => {
  const { model, store, book, note, add } = notebook();
  note('x').set('value', '5');
  note('y').markForDeletion();
  add({ name: 'n' });
  await model.commit();
  const states = book()
    .children.list()
    .map((each) => [each.signature, each.isNew || each.isModified || each.isMarkedForDeletion]);
  expect(states).toEqual([
    ['a.book#x', false],
    ['a.book#n', false],
  ]);
  const write = vi.spyOn(store, 'write');
  expect(await model.commit()).toEqual([]);
  expect(write).not.toHaveBeenCalled();
});

test('FEAT-32 messages come by kind, none by default, and a specialised feature’s last', () => {
  class Careful extends NoteBehavior {
    messages() {
      return [violation('general')];
    }
  }
  class Fussy extends Careful {
    messages() {
      return [...super.messages(), violation('special'), { kind: 'hint', text: 'aside' }];
    }
  }
  const { book, note, change } = notebook({ behavior: { messages: Fussy.prototype.messages } });
  expect(book().messages()).toEqual([]);
  expect(
    note('x')
      .messages('violation')
      .map(({ text }) => text),
  ).toEqual(['general', 'special']);
  note('x').set('value', '5');
  change('x=0|\n');
  expect(
    note('x')
      .messages()
      .map(({ kind }) => kind),
  ).toEqual(['conflict', 'violation', 'violation', 'hint']);
});
