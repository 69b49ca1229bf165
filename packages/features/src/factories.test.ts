import { describe, expect, test } from 'vitest';
import { notebook } from '../test/notebook';
import { actionsOf, enabledActionsOf } from '.';

const names = (displayables) => displayables.map(({ displayType }) => displayType);
const action = (displayType) => ({ displayType, isEnabled: true, run() {} });

const noteConstructor = (displayType, more = {}) => ({
  type: 'note',
  displayType,
  construct: () => ({ behavior: {}, values: { name: displayType } }),
  ...more,
});
const constructorFactory = (...all) => ({
  constructorsFor: (_, type) => (type === 'note' ? all : []),
});

const memo = noteConstructor('memo');
const memos = constructorFactory(memo);
const print = action('print');
const printing = { actionsFor: () => [print] };

const configured = (...configurators) =>
  notebook({
    options: () => ({ constructorFactories: [memos], actionFactories: [printing], configurators }),
  });

describe('actions and constructors', () => {
  test('FEAT-33 the actions are Remove, one Add for each constructor, and the factories’', () => {
    const { book, note } = configured();
    expect(names(actionsOf(note('x')))).toEqual(['remove', 'print']);
    const actions = actionsOf(book());
    expect(names(actions)).toEqual(['remove', 'add:note', 'add:memo', 'print']);
    actions[2].run();
    expect(book().children.list().at(-1).get('name')).toBe('memo');
    actions[0].run();
    expect(book().isMarkedForDeletion).toBe(true);
  });

  test('FEAT-33 Remove is listed but disabled when the feature cannot be deleted', () => {
    const x = notebook({ behavior: { canDelete: () => false } }).note('x');
    expect(actionsOf(x)).toMatchObject([{ displayType: 'remove', isEnabled: false }]);
    expect(enabledActionsOf(x)).toEqual([]);
    expect(() => actionsOf(x)[0].run()).toThrow('disabled');
  });

  test('FEAT-34 a constructor with no action is usable from code', () => {
    const hidden = noteConstructor('hidden', { hasAction: false });
    const { book } = notebook({
      options: () => ({ constructorFactories: [constructorFactory(hidden)] }),
    });
    expect(names(actionsOf(book()))).toEqual(['remove', 'add:note']);
    expect(book().children.constructors('note')).toContain(hidden);
    expect(book().children.add(hidden).isNew).toBe(true);
  });

  test('FEAT-34 a feature extends or trims its own actions and its Add actions', () => {
    const rootActions = (root) =>
      names(actionsOf(notebook({ options: () => ({ root }) }).model.root));
    const extend = (_, standard) => [...standard, action('more')];
    expect(rootActions({ ownActions: extend, addActions: () => [] })).toEqual(['remove', 'more']);
    expect(rootActions({ ownActions: () => [], addActions: extend })).toEqual(['add:book', 'more']);
  });

  test('FEAT-35 the built-in constructors come before the factories’, and the first is the default', () => {
    const { children } = configured().book();
    expect(names(children.constructors('note'))).toEqual(['note', 'memo']);
    expect(children.defaultConstructor('note').displayType).toBe('note');
    expect(children.defaultConstructor('book')).toBeUndefined();
  });
});

