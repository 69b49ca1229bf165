import { defineConfig } from '@playwright/test';
import { findBrowser } from './packages/tooling/src/browser.mjs';

// Workers inherit this, so each run keeps a folder of its own and runs may overlap.
process.env.ARMATURE_TEST_RUN ??= String(process.pid);

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${process.env.ARMATURE_TEST_RUN}`,
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  webServer: {
    command: 'node dist/cli/armature.js --port 0 --no-open',
    // Playwright puts the named group into the environment.
    wait: { stdout: /(?<armature_url>http:\S+)\s/ },
  },
  use: {
    baseURL: process.env.ARMATURE_URL,
    viewport: { width: 1440, height: 900 },
    // It would copy the whole app for each test. offline.spec.ts lets it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findBrowser() },
  },
});
