import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';
import { chooseFromMenu } from './saving-gestures';
import { UmlHands } from './uml-gestures';

test('members are typed in place with completion, one after another, and dragged into order', async ({
  page,
  armature,
}) => {
  const hands = new UmlHands(page, armature);
  const rows = async () =>
    (await armature.diagram()).nodes
      .filter(({ type }) => /attribute$|operation$/.test(type))
      .map(({ label }) => label);
  await hands.start('model');
  await hands.draw('Class', 'Order', { x: 200, y: 200 });
  await hands.draw('Class', 'LineItem', { x: 650, y: 200 });

  const order = await armature.node('Order');
  await armature.doubleClick({ x: order.x + 40, y: order.y + 38 });
  await page.keyboard.type('- items: li');
  await expect(
    page.getByRole('listbox', { name: 'Completions' }).getByRole('option').first(),
  ).toContainText('LineItem');
  await page.keyboard.press('Tab');
  await page.keyboard.type('[2..1]');
  await page.keyboard.press('Enter');
  await expect(
    page.getByRole('alert').filter({ hasText: 'the lower bound is above the upper' }),
  ).toBeVisible();
  for (const key of ['Backspace', 'Backspace']) await page.keyboard.press(key);
  await hands.type('*]', 'id: Integer', '+ add(item: LineItem, n: Integer = 1): Boolean');
  expect(await rows()).toEqual([
    '- items: LineItem[2..*]',
    'id: Integer',
    '+ add(item: LineItem, n: Integer = 1): Boolean',
  ]);

  const first = await armature.node('- items: LineItem[2..*]');
  await armature.select([(await armature.node('id: Integer')).id]);
  await armature.drag('id: Integer', { to: { x: first.x + 60, y: first.y + 2 } });
  const { elements } = await armature.describe();
  expect(elements.filter(({ type }) => type === 'Property').map(({ name }) => name)).toEqual([
    'id',
    'items',
  ]);
});

test('an association gets its roles from the properties, and a class hides members there', async ({
  page,
  armature,
}) => {
  const hands = new UmlHands(page, armature);
  await hands.start('model');
  await hands.draw('Class', 'Order', { x: 200, y: 200 });
  await hands.draw('Class', 'Item', { x: 650, y: 200 });
  await hands.add('Item', 'Attribute', 'price', 'weight');
  await hands.connect('Composition', 'Order', 'Item');
  await armature.click((await armature.diagram()).edges[0]);
  await hands.fill('Role (Target end: Item)', 'lines');
  await hands.fill('Multiplicity (Target end: Item)', '1..*');
  expect((await armature.diagram()).edges[0].label).toBe('lines\n1..*');

  await armature.click(await hands.head('Item'));
  await hands.properties.getByRole('checkbox', { name: 'weight' }).uncheck();
  const svg = await armature.export({ format: 'svg' });
  expect([svg.includes('>price<'), svg.includes('>weight<'), svg.includes('>1..*<')]).toEqual([
    true,
    false,
    true,
  ]);
});

test('a drawn profile is applied to a model, whose violation is seen and then mended in the properties', async ({
  page,
  armature,
}) => {
  test.slow();
  const hands = new UmlHands(page, armature);
  await hands.start('profile');
  await page.getByRole('treeitem', { name: 'Profile', exact: true }).click();
  await hands.fill('Name', 'Storage');
  await hands.draw('Metaclass', 'Class', { x: 300, y: 120 });
  await hands.draw('Stereotype', 'Table', { x: 300, y: 340 });
  await hands.connect('Extension', 'Table', 'Class');
  await hands.add('Table', 'Attribute', 'tableName: String');
  await hands.add('Table', 'Constraint', 'named: self.tableName.size() > 0');
  await armature.click(await hands.head('Table'));
  await hands.fill('Icon', 'table');

  await hands.start('model');
  await hands.properties.getByRole('tab', { name: 'Stereotypes' }).click();
  await hands.properties.getByRole('button', { name: 'Apply profile…' }).click();
  await expect(page.getByRole('option', { name: /^Storage/ })).toBeVisible();
  await page.getByRole('option', { name: /^Storage/ }).click();
  await hands.draw('«Table» Class', 'Invoice', { x: 300, y: 200 });

  const marker = page.getByRole('button', { name: /^Problems of .*Invoice/ });
  await expect(marker).toBeVisible();
  await page
    .getByRole('button', { name: /^Problems error/ })
    .first()
    .click();
  await expect(page.getByRole('region', { name: 'Problems' })).toContainText('“named” of «Table»');

  await armature.click(await hands.head('Invoice'));
  await hands.properties.getByRole('tab', { name: 'Stereotypes' }).click();
  await hands.fill('tableName («Table»)', 'invoices');
  await expect(marker).toBeHidden();
  await expect(page.getByRole('region', { name: 'Problems' })).not.toContainText('named');
});

test('styling a shape or a row changes nothing in the model', async ({ page, armature }) => {
  const hands = new UmlHands(page, armature);
  await hands.start('model');
  await hands.draw('Interface', 'Payable', { x: 200, y: 200 });
  await hands.add('Payable', 'Attribute', 'count: Integer[1] {static}');
  const model = await armature.export({ format: 'uml' });

  await armature.select((await armature.diagram()).nodes.map(({ id }) => id));
  for (const key of ['Mod+I', 'Mod+Shift+8']) await armature.press(key);
  expect(await armature.export({ format: 'svg' })).toContain('italic');
  expect(await armature.export({ format: 'uml' })).toBe(model);
});

test('the menu generates Java, and the hints lead to a first message', async ({
  page,
  armature,
}) => {
  const hands = new UmlHands(page, armature);
  await hands.start('model');
  await chooseFromMenu(page, 'Export to a format', 'Generate Java source');
  await expect(page.getByText('There is nothing to generate')).toBeVisible();

  await hands.draw('Class', 'Order', { x: 200, y: 200 });
  const downloading = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export to a format', 'Generate Java source');
  const archive = readFileSync(await (await downloading).path());
  expect(archive.includes('model/Order.java')).toBe(true);

  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('menuitem', { name: 'Diagram', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Add sequence diagram' }).click();
  await expect(page.getByText('Add lifelines from the palette')).toBeVisible();
  await hands.draw('Lifeline', 'a', { x: 100, y: 100 });
  await hands.draw('Lifeline', 'b', { x: 300, y: 100 });
  await expect(page.getByText('To send a message')).toBeVisible();
});
