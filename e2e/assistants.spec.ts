import { AxeBuilder } from '@axe-core/playwright';
import { dragHandle } from './assistant-gestures';
import { expect, test } from './fixtures';

test.beforeEach(({ armature }) =>
  armature.add({ nodes: [{ id: 'start', label: 'Start', x: 100, y: 100 }] }),
);

test('ASST-5 a plain shape’s handle is dragged to the canvas, a shape picked, and its name typed', async ({
  armature,
  page,
}) => {
  await dragHandle(page, armature, 'Start', 'outbound', { x: 400, y: 130 });
  await expect(page.getByRole('menu', { name: 'Connect to' })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByRole('menuitem', { name: 'Diamond' }).click();
  await page.keyboard.type('Paid?');
  await page.keyboard.press('Enter');

  const paid = await armature.node('Paid?');
  expect(paid).toMatchObject({ type: 'diamond', x: 400 });
  expect((await armature.diagram()).edges).toMatchObject([{ source: 'start', target: paid.id }]);
});

test('ASST-3 the handles are painted while nothing is selected, and go again', async ({
  armature,
  page,
}) => {
  const { x, y, width, height } = await armature.screenBounds('start');
  const clip = { x: x + width + 10, y: y + height / 2 - 10, width: 20, height: 20 };
  const blank = await page.screenshot({ clip });
  const isBlank = async () => (await page.screenshot({ clip })).equals(blank);
  await page.mouse.move(x + 20, y + 20);
  await expect.poll(isBlank).toBe(false);
  await page.mouse.move(x, y + 300);
  await expect.poll(isBlank).toBe(true);
});

test('ASST-6 Escape closes the menu, changes nothing, and gives the keys back', async ({
  armature,
  page,
}) => {
  const before = await armature.describe();
  await dragHandle(page, armature, 'Start', 'inbound', { x: 160, y: 400 });
  await expect(page.getByRole('menu', { name: 'Connect from' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('menu')).toHaveCount(0);
  expect(await armature.describe()).toEqual(before);
  await expect(page.locator('[data-armature-canvas]')).toBeFocused();
});

test('ASST-4 the same menu is worked by keys alone', async ({ armature, page }) => {
  await armature.click('Start');
  await page.keyboard.press('Alt+O');
  await expect(page.getByRole('menu', { name: 'Connect to' })).toBeFocused();
  await page.keyboard.type('cyl');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Store');
  await page.keyboard.press('Enter');
  expect(await armature.node('Store')).toMatchObject({ type: 'cylinder' });
});

test('ASST-2 the bar over a circuit adds a gate inside it, and goes after the pointer has', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ id: 'circuit', type: 'logic.circuit', x: 300, y: 200 }] });
  const { x, y } = await armature.screenBounds('circuit');
  await page.mouse.move(x + 60, y + 20);
  await page.getByRole('button', { name: 'Add XOR gate' }).click();
  const { nodes } = await armature.diagram();
  expect(nodes.filter(({ type }) => type === 'logic.xor')).toMatchObject([{ parent: 'circuit' }]);
  await page.mouse.move(x + 400, y + 400);
  await expect(page.getByRole('toolbar', { name: /^Add inside/ })).toHaveCount(0);
});
