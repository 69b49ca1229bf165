import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { expect, test } from './fixtures';

const tree = (page: Page) => page.getByRole('tree', { name: 'Model' });
const rows = (page: Page) => tree(page).getByRole('treeitem');
const row = (page: Page, name: string) => tree(page).getByRole('treeitem', { name, exact: true });
const search = (page: Page) => page.getByRole('searchbox', { name: 'Search the model' });
const item = (page: Page, name: string | RegExp) => page.getByRole('menuitem', { name });

const TOP = ['Shop', 'Main', 'Order', 'Item', 'Billing', 'Order → Item', 'UML primitive types'];

/** `share` is how far down the row the pointer ends. The button stays down. */
async function dragRow(page: Page, from: Locator, to: Locator, share = 0.5) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width / 2, y + height * share, { steps: 6 });
}

const ownerOf = async (armature, name) => {
  const { elements } = await armature.describe();
  const { owner } = elements.find((element) => element.name === name);
  return elements.find(({ id }) => id === owner).name;
};

test.beforeEach(async ({ page, armature }) => {
  await page.evaluate(async () => {
    const uml = await window.armature.uml();
    const { elements } = uml;
    const shop = await uml.createModel({ name: 'Shop' });
    const [order, line] = ['Order', 'Item'].map((name) => elements.create('Class', shop, { name }));
    elements.create('Property', order, { name: 'total', type: elements.primitiveType('Real') });
    const billing = elements.create('Package', shop, { name: 'Billing' });
    elements.create('Class', billing, { name: 'Invoice' });
    elements.relate('Association', order, line);
  });
  await armature.idle();
  await expect(rows(page)).toHaveText(TOP);
});

test('a class that is dragged onto the canvas brings its association, as one step', async ({
  page,
  armature,
}) => {
  await dragRow(page, row(page, 'Order'), armature.canvas, 0.2);
  await page.mouse.up();
  await dragRow(page, row(page, 'Item'), armature.canvas, 0.6);
  await page.mouse.up();
  await armature.idle();
  expect((await armature.diagram()).edges).toMatchObject([{ type: 'uml.association' }]);
  expect(await armature.selection()).toEqual([(await armature.node('Item')).id]);

  await armature.press('Mod+Z');
  const { nodes, edges } = await armature.diagram();
  expect([nodes.filter(({ parent }) => !parent).map(({ label }) => label), edges]).toEqual([
    ['Order'],
    [],
  ]);
});

test('Escape ends a drag from the tree, and leaves no trace', async ({ page, armature }) => {
  const before = await armature.export({ format: 'armature' });
  for (const target of [armature.canvas, row(page, 'Billing')]) {
    await dragRow(page, row(page, 'Order'), target);
    await page.keyboard.press('Escape');
    await page.mouse.up();
  }
  expect(await armature.export({ format: 'armature' })).toBe(before);
});

test('rows are moved and reordered by dragging, and a refusal says why at the pointer', async ({
  page,
  armature,
}) => {
  await dragRow(page, row(page, 'Billing'), row(page, 'Order'));
  await expect(page.getByRole('alert')).toHaveText('A class cannot hold a package.');
  await page.mouse.up();
  expect(await ownerOf(armature, 'Billing')).toBe('Shop');

  await dragRow(page, row(page, 'Item'), row(page, 'Order'), 0.1);
  await page.mouse.up();
  await expect(rows(page).nth(2)).toHaveText('Item');

  await dragRow(page, row(page, 'Item'), row(page, 'Billing'));
  await page.mouse.up();
  expect(await ownerOf(armature, 'Item')).toBe('Billing');
  await expect(row(page, 'Item')).toHaveAttribute('aria-selected', 'true');
});

test('by keys alone a class is found, renamed, moved and added to the diagram', async ({
  page,
  armature,
}) => {
  await tree(page).focus();
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('invo');
  await expect(rows(page)).toHaveText(['Shop', 'Billing', 'Invoice']);
  await page.keyboard.press('Enter');
  await page.keyboard.press('F2');
  await page.keyboard.type('Receipt');
  await page.keyboard.press('Enter');
  await expect(row(page, 'Receipt')).toHaveAttribute('aria-selected', 'true');

  await page.keyboard.press('Shift+F10');
  await expect(page.getByRole('menu')).toBeFocused();
  await page.keyboard.type('Move');
  await page.keyboard.press('Enter');
  await page.getByRole('dialog').getByRole('combobox').fill('shop');
  await page.keyboard.press('Enter');
  await expect.poll(() => ownerOf(armature, 'Receipt')).toBe('Shop');

  await expect(tree(page)).toBeFocused();
  await page.keyboard.press('Shift+Enter');
  expect((await armature.node('Receipt')).type).toBe('uml.class');
});

test('the menu makes a child and a diagram, and finds the diagrams that show an element', async ({
  page,
  armature,
}) => {
  await row(page, 'Billing').click({ button: 'right' });
  await item(page, 'New element').click();
  await item(page, 'Interface').click();
  await page.keyboard.type('Payable');
  await page.keyboard.press('Enter');
  expect(await ownerOf(armature, 'Payable')).toBe('Billing');
  await page.keyboard.press('Shift+Enter');

  await row(page, 'Billing').click({ button: 'right' });
  await item(page, 'New diagram').click();
  await item(page, 'Class diagram').click();
  await expect(row(page, 'Class diagram 1')).toHaveAttribute('aria-current', 'true');
  const payable = rows(page).filter({ hasText: 'Payable' });
  await payable.click({ button: 'right' });
  await item(page, 'Add to this diagram').click();

  await payable.click({ button: 'right' });
  await item(page, 'Show in diagrams').click();
  await page.getByRole('dialog').getByRole('option', { name: /^Main/ }).click();
  await expect(row(page, 'Main')).toHaveAttribute('aria-current', 'true');
  expect(await armature.selection()).toHaveLength(1);
});

test('what a library defines is listed, and cannot be deleted', async ({ page }) => {
  await search(page).fill('real');
  await row(page, 'Real').click();
  await expect(page.getByRole('textbox', { name: 'Name', exact: true })).toBeDisabled();
  await page.keyboard.press('Delete');
  await expect(page.getByRole('alert')).toContainText('is read-only here');
  await search(page).press('Escape');
  await expect(row(page, 'Order')).toBeVisible();
});

test('API-3 a script in the page saves a model in the browser, and finds it there later', async ({
  page,
}) => {
  const locations = await page.evaluate(async () => {
    const uml = await window.armature.uml();
    await uml.saveAs(uml.roots()[0], 'Copy.armature');
    await uml.createProfile();
    const { hits } = await uml.index.search({ name: 'Shop::Billing::Invoice' });
    await uml.openModel('Copy.armature');
    return hits.map(({ location }) => location);
  });
  expect(locations).toEqual(['Copy.armature', 'Shop.armature']);
  await expect(rows(page)).toHaveText(TOP);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });
    test('axe finds no violation in a search, a renaming or the menu', async ({ page }) => {
      const violations = async () =>
        (await new AxeBuilder({ page }).setLegacyMode().analyze()).violations;
      await search(page).fill('r');
      await row(page, 'Order').click();
      await page.keyboard.press('F2');
      expect(await violations()).toEqual([]);
      await page.keyboard.press('Escape');
      await row(page, 'Order').click({ button: 'right' });
      await expect(item(page, /^Rename/)).toBeVisible();
      await page.evaluate(() =>
        Promise.all(document.getAnimations().map(({ finished }) => finished)),
      );
      expect(await violations()).toEqual([]);
    });
  });
}
