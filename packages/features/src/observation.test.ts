import { describe, expect, test, vi } from 'vitest';
import { heard, notebook, TEXTS } from '../test/notebook';

const unmanaged = { behavior: { managed: [] } };

describe('observation and change', () => {
  test('FEAT-15 features and child sets are active while they have listeners', () => {
    const book = notebook().book();
    for (const subject of [book, book.children]) {
      const listener = () => {};
      expect(subject.isActive).toBe(false);
      const [first, second] = [subject.subscribe(listener), subject.subscribe(listener)];
      expect([book.isActive, book.children.isActive].filter(Boolean)).toHaveLength(1);
      first();
      expect(subject.isActive).toBe(true);
      second();
      expect(subject.isActive).toBe(false);
    }
  });

  test('FEAT-16 an active feature refreshes at once, and a passive one when it is read', () => {
    const { note, change, taken } = notebook(unmanaged);
    const [x, y] = [note('x'), note('y')];
    for (const each of [x, y]) each.get('value');
    const events = heard(x);
    taken();
    change('x=5|\ny=6|\n');
    expect(events).toEqual([{ property: 'value', before: '1', after: '5' }]);
    expect(taken()).toEqual(['list a.book', 'read x']);
    expect(y.get('value')).toBe('6');
  });

  test('FEAT-16 a listener finds every other feature up to date', () => {
    const { note, change } = notebook(unmanaged);
    const [x, z] = [note('x'), note('z', 'b.book')];
    for (const each of [x, z]) each.get('value');
    const seen = [];
    x.subscribe(() => seen.push(z.get('value')));
    x.model.repository.store.put('b.book', 'z=9|\n');
    change('x=5|\n');
    expect(seen).toEqual(['9']);
  });

  test('FEAT-17 an edit tells listeners, model and hook, marks the feature, and writes nothing', () => {
    const { model, note, log, text } = notebook();
    const x = note('x');
    const [events, told] = [heard(x), heard(model)];
    x.set('value', '5');
    expect(events).toEqual([{ property: 'value', before: '1', after: '5' }]);
    expect(told).toEqual([{ kind: 'changed', property: 'value', of: 'note a.book#x' }]);
    expect(log.at(-1)).toBe('changed x.value');
    expect([x.isModified, x.get('value'), text()]).toEqual([true, '5', TEXTS['a.book']]);
  });

  test.each([
    ['an edit to a different value', (x) => x.set('value', '5'), true, true],
    ['the same value', (x) => x.set('value', '1'), false, false],
    ['the first refresh', (x) => x.get('value'), false, false],
    ['a later refresh', (x, change) => (x.get('value'), change('x=5|\n')), true, false],
    ['an edit when marked', (x) => x.set('value', '5'), false, false],
  ])('FEAT-18 the effects of %s', (title, act, isHeard, isEdit) => {
    const { model, note, log, change } = notebook(unmanaged);
    const x = note('x');
    if (title.endsWith('marked')) x.markForDeletion();
    const [events, told] = [heard(x), heard(model)];
    act(x, change);
    expect(events.length > 0).toBe(isHeard);
    expect([told.length > 0, log.includes('changed x.value'), x.isModified]).toEqual([
      isEdit,
      isEdit,
      isEdit,
    ]);
  });

  test('FEAT-18 a list with the same items is the same value', () => {
    const x = notebook({ behavior: { read: () => ({ value: [{ a: 1 }] }) } }).note('x');
    x.set('value', [{ a: 1 }]);
    expect(x.isModified).toBe(false);
    x.set('value', [{ a: 2 }]);
    expect(x.isModified).toBe(true);
  });

  test('FEAT-19 an edit to a managed property may omit its values, and still counts', () => {
    const { model, note } = notebook();
    const x = note('x');
    const [events, told] = [heard(x), heard(model)];
    x.touch('remark');
    expect(events).toEqual([{ property: 'remark' }]);
    expect([told.length, x.isModified, x.isEdited('remark')]).toEqual([1, true, true]);
    expect(() => x.touch('value')).toThrow('not managed');
  });

  test('FEAT-20 the model hears only of edits, and a child set of parsing too', () => {
    const { model, book, note, add, change } = notebook();
    const y = note('y');
    const [children, told] = [heard(book().children), heard(model)];
    change('y=2|\nw=0|\n');
    expect(told).toEqual([]);
    expect(children.splice(0)).toEqual([
      { kind: 'removed', of: 'note a.book#x' },
      { kind: 'inserted', of: 'note a.book#w' },
    ]);
    change('w=0|\ny=2|\n');
    expect(children.splice(0)).toEqual([{ kind: 'reordered' }]);
    expect(note('y')).toBe(y);

    add({});
    y.markForDeletion();
    const edits = [
      { kind: 'inserted', of: 'note' },
      { kind: 'deleted', of: 'note a.book#y' },
    ];
    expect([told, children]).toEqual([edits, edits]);
  });

  test('FEAT-21 invalidating discards edits and the mark, and an active feature refreshes', () => {
    const { model, note, taken } = notebook(unmanaged);
    const [x, y] = [note('x'), note('y')];
    x.set('value', '5');
    y.set('value', '6');
    y.markForDeletion();
    const events = heard(x);
    taken();
    x.invalidate();
    y.invalidate();
    expect(taken()).toEqual(['read x']);
    expect(events).toEqual([{ property: 'value', before: '5', after: '1' }]);
    expect([y.isMarkedForDeletion, y.isModified, y.get('value')]).toEqual([false, false, '2']);
    expect(model.edited).toEqual([]);
  });

  test('FEAT-22 an edit first brings the feature up to date', () => {
    const { note, change } = notebook();
    const x = note('x');
    x.get('value');
    change('x=22|\n');
    x.set('value', '5');
    expect([x.get('length'), x.get('value'), x.messages()]).toEqual([2, '5', []]);
  });

  test('FEAT-22 an outside change wins over edits, and a message says so', () => {
    const { note, change } = notebook();
    const [x, y] = [note('x'), note('y')];
    x.set('value', '5');
    y.get('value');
    change('x=7|\ny=8|\n');
    expect([x.get('value'), x.isModified]).toEqual(['7', false]);
    expect(x.messages('conflict')[0].text).toContain('replaced the edits');
    expect(y.messages()).toEqual([]);
    x.set('value', '9');
    expect(x.messages()).toEqual([]);
  });

  test('FEAT-23 all is allowed by default, and what is forbidden is refused and disabled', () => {
    const displayOf = () => ({ label: '', fields: ['value', 'length'] });
    const { model, book, note } = notebook({
      behavior: { canDelete: () => false },
      options: () => ({ displayFactories: [{ displayOf }] }),
    });
    expect([book().canChange('size'), book().canDelete]).toEqual([true, true]);
    expect(() => note('x').set('length', 9)).toThrow(
      'The length of note a.book#x cannot be changed.',
    );
    expect(() => note('x').markForDeletion()).toThrow('cannot be deleted');
    expect([note('x').get('length'), model.edited]).toEqual([1, []]);
    expect(model.displayOf(note('x')).fields).toEqual([
      { property: 'value', isEnabled: true },
      { property: 'length', isEnabled: false },
    ]);
  });

  test('FEAT-24 a feature is new, and a mark only a flag, until the commit', async () => {
    const { model, book, note, add, text } = notebook();
    const added = add({ name: 'n', value: '0', isSigned: true });
    note('x').markForDeletion();
    expect([added.isNew, note('x').isMarkedForDeletion]).toEqual([true, true]);
    expect([book().children.list().length, text()]).toEqual([3, TEXTS['a.book']]);
    await model.commit();
    expect([added.isNew, added.get('length'), text()]).toEqual([false, 1, 'y=2|second\nn=0|\n']);
    expect(note('n')).toBe(added);
  });
});

