import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { findBrowser } from './browser.mjs';

const PATH = mkdtempSync(join(tmpdir(), 'armature-browsers-'));
writeFileSync(join(PATH, 'chromium'), '', { mode: 0o644 });
writeFileSync(join(PATH, 'google-chrome'), '', { mode: 0o755 });
writeFileSync(join(PATH, 'mine'), '', { mode: 0o755 });
afterAll(() => rmSync(PATH, { recursive: true }));

test('a program on the PATH comes before the usual places', () => {
  expect(findBrowser({ PATH })).toBe(join(PATH, 'google-chrome'));
});

test('CHROMIUM comes first, as a path or as a name', () => {
  expect(findBrowser({ PATH, CHROMIUM: join(PATH, 'mine') })).toBe(join(PATH, 'mine'));
  expect(findBrowser({ PATH, CHROMIUM: 'mine' })).toBe(join(PATH, 'mine'));
});

test('a CHROMIUM that is wrong is an error, not a reason to use another browser', () => {
  expect(() => findBrowser({ PATH, CHROMIUM: PATH })).toThrow('is not a program');
});
