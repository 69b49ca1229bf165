import { readFileSync } from 'node:fs';
import { ArmatureDriver } from '@armature/testing/playwright';
import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, test as base } from './fixtures';
import { filesShownIn, hostProject } from './host-project';

const host = hostProject({
  // The manual's examples are type-checked along with the page.
  ...filesShownIn('docs/properties.md'),
  'src/main.tsx': readFileSync(new URL('host/properties.tsx', import.meta.url), 'utf8'),
});

const test = base.extend({
  async armature({ page, editorQuery }, use) {
    await page.goto(`${host.url}?${editorQuery}`);
    const driver = new ArmatureDriver(page);
    await driver.idle();
    await use(driver);
  },
});

const panel = (page: Page) => page.getByRole('complementary', { name: 'Properties' });
const field = (page: Page, name: string) => panel(page).getByRole('textbox', { name, exact: true });
const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
const explorer = (page: Page) => page.getByRole('tree', { name: 'Model' });
const row = (page: Page, name: string) =>
  explorer(page).getByRole('treeitem', { name, exact: true });

async function addPlaces(armature: ArmatureDriver) {
  await armature.add({
    nodes: [
      { id: 'ready', type: 'place', label: 'Ready', x: 100, y: 100 },
      { id: 'done', type: 'place', label: 'Done', x: 300, y: 100 },
      { id: 'plain', label: 'Plain', x: 100, y: 300 },
    ],
  });
}

function addSubnet(page: Page, name: string, count: number) {
  return page.evaluate((args) => window.addSubnet(...args), [name, count]);
}

/** One attribute of each element, by the element's name, as the saved file has it. */
async function saved(armature: ArmatureDriver, attribute: string) {
  const { records } = JSON.parse(await armature.export({ format: 'armature' }));
  const elements = records.filter(({ kind }) => kind === 'element');
  return Object.fromEntries(
    elements.map(({ name, attributes }) => [name, attributes?.[attribute]]),
  );
}

async function typeInto(page: Page, name: string, text: string) {
  await field(page, name).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(text);
}

test('PROP-1 a tab holds a declared field and a component, and a plain shape has no tabs', async ({
  armature,
  page,
}) => {
  await addPlaces(armature);
  await armature.click('Ready');
  await expect(panel(page).getByRole('heading')).toHaveText('Place: Ready');
  await expect(panel(page).getByRole('tab')).toHaveText([
    'General',
    'Marking',
    'Appearance',
    'Advanced',
  ]);

  await field(page, 'Name').click();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('ArrowRight');
  await expect(tab(page, 'Marking')).toBeFocused();
  await panel(page).getByRole('button', { name: 'Add a token' }).click();
  await expect(field(page, 'Tokens')).toHaveValue('1');
  await panel(page).getByRole('button', { name: 'Undo' }).click();
  await expect(field(page, 'Tokens')).toHaveValue('0');

  await armature.click('Plain');
  await expect(panel(page).getByRole('heading', { name: 'Fill' })).toBeVisible();
  await expect(panel(page).getByRole('tab')).toHaveCount(0);
  await armature.click('Done');
  await expect(tab(page, 'Marking')).toHaveAttribute('aria-selected', 'true');
});

test('a component keeps the keys of its own controls, and is not rendered during a drag', async ({
  armature,
  page,
}) => {
  await addPlaces(armature);
  await armature.click('Ready');
  await tab(page, 'Marking').click();
  const before = await armature.diagram();
  await field(page, 'Tokens').click();
  for (const key of ['Tab', 'Tab', 'ArrowDown', 'r', 'Backspace']) await page.keyboard.press(key);
  expect(await saved(armature, 'colour')).toEqual({ Ready: 'red' });
  expect(await armature.diagram()).toEqual(before);

  const renders = () => page.evaluate(() => window.renders.count);
  const atRest = await renders();
  await armature.startDrag('Ready', { by: { x: 60, y: 90 } });
  expect(await renders()).toBe(atRest);
  await armature.release();
  expect(await renders()).toBe(atRest + 1);
});

