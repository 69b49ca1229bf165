// Each invariant is shown a fault of the kind that it is there for.

import { command, mark, preview } from '@armature/core';
import { describe, expect, test } from 'vitest';
import { logicProfile } from './profiles/logic';
import { shapesProfile } from './profiles/shapes';
import { umlProfile } from './profiles/uml';
import { planOf, reportOf, walk } from './walk';

const SLOT = { role: 'test', side: 'source', kind: 'tool' };

/** Past all advice and follow-ups. */
const write = (user, change) => user.domain.store.transact('outside', change);
const first = (user, type) => user.domain.store.records().find((record) => record.type === type);
const stepOf = (name, make) => ({
  seed: 1,
  move: { name, weight: 1, make: ({ user }) => void make(user) },
});

function planWith(profile, start, sabotage, editors = 1) {
  const steps = [stepOf('sabotage', sabotage)];
  return { profile: { ...profile, starts: [profile.starts[start]] }, seed: 1, editors, steps };
}

/** Makes a change while one method of the editor's does nothing. */
function deaf(owner, method, change) {
  owner[method] = () => {};
  change();
  delete owner[method];
}

const nudge = (user, id) => user.editor.edit('Move', [{ kind: 'set', id, fields: { x: 30 } }]);

const [USUAL, NESTED, , AVOIDING] = [0, 1, 2, 3];

const ON_SHAPES = [
  [
    'no command fails',
    USUAL,
    (user) => user.domain.execute(command('', (tx) => tx.set('gone', {}))),
  ],
  ['no fault is reported', USUAL, (user) => user.domain.faults.report({}, 'it broke')],
  ['nothing throws', USUAL, (user) => user.part('gone')],
  ['save and load agree', USUAL, (user) => user.domain.store.table.write('A', undefined)],
  ['save and load agree', USUAL, (user) => write(user, (tx) => tx.set('A', { extra: NaN }))],
  ['no reference is broken', USUAL, (user) => write(user, (tx) => tx.set('ab', { parent: 'Box' }))],
  [
    'nothing is left over',
    USUAL,
    (user) => user.canvas.feedback.show({}, SLOT, [mark('hover', [])]),
  ],
  [
    'nothing is left over',
    USUAL,
    (user) => user.canvas.feedback.show({}, SLOT, [preview('A', { x: 5 })]),
  ],
  [
    'parts match records',
    USUAL,
    (user) => deaf(user.canvas, 'applyChanges', () => nudge(user, 'C')),
  ],
  [
    'indexes are fresh',
    USUAL,
    (user) =>
      deaf(user.domain.store.table.referrers, 'replace', () =>
        write(user, (tx) => tx.set('ab', { target: 'C' })),
      ),
  ],
  [
    'geometry is fresh',
    USUAL,
    (user) => deaf(user.canvas.scene, 'invalidate', () => nudge(user, 'C')),
  ],
  [
    'geometry is fresh',
    AVOIDING,
    (user) => deaf(user.canvas.routing, 'nodeChanged', () => nudge(user, 'B')),
  ],
  ['groups fit', NESTED, (user) => write(user, (tx) => tx.set('Member', { x: 40 }))],
  ['undo and redo are exact', USUAL, (user) => write(user, (tx) => tx.set('A', { x: 40 }))],
  [
    "undo spares the other's edits",
    USUAL,
    (user) => {
      const { store, stack } = user.domain;
      nudge(user, 'C');
      write(user, (tx) => tx.set('C', { x: 60 }));
      const { transact } = store;
      store.transact = (origin, _, committed) =>
        transact.call(store, origin, (tx) => tx.set('C', { x: 100 }), committed);
      stack.undo();
    },
  ],
];

describe('the walk notices when it is not so that', () => {
  test.for(ON_SHAPES)('%s', async ([invariant, start, sabotage]) => {
    expect(await walk(planWith(shapesProfile, start, sabotage))).toMatchObject({
      invariant,
      stepCount: 1,
    });
  });

  test.for([
    [
      'elements match their views',
      logicProfile,
      (user, tx) => tx.delete(user.domain.store.viewsIn('main').at(-1).id),
    ],
    [
      'the rules of logic hold',
      logicProfile,
      (user, tx) => tx.set(first(user, 'logic.output').id, { parent: undefined }),
    ],
    [
      'compartments are in place',
      umlProfile,
      (user, tx) => tx.delete(first(user, 'uml.operations').id),
    ],
    [
      'the rules of uml hold',
      umlProfile,
      (user, tx) => tx.set(first(user, 'uml.Property').id, { references: { type: undefined } }),
    ],
  ])('%s', async ([invariant, profile, change]) => {
    const sabotage = (user) => write(user, (tx) => change(user, tx));
    expect(await walk(planWith(profile, 0, sabotage))).toMatchObject({ invariant });
  });

  test('both editors agree', async () => {
    const sabotage = (user) => write(user, (tx) => tx.set('A', { x: 40 }));
    const failure = await walk(planWith(shapesProfile, USUAL, sabotage, 2));
    expect(failure.invariant).toBe('both editors agree');
  });
});

test('a failure is told with its seed, and with only the steps that it needs', async () => {
  const plan = planOf(shapesProfile, 1, 5);
  const [arm, fire] = [
    stepOf('arm', (user) => (user.isArmed = true)),
    stepOf('fire', (user) => user.isArmed && user.domain.faults.report({}, 'it broke')),
  ];
  const steps = [
    ...plan.steps.slice(0, 3),
    arm,
    ...plan.steps.slice(3, 6),
    fire,
    ...plan.steps.slice(6),
  ];
  const rigged = { ...plan, steps };
  expect((await reportOf(rigged, await walk(rigged))).split('\n')).toEqual([
    'It is not so that no fault is reported: it broke',
    'npm run walk -- --profile shapes --editors 1 --seed 5 --steps 40',
    'arm',
    'fire',
  ]);
});
