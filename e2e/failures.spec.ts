import { expect, test } from './fixtures';

test('an error that nothing catches is shown, and a panel that fails leaves the rest working', async ({
  armature,
  page,
  pageErrors,
}) => {
  await armature.draw('Rectangle', { x: 120, y: 100 }, 'Order');
  await page.evaluate(() => void setTimeout(() => Promise.reject(new Error('A stray one.'))));
  await expect(page.getByText('Something went wrong: A stray one.').first()).toBeVisible();

  // A submenu asks for the window's width as it renders.
  await page.evaluate(() =>
    Object.defineProperty(window, 'innerWidth', {
      configurable: true,
      get() {
        if (!new Error().stack?.includes('/assets/')) return 1440;
        throw new Error('No width.');
      },
    }),
  );
  const menu = page.getByRole('button', { name: 'Menu' });
  await menu.click();
  await expect(page.getByText('No width.').first()).toBeVisible();
  await expect(menu).toBeHidden();
  await armature.click({ x: 600, y: 400 });
  await expect(menu).toBeVisible();
  await armature.rename('Order', 'Bill');
  expect(pageErrors.splice(0).join()).toContain('A stray one.');
});

test('a page that cannot start says why', async ({ page }) => {
  await page.addInitScript(() => {
    window.matchMedia = () => {
      throw new Error('No media.');
    };
  });
  await page.goto('./');
  await expect(page.getByRole('alert')).toContainText('Armature could not start: No media.');
});
