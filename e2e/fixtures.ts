import { ArmatureDriver } from '@armature/testing/playwright';
import { test as base, expect } from '@playwright/test';

interface Fixtures {
  /** A driver on a blank editor that has loaded. */
  armature: ArmatureDriver;
  /** The query that `armature` is opened with, such as `ui=none`. Set it with `test.use`. */
  editorQuery: string;
  /** Errors from any page or frame, each of which fails the test. A test removes those it expects. */
  pageErrors: string[];
}

export const test = base.extend<Fixtures>({
  editorQuery: ['', { option: true }],

  pageErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('weberror', (event) => errors.push(event.error().stack ?? event.error().message));
      context.on('console', (message) => {
        if (message.type() === 'error')
          errors.push(`${message.text()} (${message.location().url})`);
      });
      await use(errors);
      expect(errors, 'errors in the page').toEqual([]);
    },
    { auto: true },
  ],

  async armature({ page, editorQuery }, use) {
    await page.goto(editorQuery === '' ? './' : `./?${editorQuery}`);
    const driver = new ArmatureDriver(page);
    await driver.idle();
    await use(driver);
  },
});

export { expect };
