import {
  clientContexts,
  elementAdvice,
  elementTypes,
  namedExtension,
  stereotypeSupport,
  typeBindings,
} from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change, select } from '../stage';
import {
  NOT_FROM_A_CLASS,
  NOT_TO_A_CLASS,
  addElement,
  elementsOf,
  headerOf,
  modeler,
  show,
  threeClassifiers,
} from './language';

const get = (user, id) => user.domain.store.get(id);
const typesOf = (user, id) =>
  user.domain.types.typesOf(get(user, id), user.domain.store).map((type) => type.id);
const advising = (type, advice) => elementAdvice.of({ id: `on ${type}`, type, ...advice });

const abstractClass = {
  id: 'abstract',
  name: 'Abstract class',
  icon: 'shapes',
  specializes: ['class'],
  attributes: { isAbstract: true },
  matches: ({ attributes }) => attributes?.isAbstract === true,
};

describe('TYPE-1 types', () => {
  test('are found by id, and a specialization is stored as its metamodel type', () => {
    const user = modeler(elementTypes.of(abstractClass));
    expect(user.domain.types.get('abstract')).toMatchObject({
      name: 'Abstract class',
      icon: 'shapes',
    });
    addElement(user, 'A', 'abstract');
    expect(get(user, 'A')).toMatchObject({ type: 'class', attributes: { isAbstract: true } });
  });

  test('a specialization’s advice reaches only the elements that it matches', () => {
    const veto = ({ kind }) => (kind === 'destroyElement' ? 'Kept.' : undefined);
    const user = modeler(elementTypes.of({ ...abstractClass, advice: { veto } }));
    addElement(user, 'A', 'abstract');
    addElement(user, 'B', 'class');
    expect(['A', 'B'].map((id) => user.editor.edit('Delete', [destroy(id)]))).toEqual([
      false,
      true,
    ]);
  });

  test('an id that is taken is refused, and its extension named', () => {
    const user = modeler(namedExtension('Copycat', elementTypes.of({ id: 'class', name: 'Mine' })));
    expect(user.domain.types.get('class').name).toBe('Class');
    expect(user.domain.faults.all.map(({ message }) => message)).toEqual([
      'The extension “Copycat” has a fault: the id “class” is already used among the element types.',
    ]);
  });
});

describe('TYPE-2 a stereotyped type', () => {
  const entity = {
    id: 'entity',
    name: 'Entity',
    specializes: ['class'],
    stereotype: 'Data::Entity',
  };
  const support = stereotypeSupport.of({
    isApplied: ({ attributes }, stereotype) => attributes?.[stereotype] === true,
    apply: ({ id }, stereotype, model) => [
      ...(model.get('Data') ? [] : [create({ id: 'Data', kind: 'element', type: 'package' })]),
      set(id, { attributes: { [stereotype]: true } }),
    ],
  });

  test('applies its stereotype and profile in one step, and matches only what carries it', () => {
    const user = modeler([elementTypes.of(entity), support]);
    addElement(user, 'Plain', 'class');
    addElement(user, 'Order', 'entity');
    expect([typesOf(user, 'Order')[0], typesOf(user, 'Plain')[0]]).toEqual(['entity', 'class']);
    expect(get(user, 'Data')).toBeDefined();
    expect(elementsOf(user.undo()).map(({ id }) => id)).toEqual(['Plain']);
  });

  test('cannot be made where nothing applies stereotypes', () => {
    const user = modeler(elementTypes.of(entity));
    user.editor.edit('Add', [create({ id: 'Order', kind: 'element', type: 'entity' })]);
    expect(user.notices).toEqual(['“Entity” needs profiles, which this editor does not have.']);
  });
});

describe.each([{ ids: ['strict.advice', 'strict.type'] }, { pattern: /^strict\./ }])(
  'TYPE-3 what is bound by %o',
  (binding) => {
    const extension = [
      clientContexts.of({ id: 'strict', editors: ['reviewer'] }),
      typeBindings.of({ context: 'strict', ...binding }),
      elementTypes.of({ id: 'strict.type', name: 'Finding' }),
      elementAdvice.of({ id: 'strict.advice', type: 'class', veto: () => 'No classes.' }),
    ];
    const canMake = (editorId, type) =>
      modeler(extension, { editorId }).editor.edit('Add', [
        create({ id: 'x', kind: 'element', type }),
      ]);

    test('acts in its client context, and in no other', () => {
      expect([canMake('reviewer', 'class'), canMake('reviewer', 'strict.type')]).toEqual([
        false,
        true,
      ]);
      expect([canMake('other', 'class'), canMake('other', 'strict.type')]).toEqual([true, false]);
    });
  },
);

