import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, test } from './fixtures';
import { screenOf, type Place } from './touch-screen';

test.use({ hasTouch: true });

const shifted = ({ x, y }: Place, dx: number, dy: number) => ({ x: x + dx, y: y + dy });

/** Adds the shape A, and gives its middle in the page. */
async function shapeOn(armature: ArmatureDriver) {
  await armature.add({ nodes: [{ id: 'a', label: 'A', x: 200, y: 200, width: 120, height: 60 }] });
  await armature.idle();
  return armature.screenPoint({ x: 260, y: 230 });
}

test('TOOL-10 a finger moves a shape, and resizes it from well beside a handle', async ({
  armature,
}) => {
  const [middle, screen] = [await shapeOn(armature), await screenOf(armature)];
  await Promise.all([screen.down(middle), screen.move(shifted(middle, 50, 40))]);
  await screen.lift();
  const corner = await armature.screenPoint({ x: 382, y: 312 });
  await Promise.all([screen.down(corner), screen.move(shifted(corner, 30, 30))]);
  await screen.lift();
  await expect
    .poll(() => armature.node('A'))
    .toMatchObject({ x: 250, y: 240, width: 150, height: 90 });
});

test('VIEW-9, TOOL-6 a second finger cancels the drag, and the two zoom and pan', async ({
  armature,
  page,
}) => {
  const [middle, screen] = [await shapeOn(armature), await screenOf(armature)];
  const first = shifted(middle, 40, 0);
  await Promise.all([screen.down(middle), screen.move(first)]);
  await screen.down(first, shifted(first, 100, 0));
  await screen.move(shifted(first, -50, 60), shifted(first, 150, 60));
  await screen.lift();

  await expect.poll(async () => (await armature.viewport()).zoom).toBeCloseTo(2);
  const between = await armature.screenPoint({ x: 350, y: 230 });
  expect([between.x, between.y].map(Math.round)).toEqual([first.x + 50, first.y + 60]);
  expect([(await armature.node('A')).x, await armature.selection()]).toEqual([200, []]);
  expect(await page.evaluate(() => visualViewport!.scale)).toBe(1);
});

test('SEL-3 a long press opens the menu, which stays when the finger lifts', async ({
  armature,
  page,
}) => {
  const [middle, screen] = [await shapeOn(armature), await screenOf(armature)];
  await screen.down(middle);
  await expect(page.getByRole('menu', { name: 'Context menu' })).toBeVisible();
  await screen.lift();
  await page.getByRole('menuitem', { name: /^Delete/ }).tap();
  await expect.poll(async () => (await armature.diagram()).nodes).toEqual([]);
});

test('SEL-3 a double tap edits the label', async ({ armature, page }) => {
  const [middle, screen] = [await shapeOn(armature), await screenOf(armature)];
  await Promise.all([screen.down(middle), screen.lift(), screen.down(middle), screen.lift()]);
  await expect(armature.labelEditor).toBeFocused();
  await page.keyboard.type('Tapped');
  await page.keyboard.press('Enter');
  expect((await armature.node('a')).label).toBe('Tapped');
});

test('TOOL-10 a pen drags, and a palm does not disturb it', async ({ armature }) => {
  const [middle, screen] = [await shapeOn(armature), await screenOf(armature)];
  await Promise.all([
    screen.pen('mousePressed', middle),
    screen.pen('mouseMoved', shifted(middle, 30, 0)),
  ]);
  await screen.down(shifted(middle, 150, 150));
  await screen.move(shifted(middle, 190, 190));
  await screen.lift();
  await screen.pen('mouseMoved', shifted(middle, 80, 20));
  await screen.pen('mouseReleased', shifted(middle, 80, 20));
  expect(await armature.node('A')).toMatchObject({ x: 280, y: 220 });
});
