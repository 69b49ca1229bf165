import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from './fixtures';

const FOLDER = new URL('../public/examples/', import.meta.url);
const SAMPLES = JSON.parse(readFileSync(new URL('samples.json', FOLDER), 'utf8'));

test('a first visit leads to every sample, each with its picture', async ({ armature, page }) => {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith('.armature'));
  expect(new Set(SAMPLES.map(({ file }) => file))).toEqual(new Set(files));

  await page.getByRole('button', { name: 'See the samples' }).click();
  const gallery = page.getByRole('dialog', { name: 'Samples' });
  await expect(gallery.locator('canvas')).toHaveCount(SAMPLES.length, { timeout: 20_000 });
  await page.keyboard.type('class');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('tab', { name: 'Shop' })).toBeVisible();
  expect((await armature.node('Customer')).type).toBe('uml.class');
  await expect(page.getByRole('button', { name: 'See the samples' })).toBeHidden();
});
