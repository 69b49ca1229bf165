import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sizeBudget } from './size-budget.mjs';

/** About 20 kB, however it is compressed. */
const BULK = createHash('shake256', { outputLength: 20_000 }).update('bulk').digest('base64');

function buildWithin(budget: number, entry: string) {
  const root = mkdtempSync(join(tmpdir(), 'armature-budget-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'bulk.js'), `console.log('${BULK}');`);
  writeFileSync(join(root, 'index.html'), `<script type="module">${entry}</script>`);
  const output = { codeSplitting: { groups: [{ name: 'bulk', test: /bulk\.js/ }] } };
  return build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [sizeBudget(budget)],
    build: { rolldownOptions: { output } },
  });
}

test('a chunk that is loaded at the start counts', async () => {
  await expect(buildWithin(10_000, "import './bulk.js'")).rejects.toThrow(
    'over the limit of 10 kB',
  );
});

test('a chunk that is loaded on demand does not', async () => {
  await expect(buildWithin(10_000, "onclick = () => import('./bulk.js')")).resolves.toBeDefined();
});
