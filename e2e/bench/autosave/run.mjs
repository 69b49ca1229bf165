// Times an edit's way to the disk, in a small and a huge document, also while that is compacted.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchWithProfile, serveArmature } from '../support/browser.mjs';
import { figure, median, printTable, ratio, verdict } from '../support/figures.mjs';
import { modelText } from '../workbench/scene.mjs';

/** In milliseconds. */
const PROMISED = 250;
const BETWEEN_EDITS = 100;
const EDITS = 30;

const { values: options } = parseArgs({
  options: { sizes: { type: 'string', default: '1000,100000' } },
});
const sizes = options.sizes.split(',').map(Number);

/** Runs in the page. From each key press until the toolbar says that it is kept. */
function startStopwatch() {
  const status = document.querySelector('.save-status');
  let pressedAt;
  window.times = [];
  addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), { capture: true });
  new MutationObserver(() => {
    if (status.dataset.status !== 'saved' || pressedAt === undefined) return;
    window.times.push(performance.now() - pressedAt);
    pressedAt = undefined;
  }).observe(status, { attributeFilter: ['data-status'] });
}

async function prepareToEdit(page) {
  await page.evaluate(async () => {
    await window.armature.setViewport({ x: 0, y: 0, zoom: 0.6 });
    await window.armature.select(['class5']);
    await window.armature.idle();
  });
  await page.locator('[data-armature-canvas]').focus();
  await page.evaluate(startStopwatch);
}

async function timeEdit(page) {
  const count = await page.evaluate('times.length');
  await page.keyboard.press('ArrowRight');
  await page.waitForFunction((known) => window.times.length > known, count, { polling: 50 });
  await page.waitForTimeout(BETWEEN_EDITS);
  return page.evaluate('times.at(-1)');
}

async function measure(page, url, count) {
  await page.goto(url);
  await page.waitForFunction(() => window.armature);
  await page.evaluate(`armature.open({ name: 'Model', data: (${String(modelText)})(${count}) })`);
  await prepareToEdit(page);
  const atRest = [];
  while (atRest.length < EDITS) atRest.push(await timeEdit(page));

  // The first edit after a reload has the earlier ones folded into a version.
  await page.reload();
  await page.waitForFunction(() => window.armature, undefined, { timeout: 0 });
  await prepareToEdit(page);
  let isCompacted = false;
  page.once('worker', (worker) => worker.once('close', () => (isCompacted = true)));
  const compacting = [];
  while (!isCompacted) compacting.push(await timeEdit(page));
  return { 'At rest': atRest, 'While compacting': compacting };
}

async function inFreshBrowser(url, count) {
  // Without a profile, the browser would keep its storage in memory.
  const profile = mkdtempSync(join(tmpdir(), 'armature-bench-'));
  const context = await launchWithProfile(profile);
  try {
    return await measure(await context.newPage(), url, count);
  } finally {
    await context.close();
    rmSync(profile, { recursive: true });
  }
}

const server = await serveArmature();
try {
  const runs = [];
  for (const count of sizes) runs.push(await inFreshBrowser(server.url, count));
  const rows = Object.keys(runs[0]).map((title) => {
    const medians = runs.map((run) => median(run[title]));
    const times = runs.at(-1)[title];
    const slowest = Math.max(...times);
    const growth = ratio(medians.at(-1) / medians[0]);
    const holds = verdict(slowest <= PROMISED);
    return [title, ...medians.map(figure), growth, figure(slowest), times.length, holds];
  });
  const header = ['From key to disk, ms', ...sizes.map(figure), 'Growth', 'Slowest', 'Edits'];
  printTable([...header, `Within ${PROMISED}`], rows);
} finally {
  server.close();
}