describe('FEAT-36 vetoes', () => {
  test('FEAT-36 of a feature factory, for one parent and type', () => {
    const { book } = configured({
      vetoesFeatureFactory: (parent, type) => parent.signature === 'a.book' && type === 'note',
    });
    expect(book().children.list()).toEqual([]);
    expect(book('b.book').children.list()).toHaveLength(1);
  });

  test('FEAT-36 of a recognition, which leaves the feature to another factory', () => {
    const finding = { signature: 'a.book#x', behavior: () => ({ displayType: 'rival' }) };
    const rival = {
      sourcesFor: ({ signature }) =>
        signature === 'a.book' ? [{ type: 'note', find: () => [finding] }] : [],
    };
    const childrenWith = (vetoesRecognition) => {
      const options = (own) => ({
        featureFactories: [own, rival],
        configurators: [{ vetoesRecognition }],
      });
      return names(notebook({ options }).book().children.list());
    };
    expect(childrenWith(() => false)).toEqual(['note', 'note']);
    expect(childrenWith((_, url) => url.endsWith('#y'))).toEqual(['note']);
    expect(childrenWith((_, url, factory) => url.endsWith('#x') && factory !== rival)).toEqual([
      'rival',
      'note',
    ]);
  });

  test('FEAT-36 of a constructor factory, and of one constructor', () => {
    const offered = (configurator) =>
      names(configured(configurator).book().children.constructors());
    expect(
      offered({ vetoesConstructorFactory: (_, type, one) => type === 'note' && one === memos }),
    ).toEqual(['note']);
    expect(
      offered({ vetoesConstructor: (_, type, one) => type === 'note' && one !== memo }),
    ).toEqual(['memo']);
  });

  test('FEAT-35 FEAT-36 of a default constructor, which is still offered', () => {
    const { children } = configured({
      vetoesDefaultConstructor: (_, __, one) => one !== memo,
    }).book();
    expect(names(children.constructors('note'))).toEqual(['note', 'memo']);
    expect(children.defaultConstructor('note')).toBe(memo);
  });

  test('FEAT-36 of an action factory, and of one action', () => {
    const unsupplied = configured({ vetoesActionFactory: (_, one) => one === printing }).note('x');
    expect(names(actionsOf(unsupplied))).toEqual(['remove']);
    const vetoed = configured({ vetoesAction: (_, one) => one === print }).note('x');
    expect(names(actionsOf(vetoed))).toEqual(['remove', 'print']);
    expect(names(enabledActionsOf(vetoed))).toEqual(['remove']);
  });

  test('FEAT-36 one refusal suffices, and with none all is allowed', () => {
    const [yes, no] = [{ vetoesAction: () => true }, { vetoesAction: () => false }];
    expect(enabledActionsOf(configured(no, yes, no).note('x'))).toEqual([]);
    expect(enabledActionsOf(configured(no, {}).note('x'))).toHaveLength(2);
  });
});

describe('display', () => {
  const entries = {
    standard: {
      note: (note) => ({
        label: `${note.get('name')} = ${note.get('value')}`,
        icon: 'pin',
        fields: ['value'],
      }),
      remove: () => ({ label: 'Tear out' }),
      memo: () => ({ label: 'A memo' }),
    },
    brief: {
      note: (note, model) => ({ label: model.properties.get('bullet') + note.get('name') }),
    },
  };
  const displayOf = (subject, mode, model) =>
    entries[mode]?.[subject.displayType]?.(subject, model);
  const displayed = () =>
    notebook({
      options: () => ({ displayFactories: [{ displayOf }], properties: { bullet: '*' } }),
    });

  test('FEAT-37 features, actions and constructors get their looks from the model', () => {
    const { model, note } = displayed();
    expect(note('x').displayType).toBe('note');
    expect(model.displayOf(note('x'))).toEqual({
      label: 'x = 1',
      icon: 'pin',
      fields: [{ property: 'value', isEnabled: true }],
    });
    expect(model.displayOf(actionsOf(note('x'))[0]).label).toBe('Tear out');
    expect(model.displayOf(memo).label).toBe('A memo');
    expect(notebook({ behavior: { displayType: 'own' } }).note('x').displayType).toBe('own');
  });

  test('FEAT-38 a mode chooses the entry, and falls back to standard and then to the type', () => {
    const { model, book, note } = displayed();
    model.properties.set('displayMode', 'brief');
    const labels = [note('x'), memo, book()].map((subject) => model.displayOf(subject).label);
    expect(labels).toEqual(['*x', 'A memo', 'book']);
  });
});
