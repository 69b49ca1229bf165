import { ArmatureDriver } from '@armature/testing/playwright';
import { test as base, expect } from '@playwright/test';

interface Fixtures {
  /** A driver on a blank editor that has loaded. */
  armature: ArmatureDriver;
  /** The query that `armature` is opened with, such as `ui=none`. Set it with `test.use`. */
  editorQuery: string;
  /** Errors and breaches of the security policy, from any page or frame. Each fails the test.
   * A test removes those it expects. */
  pageErrors: string[];
}

/** A page looks at its file every second, and so may be the first to find that a test has ended. */
const LOOK_AT_STOPPED_SERVER = /net::ERR_.*\/api\/stamp/;

export const test = base.extend<Fixtures>({
  editorQuery: ['', { option: true }],

  pageErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      context.on('weberror', (event) => errors.push(event.error().stack ?? event.error().message));
      context.on('console', (message) => {
        const error = `${message.text()} (${message.location().url})`;
        if (message.type() === 'error' && !LOOK_AT_STOPPED_SERVER.test(error)) errors.push(error);
      });
      // The console also tells of a breach, but not of one that the page catches, such as an `eval`.
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
          console.error(`The security policy’s ${violatedDirective} blocked ${blockedURI}.`),
        ),
      );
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
