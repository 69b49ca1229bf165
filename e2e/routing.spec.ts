import { expect, test } from './fixtures';

test('ROUTE-4 a connector gives way to a shape that is dropped on it, and is the same after a reload', async ({
  page,
  armature,
}) => {
  const at = (label, x, y) => ({ id: label, label, x, y });
  await armature.add({ nodes: [at('A', 40, 200), at('B', 560, 200), at('Wall', 300, 400)] });
  const { id, points: straight } = await armature.connect('A', 'B');
  expect(straight).toHaveLength(2);

  await armature.drag('Wall', { by: { x: 0, y: -190 } });
  const { points } = await armature.edge(id);
  expect(points).toHaveLength(4);
  expect(points[1].y).toBeLessThan((await armature.node('Wall')).y);

  await page.reload();
  await armature.idle();
  expect((await armature.edge(id)).points).toEqual(points);
});
