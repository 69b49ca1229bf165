import { SCREEN } from '../support/browser.mjs';
import { Hand } from './hand.mjs';
import { installHelpers } from './in-page.mjs';

const PITCH = { x: 180, y: 120 };
const BOX = { width: 120, height: 60 };
const MARGIN = 40;
const BLOCK = { columns: 25, rows: 20 };

/** A grid of the screen's own proportions. */
function gridOf(count) {
  const aspect = (SCREEN.width * PITCH.y) / (SCREEN.height * PITCH.x);
  const columns = Math.ceil(Math.sqrt(count * aspect));
  const zoom = Math.min(
    (SCREEN.width - 2 * MARGIN) / (columns * PITCH.x),
    (SCREEN.height - 2 * MARGIN) / (Math.ceil(count / columns) * PITCH.y),
  );
  return { count, columns, pitch: PITCH, box: BOX, fittedZoom: zoom };
}

/** Only roughly: some libraries snap or swallow the threshold, and one drops moves when busy. */
function followed({ travel }, before, after) {
  const shares = ['x', 'y'].map((axis) => (after[axis] - before[axis]) / travel[axis]);
  return shares.every((share) => share >= 0.45 && share <= 1.25);
}

/** The measures, in the order in which they are taken. Each leaves the page as the next needs it. */
export async function measuresOn(tab, count, takeScreenshot) {
  const { page } = tab;
  await page.waitForFunction(() => window.bench);
  const hand = await Hand.on(tab);
  await page.evaluate(installHelpers);
  const {
    panButton = 'left',
    wheelNeedsControl,
    skips = [],
  } = await page.evaluate(() => JSON.parse(JSON.stringify(window.bench)));
  const grid = gridOf(count);
  const idAt = (column, row) => `n${row * grid.columns + column}`;

  const getView = () => page.evaluate(() => window.bench.getView());
  const placeOf = (id) => page.evaluate((wanted) => window.bench.placeOf(wanted), id);
  const timeCall = (...call) =>
    page.evaluate(async ([method, argument]) => {
      const start = performance.now();
      await window.bench[method](argument);
      return window.settle(start);
    }, call);
  const zoomTo = (zoom) => timeCall('setView', { x: MARGIN, y: MARGIN, zoom });

  async function pan(from, stride) {
    const before = await getView();
    const drag = await hand.drag(from, stride, panButton);
    return { ...drag, tookEffect: followed(drag, before, await getView()) };
  }

  async function dragShapes(zoom, ids, grabbed) {
    await zoomTo(zoom);
    const select = await timeCall('select', ids);
    const before = await placeOf(ids.at(-1));
    const { x, y } = await placeOf(grabbed);
    const drag = await hand.drag({ x: x + 25 * zoom, y: y + 15 * zoom }, { x: 3, y: 2 });
    const viewStayed = Math.abs((await getView()).x - MARGIN) < 1;
    const tookEffect = viewStayed && followed(drag, before, await placeOf(ids.at(-1)));
    await takeScreenshot(`drag${ids.length}`);
    await timeCall('select', []);
    return { ...drag, select, tookEffect };
  }

  const measures = {
    async load() {
      const time = await page.evaluate(async (layout) => {
        const scene = window.makeScene(layout);
        const start = performance.now();
        await window.bench.load(scene);
        return window.settle(start);
      }, grid);
      return { time, heap: await tab.heapMegabytes() };
    },
    pan: () => pan({ x: 7 * PITCH.x + 150, y: 6 * PITCH.y + 90 }, { x: -20, y: -10 }),
    drag1: () => dragShapes(1, [idAt(2, 2)], idAt(2, 2)),
    drag500() {
      const ids = Array.from({ length: BLOCK.columns * BLOCK.rows }, (_, index) =>
        idAt(index % BLOCK.columns, Math.floor(index / BLOCK.columns)),
      );
      return dragShapes(0.3, ids, idAt(10, 10));
    },
    async fit() {
      const time = await zoomTo(grid.fittedZoom);
      await takeScreenshot('fit');
      return { time, heap: await tab.heapMegabytes() };
    },
    panFitted: () => pan({ x: 10, y: 10 }, { x: 2, y: 1 }),
    async wheel() {
      const middle = { x: SCREEN.width / 2, y: SCREEN.height / 2 };
      const steps = await hand.wheelIn(middle, wheelNeedsControl);
      await takeScreenshot('wheel');
      return steps;
    },
  };
  return Object.entries(measures).filter(([name]) => !skips.includes(name));
}
