import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

async function tabTo(page: Page, name: string) {
  const hasFocus = () => button(page, name).evaluate((self) => self === document.activeElement);
  for (let stops = 0; stops < 40 && !(await hasFocus()); stops++) await press(page, 'Tab');
  await expect(button(page, name)).toBeFocused();
}

test('F6 goes between the panels, arrows within a group, and Escape back to the canvas', async ({
  armature,
  page,
}) => {
  const log = page.getByRole('log', { name: 'Edits' });
  await press(page, 'Shift+F6 Tab Tab Tab ArrowRight ArrowRight');
  await expect(button(page, 'Ellipse')).toBeFocused();
  await press(page, 'Tab');
  await expect(page.locator('summary', { hasText: 'Containers' })).toBeFocused();
  await press(page, 'Shift+Tab Home Enter Enter');
  await expect(log).toHaveText('Added rectangle');

  await press(page, 'F6 F6');
  await tabTo(page, 'Fill: None');
  await press(page, 'ArrowRight ArrowRight ArrowRight Enter');
  await expect(button(page, 'Fill: Blue')).toHaveAttribute('aria-pressed', 'true');
  await press(page, 'Escape');
  await expect(armature.canvas).toBeFocused();
  expect(await armature.selection()).toHaveLength(1);

  await press(page, 'F6 F6');
  await tabTo(page, 'Edit connection points');
  await press(page, 'Enter ArrowRight ArrowRight');
  await expect(log).toHaveText('Add connection point: top, 63% along');
  await press(page, 'Enter');
  await expect(log).toHaveText('Added connection point');
  await press(page, 'Enter');
  await expect(log).toHaveText('Removed connection point');
});

test('the canvas takes the focus from a control that is disabled or goes away', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ id: 'a', x: 100, y: 100 }] });
  await armature.select(['a']);
  await button(page, 'Lock').press('Enter');
  await expect(armature.canvas).toBeFocused();
  await button(page, 'Undo').focus();
  await press(page, 'Enter Enter');
  await expect(button(page, 'Undo')).toBeDisabled();
  await expect(armature.canvas).toBeFocused();
});

test('PART-17 the mirror describes what a part connects to, and keeps up with edits', async ({
  armature,
}) => {
  await armature.add({
    nodes: [
      { id: 'a', label: 'Start', x: 100, y: 100 },
      { id: 'b', label: 'Check', x: 400, y: 100 },
    ],
    edges: [{ source: 'a', target: 'b', label: 'go' }],
  });
  const start = armature.canvas.getByRole('option', { name: 'Start', exact: true });
  await expect(start).toHaveAccessibleDescription('To Check (go).');
  await armature.rename('Check', 'Verify');
  await expect(start).toHaveAccessibleDescription('To Verify (go).');
});

test('forced colours reach the canvas, as soon as they are switched on', async ({
  armature,
  page,
}) => {
  const backdrop = () =>
    armature.canvas.evaluate((sheet) => [
      ...sheet.querySelector('canvas')!.getContext('2d')!.getImageData(5, 5, 1, 1).data,
    ]);
  expect(await backdrop()).toEqual([255, 255, 255, 255]);
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  await expect.poll(backdrop).toEqual([0, 0, 0, 255]);
});
