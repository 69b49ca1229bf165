import {
  test as base,
  type Locator,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { ArmatureDriver } from './driver';

/** Set these with `test.use`, or in the configuration. */
export interface ArmatureOptions {
  /** The page that each test starts on. By default, the `baseURL`. */
  armatureUrl: string;
  /** A selector for the editor's iframe, if that page embeds it. */
  armatureFrame: string | undefined;
}

export interface ArmatureFixtures extends ArmatureOptions {
  /** A driver on the editor, which has loaded. */
  armature: ArmatureDriver;
}

/** A driver on the editor in an iframe, once that has loaded. */
export async function editorIn(iframe: Locator): Promise<ArmatureDriver> {
  await iframe.contentFrame().locator('[data-armature-canvas]').waitFor({ state: 'attached' });
  // A browser does not paint a frame that is out of sight, so it would never be idle.
  await iframe.scrollIntoViewIfNeeded();
  const frame = await (await iframe.elementHandle())?.contentFrame();
  if (!frame) throw new Error(`${String(iframe)} is not an iframe.`);
  const driver = new ArmatureDriver(frame);
  await driver.idle();
  return driver;
}

/** Playwright's, with the fixture `armature`. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & ArmatureFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<ArmatureFixtures>({
  armatureUrl: ['./', { option: true }],
  armatureFrame: [undefined, { option: true }],

  async armature({ page, armatureUrl, armatureFrame }, provide) {
    await page.goto(armatureUrl);
    if (armatureFrame !== undefined) return provide(await editorIn(page.locator(armatureFrame)));
    const driver = new ArmatureDriver(page);
    await driver.idle();
    await provide(driver);
  },
});
