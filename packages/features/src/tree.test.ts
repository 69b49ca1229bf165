import { describe, expect, test, vi } from 'vitest';
import { heard, notebook } from '../test/notebook';
import { describeFeature, featureUrl, parseFeatureUrl } from '.';

const signatures = (features) => features.map(({ signature }) => signature);

/** Finds one child of a type under each book. */
const extras = (type, signatureOf, position = 0) => ({
  sourcesFor: (parent) =>
    parent.type === 'book'
      ? [{ type, find: () => [{ signature: signatureOf(parent), position, behavior: () => ({}) }] }]
      : [],
});

describe('tree and identity', () => {
  test('FEAT-1 a feature knows its model, type, parent and children', () => {
    const { model } = notebook();
    const [book] = model.root.children.list();
    const [note] = book.children.list();
    expect(model.root.parent).toBeUndefined();
    expect([model.root.type, book.type, note.type]).toEqual(['root', 'book', 'note']);
    expect(note.model).toBe(model);
    expect(note.parent).toBe(book);
    expect(book.parent).toBe(model.root);
    expect(note.children.list()).toEqual([]);
  });

  test('FEAT-2 children are one set, merged from the factories, and then the constructed', () => {
    const marks = extras('mark', (book) => book.signature, 5);
    const { book, add } = notebook({ options: (own) => ({ featureFactories: [own, marks] }) });
    add({ name: 'n' });
    expect(book().children.list().map(String)).toEqual([
      'note a.book#x',
      'mark a.book',
      'note a.book#y',
      'note',
    ]);
    expect(signatures(book().children.list('mark'))).toEqual(['a.book']);
  });

  test('FEAT-3 a signature is unique within its type, and the next claimant succeeds to it', () => {
    const marks = extras('mark', () => 'shared');
    const { book, change, add } = notebook({
      options: (own) => ({ featureFactories: [own, marks] }),
    });
    const second = book('b.book');
    expect(book().children.list('mark')).toHaveLength(1);
    expect(second.children.list('mark')).toEqual([]);
    expect(() => add({ name: 'x', isSigned: true })).toThrow('There is already a note a.book#x.');
    change(undefined);
    expect(signatures(second.children.list('mark'))).toEqual(['shared']);
  });

  test('FEAT-3 a change of identity removes the feature and creates another', async () => {
    const { model, note, add } = notebook();
    const x = note('x');
    x.set('name', 'w');
    expect(x.signature).toBe('a.book#x');
    expect(add({}).signature).toBeUndefined();
    await model.commit();
    expect(note('x')).toBeUndefined();
    expect(x.isReleased).toBe(true);
    expect(note('w').get('value')).toBe('1');
  });

  test('FEAT-4 a URL has the type, and all after the second colon is the signature', () => {
    const { model, note } = notebook({ texts: { 'c:/d:e.book': 'x=1|\n' } });
    expect(model.root.url).toBe('feature:root');
    expect(note('x', 'c:/d:e.book').url).toBe('feature:note:c:/d:e.book#x');
    expect(parseFeatureUrl(featureUrl('a', 'b://c:d'))).toEqual({
      type: 'a',
      signature: 'b://c:d',
    });
    expect(parseFeatureUrl('feature:a')).toEqual({ type: 'a', signature: undefined });
  });

  test('FEAT-5 a URL finds one object, even in a branch that has not been parsed', () => {
    const { model, note, change } = notebook();
    const z = note('z', 'b.book');
    change('q=0|\nz=4|\n', 'b.book');
    expect(note('z', 'b.book')).toBe(z);
    expect(model.find('feature:root')).toBe(model.root);
    for (const url of [
      '',
      'feature:',
      'feature::a',
      'feature:note:',
      'note:a.book#x',
      'feature:note:a.book#q',
    ]) {
      expect(model.find(url)).toBeUndefined();
    }
  });

  test('FEAT-5 a factory that can name parents spares the other branches', () => {
    const parentsOf = ({ type, signature }) =>
      type === 'note' ? [`feature:book:${signature.split('#')[0]}`] : ['feature:root'];
    const { note, log } = notebook({
      options: (own) => ({ featureFactories: [{ ...own, parentsOf }] }),
    });
    expect(note('z', 'b.book').type).toBe('note');
    expect(log).toEqual(['list books', 'list b.book']);
  });

  test('FEAT-6 features read the properties of their model', () => {
    const read = ({ model }) => ({ value: model.properties.get('unit') });
    const { model, note } = notebook({
      behavior: { read },
      options: () => ({ properties: { unit: 'cm' } }),
    });
    expect(note('x').get('value')).toBe('cm');
    expect(model.properties.get('type')).toBe('notebook');
    expect(model.properties.get('displayMode')).toBe('standard');
  });

  test('FEAT-42 a feature whose source has vanished is released, with its children', () => {
    const { model, book, note, change } = notebook();
    const [a, x] = [book(), note('x')];
    x.get('value');
    const events = [heard(x), heard(a), heard(a.children)];
    change(undefined);
    expect([a.isReleased, x.isReleased]).toEqual([true, true]);
    expect(model.repository.adapter('a.book').isObserved).toBe(false);
    expect([book(), note('x')]).toEqual([undefined, undefined]);
    expect(() => x.set('value', '2')).toThrow('cannot be changed');
    change('x=9|\n');
    expect(note('x')).not.toBe(x);
    expect(events).toEqual([[], [], []]);
  });

  test('FEAT-42 a committed deletion releases', async () => {
    const { model, note } = notebook();
    const x = note('x');
    x.markForDeletion();
    await model.commit();
    expect(x.isReleased).toBe(true);
    expect(note('x')).toBeUndefined();
  });

  test('FEAT-43 a feature has a short description and a verbose one', () => {
    const x = notebook().note('x');
    expect(String(x)).toBe('note a.book#x');
    expect(describeFeature(x)).toBe(
      'note a.book#x\n  name: "x"\n  value: "1"\n  length: 1\n  remark: (not parsed)',
    );
    x.get('remark');
    expect(describeFeature(x)).toContain('remark: "first"');
  });
});

