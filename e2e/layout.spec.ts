import { expect, test } from './fixtures';

function heap(count) {
  const nodes = Array.from({ length: count }, (_, at) => ({
    id: `n${at}`,
    label: `n${at}`,
    x: 100,
    y: 100,
  }));
  const edges = nodes.slice(1).map(({ id }, at) => ({ source: `n${at >> 1}`, target: id }));
  return { nodes, edges };
}

async function layOut(page, name) {
  await page.getByRole('button', { name: 'Automatic layout' }).click();
  await page.getByRole('menuitem', { name }).click();
}

const placesIn = async (armature) =>
  (await armature.describe()).diagrams[0].nodes.map(({ x, y }) => `${x},${y}`);

test('a layout runs in a worker that is fetched on first use, and is one undo step', async ({
  page,
  armature,
}) => {
  await armature.add(heap(6));
  expect(page.workers()).toHaveLength(0);
  await layOut(page, 'Left to right');
  await armature.idle();
  expect(page.workers()).toHaveLength(1);
  expect(new Set(await placesIn(armature)).size).toBe(6);
  await expect(page.getByRole('log', { name: 'Edits' })).toContainText('Laid out');
  await armature.undo();
  expect(new Set(await placesIn(armature)).size).toBe(1);
});

test('a layout shows its progress, can be cancelled, and gives way to an edit', async ({
  page,
  armature,
}) => {
  await armature.add(heap(6));
  // The worker's script is held back, which keeps the layout running for as long as is needed.
  await page.context().route('**/elk-worker*', () => {});
  const progress = page.getByRole('progressbar', { name: 'Layout' });
  await layOut(page, 'Tree');
  await expect(progress).toContainText('6 shapes');
  const animations = () => progress.evaluate((bar) => bar.getAnimations({ subtree: true }).length);
  await expect.poll(animations).toBe(1);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect.poll(animations).toBe(0);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(progress).toBeHidden();

  await layOut(page, 'Tree');
  await armature.add({ nodes: [{ x: 100, y: 100 }] });
  await expect(progress).toBeHidden();
  expect(new Set(await placesIn(armature)).size).toBe(1);

  await page.context().unrouteAll({ behavior: 'ignoreErrors' });
  await layOut(page, 'Tree');
  await armature.idle();
  expect(new Set(await placesIn(armature)).size).toBe(7);
});
