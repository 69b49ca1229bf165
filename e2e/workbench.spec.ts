import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, test } from './fixtures';

async function savedRecord(armature: ArmatureDriver, id: string) {
  const { records } = JSON.parse(String(await armature.export({ format: 'armature' })));
  return records.find((record: { id: string }) => record.id === id);
}

test.beforeEach(({ armature }) =>
  armature.add({
    nodes: [
      { id: 'shop', label: 'Shop', x: 60, y: 60 },
      { id: 'order', label: 'Order', parent: 'shop', x: 90, y: 110 },
      { id: 'bank', label: 'Bank', x: 450, y: 150 },
    ],
    edges: [{ id: 'pays', label: 'pays', source: 'order', target: 'bank' }],
  }),
);

test('VIEW-6 the outline mirrors the selection, reveals it, and edits through the same kernel', async ({
  armature,
  page,
}) => {
  const rows = page.getByRole('tree', { name: 'Outline' }).getByRole('treeitem');
  await expect(rows).toHaveText(['Shop', 'Order', 'Bank', 'pays']);
  await armature.click('Bank');
  await expect(rows.nth(2)).toHaveAttribute('aria-selected', 'true');

  await armature.setViewport({ x: -5000, y: 0, zoom: 1 });
  await rows.nth(1).click();
  expect(await armature.selection()).toEqual(['order']);
  expect((await armature.screenBounds('order')).x).toBeGreaterThan(
    (await armature.canvas.boundingBox())!.x,
  );

  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('ArrowLeft');
  await expect(rows).toHaveText(['Shop', 'Bank', 'pays']);
  await page.keyboard.press('Delete');
  await expect(rows).toHaveText(['Bank']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(rows).toHaveText(['Shop', 'Order', 'Bank', 'pays']);
});

test('the outline renders only the rows in view, and scrolls to the selection', async ({
  armature,
  page,
}) => {
  const nodes = Array.from({ length: 1000 }, (_, index) => ({
    id: `n${index}`,
    label: `Node ${index}`,
    x: index * 150,
    y: 500,
  }));
  await armature.add({ nodes });
  await armature.select(['n900']);
  await expect(page.getByRole('treeitem', { name: 'Node 900' })).toBeInViewport();
  expect(await page.getByRole('treeitem').count()).toBeLessThan(100);
});

test('fill, line and font are edited for the whole selection, each as one step', async ({
  armature,
  page,
}) => {
  await armature.select(['order', 'bank']);
  await page.getByRole('button', { name: 'Fill: Blue' }).click();
  await page.getByRole('switch', { name: 'Shadow' }).click();
  await page.getByRole('button', { name: 'Dashed line' }).click();
  await page.getByRole('button', { name: 'Bold' }).click();
  await page.getByRole('button', { name: /Font$/ }).click();
  await page.getByRole('option', { name: 'Monospace' }).click();
  await page.getByRole('textbox', { name: 'Font size' }).fill('18');
  await page.keyboard.press('Enter');

  const style = { fill: '#dbe7ff', shadow: true, dash: 'dashed', bold: true, fontFamily: 'mono' };
  expect((await savedRecord(armature, 'order')).style).toEqual({ ...style, fontSize: 18 });
  await page.keyboard.press('ControlOrMeta+z');
  expect((await savedRecord(armature, 'order')).style).toEqual(style);
  expect((await savedRecord(armature, 'bank')).style).toEqual(style);
});

test('a value that is being typed goes to the shape that it was typed for', async ({
  armature,
  page,
}) => {
  await armature.click('Bank');
  await page.getByRole('textbox', { name: 'Width', exact: true }).fill('200');
  await armature.click('Order');
  expect((await armature.node('Bank')).width).toBe(200);
  expect((await armature.node('Order')).width).toBe(120);
});

test('a connection’s route and arrowheads are edited', async ({ armature, page }) => {
  await armature.click('pays');
  await page.getByRole('button', { name: 'Curved route' }).click();
  await page.getByRole('button', { name: /Start arrowhead/ }).click();
  await page.getByRole('option', { name: 'Hollow diamond' }).click();
  expect(await savedRecord(armature, 'pays')).toMatchObject({
    router: 'curved',
    style: { startArrow: 'hollow-diamond' },
  });
});

test('SEL-3 a right-click selects, and its menu edits the label, arranges and deletes', async ({
  armature,
  page,
}) => {
  await armature.rightClick('Bank');
  expect(await armature.selection()).toEqual(['bank']);
  await page.getByRole('menuitem', { name: 'Edit label' }).click();
  await page.keyboard.type('Lender');
  await page.keyboard.press('Enter');

  await armature.click('Shop', { modifiers: ['Shift'] });
  await armature.rightClick('Lender');
  await page.getByRole('menuitem', { name: 'Arrange' }).click();
  await page.getByRole('menuitem', { name: 'Align top' }).click();
  await expect(page.getByRole('menu')).toHaveCount(0);
  expect((await armature.node('Lender')).y).toBe(60);

  await armature.rightClick('Lender');
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  expect(await armature.diagram()).toMatchObject({ nodes: [], edges: [] });
  await expect(armature.canvas).toBeFocused();
});

test('VIEW-10 the toolbar steps through the zoom levels and fits the diagram', async ({
  armature,
  page,
}) => {
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await page.getByRole('button', { name: 'Zoom level 150%' }).click();
  await page.getByRole('menuitem', { name: 'Zoom to fit' }).click();
  const canvas = (await armature.canvas.boundingBox())!;
  const [shop, bank] = [await armature.screenBounds('shop'), await armature.screenBounds('bank')];
  expect(shop.x - canvas.x).toBeCloseTo(canvas.x + canvas.width - bank.x - bank.width, -1);
  expect(shop.x - canvas.x).toBeLessThan(60);
});

test('tabs add, rename and switch diagrams, and an undo shows the diagram that it changes', async ({
  armature,
  page,
}) => {
  await page.getByRole('button', { name: 'Add diagram' }).click();
  await page.getByRole('tab', { name: 'Diagram 2' }).dblclick();
  await page.keyboard.type('Details');
  await page.keyboard.press('Enter');
  await armature.draw('Ellipse', { x: 200, y: 200 });

  await page.getByRole('tab', { name: 'Diagram 1' }).click();
  expect((await armature.diagram()).nodes).toHaveLength(3);
  await armature.press('Mod+Z');
  await expect(page.getByRole('tab', { name: 'Details' })).toHaveAttribute('aria-selected', 'true');
  expect((await armature.diagram()).nodes).toEqual([]);

  await page.reload();
  expect((await armature.diagram()).name).toBe('Details');
});

test('after a click on any control, the keys still work on the diagram', async ({
  armature,
  page,
}) => {
  await armature.click('Bank');
  await page.getByRole('button', { name: /Font$/ }).click();
  await page.getByRole('option', { name: 'Serif', exact: true }).click();
  await expect(armature.canvas).toBeFocused();
  await page.keyboard.press('ArrowRight');

  await page.getByRole('button', { name: /Zoom level/ }).click();
  await page.keyboard.press('Escape');
  await expect(armature.canvas).toBeFocused();

  await page.getByRole('button', { name: 'Bold' }).click();
  await page.keyboard.press('Enter');
  await page.keyboard.type('Lender');
  await page.keyboard.press('Tab');
  await expect(armature.canvas).toBeFocused();
  expect(await savedRecord(armature, 'bank')).toMatchObject({
    label: 'Lender',
    x: 451,
    style: { fontFamily: 'serif', bold: true },
  });

  await page.getByLabel('Fill: another colour').focus();
  await page.keyboard.press('ControlOrMeta+z');
  expect((await armature.node('bank')).label).toBe('Bank');
});

test('a button that is reached by keyboard keeps the focus', async ({ armature, page }) => {
  await armature.click('Bank');
  await page.getByRole('textbox', { name: 'Font size' }).click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Bold', pressed: true })).toBeFocused();
});

test('Space pans while the outline has the focus', async ({ armature, page }) => {
  await page.getByRole('treeitem', { name: 'Bank' }).click();
  const { x } = await armature.screenBounds('bank');
  await page.keyboard.down('Space');
  await page.mouse.move(600, 600);
  await page.mouse.down();
  await page.mouse.move(650, 600);
  await page.mouse.up();
  expect((await armature.screenBounds('bank')).x).toBe(x + 50);
});

test('the arrows step a number', async ({ armature, page }) => {
  await armature.click('Bank');
  await page.getByRole('textbox', { name: 'Width', exact: true }).fill('200');
  await page.keyboard.press('Shift+ArrowUp');
  await page.keyboard.press('ArrowDown');
  expect((await armature.node('Bank')).width).toBe(209);
});

test('a second right-click moves the menu to another shape', async ({ armature, page }) => {
  const order = await armature.screenBounds('order');
  await armature.rightClick('Bank');
  await page.mouse.click(order.x + 20, order.y + 20, { button: 'right' });
  expect(await armature.selection()).toEqual(['order']);
  await expect(page.getByRole('menu')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(armature.canvas).toBeFocused();
});

test('a narrow window shows one panel at a time', async ({ page }) => {
  await page.setViewportSize({ width: 420, height: 700 });
  await page.reload();
  await page.getByRole('button', { name: 'All shapes' }).click();
  await page.getByRole('button', { name: 'Properties' }).click();
  await expect(page.getByRole('complementary')).toHaveAccessibleName('Properties');
});

test('the canvas is never seen blank as it changes size', async ({ armature, page }) => {
  const opacities = await armature.canvas.evaluateHandle((sheet) => {
    const seen: number[] = [];
    const context = sheet.querySelector('canvas')!.getContext('2d')!;
    // Observers run just before the frame is shown, in the order of their making.
    new ResizeObserver(() => seen.push(context.getImageData(5, 5, 1, 1).data[3]!)).observe(sheet);
    return seen;
  });
  await expect.poll(() => opacities.jsonValue()).toEqual([255]);
  await page.getByRole('button', { name: 'Show or hide the properties' }).click();
  await expect.poll(() => opacities.jsonValue()).toEqual([255, 255]);
});

test('EDIT-1 a label that is out of view is brought into it for editing', async ({
  armature,
  page,
}) => {
  await armature.click('Bank');
  await armature.setViewport({ x: -3000, y: 0, zoom: 1 });
  await page.keyboard.press('F2');
  await expect(page.getByRole('textbox', { name: 'Label' })).toBeInViewport({ ratio: 1 });
});

test('panels are resized by their edges, stay so, and go back on a double click', async ({
  armature,
  page,
}) => {
  for (const [name, dx, dy] of [
    ['Width of the left panel', 60, 0],
    ['Width of the properties', -60, 0],
    ['Height of the tree', 0, -60],
  ] as const) {
    const splitter = page.getByRole('separator', { name });
    const size = async () => Number(await splitter.getAttribute('aria-valuenow'));
    const usual = await size();
    const { x, y, width, height } = (await splitter.boundingBox())!;
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
    await page.mouse.up();
    await expect.poll(size).toBe(usual + 60);
    await page.reload();
    await armature.idle();
    await expect.poll(size).toBe(usual + 60);
    await splitter.dblclick();
    await expect.poll(size).toBe(usual);
  }
});