describe('lazy refresh', () => {
  test('FEAT-7 nothing is parsed until it is needed, nor again until it is stale', () => {
    const { model, taken, change } = notebook();
    expect(taken()).toEqual([]);
    const [book] = model.root.children.list();
    expect(taken()).toEqual(['list books']);
    const [x] = book.children.list();
    expect(taken()).toEqual(['list a.book']);
    x.get('value');
    x.get('length');
    book.children.list();
    expect(taken()).toEqual(['read x']);
    change('x=5|\n');
    expect(x.get('value')).toBe('5');
    expect(taken()).toEqual(['list a.book', 'read x']);
  });

  test('FEAT-8 a refresh registers, derives, reads, and leaves the feature unmodified', () => {
    const steps = [];
    const behavior = {
      references: () => (steps.push('register'), ['other.txt']),
      derive: () => (steps.push('derive'), { name: 'derived' }),
      read: (note) => {
        steps.push(
          `read ${note.get('name')} ${note.model.repository.adapter('other.txt').isObserved}`,
        );
        return { value: 'v' };
      },
    };
    const x = notebook({ behavior }).note('x');
    expect([x.get('value'), x.get('name'), x.isModified]).toEqual(['v', 'derived', false]);
    expect(steps).toEqual(['register', 'derive', 'read derived true']);
  });

  test('FEAT-9 a new or marked feature does not refresh, and a read within one does not recurse', () => {
    const { note, add, taken } = notebook();
    const [x, y, added] = [note('x'), note('y'), add({ value: 'mine' })];
    y.markForDeletion();
    taken();
    expect([added.get('value'), y.get('value')]).toEqual(['mine', undefined]);
    expect(taken()).toEqual([]);
    x.get('value');
    expect(taken()).toEqual(['read x']);
  });

  test('FEAT-9 a marked feature may refresh during the commit, silently', async () => {
    const { model, note, log } = notebook();
    const x = note('x');
    const events = heard(x);
    x.markForDeletion();
    await model.commit();
    expect(log).toContain('delete x=1');
    expect(events).toEqual([]);
  });

  test('FEAT-10 each refresh fetches the resource again', () => {
    const read = vi.fn((_, [resource]) => ({ value: resource.text }));
    const { note, store } = notebook({ behavior: { read } });
    const x = note('x');
    x.get('value');
    store.put('a.book', 'x=7|\n');
    x.invalidate();
    expect(x.get('value')).toBe('x=7|\n');
    expect(read.mock.calls[1][1][0]).not.toBe(read.mock.calls[0][1][0]);
  });

  test('FEAT-11 observers hear of each value that a refresh changes, read-only ones too', () => {
    const { note, change } = notebook({ behavior: { managed: [] } });
    const x = note('x');
    x.get('value');
    const events = heard(x);
    change('x=100|\n');
    expect(events).toEqual([
      { property: 'value', before: '1', after: '100' },
      { property: 'length', before: 1, after: 3 },
    ]);
  });

  test('FEAT-12 a managed property is parsed alone, after the ordinary refresh', () => {
    const { note, taken } = notebook();
    const [x, y] = [note('x'), note('y')];
    taken();
    y.get('value');
    expect(taken()).toEqual(['read y']);
    expect([x.get('remark'), x.get('remark')]).toEqual(['first', 'first']);
    expect(taken()).toEqual(['read x', 'remark x']);
  });

  test('FEAT-12 the ordinary refresh runs even if every property is managed', () => {
    const steps = [];
    const behavior = {
      derive: undefined,
      read: () => (steps.push('read'), {}),
      readManaged: () => steps.push('managed'),
    };
    notebook({ behavior }).note('x').get('remark');
    expect(steps).toEqual(['read', 'managed']);
  });

  test('FEAT-13 a commit skips the managed properties that were not changed', async () => {
    const { model, note, log, text } = notebook();
    note('x').get('remark');
    note('x').set('value', '5');
    note('y').set('remark', 'other');
    await model.commit();
    expect(log.filter((line) => line.startsWith('apply remark'))).toEqual(['apply remark y']);
    expect(text()).toBe('x=5|first\ny=2|other\n');
  });

  test('FEAT-14 each refresh but the first says that anything may have changed', () => {
    const { note, change, taken } = notebook();
    const x = note('x');
    const events = heard(x);
    x.get('remark');
    expect(events).toEqual([]);
    taken();
    change('x=1|changed\n');
    expect(events).toEqual([{}]);
    expect(taken()).not.toContain('remark x');
    expect(x.get('remark')).toBe('changed');
  });
});
