import { Store } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { canExecute, command, compound, fineSoFar, refuse } from './command';
import { CommandStack } from './stack';

const rename = (name, more = {}) => ({ ...command(name, (tx) => tx.set('d', { name })), ...more });

function setUp(options) {
  const store = new Store([{ id: 'd', kind: 'diagram', type: 'freeform', name: '', order: 'a0' }]);
  const stack = new CommandStack(store, options);
  const events = [];
  stack.events.subscribe(({ phase, operation, command: subject }) =>
    events.push(`${phase} ${operation} ${subject?.label ?? ''}`.trim()),
  );
  const run = (...names) => names.forEach((name) => stack.execute(rename(name)));
  return { store, stack, events, run, name: () => store.get('d').name };
}

function traced(name, log) {
  const step = (verb) => () => log.push(`${verb} ${name}`);
  return { label: name, execute: step('do'), undo: step('undo'), redo: step('redo') };
}

test('CMD-1 a command has a label, can refuse to be undone, and redoes to the same records', () => {
  const { store, stack } = setUp();
  let refusal = 'Not yet.';
  stack.execute(rename('a', { undoRefusal: () => refusal }));
  const record = store.get('d');
  expect([stack.undoCommand.label, stack.canUndo]).toEqual(['a', false]);
  expect(stack.undo()).toEqual({ status: 'ignored', refusal });
  refusal = undefined;
  stack.undo();
  expect(store.get('d').name).toBe('');
  stack.redo();
  expect(store.get('d')).toBe(record);
});

test('CMD-2 a compound runs forward, undoes backward, and needs members that can all run', () => {
  const { stack } = setUp();
  const log = [];
  const both = compound([traced('a', log), traced('b', log)]);
  stack.execute(both);
  stack.undo();
  stack.redo();
  expect(log).toEqual(['do a', 'do b', 'undo b', 'undo a', 'redo a', 'redo b']);
  expect([both.label, compound([both], 'Own').label]).toEqual(['a', 'Own']);
  expect(
    [[], [both, refuse('No.')], [both, fineSoFar('')]].map((members) =>
      canExecute(compound(members)),
    ),
  ).toEqual([false, false, false]);
});

test('CMD-3 an absent or refused command is ignored; any other clears the redo history', () => {
  const { stack, events, run } = setUp();
  run('a');
  stack.undo();
  events.length = 0;
  stack.execute(undefined);
  stack.execute(refuse('No.'));
  expect([events, stack.canRedo]).toEqual([[], true]);
  run('');
  expect([stack.canUndo, stack.canRedo]).toEqual([false, true]);
  run('b');
  expect([stack.canUndo, stack.canRedo]).toEqual([true, false]);
});

test('CMD-4 each operation emits before and after, unless there is nothing to do', () => {
  const { stack, events, run } = setUp();
  stack.undo();
  stack.redo();
  run('a');
  stack.undo();
  stack.redo();
  stack.markSaved();
  stack.flush();
  const operations = ['execute a', 'undo a', 'redo a', 'markSaved', 'flush'];
  expect(events).toEqual(operations.flatMap((name) => [`before ${name}`, `after ${name}`]));
});

test.each([
  ['throws', command('bad', (tx) => tx.set('nobody', {}))],
  ['writes an invalid record', rename(7)],
])(
  'CMD-5 when a command %s, what has run is undone, nothing is pushed and it is reported',
  (_how, bad) => {
    const { stack, events, name } = setUp();
    const [log, failed] = [[], vi.fn()];
    stack.failures.subscribe(failed);
    expect(stack.execute(compound([traced('a', log), rename('b'), bad])).status).toBe('failed');
    expect([log, name(), stack.canUndo, stack.isDirty]).toEqual([
      ['do a', 'undo a'],
      '',
      false,
      false,
    ]);
    expect(events).toEqual(['before execute a', 'after execute a']);
    expect(failed).toHaveBeenCalledExactlyOnceWith(expect.any(Error));
  },
);

test('CMD-6 the stack is dirty exactly when it is away from the save point', () => {
  const { stack, run } = setUp();
  run('a');
  stack.markSaved();
  run('b');
  const dirtyAfter = (step) => stack[step]() && stack.isDirty;
  expect(['undo', 'undo', 'redo', 'redo'].map(dirtyAfter)).toEqual([false, true, false, true]);
});

test('CMD-6 a held key does not merge across the save point', () => {
  const { stack, name } = setUp();
  stack.execute(rename('a'), { mergeKey: 1 });
  stack.markSaved();
  for (const next of ['b', 'c']) stack.execute(rename(next), { mergeKey: 1 });
  expect(stack.isDirty).toBe(true);
  stack.undo();
  expect([name(), stack.isDirty]).toEqual(['a', false]);
});

test('CMD-7 undoing past the save point and executing loses it until the next save', () => {
  const { stack, run } = setUp();
  run('a');
  stack.markSaved();
  stack.undo();
  run('b');
  expect(stack.isDirty).toBe(true);
  stack.markSaved();
  expect(stack.isDirty).toBe(false);
});

test.each([
  [['b', 'c'], 'a', false],
  [['b', 'c', 'e'], 'b', true],
])('CMD-8 with a limit of two, %j can be undone as far as %s', (later, oldest, isDirty) => {
  const { stack, run, name } = setUp({ undoLimit: 2 });
  run('a');
  stack.markSaved();
  run(...later);
  while (stack.canUndo) stack.undo();
  expect([name(), stack.isDirty]).toEqual([oldest, isDirty]);
});

test('CMD-9 flush empties both histories and is clean; each discarded command is disposed once', () => {
  const { stack } = setUp({ undoLimit: 2 });
  const disposed = [];
  const run = (name) => stack.execute(rename(name, { dispose: () => disposed.push(name) }));
  ['a', 'b', 'c'].forEach(run);
  stack.undo();
  run('e');
  stack.undo();
  stack.flush();
  stack.flush();
  expect(disposed).toEqual(['a', 'c', 'b', 'e']);
  expect([stack.canUndo, stack.canRedo, stack.isDirty]).toEqual([false, false, false]);
});

test('a command that a store listener runs lands after the one that set it off', () => {
  const { store, stack, run, name } = setUp();
  store.subscribe(({ origin }) => origin === 'command' && name() === 'a' && run('b'));
  run('a');
  expect([1, 2].map(() => stack.undo() && name())).toEqual(['a', '']);
});
