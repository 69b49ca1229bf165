import { expect, test } from './fixtures';

test('TOOL-10 a bend point can be dragged across the palette and back', async ({
  armature,
  page,
}) => {
  await armature.add({
    nodes: [
      { id: 'a', x: 100, y: 200, width: 120, height: 60 },
      { id: 'b', x: 500, y: 200, width: 120, height: 60 },
    ],
    edges: [{ id: 'ab', source: 'a', target: 'b' }],
  });
  await armature.select(['ab']);
  await armature.drag({ x: 360, y: 230 }, { to: { x: 360, y: 100 } });

  const bend = await armature.screenPoint({ x: 360, y: 100 });
  const entry = page.getByRole('button', { name: 'Ellipse', exact: true });
  const over = (await entry.boundingBox())!;
  await page.mouse.move(bend.x, bend.y);
  await page.mouse.down();
  await page.mouse.move(over.x + 10, over.y + 10, { steps: 12 });
  await page.mouse.move(bend.x, bend.y + 300, { steps: 12 });
  await page.mouse.up();

  const { points } = await armature.edge('ab');
  const landed = await armature.screenPoint(points[1]!);
  expect(points).toHaveLength(3);
  expect(Math.hypot(landed.x - bend.x, landed.y - bend.y - 300)).toBeLessThan(6);
  await expect(entry).toHaveAttribute('aria-pressed', 'false');
  await armature.undo();
  expect((await armature.edge('ab')).points[1]).toEqual({ x: 360, y: 100 });
});

test('GUIDE-1, GUIDE-2, GUIDE-3 a guide from a ruler holds a shape, and the switches are remembered', async ({
  armature,
  page,
}) => {
  const switchFor = (name: string) => page.getByRole('switch', { name });
  await armature.add({ nodes: [{ label: 'A', x: 100, y: 200 }] });
  await switchFor('Show rulers and guides').click();
  const canvas = (await armature.canvas.boundingBox())!;
  await page.mouse.move(canvas.x + 10, canvas.y + 400);
  await page.mouse.down();
  await page.mouse.move(canvas.x + 400, canvas.y + 400, { steps: 4 });
  await page.mouse.up();

  await armature.drag('A', { by: { x: 303, y: 0 } });
  await armature.press('Escape');
  const position = page.getByRole('textbox', { name: 'Position of vertical guide' });
  await position.fill('450');
  await position.press('Enter');
  expect((await armature.node('A')).x).toBe(450);

  await switchFor('Snap to grid').click();
  await armature.idle();
  await page.reload();
  await expect(switchFor('Snap to grid')).toBeChecked();
  await expect(position).toHaveValue('450');
});

test('GUIDE-3 the painted grid follows its size and its switch', async ({ armature, page }) => {
  /** Among the first hundred pixels of the top row. */
  async function dots() {
    await armature.idle();
    return armature.canvas
      .locator('canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const { data } = canvas.getContext('2d')!.getImageData(0, 0, 100, 1);
        return [...Array(100).keys()].filter((x) => data[4 * x] !== 255);
      });
  }
  const size = page.getByRole('textbox', { name: 'Grid size' });
  await size.fill('40');
  await size.press('Enter');
  expect(await dots()).toEqual([0, 40, 80]);
  await page.getByRole('switch', { name: 'Show grid' }).click();
  expect(await dots()).toEqual([]);
});
