// Times the model explorer, in the full workbench with autosave on, on a small and a large model.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { OUTPUT, Tab, serveArmature } from '../support/browser.mjs';
import { figure, median, printTable, ratio, verdict } from '../support/figures.mjs';
import { installStopwatch } from '../workbench/stopwatch.mjs';
import { modelText } from './scene.mjs';

/** One edit in the largest model may cost this many times what it does in the smallest. */
const MOST_EDIT_GROWTH = 2;
const REPEATS = 15;
/** In milliseconds: long enough for all that lags behind on purpose to have been done. */
const REST = 400;

const { values: options } = parseArgs({
  options: { sizes: { type: 'string', default: '1000,100000' }, profile: { type: 'boolean' } },
});
const sizes = options.sizes.split(',').map(Number);

class Explorer {
  constructor(page) {
    this.page = page;
    this.field = page.getByRole('searchbox', { name: 'Search the model' });
  }

  async timeKey(key) {
    await this.page.evaluate('window.timeNextKey()');
    await this.page.keyboard.press(key);
    return (await this.page.evaluate(() => window.timing)).time;
  }

  /** Selects a row in the whole tree, and leaves the focus there. */
  async goTo(name) {
    await this.field.fill(name);
    await this.field.press('Enter');
    await this.field.fill('');
    await this.page.getByRole('tree', { name: 'Model' }).focus();
  }

  /** Times a key, and then takes back what it did. */
  async timeAndRevert(key, opposite = 'ControlOrMeta+z') {
    const time = await this.timeKey(key);
    await this.timeKey(opposite);
    return time;
  }

  async rename() {
    await this.page.keyboard.press('F2');
    await this.page.keyboard.insertText('Renamed');
    return this.timeAndRevert('Enter');
  }

  async search(start, key) {
    await this.field.fill(start);
    return this.timeKey(key);
  }
}

const onClass = (title, cycle) => ({ title, row: 'Class1_7', cycle });
/** These read much of the model, so their cost may grow with it. */
const wide = (title, row, cycle) => ({ title, row, cycle, isWide: true });
const expand = (explorer) => explorer.timeAndRevert('ArrowRight', 'ArrowLeft');

const MEASURES = [
  onClass('Select the next row', (explorer) => explorer.timeKey('ArrowDown')),
  onClass('Expand a class', expand),
  onClass('Rename', (explorer) => explorer.rename()),
  onClass('Move down', (explorer) => explorer.timeAndRevert('Alt+ArrowDown')),
  onClass('Add to the diagram', (explorer) => explorer.timeAndRevert('Shift+Enter')),
  onClass('Delete', (explorer) => explorer.timeAndRevert('Delete')),
  wide('Search, with few matches', 'Flat', (explorer) => explorer.search('class1_', '7')),
  wide('Search, with nearly all', 'Flat', (explorer) => explorer.search('', 'e')),
  wide('Expand half the model', 'Flat', expand),
];

async function openModel({ page }, url, count) {
  await page.goto(url);
  await page.waitForFunction(() => window.armature);
  await page.evaluate(installStopwatch);
  await page.evaluate(`window.text = (${modelText.toString()})(${count}), undefined`);
  await page.evaluate(async () => {
    await window.armature.open({ name: 'model.armature', data: window.text });
    await window.armature.idle();
  });
}

/** The median in each tab. They take turns, so that other work on the machine slows them alike. */
async function measure(tabs, { title, row, cycle }) {
  const times = tabs.map(() => []);
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [index, { page }] of tabs.entries()) {
      const explorer = new Explorer(page);
      await explorer.goTo(row);
      await page.waitForTimeout(REST);
      times[index].push(await cycle(explorer));
    }
  }
  const medians = times.map(median);
  console.error(
    `${title}: ${medians.map(figure).join(', ')} ms`,
    ...tabs.flatMap(({ errors }) => errors.splice(0)),
  );
  return medians;
}

mkdirSync(OUTPUT, { recursive: true });
const server = await serveArmature();
const tabs = [];
try {
  for (const count of sizes) {
    tabs.push(await Tab.open());
    await openModel(tabs.at(-1), server.url, count);
  }
  const rows = [];
  for (const one of MEASURES) {
    const path = join(OUTPUT, `explorer-${one.title.toLowerCase().replaceAll(/\W+/g, '-')}`);
    const [largest, take] = [tabs.at(-1), () => measure(tabs, one)];
    const medians = await (options.profile ? largest.profiled(`${path}.cpuprofile`, take) : take());
    await largest.page.screenshot({ path: `${path}.png` });
    const growth = medians.at(-1) / medians[0];
    const holds = one.isWide ? '' : verdict(growth <= MOST_EDIT_GROWTH);
    rows.push([one.title, ...medians.map(figure), ratio(growth), holds]);
  }
  printTable(['In the explorer, ms', ...sizes.map(figure), 'Growth', 'Holds'], rows);
} finally {
  await Promise.all(tabs.map((tab) => tab.close()));
  server.close();
}
