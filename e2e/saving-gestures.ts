import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArmatureDriver } from '@armature/testing/playwright';
import type { BrowserContext, Page } from '@playwright/test';
import { SAMPLE, test as base } from './command';

/** `file` is a copy of the sample in `folder`. `armature` is on a page that has gone nowhere yet. */
export const test = base.extend<{ folder: string; file: string }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  async folder({}, use, info) {
    mkdirSync(info.outputPath('plans'));
    await use(info.outputPath('plans'));
  },
  async file({ folder }, use) {
    copyFileSync(SAMPLE, join(folder, 'my orders #1.armature'));
    await use(join(folder, 'my orders #1.armature'));
  },
  armature: ({ page }, use) => use(new ArmatureDriver(page)),
});

export const textOf = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : '');

export const saveStatus = (page: Page) => page.locator('.save-status');

export async function chooseFromMenu(page: Page, ...items: string[]) {
  await page.getByRole('button', { name: 'Menu' }).click();
  for (const name of items) await page.getByRole('menuitem', { name }).first().click();
}

/** What the page shows by itself. The driver's `diagram` would first have it catch up. */
export function labelsIn(page: Page) {
  return page.evaluate(async () => {
    const { diagrams } = await (window as any).armature.describe();
    return diagrams[0].nodes.map(({ label }: any) => label) as string[];
  });
}

export async function newTab(context: BrowserContext, url = './') {
  const page = await context.newPage();
  await page.goto(url);
  const armature = new ArmatureDriver(page);
  await armature.idle();
  return { page, armature };
}
