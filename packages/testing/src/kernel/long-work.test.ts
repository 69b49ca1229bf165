import { advice, attachOutline, onEdit, openLong, subtreeOf } from '@armature/core';
import { parseDocument, set } from '@armature/model';
import { expect, test, vi } from 'vitest';
import { gridOf } from './grid-scene';
import { change, idsOf, node, stage } from './stage';

const COUNT = 3000;

/** An editor on a computer so slow that its work pauses wherever it can. */
function slowStage(views, options = {}) {
  const pauses = { count: 0, during: () => {} };
  const user = stage(views, {
    ...options,
    async pause() {
      pauses.count++;
      pauses.during();
    },
  });
  let time = 0;
  user.clock.now = () => (time += 100);
  return { user, pauses };
}

const treeOf = (viewer) => idsOf([...subtreeOf(viewer.contents)]);
const boxesOf = ({ canvas }) => canvas.scene.resting().map(({ part, extent }) => [part.id, extent]);

test('deleting everything pauses with rising progress, and is one step to undo and redo', async () => {
  const { user, pauses } = slowStage(gridOf(COUNT));
  const [before, boxes] = [user.save(), boxesOf(user)];
  const edited = vi.fn();
  onEdit(user.domain, edited);
  const seen = [];
  pauses.during = () => seen.push([user.domain.work.progress, user.domain.store.size]);

  user.key('a', { mod: true }).key('Delete');
  await user.api.idle();
  const shown = seen.map(([progress]) => progress).filter(Boolean);
  expect(new Set(shown.map(({ title }) => title))).toEqual(new Set(['Deleting']));
  const shares = shown.map(({ share }) => share);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(seen.some(([, size]) => size > 1 && size < COUNT)).toBe(true);
  expect([user.domain.store.size, user.domain.work.progress]).toEqual([1, undefined]);

  await user.api.undo();
  expect([user.save(), boxesOf(user), user.domain.stack.canUndo]).toEqual([before, boxes, false]);
  await user.api.redo();
  expect([user.domain.store.size, edited.mock.calls.length]).toEqual([1, 3]);
});

test('while work shows its progress, input and other edits are kept out, and scripts wait', async () => {
  const { user, pauses } = slowStage([node('Own', -500, 0)]);
  const outcomes = new Set();
  pauses.during = () => {
    const { domain } = user;
    outcomes.add(domain.stack.execute(domain.edit('Move', [set('Own', { x: 0 })])).refusal);
    if (domain.work.progress) user.key('a', { mod: true });
  };
  const nodes = Array.from({ length: 2 * COUNT }, (_, at) => ({ x: 200 * at, y: 0 }));
  const adding = user.api.add({ nodes });
  const { diagrams } = await user.api.describe();
  expect(diagrams[0].nodes).toHaveLength((await adding).nodes.length + 1);
  expect([...outcomes]).toEqual([expect.stringContaining('busy')]);
  expect([user.node('Own').model.x, user.selected]).toEqual([-500, []]);
});

test('keys that come before any progress is shown are heard afterwards, in their order', async () => {
  const { user, pauses } = slowStage(gridOf(300));
  pauses.during = () => {
    if (pauses.count > 1) return;
    user.keyDown('ArrowRight', {}, { isRepeat: true }).key('ArrowDown');
    user.key('ArrowDown', { shift: true }).undo();
  };
  user.key('a', { mod: true }).key('ArrowRight');
  expect(user.domain.work.isPaused).toBe(true);
  await user.api.idle();
  expect(user.node('n0').model).toMatchObject({ x: 1, y: 1 });
});

test('a failure late in a long edit takes back all of it', async () => {
  const failing = advice.of({
    after({ record }) {
      if (record?.id === 'last') throw new Error('Too late.');
    },
  });
  const { user, pauses } = slowStage([node('Own', 0, 0)], { extensions: failing });
  const before = user.save();
  let largest = 0;
  pauses.during = () => (largest = Math.max(largest, user.domain.store.size));
  const nodes = Array.from({ length: 2 * COUNT }, () => ({ x: 0, y: 0 }));
  await expect(user.api.add({ nodes: [...nodes, { id: 'last', x: 0, y: 0 }] })).rejects.toThrow(
    'Too late.',
  );
  expect(largest).toBeGreaterThan(COUNT);
  expect([user.save(), user.domain.stack.canUndo]).toEqual([before, false]);
  expect(treeOf(user.canvas)).toEqual(['main', 'Own']);
});

test.each(['orthogonal', 'avoiding'])(
  'with %s lines, opening in steps shows what opening at once does',
  async (router) => {
    const nested = [
      node('Box', -900, 0, { type: 'column', width: 300, height: 400 }),
      ...['First', 'Second'].map((id) => node(id, 0, 0, { parent: 'Box' })),
    ];
    // The lines come first, and so get their parts before their ends do.
    const direct = stage([...gridOf(COUNT, 20, { router }).reverse(), ...nested]);
    change(direct, set('n21', { y: 150 }));
    const { user, pauses } = slowStage(gridOf(COUNT));
    const { outline } = attachOutline(user.editor, 20);
    pauses.during = () => user.canvas.scene.resting();
    await openLong(user.editor, {
      name: 'Large',
      data: parseDocument(direct.save()),
      warnings: [],
    });

    expect(pauses.count).toBeGreaterThan(20);
    expect([treeOf(user.canvas), treeOf(outline)]).toEqual([
      treeOf(direct.canvas),
      treeOf(direct.canvas),
    ]);
    expect(boxesOf(user)).toEqual(boxesOf(direct));
    const rolesOf = (editor) => editor.part('Second').policies.map(({ role }) => role);
    expect(rolesOf(user).sort()).toEqual(rolesOf(direct).sort());
    for (const editor of [user, direct]) change(editor, set('n45', { y: 200 }));
    expect(user.save() === direct.save()).toBe(true);
    direct.canvas.viewport.fit('all', 1);
    expect(user.canvas.viewport.view).toEqual(direct.canvas.viewport.view);
  },
);
