import { deleteCommand, resizeToCommand, setFieldsCommand } from '@armature/core';
import { set } from '@armature/model';
import { describe, expect, test } from 'vitest';
import { USUAL, change, edge, node, rect, select, stage } from '../stage';
import { boundsOf, painted, run } from './support';

const MOD = { mod: true };

function grouped(views = USUAL, names = ['A', 'B']) {
  const user = select(stage(views), ...names).key('g', MOD);
  return { user, group: user.canvas.selectedViews[0].id };
}

describe('groups', () => {
  test('hold their members where they were, with the connections between them', () => {
    const { user, group } = grouped();
    expect(boundsOf(user, group, 'B')).toEqual([rect(100, 100, 420, 60), rect(400, 100, 120, 60)]);
    expect(painted(user)).toEqual([group, 'A', 'B', 'ab', 'C', 'Box', 'Inner']);
    expect(user.undo().save()).toBe(stage().save());
  });

  test('can be made across parents', () => {
    const { user, group } = grouped(USUAL, ['C', 'Inner']);
    expect(user.part(group).model.parent).toBe('main');
    expect(user.part('Inner').bounds).toEqual(rect(420, 340, 100, 40));
  });

  test('a shape that leaves a column for a group keeps the size that it had there', () => {
    const column = [node('List', 0, 0, { type: 'column' }), node('Item', 0, 0, { parent: 'List' })];
    const { user } = grouped([...USUAL, ...column], ['Item', 'A']);
    expect(user.part('Item').bounds).toEqual(rect(10, 10, 100, 60));
  });

  test('ungrouping puts all back in place, selects it, and frees lines that ended on the group', () => {
    const bent = edge('bent', 'A', 'B', { bendpoints: [{ x: 300, y: 20 }] });
    const { user, group } = grouped([...USUAL, bent]);
    change(user, { kind: 'create', record: edge('toGroup', 'C', group) });
    const tip = user.connection('toGroup').tipAt('target');
    user.key('G', { mod: true, shift: true });

    expect(user.domain.store.get(group)).toBeUndefined();
    expect(user.selected).toEqual(['A', 'B', 'ab', 'bent']);
    expect(boundsOf(user, 'A', 'B')).toEqual(boundsOf(stage(), 'A', 'B'));
    expect(user.connection('bent').model.bendpoints).toEqual([{ x: 300, y: 20 }]);
    expect(user.connection('toGroup').tipAt('target')).toEqual({
      x: expect.closeTo(tip.x, 1),
      y: expect.closeTo(tip.y, 1),
    });
  });

  test('a group with a label or a look stays behind as a shape', () => {
    const { user, group } = grouped();
    change(user, set(group, { label: 'Team' }));
    run(user, 'ungroup');
    expect(user.part('Team').model).toMatchObject({ type: 'rectangle', style: { fill: 'none' } });
    expect(user.part('Team').children).toEqual([]);
  });

  test('the box follows a member that is dragged out of it, through nested groups, in one step', () => {
    const { user, group: inner } = grouped();
    const outer = select(user, inner, 'C').key('g', MOD).canvas.selectedViews[0].id;
    const before = user.save();
    select(user, 'A').press('A').moveBy(-60, -60, MOD).release(MOD);
    expect(boundsOf(user, 'A', 'B', inner, outer)).toEqual([
      rect(40, 40, 120, 60),
      rect(400, 100, 120, 60),
      rect(40, 40, 480, 120),
      rect(40, 40, 480, 420),
    ]);
    expect(user.undo().save()).toBe(before);
  });

  test('a group shrinks when a member leaves, and goes with the last', () => {
    const { user, group } = grouped();
    run(select(user, 'A'), 'leaveGroup');
    expect(user.part('A').model.parent).toBe('main');
    expect(user.part(group).bounds).toEqual(rect(400, 100, 120, 60));
    select(user, 'B').key('Delete');
    expect(user.domain.store.get(group)).toBeUndefined();
  });

  test('lines with free ends can be members', () => {
    const ends = { sourcePoint: { x: 0, y: 0 }, targetPoint: { x: 50, y: 20 } };
    const { user, group } = grouped(
      [...USUAL, edge('free', undefined, undefined, ends)],
      ['A', 'free'],
    );
    user.key('ArrowRight', { shift: true });
    expect(boundsOf(user, group, 'free')).toEqual([rect(10, 0, 220, 160), rect(10, 0, 50, 20)]);
  });
});

