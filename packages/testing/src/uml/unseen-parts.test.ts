// Other tools store more than our labels say, and an edit must not cost any of it.

import { fragmentOf, paste } from '@armature/core';
import { create, plainText, set } from '@armature/model';
import { OWNED_AS } from '@armature/uml/model';
import { afterEach, describe, expect, test } from 'vitest';
import { BehaviorBoard } from './behavior-board';
import { SequenceBoard, nestedCalls } from './sequence-board';

let user;
afterEach(() => expect(user.faults).toEqual([]));

const part = (id, metaclass, parent, fields = {}) =>
  create({ id, kind: 'element', type: `uml.${metaclass}`, parent, ...fields });
const ownedAs = (property) => ({ attributes: { [OWNED_AS]: property } });
const elementIds = () =>
  user.editor.model
    .records()
    .filter(({ kind }) => kind === 'element')
    .map(({ id }) => id);

describe('a state that is renamed', () => {
  function stateWith(lines) {
    user = new BehaviorBoard('state').draw('State', 'Idle', 150, 150);
    return user.retype(user.view('Idle'), `Idle\n${lines}`);
  }

  function expectRenamingToKeepAll(lines) {
    const before = elementIds();
    user.retype(user.view('Idle'), `Resting\n${lines}`);
    expect(user.element('Resting').type).toBe('uml.State');
    expect(elementIds()).toEqual(before);
  }

  test('keeps an entry activity that has no name', () => {
    const { id } = stateWith('').element('Idle');
    user.editor.edit('Add', [
      part('entry', 'Activity', id, ownedAs('entry')),
      set('entry', { name: undefined }),
      part('step', 'OpaqueAction', 'entry'),
    ]);
    expect(user.read('Idle', 'entry.node')).toHaveLength(1);
    expectRenamingToKeepAll('');
  });

  test('keeps an invariant that has a slash', () => {
    stateWith('[a/b > 1]');
    expect(user.read('Idle', 'stateInvariant.specification.body')).toEqual(['a/b > 1']);
    expectRenamingToKeepAll('[a/b > 1]');
  });

  test('keeps an internal transition that has only a guard', () => {
    stateWith('[ready] /');
    expect(user.read('Idle', 'outgoing.guard.specification.body')).toEqual(['ready']);
    expectRenamingToKeepAll('[ready]');
  });

  test('keeps a deferred event that has brackets in its name', () => {
    stateWith('"mail[1]" / defer');
    expect(user.read('Idle', 'deferrableTrigger.event.signal.name')).toEqual(['mail[1]']);
    expectRenamingToKeepAll('"mail[1]" / defer');
  });
});

test('a transition that gets a guard keeps a trigger and an effect that have no text', () => {
  user = new BehaviorBoard('state').draw('State', 'A', 150, 150).draw('State', 'B', 550, 150);
  const [{ id }] = user.link('A', 'B').all('Transition');
  user.editor.edit('Add', [
    part('trigger', 'Trigger', id),
    part('effect', 'Activity', id),
    set('effect', { name: undefined }),
  ]);
  user.retype(user.lastLine, '[ready]');
  expect(user.read('A', 'outgoing.guard.specification.body')).toEqual(['ready']);
  expect(elementIds()).toEqual(expect.arrayContaining(['trigger', 'effect']));
});

describe('a documented loop', () => {
  function loop(guard) {
    const board = nestedCalls().enclose('loop', 'two', 'two', guard);
    board.retype(board.shown('loop'), 'loop(1, 5)');
    const [{ id }] = board.all('CombinedFragment');
    board.editor.edit('Add', [
      set(id, { name: 'Retries' }),
      part('why', 'Comment', id, { attributes: { body: 'It may fail.' } }),
    ]);
    return board;
  }

  test.for(['x', ''])(
    'with the guard "%s" is pasted with its bounds and documentation',
    (guard) => {
      const fragment = fragmentOf([loop(guard).shown('loop')]);
      user = new SequenceBoard();
      paste(user.canvas, { fragment, hasOriginals: false });
      expect(plainText(user.shown('loop').model.label)).toBe('loop(1, 5)');
      expect(user.script).toBe(`loop [${guard}] b->c:two +c -c end`);
      expect(user.read(user.all('CombinedFragment')[0], 'ownedComment.body')).toEqual([
        'It may fail.',
      ]);
    },
  );

  test('keeps its name and documentation when it becomes an “ignore”', () => {
    user = loop('x');
    user.retype(user.shown('loop'), 'ignore');
    expect(user.element('Retries').type).toBe('uml.ConsiderIgnoreFragment');
    expect(user.read('Retries', 'ownedComment.body')).toEqual(['It may fail.']);
  });
});

test('an interaction use that returns a value keeps that, and its interaction, when it is retyped', () => {
  user = new SequenceBoard().withLifelines('a');
  user.draw('InteractionUse', 'Sign(1)', user.on('a', 0).x, user.foot);
  const [use] = user.all('InteractionUse');
  const attributes = { ...ownedAs('returnValue').attributes, value: 3 };
  user.editor.edit('Add', [part('result', 'LiteralInteger', use.id, { attributes })]);
  expect(user.script).toBe('use(a):Sign(1): 3');
  user.retype(user.shown('Sign'), 'Sign(2): 3');
  expect(user.script).toBe('use(a):Sign(2): 3');
  expect(elementIds()).toContain('result');
  user.retype(user.shown('Sign'), 'Sign(2): 4');
  expect(user.read(use, 'returnValue.value')).toEqual([4]);
  expect(user.all('Interaction')).toHaveLength(2);
});

test('a message with one occurrence for both its ends is drawn', () => {
  user = new SequenceBoard().withLifelines('a').message('Synchronous', 'a', 'a', 'tick');
  const [{ id, references }] = user.all('Message');
  user.editor.edit('Join', [set(id, { references: { sendEvent: references.receiveEvent } })]);
  expect(user.script).toBe('a->a:tick +a -a');
});