describe('resources', () => {
  test('FEAT-39 one reference has one adapter, which creates, dates and announces', async () => {
    const { model, change } = notebook();
    const adapter = model.repository.adapter('c.book');
    const statuses = [];
    adapter.observe({ changed: (status) => statuses.push(status) });
    expect(model.repository.adapter('c.book')).toBe(adapter);
    expect(adapter.timestamp).toBeUndefined();
    await adapter.create('k=1|\n');
    await expect(adapter.create('')).rejects.toThrow('c.book');
    model.reparse();
    const created = adapter.timestamp;
    change('k=2|\n', 'c.book');
    expect(adapter.timestamp).toBeGreaterThan(created);
    change(undefined, 'c.book');
    expect(statuses).toEqual(['created', 'changed', 'deleted']);
  });

  test('FEAT-40 a set adapter announces the matching resources that come and go', () => {
    const { model, change } = notebook();
    const set = model.repository.set('book', 'shelf/');
    const changes = [];
    set.observe({ changed: (membership) => changes.push(membership) });
    expect(model.repository.set('book', 'shelf/')).toBe(set);
    for (const path of ['shelf/a.book', 'shelf/a.txt', 'c.book']) change('', path);
    change('k=1|\n', 'shelf/a.book');
    change(undefined, 'shelf/a.book');
    expect(changes).toEqual([
      { appeared: ['shelf/a.book'], disappeared: [] },
      { appeared: [], disappeared: ['shelf/a.book'] },
    ]);
  });

  test('FEAT-41 an adapter with no observers does not check', () => {
    const { model, store } = notebook();
    model.repository.adapter('a.book');
    model.repository.adapter('b.book').observe({ changed() {} });
    const read = vi.spyOn(store, 'read');
    model.reparse();
    expect(read.mock.calls).toEqual([['b.book']]);
  });

  test('FEAT-41 only a real change invalidates, and only what depends on it', () => {
    const { note, change, taken } = notebook();
    const readAll = () => [note('x'), note('z', 'b.book')].map((each) => each.get('value'));
    readAll();
    taken();
    change(TEXTS['a.book']);
    readAll();
    expect(taken()).toEqual([]);
    change('z=4|\n', 'b.book');
    expect(readAll()).toEqual(['1', '4']);
    expect(taken()).toEqual(['list b.book', 'read z']);
  });
});
