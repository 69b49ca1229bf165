// Times live validation in the workbench: the first pass, and the news of one edit.
import { Tab, serveArmature } from '../support/browser.mjs';
import { figure, median, printTable, ratio } from '../support/figures.mjs';
import { modelFile } from './model.mjs';

const CASES = [
  { title: '10,000 elements', size: 10_000, classesPerPackage: 50 },
  { title: '100,000', size: 100_000, classesPerPackage: 50 },
  { title: '100,000 in one package', size: 100_000, classesPerPackage: 5000 },
];
const EDITS = 10;

/** Runs in the page. Gives the time until the count of problems comes or goes, and the longest pause. */
async function timeToChange([method, argument]) {
  const isCounted = () => document.querySelector('.problem-count') !== null;
  const before = isCounted();
  await window.armature[method](argument);
  const start = performance.now();
  let longestPause = 0;
  for (let last = start; isCounted() === before; last = performance.now()) {
    await new Promise((resolve) => setTimeout(resolve));
    longestPause = Math.max(longestPause, performance.now() - last);
  }
  return { time: performance.now() - start, longestPause };
}

async function measure(url, { size, classesPerPackage }) {
  const tab = await Tab.open();
  const { page } = tab;
  try {
    // An embedded editor does not autosave, which would be timed along with the checks.
    await page.goto(`${url.split(/[?#]/)[0]}?embed=1`);
    await page.waitForFunction(() => window.armature);
    const file = { name: 'model.armature', data: modelFile(size, classesPerPackage) };
    const first = await page.evaluate(timeToChange, ['open', file]);

    await page.evaluate(() => window.armature.select(['view']));
    await page.locator('[data-armature-canvas]').press('F2');
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('Mended\n');
    await page.locator('.problem-count').waitFor({ state: 'detached' });
    const edits = [];
    for (let index = 0; index < EDITS; index++) {
      edits.push((await page.evaluate(timeToChange, [index % 2 ? 'redo' : 'undo'])).time);
    }
    return [first.time, first.longestPause, median(edits)];
  } finally {
    await tab.close();
  }
}

const server = await serveArmature();
try {
  const runs = [];
  for (const each of CASES) runs.push(await measure(server.url, each));
  const rows = ['First pass', 'Its longest pause', 'From a rename to the new count'].map(
    (title, index) => [
      title,
      ...runs.map((run) => figure(run[index])),
      ratio(runs[1][index] / runs[0][index]),
    ],
  );
  printTable(['ms', ...CASES.map(({ title }) => title), 'Growth for 10 times the size'], rows);
} finally {
  server.close();
}
