import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{app,packages}/**/*.test.{ts,tsx}'],
    setupFiles: ['packages/model/test/repeatable-ids.ts'],
    testTimeout: 30_000,
  },
});