describe('TYPE-4 an edit', () => {
  test('runs all before advice, the default, and all after advice, general to specific', () => {
    const log = [];
    const note = (what) => (request, model) => {
      if (request.kind === 'set') log.push(`${what} sees ${model.get('A').name}`);
    };
    const logging = (name) => ({ before: note(`before ${name}`), after: note(`after ${name}`) });
    const user = modeler([
      elementTypes.of({ ...abstractClass, advice: logging('abstract') }),
      advising('class', logging('class')),
      advising('named', { ...logging('named'), isInheritable: true }),
    ]);
    addElement(user, 'A', 'abstract');
    change(user, set('A', { name: 'Z' }));
    expect(log).toEqual([
      'before named sees A',
      'before class sees A',
      'before abstract sees A',
      'after named sees Z',
      'after class sees Z',
      'after abstract sees Z',
    ]);
  });

  test('is one command with all that its advice adds', () => {
    const adding = (id) => (request) =>
      request.kind === 'createElement'
        ? [create({ id, kind: 'element', type: 'package' })]
        : undefined;
    const user = modeler(advising('class', { before: adding('first'), after: adding('last') }));
    addElement(user, 'A', 'class');
    expect(user.domain.store.ownedBy().map(({ id }) => id)).toEqual(['main', 'first', 'A', 'last']);
    expect(elementsOf(user.undo())).toEqual([]);
  });

  test('can be amended, and is vetoed as amended', () => {
    const user = modeler(
      advising('class', {
        amend: ({ kind, fields }) => (kind === 'set' ? { name: fields.name.trim() } : undefined),
        veto: ({ fields }) => (fields?.name === '' ? 'A class needs a name.' : undefined),
      }),
    );
    addElement(user, 'A', 'class');
    user.editor.edit('Rename', [set('A', { name: ' Order ' })]);
    user.editor.edit('Rename', [set('A', { name: '  ' })]);
    expect([get(user, 'A').name, user.notices]).toEqual(['Order', ['A class needs a name.']]);
  });

  test('can have its default replaced', () => {
    const instead = ({ kind, element }) =>
      kind === 'destroyElement'
        ? [set(element.id, { attributes: { isRetired: true } })]
        : undefined;
    const user = modeler(advising('class', { instead }));
    addElement(user, 'A', 'class');
    change(user, destroy('A'));
    expect(get(user, 'A').attributes).toEqual({ isRetired: true });
  });
});

describe('TYPE-5 advice', () => {
  test('TYPE-9 vetoes a wrong source at once, and is fine so far with a right one', () => {
    const user = threeClassifiers().choose('new uses');
    expect(user.moveTo('i').tool.command.refusal).toBe(NOT_FROM_A_CLASS);
    expect(user.moveTo(headerOf(user, 'a')).tool.command).toMatchObject({ isPartial: true });
    expect(user.click(headerOf(user, 'a')).tool.state).toBe('connecting');
    expect(user.moveTo('i').tool.command.refusal).toBe(NOT_TO_A_CLASS);
    user.click(headerOf(user, 'b'));
    expect(elementsOf(user, 'uses')).toMatchObject([{ source: 'A', target: 'B' }]);
  });

  test('a veto of one part blocks the whole edit', () => {
    const user = threeClassifiers(
      advising('interface', { veto: ({ kind }) => (kind === 'set' ? 'Frozen.' : undefined) }),
    );
    const before = user.save();
    user.editor.edit('Rename', [set('A', { name: 'X' }), set('I', { name: 'Y' })]);
    expect([user.save(), user.notices]).toEqual([before, ['Frozen.']]);
  });

  test('names the owner of a relationship, once both ends are valid', () => {
    const asked = [];
    const findContainer = ({ ends }) => {
      asked.push(`${ends.source?.id} ${ends.target?.id}`);
      return ends.source.id;
    };
    const user = threeClassifiers(advising('uses', { findContainer })).choose('new uses');
    user.click(headerOf(user, 'a')).moveTo('i').click(headerOf(user, 'b'));
    expect(elementsOf(user, 'uses')[0].parent).toBe('A');
    expect(asked).not.toContain('A I');
    expect(asked).not.toContain('A undefined');
  });

  test('that throws is reported once, and counts as no opinion', () => {
    const veto = () => {
      throw new Error('Oops');
    };
    const user = threeClassifiers(namedExtension('Shaky', advising('class', { veto })));
    expect(elementsOf(user, 'class')).toHaveLength(2);
    expect(user.domain.faults.all).toMatchObject([
      { owner: 'Shaky', problems: ['the advice of “on class” failed (Oops)'] },
    ]);
  });
});