test('PROP-5 a field writes to all on Enter or blur, only if edited, shows mixed, and follows undo', async ({
  armature,
  page,
}) => {
  await addPlaces(armature);
  await armature.click('Ready');
  await expect(field(page, 'Note')).toHaveValue('');
  await typeInto(page, 'Note', 'first');
  expect(await saved(armature, 'note')).toEqual({});
  await page.keyboard.press('Enter');
  expect(await saved(armature, 'note')).toEqual({ Ready: 'first' });

  await armature.click('Done', { modifiers: ['Shift'] });
  await expect(field(page, 'Note')).toHaveValue('');
  await expect(field(page, 'Note')).toHaveAttribute('placeholder', 'Mixed');
  await field(page, 'Name').click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await saved(armature, 'note')).toEqual({ Ready: 'first' });

  await typeInto(page, 'Note', 'both');
  await page.keyboard.press('Shift+Tab');
  expect(await saved(armature, 'note')).toEqual({ Ready: 'both', Done: 'both' });

  await page.keyboard.press('Escape');
  await armature.press('Mod+Z');
  await expect(field(page, 'Note')).toHaveAttribute('placeholder', 'Mixed');
  expect(await saved(armature, 'note')).toEqual({ Ready: 'first' });
  await armature.click({ x: 500, y: 400 });
  await armature.click('Ready');
  await expect(field(page, 'Note')).toHaveValue('first');
  await armature.press('Mod+Z');
  await expect(field(page, 'Note')).toHaveValue('');
});

test('TYPE-6 a veto’s reason shows beneath the field, which goes back to its value', async ({
  armature,
  page,
}) => {
  await addPlaces(armature);
  await armature.click('Ready');
  await tab(page, 'Marking').click();
  await typeInto(page, 'Tokens', '-1');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Tokens')).toHaveAccessibleDescription('A place cannot owe tokens.');
  await expect(field(page, 'Tokens')).toHaveValue('0');
  await expect(field(page, 'Tokens')).toBeFocused();

  await typeInto(page, 'Tokens', '3');
  await page.keyboard.press('Enter');
  await expect(panel(page).getByRole('alert')).toHaveCount(0);

  // The field is gone by the time that this is refused.
  await typeInto(page, 'Tokens', 'many');
  await armature.click('Plain');
  await expect(page.getByRole('alert')).toHaveText('Enter a whole number.');
  expect(await saved(armature, 'tokens')).toEqual({ Ready: 3, Done: 0 });
});

test('PROP-6 the advanced table edits a value by its type, and only shows what cannot be set', async ({
  armature,
  page,
}) => {
  await addPlaces(armature);
  await armature.click('Ready');
  await tab(page, 'Advanced').click();
  await expect(field(page, 'Type')).toHaveValue('Place');
  await expect(field(page, 'Type')).toBeDisabled();
  await typeInto(page, 'isStart', 'true');
  await page.keyboard.press('Enter');
  expect(await saved(armature, 'isStart')).toEqual({ Ready: true, Done: false });
});

test('PROP-8 pending text goes to the element that it was typed for, and Escape reverts it', async ({
  armature,
  page,
}) => {
  await addPlaces(armature);
  await tab(page, 'Model').click();
  await armature.click('Ready');
  await typeInto(page, 'Note', 'by a click');
  await armature.click('Done');
  await expect(field(page, 'Note')).toHaveValue('');
  expect(await saved(armature, 'note')).toEqual({ Ready: 'by a click' });

  // A script selects without taking the focus from the field.
  await typeInto(page, 'Note', 'by a script');
  await armature.select(['ready']);
  await expect(field(page, 'Note')).toHaveValue('by a click');
  expect(await saved(armature, 'note')).toEqual({ Ready: 'by a click', Done: 'by a script' });

  await typeInto(page, 'Note', 'by a row');
  await row(page, 'Done').click();
  await expect(field(page, 'Note')).toHaveValue('by a script');

  await typeInto(page, 'Note', 'never mind');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Note')).toHaveValue('by a script');
  expect(await saved(armature, 'note')).toEqual({ Ready: 'by a row', Done: 'by a script' });
});

test('PROP-8 a locked shape’s element shows disabled fields', async ({ armature, page }) => {
  await addPlaces(armature);
  await armature.click('Ready');
  await armature.press('Shift+L');
  await expect(field(page, 'Name')).toBeDisabled();
  await tab(page, 'Marking').click();
  await expect(field(page, 'Tokens')).toBeDisabled();
  await expect(panel(page).getByRole('button', { name: 'Add a token' })).toBeDisabled();
  await armature.click('Done');
  await expect(field(page, 'Tokens')).toBeEnabled();
});

test('a size that a type fixes is disabled', async ({ armature, page }) => {
  await addPlaces(armature);
  await armature.click('Ready');
  await tab(page, 'Appearance').click();
  await expect(field(page, 'Height')).toBeDisabled();
  await expect(field(page, 'Width')).toBeEnabled();
});

