import type { ArmatureDriver } from '@armature/testing/playwright';
import { expect, type Page } from '@playwright/test';

type Point = { x: number; y: number };

/** In CSS pixels, from a shape to its handle. */
const OFFSET = 20;

/** Hovers over a shape until the handle is there, and leaves the pointer on that. */
async function reachHandle(
  page: Page,
  armature: ArmatureDriver,
  name: string,
  handle: 'inbound' | 'outbound',
): Promise<void> {
  const { x, y, width, height } = await armature.screenBounds((await armature.node(name)).id);
  const level = y + height / 2;
  await expect(async () => {
    await page.mouse.move(x + width / 2, level);
    await page.waitForTimeout(250);
    await page.mouse.move(handle === 'inbound' ? x - OFFSET : x + width + OFFSET, level);
    const canvas = page.locator('[data-armature-canvas]');
    await expect(canvas).toHaveCSS('cursor', 'crosshair', { timeout: 500 });
  }).toPass();
}

/** `to` is a point of the diagram. */
export async function dragHandle(
  page: Page,
  armature: ArmatureDriver,
  name: string,
  handle: 'inbound' | 'outbound',
  to: Point,
): Promise<void> {
  const node = await armature.node(name);
  const box = await armature.screenBounds(node.id);
  const zoom = box.width / node.width;
  await reachHandle(page, armature, name, handle);
  await page.mouse.down();
  await page.mouse.move(box.x + (to.x - node.x) * zoom, box.y + (to.y - node.y) * zoom, {
    steps: 4,
  });
  await page.mouse.up();
}