describe('locks', () => {
  const lock = (user, ...names) => select(user, ...names).key('L', { mod: true, shift: true });

  test.each(
    Object.entries({
      'a drag': (user) => user.dragBy('A', 48, 48),
      'a nudge': (user) => user.key('ArrowLeft'),
      'the Delete key': (user) => user.key('Delete'),
      'the label editor': (user) => user.key('F2'),
      'a size field': (user) => user.domain.execute(resizeToCommand([user.node('A')], 'width', 9)),
      'a style field': (user) =>
        user.domain.execute(
          setFieldsCommand('Fill', [user.part('A')], { style: { fill: '#000' } }),
        ),
      aligning: (user) => run(select(user, 'A', 'C'), 'align.top'),
      grouping: (user) => run(select(user, 'A', 'C'), 'group'),
      rotating: (user) => run(user, 'rotate.right'),
      reordering: (user) => run(user, 'order.front'),
    }),
  )('refuse %s, and say why', (_, attempt) => {
    const user = lock(stage(), 'A');
    const before = user.save();
    attempt(user);
    expect([user.save(), user.notices]).toEqual([before, ['“A” is locked. Unlock it first.']]);
    expect(user.domain.directEdit.session).toBeUndefined();
  });

  test('a locked shape can be clicked, and the same key unlocks it', () => {
    const user = lock(stage(), 'A');
    user.canvas.selection.clear();
    user.click('A').key('L', { mod: true, shift: true });
    expect(user.save()).toBe(stage().save());
  });

  test('reach what a container holds, and keep new shapes out of it', () => {
    const user = lock(stage(), 'Box');
    select(user, 'Inner').key('Delete');
    expect(user.notices).toEqual(['“Box” is locked. Unlock it first.']);
    user.choose('ellipse').click({ x: 600, y: 440 });
    expect(user.canvas.selectedViews[0].model).toMatchObject({ type: 'ellipse', parent: 'main' });
  });

  test('keep a container from being deleted with a locked shape, but not from being resized', () => {
    const user = select(lock(stage(), 'Inner'), 'Box');
    expect(deleteCommand([user.part('Box')]).refusal).toMatch('“Inner” is locked');
    user.press(user.handle('w')).moveBy(-40, 0, MOD).release(MOD);
    expect(boundsOf(user, 'Box', 'Inner')).toEqual([
      rect(360, 300, 320, 200),
      rect(420, 340, 100, 40),
    ]);
  });

  test('a locked connection follows its ends, bends and all', () => {
    const bent = edge('bent', 'A', 'B', { bendpoints: [{ x: 300, y: 20 }], router: 'avoiding' });
    const user = lock(stage([...USUAL, bent]), 'bent');
    select(user, 'A', 'B').key('ArrowDown', { shift: true });
    expect(user.connection('bent').bendpoints).toEqual([{ x: 300, y: 30 }]);
    const tip = user.connection('bent').tipAt('source');
    select(user, 'A').key('ArrowDown', { shift: true });
    expect([user.connection('bent').tipAt('source').y, user.notices]).toEqual([tip.y + 10, []]);
  });

  test('a locked connection cannot be dragged out of shape', () => {
    const bendpoints = [
      { x: 160, y: 20 },
      { x: 460, y: 20 },
    ];
    const user = lock(
      stage([...USUAL, edge('bent', 'A', 'B', { bendpoints, router: 'orthogonal' })]),
      'bent',
    );
    const before = user.save();
    expect(user.dragBy({ x: 250, y: 20 }, 0, 30).save()).toBe(before);
  });

  test('Select all passes over what is locked, and Unlock all frees it', () => {
    const user = lock(stage(), 'A', 'Inner');
    expect(user.key('a', MOD).selected).toEqual(['B', 'C', 'Box', 'ab']);
    expect(run(user, 'unlockAll').save()).toBe(stage().save());
  });
});
