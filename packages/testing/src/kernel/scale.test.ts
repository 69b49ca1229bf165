import { ConnectionPart, NodePart, TreePart, attachOutline } from '@armature/core';
import { afterEach, expect, test, vi } from 'vitest';
import { gridOf } from './grid-scene';
import { select, stage } from './stage';

afterEach(() => vi.restoreAllMocks());

/** Counts the work in a session, as records read and routes dropped, rather than timing it. */
async function workFor(count, targetOf) {
  const user = stage([]);
  attachOutline(user.editor, 20);
  const spies = [
    vi.spyOn(user.domain.store, 'get'),
    vi.spyOn(ConnectionPart.prototype, 'invalidateRoute'),
  ];
  const nodes = Array.from({ length: count }, (_, at) => ({
    id: `n${at}`,
    x: at * 150,
    y: at ? 100 : 0,
    height: 50,
  }));
  const edges = nodes.map((_, at) => ({
    source: 'n0',
    target: targetOf(at),
    router: 'orthogonal',
  }));
  await user.api.add({ nodes, edges });
  user.dragBy('n0', 0, 20).key('a', { mod: true }).key('ArrowLeft').key('Delete').undo();
  expect(user.canvas.scene.resting()).toHaveLength(2 * count);
  const work = spies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
  vi.restoreAllMocks();
  return work;
}

test.each([
  ['as many others', (at) => `n${at}`],
  ['one other', () => 'n1'],
])(
  'the work for a node with many edges to %s grows with their number, not its square',
  async (_to, targetOf) => {
    expect((await workFor(200, targetOf)) / (await workFor(50, targetOf))).toBeLessThan(5);
  },
);

/** How often each of the usual suspects is called on for a few everyday edits. */
async function workOfEdits(count) {
  const user = stage(gridOf(count));
  const { outline } = attachOutline(user.editor, 20);
  const look = () => [user.canvas.scene.resting(user.canvas.viewport.visible), outline.rows];
  look();
  const spies = [
    vi.spyOn(user.domain.store, 'get'),
    vi.spyOn(user.domain.store, 'referrersOf'),
    vi.spyOn(NodePart.prototype, 'measure'),
    vi.spyOn(NodePart.prototype, 'modelId', 'get'),
    vi.spyOn(TreePart.prototype, 'children', 'get'),
  ];
  const edits = [
    () => user.dragBy('n21', 20, 20),
    () => select(user, 'n21').key('F2').type('Renamed'),
    () => user.key('Delete'),
    () => user.undo(),
    () => user.api.add({ nodes: [{ x: 30, y: 70 }] }),
    () => user.wheel({ x: 0, y: 50 }).wheel({ x: 0, y: -50 }, { ctrl: true }),
  ];
  for (const edit of edits) {
    await edit();
    look();
  }
  const work = spies.map((spy) => spy.mock.calls.length);
  vi.restoreAllMocks();
  return work;
}

test('to move, rename, delete, add, pan and zoom is as much work among 5,000 shapes as among 1,000', async () => {
  const work = await workOfEdits(1000);
  expect(Math.min(...work)).toBeGreaterThan(0);
  expect(await workOfEdits(5000)).toEqual(work);
});
