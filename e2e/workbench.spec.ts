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
  await page.getByRole('button', { name: 'Dashed line' }).click();
  await page.getByRole('button', { name: 'Bold' }).click();
  await page.getByRole('button', { name: /Font$/ }).click();
  await page.getByRole('option', { name: 'Monospace' }).click();
  await page.getByRole('textbox', { name: 'Font size' }).fill('18');
  await page.keyboard.press('Enter');

  const style = { fill: '#dbe7ff', dash: 'dashed', bold: true, fontFamily: 'mono' };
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
