import {
  actions,
  assistantProviders,
  elementAdvice,
  elementTypes,
  namedExtension,
  nodeTypes,
  stereotypeSupport,
} from '@armature/core';
import { create, set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { change, node } from '../stage';
import { addElement, elementsOf, modeler } from './language';

const sound = { ...modeler().domain.notation.nodeType('interface'), id: 'thing', element: 'thing' };
const thing = { id: 'thing', name: 'Thing' };
const showing = (more) => [elementTypes.of(thing), nodeTypes.of({ ...sound, ...more })];
const advising = (advice) => [
  showing(),
  elementAdvice.of({ id: 'shaky', type: 'thing', ...advice }),
];

function deriving(compute) {
  const derivation = { id: 'shaky', inputs: ['thing'], compute };
  return showing({ present: (_, { derived }) => ({ name: derived(derivation) }) });
}

/** By name, an extension that has this function as that hook. */
const HOOKS = {
  ...Object.fromEntries(
    ['figure', 'outline', 'labelBox', 'present', 'parseLabel', 'canonical'].map((hook) => [
      hook,
      (answer) => showing({ [hook]: answer }),
    ]),
  ),
  ...Object.fromEntries(
    ['amend', 'findContainer', 'veto', 'before', 'instead', 'after'].map((hook) => [
      hook,
      (answer) => advising({ [hook]: answer }),
    ]),
  ),
  configure: (configure) => [
    elementTypes.of({ ...thing, helper: { configure } }),
    nodeTypes.of(sound),
  ],
  compute: deriving,
  apply: (apply) => [
    elementTypes.of({ ...thing, specializes: ['interface'], stereotype: 'Some::Thing' }),
    nodeTypes.of(sound),
    stereotypeSupport.of({ isApplied: () => true, apply }),
  ],
  farEnds: (farEnds) => [showing(), assistantProviders.of({ id: 'shaky', farEnds })],
};

const NONSENSE = {
  throws() {
    throw new Error('Oops');
  },
  'gives a number': () => 5,
  'gives bad fields': () => ({ label: 5, name: 5, type: 5 }),
  'gives a list of nothing': () => [undefined],
};

/** Draws two things, and uses them as a user might. */
function work(user) {
  for (const [id, x] of [
    ['one', 100],
    ['two', 300],
  ]) {
    change(user, create(node(id, x, 100, { type: 'thing', label: undefined })));
  }
  addElement(user, 'child', 'port', { parent: user.node('one').model.element });
  user.editor.edit('Rename', [set('one', { label: 'Renamed' })]);
  user.dragBy('two', 0, 200).choose('connector').drag('two', { x: 600, y: 500 });
  user.open(user.save());
  return user.node('two').draw().origin;
}

describe.each(Object.entries(HOOKS))('an extension whose %s', (_, withHook) => {
  test.each(Object.entries(NONSENSE))('%s is named once, and work goes on', (_, answer) => {
    const user = modeler(namedExtension('Shaky', withHook(answer)));
    expect(work(user)).toMatchObject({ x: 300, y: 300 });
    expect(user.domain.faults.all).toMatchObject([{ owner: 'Shaky' }]);
  });
});

test.each([false, null, ''])('a veto of %j is no opinion', (answer) => {
  const user = modeler(advising({ veto: () => answer }));
  work(user);
  expect([user.domain.faults.all, user.notices]).toEqual([[], []]);
});

test.each([
  ['edits a record that does not exist', () => [set('ghost', { name: 'x' })]],
  [
    'answers its own edits without end',
    ({ element }) => [1, 2].map(() => set(element.id, { name: 'x' })),
  ],
])('advice that %s is named, and the edit is made', (problem, after) => {
  const user = modeler(namedExtension('Shaky', advising({ after })));
  addElement(user, 'made', 'thing');
  expect(elementsOf(user)).toHaveLength(1);
  expect(user.domain.faults.all[0].problems).toEqual([`the advice of “shaky” ${problem}`]);
});

test.each(['isEnabled', 'run'])('an action whose %s throws is named', (hook) => {
  const action = { id: 'shaky', label: 'Shake', keys: ['F9'], run() {}, [hook]: NONSENSE.throws };
  const user = modeler(namedExtension('Shaky', actions.of(action))).key('F9');
  expect(user.domain.faults.all).toMatchObject([
    { owner: 'Shaky', problems: ['the action “shaky” failed (Oops)'] },
  ]);
});
