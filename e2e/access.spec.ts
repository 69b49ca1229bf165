import type { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { expectNoViolation } from './axe';
import { expect, test } from './fixtures';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

async function addScene(armature: ArmatureDriver) {
  await armature.add({
    nodes: [
      { id: 'a', label: 'Order', x: 30, y: 80 },
      { id: 'b', label: 'Invoice', x: 230, y: 80 },
      { id: 'lane', type: 'container', label: 'Lane', x: 30, y: 220, width: 320, height: 160 },
    ],
    edges: [{ id: 'ab', source: 'a', target: 'b', label: 'bills' }],
  });
  await armature.idle();
}

/** Checks the page while something is open over it, and closes that again. */
async function expectNoViolationIn(page: Page, state: string, open: () => Promise<unknown>) {
  const overlay = page.locator('.popover, [role=dialog]');
  await open();
  await expect(overlay.first(), state).toBeVisible();
  await expectNoViolation(page, state);
  await expect(async () => {
    await page.keyboard.press('Escape');
    expect(await overlay.count()).toBe(0);
  }).toPass({ intervals: [100] });
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme axe finds no violation`, () => {
    test.use({ colorScheme });
    test.slow();

    test('in the panels, whatever is selected', async ({ armature, page }) => {
      await expectNoViolation(page, 'blank');
      await page.getByRole('tab').press('F2');
      await expectNoViolation(page, 'renaming a diagram');
      await addScene(armature);
      for (const ids of [['a'], ['ab'], ['a', 'b', 'ab']]) {
        await armature.select(ids);
        await expectNoViolation(page, `${ids.join()} selected`);
      }
      await armature.draw('Table', { x: 550, y: 200 });
      await armature.press('i');
      await expect(page.getByRole('group', { name: 'Icons found' })).toBeVisible();
      await expectNoViolation(page, 'a table, and the icon drawer');

      await armature.doubleClick('Order');
      await button(page, 'Colour').click();
      await expectNoViolation(page, 'the label editor');
    });

    test('in the menus and dialogs', async ({ armature, page }) => {
      await addScene(armature);
      await button(page, 'Minimap').click();
      const openings: Record<string, () => Promise<unknown>> = {
        'the main menu': () => button(page, 'Menu').click(),
        'the zoom menu': () => button(page, /^Zoom level/).click(),
        'the layout menu': () => button(page, 'Automatic layout').click(),
        'a layer’s menu': () => button(page, /^More for/).click(),
        'a tab’s menu': () => page.getByRole('tab').click({ button: 'right' }),
        'the context menu and a submenu': async () => {
          await armature.rightClick('Order');
          await page.getByRole('menuitem', { name: 'Order' }).click();
        },
        'a list of choices': () => button(page, /Font$/).click(),
        'the command palette': () => armature.press('Mod+K'),
        find: async () => {
          await armature.press('Mod+F');
          await expect(page.getByRole('dialog', { name: 'Find' })).toBeVisible();
          await page.keyboard.type('in');
        },
        'the shortcut sheet': () => armature.press('?'),
      };
      for (const [state, open] of Object.entries(openings)) {
        await expectNoViolationIn(page, state, open);
      }
    });

    test('read-only, and with no panels', async ({ armature, page }) => {
      await addScene(armature);
      const data = await armature.export({ format: 'armature' });
      for (const query of ['readonly=1', 'ui=none']) {
        await page.goto(`./?${query}`);
        await armature.open({ name: 'scene.armature', data });
        await armature.click('Order');
        await expectNoViolation(page, query);
      }
    });

    test.describe('on a phone', () => {
      test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

      test('with each sheet open', async ({ armature, page }) => {
        await addScene(armature);
        await armature.select(['a']);
        for (const name of ['Connector', 'Properties', 'All shapes', 'Outline']) {
          await button(page, name).tap();
          await expectNoViolation(page, name);
        }
        await expectNoViolationIn(page, 'the menu', () => button(page, 'More').tap());
      });
    });
  });
}
