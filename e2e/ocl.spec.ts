import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from './fixtures';

const element = (id, metaclass, parent, fields = {}) => ({
  id,
  kind: 'element',
  type: `uml.${metaclass}`,
  order: 'a0',
  parent,
  ...fields,
});

const diagram = (id, name, order) => ({
  id,
  kind: 'diagram',
  type: 'class',
  name,
  parent: 'shop',
  order,
});

const view = (id, parent, x) => ({
  id: `${id}-view`,
  kind: 'node',
  type: 'uml.class',
  order: 'a0',
  element: id,
  parent,
  x,
  y: 80,
  width: 160,
  height: 90,
});

/** «Table» wants a capital, which `invoice` lacks. Two classes on the other diagram share a name. */
const RECORDS = [
  element('shop', 'Model', undefined, { name: 'Shop' }),
  element('order', 'Class', 'shop', { name: 'Order' }),
  element('invoice', 'Class', 'shop', { name: 'invoice' }),
  element('applied', 'StereotypeApplication', 'invoice', {
    references: { $stereotype: ['table'] },
  }),
  element('item', 'Class', 'shop', { name: '<b>Item</b>' }),
  element('twin', 'Class', 'shop', { name: '<b>Item</b>' }),
  element('profile', 'Profile', undefined, { name: 'Database', order: 'a1' }),
  element('table', 'Stereotype', 'profile', { name: 'Table' }),
  element('base', 'Property', 'table', { name: 'base_Class' }),
  element('rule', 'Constraint', 'table', { name: 'capitalized' }),
  element('text', 'OpaqueExpression', 'rule', {
    attributes: { language: ['OCL'], body: ["name.matches('[A-Z].*')"] },
  }),
  diagram('main', 'Main', 'a0'),
  diagram('stock', 'Stock', 'a1'),
  view('order', 'main', 80),
  view('invoice', 'main', 340),
  view('item', 'stock', 80),
];

test.beforeEach(async ({ armature }) => {
  const data = JSON.stringify({ format: 'armature', version: 1, records: RECORDS });
  await armature.open({ name: 'shop.armature', data });
});

const problemsButton = (page) => page.getByRole('button', { name: /^Problems( error| warning|$)/ });
const field = (page) => page.getByRole('textbox', { name: 'OCL expression' });
const latest = (page) => page.locator('.ocl-entry').last();

async function openConsole(page) {
  await page.getByRole('button', { name: 'OCL console' }).click();
  await expect(field(page)).toBeFocused();
}

async function ask(page, text) {
  await field(page).fill(text);
  await page.keyboard.press('Escape');
  await field(page).press('Enter');
}

test('a violation is marked, explained on hover, left out of exports, and goes when mended', async ({
  page,
  armature,
}) => {
  const marker = page.getByRole('button', { name: 'Problems of Class invoice' });
  await expect(problemsButton(page)).toContainText('3');
  await page.mouse.move(600, 500);
  await marker.hover();
  await expect(page.getByRole('tooltip')).toHaveText(
    'The constraint “capitalized” of «Table» is violated.',
  );
  expect(await armature.export({ format: 'svg' })).not.toContain('capitalized');

  await armature.rename('invoice-view', 'Invoice');
  await expect(problemsButton(page)).toContainText('2');
  await expect(page.locator('.problem-marker')).toHaveCount(0);
  await armature.undo();
  await expect(marker).toBeVisible();
});

test('a row of the list reveals its element, on whichever diagram', async ({ page, armature }) => {
  await problemsButton(page).click();
  const rows = page.getByRole('region', { name: 'Problems', exact: true }).getByRole('button');
  await expect(rows).toHaveCount(3);
  await rows.filter({ hasText: '<b>Item</b>' }).first().click();
  await expect(page.getByRole('tab', { name: 'Stock' })).toHaveAttribute('aria-selected', 'true');
  expect(await armature.selection()).toEqual(['item-view']);
});

test('the console completes, evaluates on the selection, and selects its results', async ({
  page,
  armature,
}) => {
  await openConsole(page);
  await page.keyboard.type('Table.allI');
  await expect(page.getByRole('option', { name: /^allInstances/ })).toBeVisible();
  await expect(page.locator('.cm-tooltip-autocomplete-disabled')).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(field(page)).toHaveText('Table.allInstances()');
  await expect(field(page).locator('.ocl-type')).toHaveText('Table');
  await page.keyboard.press('Enter');
  await latest(page).getByRole('button', { name: 'Class invoice' }).click();
  expect(await armature.selection()).toEqual(['invoice-view']);

  await ask(page, 'name');
  await expect(latest(page).locator('output')).toHaveText("'invoice'");
  await ask(page, "owner.ownedElement->selectByKind(Class)->reject(name.startsWith('<'))");
  await latest(page).getByRole('button', { name: 'Select all' }).click();
  expect(await armature.selection()).toHaveLength(2);

  await field(page).press('ArrowUp');
  await field(page).press('ArrowUp');
  await expect(field(page)).toHaveText('name');
});

test('the console says where an error is, and stops what runs away', async ({ page, armature }) => {
  await openConsole(page);
  await page.keyboard.type('1 +');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('self.colour ');
  await page.keyboard.press('Enter');
  await expect(latest(page)).toContainText("line 2, column 6: Model has no property 'colour'.");
  await expect(latest(page).locator('.ocl-fault')).toHaveText('colour');
  await expect(field(page)).toContainText('self.colour');
  // What was typed has been no shortcut of the canvas's.
  expect((await armature.diagram()).nodes.filter(({ parent }) => !parent)).toHaveLength(2);

  await ask(page, 'Sequence{1..1000000000}');
  await expect(latest(page)).toContainText('The evaluation was stopped');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation in either panel, in the ${colorScheme} theme`, async ({
    page,
    armature,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.reload();
    await armature.idle();
    const violations = async () =>
      (await new AxeBuilder({ page }).setLegacyMode().analyze()).violations;
    await problemsButton(page).click();
    await expect(page.locator('.problem-marker')).toHaveCount(1);
    expect(await violations()).toEqual([]);
    await openConsole(page);
    await ask(page, "Tuple{all = Class.allInstances(), n = 1, s = 'a', b = not true} -- all");
    await ask(page, 'self.colour');
    expect(await violations()).toEqual([]);
  });
}
