import type { Page } from '@playwright/test';
import { expectNoViolation } from './axe';
import { expect, test } from './fixtures';
import { chooseFromMenu, labelsIn, textOf } from './saving-gestures';

const cards = (page: Page) => page.getByRole('dialog').getByRole('listitem');
const openHome = (page: Page) => page.getByRole('button', { name: 'All documents' }).click();
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

function hasInk(canvas) {
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.some((red, at) => at % 4 === 0 && red < 200 && data[at + 3] > 0);
}

test.describe('the home screen', () => {
  test.beforeEach(async ({ armature, page }) => {
    for (const name of ['First', 'Second']) {
      await chooseFromMenu(page, 'New');
      await armature.draw('Rectangle', { x: 100, y: 100 }, `In ${name}`);
      await page.getByRole('textbox', { name: 'Document name' }).fill(name);
      await page.keyboard.press('Enter');
    }
    await openHome(page);
    await expect(cards(page)).toHaveText([/^Second/, /^First/]);
  });

  test('shows each document with a picture, finds one by name, and opens it', async ({ page }) => {
    await expect(cards(page).locator('canvas')).toHaveCount(2);
    for (const picture of await cards(page).locator('canvas').all())
      await expect.poll(() => picture.evaluate(hasInk)).toBe(true);
    await expectNoViolation(page, 'the dialog');

    const downloading = page.waitForEvent('download');
    await press(page, 'Download: First');
    expect(textOf(await (await downloading).path())).toContain('"In First"');
    await page.getByRole('textbox', { name: 'Search your documents' }).fill('fir');
    await expect(cards(page)).toHaveCount(1);
    await page.keyboard.press('Enter');
    await expect.poll(() => labelsIn(page)).toEqual(['In First']);
  });

  test('has a bin, from which a document comes back whole', async ({ armature, page }) => {
    await press(page, 'Move to the bin: Second');
    await expect(cards(page)).toHaveText([/^First/]);
    await page.reload();
    await armature.idle();
    expect(await labelsIn(page)).toEqual([]);

    await openHome(page);
    await page.getByRole('tab', { name: 'Bin (1)' }).click();
    await expectNoViolation(page, 'the dialog');
    await press(page, 'Put back: Second');
    await page.getByRole('tab', { name: 'Documents' }).click();
    await page.getByRole('button', { name: /^Second/ }).click();
    await expect.poll(() => labelsIn(page)).toEqual(['In Second']);
  });

  test('empties the bin only when the user confirms it', async ({ page }) => {
    await press(page, 'Move to the bin: First');
    await page.getByRole('tab', { name: 'Bin (1)' }).click();
    page.once('dialog', (dialog) => dialog.dismiss());
    await press(page, 'Empty the bin');
    await expect(cards(page)).toHaveCount(1);
    page.once('dialog', (dialog) => dialog.accept());
    await press(page, 'Empty the bin');
    await expect(page.getByText('The bin is empty')).toBeVisible();
  });
});

test('an earlier version is restored as one undo step, or opened as a copy', async ({
  armature,
  page,
}) => {
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Yesterday');
  await page.reload();
  await armature.rename('Yesterday', 'Today');
  await armature.draw('Ellipse', { x: 400, y: 100 }, 'More');
  const earlier = cards(page).filter({ hasText: /1 shape(?!s)/ });

  await chooseFromMenu(page, 'Earlier versions');
  await expect(earlier).toBeVisible();
  await expectNoViolation(page, 'the dialog');
  await earlier.getByRole('button', { name: 'Restore' }).click();
  await expect.poll(() => labelsIn(page)).toEqual(['Yesterday']);
  await armature.press('Mod+Z');
  expect(await labelsIn(page)).toEqual(['Today', 'More']);

  await chooseFromMenu(page, 'Earlier versions');
  await earlier.getByRole('button', { name: 'Open a copy' }).click();
  await expect.poll(() => labelsIn(page)).toEqual(['Yesterday']);
  await openHome(page);
  await expect(cards(page)).toHaveCount(2);
});
