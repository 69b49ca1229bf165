// Times the full workbench, with autosave on, on documents like a real model's.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { OUTPUT, Tab, serveArmature } from '../support/browser.mjs';
import { figure, printTable, ratio, verdict } from '../support/figures.mjs';
import { Workbench } from './measures.mjs';

/** One edit in the largest document may cost this many times what it does in the smallest. */
const MOST_EDIT_GROWTH = 2;

const { values: options } = parseArgs({
  options: {
    sizes: { type: 'string', default: '1000,100000' },
    'reopened-size': { type: 'string', default: '10000' },
    url: { type: 'string' },
    profile: { type: 'boolean' },
  },
});
const sizes = options.sizes.split(',').filter(Boolean).map(Number);

async function withWorkbench(url, count, use) {
  const tab = await Tab.open();
  async function aroundEach(title, measure) {
    const path = join(OUTPUT, `model-${count}-${title.toLowerCase().replaceAll(' ', '-')}`);
    const result = await (options.profile
      ? tab.profiled(`${path}.cpuprofile`, measure)
      : measure());
    await tab.page.screenshot({ path: `${path}.png` });
    console.error(`${count} shapes: ${title}, ${figure(result.time)} ms`, ...tab.errors.splice(0));
    return result;
  }
  try {
    const workbench = new Workbench(tab, aroundEach);
    await workbench.prepare(url, count);
    return await use(workbench);
  } finally {
    await tab.close();
  }
}

function printTimes(runs) {
  const [smallest, largest] = [runs[0], runs.at(-1)];
  const titles = Object.keys(largest);
  const timesOf = (title) => runs.map((run) => figure(run[title].time));
  const editRows = titles
    .filter((title) => largest[title].kind === 'edit')
    .map((title) => {
      const growths = ['time', 'cpu'].map((key) => largest[title][key] / smallest[title][key]);
      const holds = growths.every((growth) => growth <= MOST_EDIT_GROWTH);
      return [title, ...timesOf(title), ...growths.map(ratio), verdict(holds)];
    });
  printTable(['One edit, ms', ...sizes.map(figure), 'Growth', 'Growth of CPU', 'Holds'], editRows);

  const gestureRows = titles
    .filter((title) => largest[title].kind === 'gesture')
    .map((title) => [title, ...timesOf(title), figure(largest[title].p95)]);
  printTable(['Median frame, ms', ...sizes.map(figure), '95th percentile'], gestureRows);

  const bulkRows = titles
    .filter((title) => largest[title].kind === 'whole')
    .map((title) => {
      const { longestPause, showedProgress } = largest[title];
      return [title, ...timesOf(title), figure(longestPause), showedProgress ? 'shown' : 'none'];
    });
  printTable(['Whole document, ms', ...sizes.map(figure), 'Longest pause', 'Progress'], bulkRows);
}

function printHeaps(heaps) {
  const shown = [1, 5, 10, 15, heaps.length];
  printTable(
    ['Times opened and closed', ...shown],
    [['Heap afterwards, MB', ...shown.map((times) => figure(heaps[times - 1]))]],
  );
}

mkdirSync(OUTPUT, { recursive: true });
const server = await serveArmature();
try {
  const url = options.url ?? server.url;
  const runs = [];
  for (const count of sizes) {
    runs.push(await withWorkbench(url, count, (workbench) => workbench.measureAll()));
  }
  if (runs.length > 0) printTimes(runs);
  const count = Number(options['reopened-size']);
  if (count > 0) {
    printHeaps(await withWorkbench(url, count, (workbench) => workbench.heapsAfterClosing()));
  }
} finally {
  server.close();
}
