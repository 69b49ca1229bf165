import { ConnectionPart, attachOutline } from '@armature/core';
import { afterEach, expect, test, vi } from 'vitest';
import { stage } from './stage';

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
