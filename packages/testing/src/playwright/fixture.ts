import {
  test as base,
  type Locator,
  type Page,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { ArmatureDriver } from './driver';
import { editorFrameOf } from './page-api';

/** Of a test's time. With the rest, a missing editor is told of before the test is cut off. */
const LOADING_SHARE = 0.8;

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
  const driver = new ArmatureDriver(await editorFrameOf(iframe), { iframe });
  await driver.idle();
  return driver;
}

async function editorOf(page: Page, timeout: number): Promise<ArmatureDriver> {
  await page
    .waitForFunction(() => 'armature' in globalThis, undefined, { timeout })
    .catch((cause: unknown) => {
      const advice = "If it is in an iframe, say so: test.use({ armatureFrame: 'iframe' }).";
      throw new Error(`No editor has loaded in ${page.url()}. ${advice}`, { cause });
    });
  const driver = new ArmatureDriver(page);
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

  async armature({ page, armatureUrl, armatureFrame }, provide, { timeout }) {
    await page.goto(armatureUrl);
    if (armatureFrame !== undefined) return provide(await editorIn(page.locator(armatureFrame)));
    await provide(await editorOf(page, timeout * LOADING_SHARE));
  },
});
