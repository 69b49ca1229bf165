import { Hand } from '../canvas/hand.mjs';
import { installHelpers } from '../canvas/in-page.mjs';
import { median } from '../support/figures.mjs';
import { modelText } from './scene.mjs';
import { installStopwatch } from './stopwatch.mjs';

const REPEATS = 15;
/** In milliseconds: long enough for all that lags behind on purpose to have been done. */
const REST = 400;
/** A class with 20 rows, near the hub's corner but not joined to it. */
const EDITED = 'class42';
const HUB = 'class0';
/** Where the class that is looked at is put on the page. */
const CORNER = { x: 700, y: 300 };
const REOPENINGS = 20;

/** Puts the full workbench to work on a model. Each result has a `time` and a `longestPause`. */
export class Workbench {
  constructor(tab, aroundEach) {
    this.tab = tab;
    this.page = tab.page;
    this.aroundEach = aroundEach;
  }

  async prepare(url, count) {
    const { page } = this;
    await page.goto(url);
    await page.waitForFunction(() => window.armature);
    await page.getByRole('button', { name: 'Minimap' }).click();
    await page.evaluate(installStopwatch);
    await page.evaluate(installHelpers);
    await page.evaluate(() => (window.bench = { idle: () => window.armature.idle() }));
    this.hand = await Hand.on(this.tab);
    await page.evaluate(`window.text = (${modelText.toString()})(${count}), undefined`);
    await page.waitForTimeout(REST);
  }

  open() {
    return this.page.evaluate(() =>
      window.timeCall(() => window.armature.open({ name: 'model.armature', data: window.text })),
    );
  }

  async timeKey(key, isDone) {
    await this.page.evaluate(`window.timeNextKey(${isDone ?? ''})`);
    await this.page.keyboard.press(key);
    return this.page.evaluate(() => window.timing);
  }

  /** At 100%, with the class selected in the middle. */
  async lookAtClass(wanted = EDITED) {
    await this.page.evaluate(
      async ({ id, corner }) => {
        const { armature } = window;
        await armature.setViewport({ x: 0, y: 0, zoom: 1 });
        const { x, y } = await armature.screenBounds(id);
        await armature.setViewport({ x: corner.x - x, y: corner.y - y, zoom: 1 });
        await armature.select([id]);
        await armature.idle();
      },
      { id: wanted, corner: CORNER },
    );
    await this.page.locator('[data-armature-canvas]').focus();
  }

  /** Medians. `cpu` is that of the whole cycle, with its preparation and whatever lags behind. */
  async repeat(cycle) {
    const results = [];
    for (let index = 0; index < REPEATS; index++) {
      await this.lookAtClass();
      const cpuBefore = await this.tab.cpuTime();
      const result = await cycle(index);
      await this.page.waitForTimeout(REST);
      results.push({ ...result, cpu: (await this.tab.cpuTime()) - cpuBefore });
    }
    const medianOf = (key) => [key, median(results.map((result) => result[key]))];
    return Object.fromEntries(['time', 'longestPause', 'cpu'].map(medianOf));
  }

  async rename(name) {
    await this.page.keyboard.press('F2');
    await this.page.getByRole('textbox', { name: 'Label' }).waitFor();
    await this.page.keyboard.press('ControlOrMeta+Home');
    await this.page.keyboard.insertText(name);
    return this.timeKey('Enter');
  }

  async deleteAndUndo() {
    const deletion = await this.timeKey('Delete');
    await this.timeKey('ControlOrMeta+z');
    return deletion;
  }

  addShape(index) {
    const nodes = [{ label: 'New', x: 300 + 10 * index, y: 2200 }];
    return this.page.evaluate((all) => window.timeCall(() => window.armature.add(all)), { nodes });
  }

  /** Its `time` is that of the median frame. */
  async gesture(id, stride, button) {
    await this.lookAtClass(id);
    const drag = await this.hand.drag({ x: CORNER.x + 180, y: CORNER.y + 200 }, stride, button);
    return { ...drag, time: drag.median };
  }

  async find() {
    await this.page.keyboard.press('ControlOrMeta+f');
    await this.page.locator('input:focus').waitFor();
    const result = await this.timeKey('7', () =>
      /\d/.test(document.querySelector('.find-count').textContent),
    );
    await this.page.keyboard.press('Escape');
    return result;
  }

  async save() {
    const download = this.page.waitForEvent('download');
    const isSaved = () => document.querySelector('header').textContent.includes('Saved as');
    const result = await this.timeKey('ControlOrMeta+s', isSaved);
    await download;
    return result;
  }

  /** By title. Each has a `kind`: `edit`, `gesture` or `whole`. */
  async measureAll() {
    const results = {};
    const take = async (title, measure, kind = 'whole') => {
      results[title] = { ...(await this.aroundEach(title, measure)), kind };
      await this.page.waitForTimeout(REST);
    };
    const takeEdit = (title, cycle) => take(title, () => this.repeat(cycle), 'edit');

    await take('Open', () => this.open());
    await takeEdit('Rename', (index) => this.rename(String(index % 10)));
    await takeEdit('Undo', () => this.timeKey('ControlOrMeta+z'));
    await takeEdit('Move', () => this.timeKey('Shift+ArrowRight'));
    await takeEdit('Delete', () => this.deleteAndUndo());
    await takeEdit('Add', (index) => this.addShape(index));
    const stride = { x: 3, y: 2 };
    await take('Pan', () => this.gesture(EDITED, { x: -10, y: -5 }, 'middle'), 'gesture');
    await take('Drag a class', () => this.gesture(EDITED, stride), 'gesture');
    await take('Drag the hub', () => this.gesture(HUB, stride), 'gesture');
    await take('Find', () => this.find());
    await take('Save', () => this.save());
    await this.lookAtClass();
    await take('Select all', () => this.timeKey('ControlOrMeta+a'));
    await take('Move all', () => this.timeKey('ArrowRight'));
    await take('Delete all', () => this.timeKey('Delete'));
    await take('Undo that', () => this.timeKey('ControlOrMeta+z'));
    return results;
  }

  /** The heap after each time that the model has been opened, and closed for a blank document. */
  async heapsAfterClosing() {
    const blank = await this.page.evaluate(() => window.armature.export({ format: 'armature' }));
    const heaps = [];
    while (heaps.length < REOPENINGS) {
      await this.open();
      await this.lookAtClass();
      await this.timeKey('ArrowRight');
      await this.page.evaluate(async (data) => {
        await window.armature.open({ name: 'blank.armature', data });
        await window.armature.idle();
      }, blank);
      heaps.push(await this.tab.heapMegabytes());
    }
    return heaps;
  }
}
