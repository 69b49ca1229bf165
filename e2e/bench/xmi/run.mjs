// Opens generated XMI files in the full workbench, as a user does, and cancels the opening of one.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { OUTPUT, Tab, serveArmature } from '../support/browser.mjs';
import { figure, printTable, ratio, verdict } from '../support/figures.mjs';
import { generatedModel } from './model.mjs';

/** For each megabyte, the largest file may cost this many times what the smallest does. */
const MOST_GROWTH = 1.5;
const PATIENCE = { timeout: 600_000 };

const { values: options } = parseArgs({
  options: {
    sizes: { type: 'string', default: '5,25,50' },
    flat: { type: 'boolean' },
    profile: { type: 'boolean' },
  },
});
const sizes = options.sizes.split(',').map(Number);

/** The most that the page's process has held, with its workers. Only Linux tells. */
async function peakMegabytes(tab) {
  if (process.platform !== 'linux') return undefined;
  const { processInfo } = await tab.system.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]));
  return Math.max(...peaks) / 1024;
}

function watchPauses() {
  window.longestPause = 0;
  const observer = new PerformanceObserver((list) => {
    window.longestPause = Math.max(
      window.longestPause,
      ...list.getEntries().map(({ duration }) => duration),
    );
  });
  observer.observe({ type: 'longtask' });
}

async function withFilePicked(url, path, measure) {
  const tab = await Tab.open();
  try {
    const { page } = tab;
    await page.goto(url);
    await page.waitForFunction(() => window.armature);
    await page.evaluate(watchPauses);
    const before = {
      heap: await tab.heapMegabytes(),
      peak: await peakMegabytes(tab),
      cpu: await tab.cpuTime(),
    };
    const choosing = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Menu', exact: true }).click();
    await page.getByRole('menuitem', { name: 'Open…' }).click();
    await (await choosing).setFiles(path);
    const result = await measure(tab, before);
    if (tab.errors.length > 0) throw new Error(tab.errors.join('\n'));
    return result;
  } finally {
    await tab.close();
  }
}

async function measureOpening(tab, before, name) {
  const { page } = tab;
  const start = performance.now();
  await page.waitForFunction((title) => document.title.startsWith(title), name, PATIENCE);
  await page.evaluate(() => window.armature.idle());
  const time = performance.now() - start;
  await page.screenshot({ path: join(OUTPUT, `${name}.png`) });
  return {
    time,
    cpu: (await tab.cpuTime()) - before.cpu,
    pause: await page.evaluate(() => window.longestPause),
    peak: (await peakMegabytes(tab)) - before.peak,
    heap: (await tab.heapMegabytes()) - before.heap,
  };
}

async function measureCancelling({ page }) {
  const bar = page.getByRole('progressbar', { name: 'Opening' });
  await bar.and(page.locator(':not([aria-valuenow="0"])')).waitFor(PATIENCE);
  await page.screenshot({ path: join(OUTPUT, 'xmi-progress.png') });
  const start = performance.now();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await bar.waitFor({ state: 'hidden' });
  return performance.now() - start;
}

function printRuns(runs) {
  const growing = (title, key) => {
    const growth = runs.at(-1)[key] / runs[0][key];
    const holds = growth <= (MOST_GROWTH * sizes.at(-1)) / sizes[0];
    return [title, ...runs.map((run) => figure(run[key])), ratio(growth), verdict(holds)];
  };
  const plain = (title, key) => [title, ...runs.map((run) => figure(run[key])), '', ''];
  printTable(
    ['Opening', ...sizes.map((size) => `${size} MB`), 'Growth', 'Proportional'],
    [
      plain('Classes', 'classes'),
      growing('Time, ms', 'time'),
      growing('CPU, ms', 'cpu'),
      growing('Peak memory, MB', 'peak'),
      growing('Heap afterwards, MB', 'heap'),
      plain('Longest pause, ms', 'pause'),
    ],
  );
}

mkdirSync(OUTPUT, { recursive: true });
const server = await serveArmature();
try {
  const pathOf = (size) => join(OUTPUT, `xmi-${size}.uml`);
  const runs = [];
  for (const size of sizes) {
    const { classes, text } = generatedModel(size, { isFlat: options.flat });
    writeFileSync(pathOf(size), text);
    const run = await withFilePicked(server.url, pathOf(size), (tab, before) => {
      const measure = () => measureOpening(tab, before, `xmi-${size}`);
      return options.profile
        ? tab.profiled(join(OUTPUT, `xmi-${size}.cpuprofile`), measure)
        : measure();
    });
    console.error(`${size} MB: ${figure(run.time)} ms`);
    runs.push({ classes, ...run });
  }
  printRuns(runs);
  const delay = await withFilePicked(server.url, pathOf(sizes.at(-1)), measureCancelling);
  console.log(`\nCancelling the largest took ${figure(delay)} ms.`);
} finally {
  server.close();
}