test.describe('a faulty extension', () => {
  test.use({ editorQuery: 'faulty' });

  test('is named in one message, and the panel and the document carry on', async ({
    armature,
    page,
    pageErrors,
  }) => {
    await addPlaces(armature);
    await armature.click('Ready');
    const message = page.getByRole('alert');
    await expect(message).toHaveCount(1);
    await message.getByText('The extension “Faulty” has a fault').click();
    await expect(message.getByRole('listitem')).toHaveText([
      'the id “note” is already used among the property sections',
      'the tab “lost” names the unknown category “Nowhere”',
      'the section “stray” names the unknown tab “nowhere”',
      'the filter of “picky” failed (Broken)',
      'the section “fragile” failed (Broken)',
    ]);

    await typeInto(page, 'Note', 'unharmed');
    await page.keyboard.press('Enter');
    expect(await saved(armature, 'note')).toEqual({ Ready: 'unharmed' });
    await message.getByRole('button', { name: 'Dismiss' }).click();
    await armature.click('Done');
    await expect(panel(page).getByText('Still standing')).toBeVisible();
    await armature.click('Ready');
    await expect(panel(page).getByText('Still standing')).toBeHidden();
    await expect(message).toHaveCount(0);

    // React itself logs what a boundary catches.
    expect(pageErrors.splice(0).filter((error) => !error.includes('Broken'))).toEqual([]);
  });
});

test('PROP-4 the explorer comes with the first element, and a row shows what its shape does', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ label: 'Alone', x: 500, y: 300 }] });
  await expect(page.getByRole('treeitem', { name: 'Alone' })).toBeVisible();
  await expect(tab(page, 'Model')).toHaveCount(0);
  await addPlaces(armature);
  await tab(page, 'Model').click();
  await expect(explorer(page).getByRole('treeitem')).toHaveText(['Ready', 'Done']);

  await row(page, 'Done').click();
  await typeInto(page, 'Name', 'Over');
  await page.keyboard.press('Enter');
  await expect(row(page, 'Over')).toHaveAttribute('aria-selected', 'true');
  await armature.click('Over');
  await expect(panel(page).getByRole('heading')).toHaveText('Place: Over');
  await expect(row(page, 'Over')).toHaveAttribute('aria-selected', 'false');

  await row(page, 'Ready').dblclick();
  expect(await armature.selection()).toEqual(['ready']);
  await armature.undo();
  await armature.undo();
  await expect(tab(page, 'Model')).toHaveCount(0);
  await expect(page.getByRole('treeitem', { name: 'Alone' })).toBeVisible();
});

test('the explorer is worked by keys, and renders only the rows in view', async ({
  armature,
  page,
}) => {
  await addPlaces(armature);
  await addSubnet(page, 'Big', 2000);
  await tab(page, 'Outline').press('ArrowRight');
  const title = panel(page).getByRole('heading');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await press('Tab', 'Tab', 'End');
  await expect(title).toHaveText('Subnet: Big');
  await press('ArrowRight', 'End', 'Shift+ArrowUp');
  await expect(title).toHaveText('2 elements');
  await expect(row(page, 'Place 2000')).toBeInViewport();
  expect(await explorer(page).getByRole('treeitem').count()).toBeLessThan(100);

  await press('Enter');
  await expect(page.getByRole('alert')).toHaveText('This element is on no diagram.');
  await press('Delete', 'End');
  await expect(title).toHaveText('Place: Place 1998');
  await press('ArrowLeft', 'ArrowLeft');
  await expect(explorer(page).getByRole('treeitem')).toHaveText(['Ready', 'Done', 'Big']);

  await press('Home', 'Enter');
  expect(await armature.selection()).toEqual(['ready']);
  await expect(armature.canvas).toBeFocused();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no violation in the tabs and the explorer, in the ${colorScheme} theme`, async ({
    armature,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.reload();
    await addPlaces(armature);
    await addSubnet(page, 'Small', 2);
    await tab(page, 'Model').click();
    await row(page, 'Ready').click();
    await tab(page, 'Advanced').click();
    await typeInto(page, 'tokens', '-1');
    await page.keyboard.press('Enter');
    await expect(panel(page).getByRole('alert')).toBeVisible();
    const axe = new AxeBuilder({ page }).include('.properties').include('.outline');
    expect((await axe.setLegacyMode().analyze()).violations).toEqual([]);
  });
}
