import {
  LiveValidation,
  elementTypes,
  markersInSight,
  namedExtension,
  validators,
} from '@armature/core';
import { create, destroy, set } from '@armature/model';
import { expect, test } from 'vitest';
import { HeadlessEditor } from '../headless';

const thing = (id, fields = {}) => ({ id, kind: 'element', type: 'thing', order: 'a0', ...fields });

/** Each thing must have a name, and so must its friend. */
function stage(records, check?) {
  const checked = [];
  const validator = {
    id: 'named',
    check(element, context) {
      checked.push(element.id);
      if (check) return check(element, context);
      const friend = element.references?.friend?.map(context.model.get)[0];
      return [element, friend]
        .filter((one) => one && !one.name)
        .map(({ id }) => ({ element: id, message: 'It has no name.' }));
    },
  };
  const extensions = namedExtension('Things', [
    elementTypes.of({ id: 'thing', name: 'Thing' }),
    validators.of(validator),
  ]);
  const user = new HeadlessEditor({ extensions });
  const diagram = { id: 'diagram', kind: 'diagram', type: 'freeform', name: 'Main', order: 'a0' };
  user.editor.open({ name: 'Things', data: { records: [diagram, ...records] }, warnings: [] });
  const live = new LiveValidation(user.domain);
  const stop = live.start();
  /** Gives the elements that were checked since the last time. */
  const settle = () => {
    user.clock.advance(1000);
    return checked.splice(0).sort((a, b) => a.localeCompare(b));
  };
  const edit = (...edits) => expect(user.editor.edit('Edit', edits)).toBe(true);
  const faulty = () => live.problems.all.map(({ element }) => element);
  return { user, live, checked, settle, edit, faulty, stop };
}

const crowd = (size) =>
  Array.from({ length: size }, (_, index) => thing(`n${index}`, { name: 'N' }));
const pair = [thing('a', { name: 'A', references: { friend: ['b'] } }), thing('b')];

test('an edit checks nothing at once, and later only what has read the changed element', () => {
  const { checked, settle, edit, faulty } = stage([...pair, ...crowd(500)]);
  expect(settle()).toHaveLength(502);
  expect(faulty()).toEqual(['b']);

  edit(set('b', { name: 'B' }));
  expect(checked).toEqual([]);
  expect(settle()).toEqual(['a', 'b']);
  expect(faulty()).toEqual([]);
});

test('a problem goes with its element, and comes back with an undo', () => {
  const { user, settle, edit, faulty } = stage(pair);
  settle();
  edit(destroy('b'));
  settle();
  expect(faulty()).toEqual([]);
  user.domain.stack.undo();
  settle();
  expect(faulty()).toEqual(['b']);
});

test('a view is marked for its element and for unseen contents, and editing it checks nothing', () => {
  const { user, live, settle, edit } = stage([thing('a'), thing('inner', { parent: 'a' })]);
  const box = { x: 10, y: 10, width: 80, height: 40 };
  edit(
    create({
      id: 'view',
      kind: 'node',
      type: 'rectangle',
      parent: 'diagram',
      element: 'a',
      ...box,
    }),
  );
  user.canvas.viewport.resize({ width: 800, height: 600 });
  settle();
  const [marker, ...others] = markersInSight(user.canvas, live.problems);
  expect([marker.part.modelId, marker.problems.length, others]).toEqual(['view', 2, []]);

  edit(set('view', { x: 50 }));
  expect(settle()).toEqual([]);
});

test('a shared value is computed once, and disturbs its users only if it comes out different', () => {
  let computations = 0;
  const isOpen = (model) => (computations++, model.get('n0').name !== 'Closed');
  const { settle, edit, faulty } = stage(crowd(3), (_, { shared }) =>
    shared(isOpen) ? [] : [{ message: 'Closed.' }],
  );
  settle();
  expect(computations).toBe(1);
  edit(set('n0', { name: 'Ajar' }));
  expect(settle()).toEqual(['n0']);
  edit(set('n0', { name: 'Closed' }));
  settle();
  expect(faulty()).toHaveLength(3);
});

test('a check that reads a great deal still hears of a change to the last of it', () => {
  const all = crowd(1500);
  const { settle, edit, faulty } = stage(all, ({ id }, { model }) =>
    id === 'n0' && all.some((one) => !model.get(one.id).name)
      ? [{ message: 'Some lack one.' }]
      : [],
  );
  settle();
  edit(set('n1499', { name: undefined }));
  settle();
  expect(faulty()).toEqual(['n0']);
});

test('the work is done in slices, and what was just edited comes first', () => {
  let time = 0;
  const { user, live, checked, edit } = stage(crowd(100), () => void (time += 4));
  const slices = [];
  user.clock.now = () => time;
  user.clock.after = (_, callback) => (slices.push(callback), () => slices.splice(0));
  edit(set('n1', { name: 'M' }));
  slices.pop()();
  expect(checked.splice(0)).toHaveLength(3);
  edit(set('n77', { name: 'M' }));
  slices.pop()();
  expect(checked[0]).toBe('n77');
  time += 1000;
  slices.pop()();
  expect(live.isChecking).toBe(true);
});

test('a validator that throws is named once, and harms nothing', () => {
  const { user, settle } = stage(crowd(3), () => {
    throw new Error('Oops');
  });
  expect(settle()).toHaveLength(3);
  expect(user.domain.faults.all).toMatchObject([
    { owner: 'Things', problems: ['the validator “named” failed (Oops)'] },
  ]);
});

test('resources are not checked, and nothing is once it has been stopped', () => {
  const copy = [thing('library', { type: 'resource' }), thing('copy', { parent: 'library' })];
  const { settle, edit, stop } = stage([...copy, thing('a')]);
  expect(settle()).toEqual(['a']);
  stop();
  edit(set('a', { name: 'A' }));
  expect(settle()).toEqual([]);
});
