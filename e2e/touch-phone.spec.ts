import type { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';
import { screenOf, type Place } from './touch-screen';

test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** A user with one finger and a soft keyboard. The driver serves only to see where things are. */
async function fingerOn(armature: ArmatureDriver) {
  const { page } = armature;
  const screen = await screenOf(armature);
  const placeOf = async (target: Place | string) => {
    if (typeof target !== 'string') return target;
    const { x, y, width, height } = await armature.screenBounds((await armature.node(target)).id);
    return { x: x + width / 2, y: y + height / 2 };
  };
  const press = (name: string) => button(page, name).last().tap();
  return {
    press,
    async tap(target: Place | string) {
      const place = await placeOf(target);
      await Promise.all([screen.down(place), screen.lift()]);
    },
    async drag(from: Place | string, to: Place | string) {
      const [start, end] = [await placeOf(from), await placeOf(to)];
      const halfway = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
      await Promise.all([screen.down(start), screen.move(halfway), screen.move(end)]);
      await screen.lift();
    },
    async label(text: string) {
      await press('Edit label');
      await expect(armature.labelEditor).toBeFocused();
      await page.keyboard.insertText(text);
      await press('Done');
    },
  };
}

/** The controls that a finger would find too small, or that reach beyond the window's sides. */
function awkwardControls(page: Page) {
  return page
    .locator('button, summary, input, [role^=menuitem], [role=treeitem]')
    .evaluateAll((controls) =>
      controls
        .filter((control) => control.checkVisibility() && !control.closest('[style*="clip"]'))
        .filter((control) => {
          const { width, height, left, right } = control.getBoundingClientRect();
          const scrolls = getComputedStyle(control.parentElement!).overflowX === 'auto';
          // Nine swatches share the 390 pixels, so each is a little short of 44.
          return Math.min(width, height) < 43 || (!scrolls && (left < 0 || right > innerWidth));
        })
        .map((control) => control.ariaLabel ?? control.textContent),
    );
}

test('TOOL-10 a five-shape flowchart is built by touch alone', async ({ armature, page }) => {
  const finger = await fingerOn(armature);
  async function add(shape: string, at: Place, text: string) {
    await finger.press(shape);
    await finger.tap(at);
    await finger.label(text);
  }

  await add('Ellipse', { x: 100, y: 170 }, 'Order placed');
  await add('Diamond', { x: 100, y: 320 }, 'In stock?');
  await add('Rectangle', { x: 305, y: 320 }, 'Reorder');
  await add('Rectangle', { x: 100, y: 480 }, 'Ship it');
  await finger.press('All shapes');
  await finger.press('Rounded rectangle');
  await expect(page.getByRole('region', { name: 'Palette' })).toBeHidden();
  await finger.tap({ x: 100, y: 620 });
  await finger.label('Delivered');

  await finger.press('Connector');
  await finger.drag('Order placed', 'In stock?');
  await finger.drag('In stock?', 'Reorder');
  await finger.label('no');
  await finger.drag('In stock?', 'Ship it');
  await finger.label('yes');
  await finger.tap('Ship it');
  await finger.tap('Delivered');
  await finger.press('Done');
  await expect(button(page, 'Select')).toHaveAttribute('aria-pressed', 'true');

  const { nodes, edges } = await armature.diagram();
  const nameOf = (id?: string) => nodes.find((node) => node.id === id)?.label;
  expect(nodes).toHaveLength(5);
  expect(edges.map((edge) => [nameOf(edge.source), edge.label, nameOf(edge.target)])).toEqual([
    ['Order placed', '', 'In stock?'],
    ['In stock?', 'no', 'Reorder'],
    ['In stock?', 'yes', 'Ship it'],
    ['Ship it', '', 'Delivered'],
  ]);

  await finger.press('Select several');
  await finger.tap('Reorder');
  await finger.tap('Delivered');
  await finger.press('Delete');
  await expect.poll(async () => (await armature.diagram()).nodes.length).toBe(3);
  await finger.press('Undo');
  await finger.press('Done');
  await finger.drag({ x: 300, y: 600 }, { x: 340, y: 500 });
  await expect.poll(() => armature.viewport()).toEqual({ x: 40, y: -100, zoom: 1 });
  expect((await armature.diagram()).nodes).toEqual(nodes);
});

test('on a phone no sheet or keyboard hides the work, and every control fits a finger', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ id: 'low', label: 'Low', x: 130, y: 600 }] });
  const finger = await fingerOn(armature);
  expect((await armature.canvas.boundingBox())!.height).toBeGreaterThan(0.85 * 844);

  await finger.press('All shapes');
  expect(await awkwardControls(page)).toEqual([]);
  await finger.press('Outline');
  expect(await awkwardControls(page)).toEqual([]);
  await finger.press('Properties');
  expect(await awkwardControls(page)).toEqual([]);
  await finger.press('Properties');

  await finger.tap('Low');
  await finger.press('Properties');
  await expect(page.getByRole('complementary')).toHaveAccessibleName('Properties');
  expect(await awkwardControls(page)).toEqual([]);
  const bar = (await page.getByRole('toolbar', { name: 'Selection' }).boundingBox())!;
  const shape = await armature.screenBounds('low');
  expect(shape.y + shape.height).toBeLessThan(bar.y);
  await finger.press('Properties');
  await expect.poll(() => armature.viewport()).toEqual({ x: 0, y: 0, zoom: 1 });

  await finger.press('More');
  await expect(page.getByRole('menu', { name: 'Context menu' })).toBeVisible();
  expect(await awkwardControls(page)).toEqual([]);
  await page.getByRole('menuitem', { name: 'Edit label' }).tap();
  await expect(armature.labelEditor).toBeFocused();
  expect(await awkwardControls(page)).toEqual([]);

  // A soft keyboard leaves the page as it is, and shortens only the visual viewport.
  await page.evaluate(() => {
    Object.defineProperty(visualViewport, 'height', { value: 250 });
    visualViewport!.dispatchEvent(new Event('resize'));
  });
  await expect
    .poll(async () => {
      const { y, height } = (await armature.labelEditor.boundingBox())!;
      return y + height;
    })
    .toBeLessThan(250);
});