describe('TYPE-6 the same advice governs', () => {
  function used() {
    const user = threeClassifiers();
    const ends = { source: 'a', target: 'b' };
    change(user, create({ id: 'ab', kind: 'edge', type: 'uses', parent: 'main', ...ends }));
    return user;
  }

  test.each([
    ['the palette', (user) => user.choose('new uses').drag(headerOf(user, 'a'), 'i')],
    ['reconnecting', (user) => select(user, 'ab').drag(user.handle('target'), 'i')],
    [
      'an edit of the element',
      (user) => user.editor.edit('Set', [set(get(user, 'ab').element, { target: 'I' })]),
    ],
  ])('%s', (_, attempt) => {
    const user = used();
    const before = user.save();
    attempt(user);
    expect([user.save(), user.notices]).toEqual([before, [NOT_TO_A_CLASS]]);
  });

  test('the page’s API', async () => {
    const adding = used().api.add({ edges: [{ type: 'uses', source: 'a', target: 'i' }] });
    await expect(adding).rejects.toThrow(NOT_TO_A_CLASS);
  });

  test('a label that is typed', () => {
    const veto = ({ fields }) => (fields?.name?.includes(' ') ? 'No spaces.' : undefined);
    const user = threeClassifiers(advising('interface', { veto }));
    user.doubleClick('i').domain.directEdit.setText('two words');
    expect(user.domain.directEdit.session.error).toBe('No spaces.');
  });

  test('destroying takes contents, relationships and views, and clears references', () => {
    const user = used();
    addElement(user, 'run', 'operation', { parent: 'B' });
    show(user, 'again', 'class', 700, 100, { element: 'B' });
    change(user, set('I', { references: { friends: ['A', 'B'], best: ['run'] } }));
    const before = user.save();
    change(user, destroy('B'));
    expect(
      elementsOf(user)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(['A', 'I']);
    expect(user.domain.store.viewsIn('main').map(({ id }) => id)).toEqual(['a', 'i']);
    expect(get(user, 'I').references).toEqual({ friends: ['A'] });
    expect(user.undo().save()).toBe(before);
  });
});

test('TYPE-7 advice hears of every kind of semantic edit', () => {
  const heard = [];
  const before = ({ kind, element }) => void heard.push(`${kind} ${element.type}`);
  const findContainer = ({ element }) => void heard.push(`findContainer ${element.type}`);
  const user = threeClassifiers([
    advising('named', { before, isInheritable: true }),
    advising('uses', { before, findContainer }),
  ]);
  const during = (act) => {
    heard.length = 0;
    act();
    return [...new Set(heard)];
  };

  expect(during(() => show(user, 'p', 'package', 400, 300))).toEqual([
    'createElement package',
    'configure package',
  ]);
  expect(during(() => addElement(user, 'U', 'uses', { source: 'A', target: 'A' }))).toEqual([
    'findContainer uses',
    'createRelationship uses',
    'configure uses',
  ]);
  expect(during(() => change(user, set('U', { name: 'u', target: 'B' })))).toEqual([
    'set uses',
    'reorient uses',
    'findContainer uses',
  ]);
  expect(during(() => user.drag('i', 'p'))).toEqual(['move interface']);
  expect(during(() => select(user, 'i').key('d', { mod: true }))).toEqual(['duplicate interface']);
  change(user, set('I', { references: { friends: ['B'] } }));
  expect(during(() => change(user, destroy('B')))).toEqual([
    'destroyElement class',
    'destroyDependents class',
    'destroyElement uses',
    'destroyDependents uses',
    'destroyReference interface',
  ]);
});

test.each(['constructor', 'valueOf', '__proto__'])('an attribute may be called %s', (name) => {
  const user = modeler();
  addElement(user, 'A', 'class', { attributes: { size: 1 } });
  const before = user.save();
  change(user, set('A', { attributes: { [name]: 'x' } }));
  expect(user.save()).toContain(`"${name}":"x"`);
  expect(user.undo().save()).toBe(before);
});

describe('TYPE-8', () => {
  test('matching types come most specific first', () => {
    const root = {
      id: 'root',
      name: 'Root',
      specializes: ['abstract'],
      matches: ({ parent }) => !parent,
    };
    const user = modeler(elementTypes.of(root, abstractClass));
    addElement(user, 'A', 'abstract');
    addElement(user, 'B', 'class');
    expect(typesOf(user, 'A')).toEqual(['root', 'abstract', 'class', 'classifier', 'named']);
    expect(typesOf(user, 'B')).toEqual(['class', 'classifier', 'named']);
  });

  test.each([true, false])('advice reaches subtypes if it is inheritable: %s', (isInheritable) => {
    const user = modeler(advising('classifier', { isInheritable, veto: () => 'No.' }));
    const canMake = (type) =>
      user.editor.edit('Add', [create({ id: type, kind: 'element', type })]);
    expect([canMake('classifier'), canMake('class')]).toEqual([false, !isInheritable]);
  });
});
