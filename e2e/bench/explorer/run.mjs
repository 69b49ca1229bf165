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

async function measureAll(url, count) {
  const tab = await Tab.open();
  const { page } = tab;
  try {
    await page.goto(url);
    await page.waitForFunction(() => window.armature);
    await page.evaluate(installStopwatch);
    await page.evaluate(
      `armature.open({ name: 'model.armature', data: (${modelText.toString()})(${count}) }).then(armature.idle)`,
    );
    const explorer = new Explorer(page);
    const medians = [];
    for (const { title, row, cycle } of MEASURES) {
      const path = join(OUTPUT, `explorer-${count}-${title.toLowerCase().replaceAll(/\W+/g, '-')}`);
      const times = [];
      async function repeat() {
        while (times.length < REPEATS) {
          await explorer.goTo(row);
          await page.waitForTimeout(REST);
          times.push(await cycle(explorer));
        }
      }
      await (options.profile ? tab.profiled(`${path}.cpuprofile`, repeat) : repeat());
      await page.screenshot({ path: `${path}.png` });
      medians.push(median(times));
      console.error(
        `${count} elements: ${title}, ${figure(median(times))} ms`,
        ...tab.errors.splice(0),
      );
    }
    return medians;
  } finally {
    await tab.close();
  }
}

mkdirSync(OUTPUT, { recursive: true });
const server = await serveArmature();
try {
  const runs = [];
  for (const count of sizes) runs.push(await measureAll(server.url, count));
  const rows = MEASURES.map(({ title, isWide }, index) => {
    const growth = runs.at(-1)[index] / runs[0][index];
    const holds = isWide ? '' : verdict(growth <= MOST_EDIT_GROWTH);
    return [title, ...runs.map((run) => figure(run[index])), ratio(growth), holds];
  });
  printTable(['In the explorer, ms', ...sizes.map(figure), 'Growth', 'Holds'], rows);
} finally {
  server.close();
}
