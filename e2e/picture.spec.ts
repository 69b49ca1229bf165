import { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';

const SCREEN = { width: 900, height: 620 };
/** Of 255: more than the grid's dots differ from the ground, and less than any ink here does. */
const SEAM_TOLERANCE = 70;

function seededRandom(seed: number) {
  let state = seed * 7919;
  const random = (below: number) => (state = (state * 48_271) % 2_147_483_647) % below;
  return { random, pick: <Item>(items: Item[]) => items[random(items.length)]! };
}

/** Shapes and lines whose ink reaches beyond their boxes in every way that it can. */
function medley(seed: number) {
  const { random, pick } = seededRandom(seed);
  const nodes = Array.from({ length: 90 }, (_, at) => ({
    id: `n${at}`,
    kind: 'node',
    type: pick(['rectangle', 'rounded-rectangle', 'ellipse', 'diamond', 'note', 'text']),
    x: (at % 10) * 170 + random(40),
    y: Math.floor(at / 10) * 130 + random(40),
    width: 60 + random(70),
    height: 40 + random(40),
    rotation: pick([0, 0, 0, 25]),
    label: pick([`Node ${at}`, 'Two\nlines', 'Åfjord jiffy, far too long to fit']),
    style: {
      fill: pick(['#ffc400', '#3b8bff', '#22c55e', '#ff5a4d']),
      strokeWidth: pick([1, 1, 5]),
      dash: pick(['solid', 'solid', 'dashed']),
      opacity: pick([1, 1, 0.6]),
      fontSize: pick([13, 13, 13, 34]),
      italic: pick([false, true]),
    },
  }));
  const edges = Array.from({ length: 50 }, (_, at) => ({
    id: `e${at}`,
    kind: 'edge',
    type: 'arrow',
    source: `n${at}`,
    target: `n${(at + pick([1, 10, 11, 37])) % nodes.length}`,
    router: pick(['straight', 'straight', 'orthogonal', 'curved']),
    label: pick([undefined, undefined, 'Label']),
    style: { strokeWidth: pick([1, 1, 4]), startArrow: pick(['none', 'diamond', 'open']) },
  }));
  const views = [...nodes, ...edges].map((view) => ({ ...view, parent: 'main' }));
  const diagram = { id: 'main', kind: 'diagram', type: 'freeform', name: 'Medley' };
  const records = [diagram, ...views].map((record, at) => ({ ...record, order: `c${100 + at}` }));
  return JSON.stringify({ format: 'armature', version: 1, records });
}

/** The picture at rest, from the very moment that `idle` resolves. */
function pictureOf(page: Page) {
  return page.evaluate(async () => {
    await window.armature.idle();
    return document.querySelector('canvas')!.toDataURL();
  });
}

/**
 * The largest difference in any channel of any pixel in view, and where it is. With a `reach`, a
 * pixel may match any blend of the other picture's pixels that near: a browser draws a curve a
 * fraction of a pixel differently where a tile's edge cuts it.
 */
function differenceOf(page: Page, pictures: string[], reach = 0) {
  const compare = async ({ urls, steps }: { urls: string[]; steps: number[] }) => {
    const [width, height] = [innerWidth * devicePixelRatio, innerHeight * devicePixelRatio];
    const pixelsOf = async (src: string) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const context = new OffscreenCanvas(width, height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, width, height).data;
    };
    const [first, second] = [await pixelsOf(urls[0]!), await pixelsOf(urls[1]!)];
    const gap = (value: number, others: Uint8ClampedArray, at: number) => {
      const near = steps.flatMap((y) =>
        steps.flatMap((x) => others[at + 4 * (y * width + x)] ?? value),
      );
      return Math.max(Math.min(...near) - value, value - Math.max(...near), 0);
    };
    let worst = { size: 0, x: 0, y: 0 };
    for (let at = 0; at < first.length; at++) {
      if (Math.abs(first[at]! - second[at]!) <= worst.size) continue;
      const size = Math.max(gap(first[at]!, second, at), gap(second[at]!, first, at));
      if (size > worst.size) worst = { size, x: (at >> 2) % width, y: Math.floor(at / 4 / width) };
    }
    return worst;
  };
  return page.evaluate(compare, { urls: pictures, steps: reach === 0 ? [0] : [-reach, 0, reach] });
}

/** Paints the same in another page. A shift, in CSS pixels, puts the edges of its tiles elsewhere. */
async function freshPictureOf(armature: ArmatureDriver, page: Page, shift = 0) {
  const fresh = new ArmatureDriver(page);
  const { x, y, zoom } = await armature.viewport();
  const file = JSON.parse(String(await armature.export({ format: 'armature' })));
  for (const record of file.records) {
    const { bendpoints = [], sourcePoint, targetPoint } = record;
    for (const point of record.kind === 'node'
      ? [record]
      : [...bendpoints, sourcePoint, targetPoint]) {
      if (point) Object.assign(point, { x: point.x + shift / zoom, y: point.y + shift / zoom });
    }
  }
  await fresh.open({ name: 'fresh', data: JSON.stringify(file) });
  await fresh.setViewport({ x: x - shift, y: y - shift, zoom });
  return pictureOf(page);
}

async function panBy(page: Page, x: number, y: number) {
  await page.mouse.move(450, 300);
  await page.mouse.down({ button: 'middle' });
  await page.mouse.move(450 + x, 300 + y, { steps: 6 });
  await page.mouse.up({ button: 'middle' });
}

function randomActions(armature: ArmatureDriver, page: Page, seed: number) {
  const { random, pick } = seededRandom(seed);
  const offset = (reach: number) => random(2 * reach) - reach + random(4) / 4;
  async function selectInView() {
    const { x, y, zoom } = await armature.viewport();
    const isWithin = (at: number, length: number) => at > 40 && at < length - 120;
    const inView = (await armature.diagram()).nodes.filter(
      (node) =>
        isWithin(node.x * zoom + x, SCREEN.width) && isWithin(node.y * zoom + y, SCREEN.height),
    );
    if (inView.length === 0) return armature.zoomToFit();
    const node = pick(inView);
    await armature.select([node.id]);
    return node;
  }
  const pressOnSelection = (key: string) => async () => {
    await selectInView();
    await armature.press(key);
  };
  const edits = [
    async function drag() {
      const node = await selectInView();
      if (!node) return;
      const { x, y, width, height } = await armature.screenBounds(node.id);
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + offset(40), y + height / 2 + offset(40), { steps: 3 });
      await page.mouse.up();
    },
    pressOnSelection('Shift+ArrowRight'),
    pressOnSelection('ArrowUp'),
    pressOnSelection('Delete'),
    () => armature.undo(),
    () => armature.add({ nodes: [{ label: 'New', x: random(1500), y: random(1000) }] }),
  ];
  const moves = [
    () => panBy(page, offset(200), offset(150)),
    () => page.mouse.wheel(offset(200), offset(200)),
    async function zoom() {
      await page.keyboard.down('Control');
      for (const notch of pick([[100, 100, 100], [-100, -100], [100], [-60]]))
        await page.mouse.wheel(0, notch);
      await page.keyboard.up('Control');
    },
  ];
  // Each round ends with edits, since a zoom would repaint everything and hide what they left.
  return () => [
    pick(moves),
    pick(moves),
    pick(edits),
    pick(moves.slice(0, 2)),
    pick(edits),
    pick(edits),
  ];
}

for (const [seed, deviceScaleFactor] of [1, 1.5, 2].entries()) {
  test.describe(`at a pixel ratio of ${deviceScaleFactor}`, () => {
    test.use({ editorQuery: 'ui=none', viewport: SCREEN, deviceScaleFactor });

    test('after random edits, pans and zooms, the picture is that of a fresh painting', async ({
      armature,
      page,
      context,
    }) => {
      test.slow();
      const other = await context.newPage();
      await other.goto('./?ui=none');
      await page.bringToFront();
      await armature.open({ name: 'medley', data: medley(seed + 1) });
      await armature.setViewport({ x: -200, y: -100, zoom: 1 });
      await page.mouse.move(450, 300);
      const nextRound = randomActions(armature, page, seed + 1);
      for (let round = 0; round < Number(process.env.PICTURE_ROUNDS ?? 6); round++) {
        for (const act of nextRound()) {
          await act();
          await armature.idle();
        }
        const cached = await pictureOf(page);
        const stale = await differenceOf(other, [cached, await freshPictureOf(armature, other)]);
        expect(stale, `stale pixels in round ${round}`).toEqual({ size: 0, x: 0, y: 0 });
        const seam = await differenceOf(
          other,
          [cached, await freshPictureOf(armature, other, 70)],
          1,
        );
        const where = `a seam in round ${round}, at ${seam.x}, ${seam.y}`;
        expect(seam.size, where).toBeLessThan(SEAM_TOLERANCE);
      }
    });
  });
}

test.describe('on a screen of low density', () => {
  test.use({ editorQuery: 'ui=none', viewport: SCREEN });

  test('a pan by a fraction of a pixel leaves text and borders as sharp as before', async ({
    armature,
    page,
  }) => {
    await armature.add({ nodes: [{ label: 'Sharp text', x: 100, y: 100 }] });
    await armature.setViewport({ x: 0, y: 0, zoom: 1 });
    const shapeShiftedBy = async (x: number, y: number) => {
      await armature.idle();
      return page.screenshot({ clip: { x: 90 + x, y: 90 + y, width: 140, height: 80 } });
    };
    const sharp = await shapeShiftedBy(0, 0);
    const acrossTheBorder = await page.evaluate(() => {
      const { data } = document
        .querySelector('canvas')!
        .getContext('2d')!
        .getImageData(99, 125, 3, 1);
      return [data[0], data[4], data[8]];
    });
    expect(acrossTheBorder).toEqual([255, 0x34, 255]);

    await armature.setViewport({ x: 0.4, y: 0.3, zoom: 1 });
    expect(await shapeShiftedBy(0, 0)).toEqual(sharp);
    await panBy(page, 40.3, 20.4);
    const { x, y } = await armature.viewport();
    expect(x % 1).not.toBe(0);
    expect(await shapeShiftedBy(Math.round(x), Math.round(y))).toEqual(sharp);
  });
});

test.describe('with very many shapes', () => {
  test.use({ editorQuery: 'ui=none', viewport: SCREEN });

  test.beforeEach(({ armature }) => {
    const at = (index: number) => ({ x: (index % 100) * 180, y: Math.floor(index / 100) * 120 });
    const nodes = Array.from({ length: 8000 }, (_, index) => ({
      id: `n${index}`,
      label: `Node ${index}`,
      type: index % 100 < 50 ? 'note' : 'rectangle',
      ...at(index),
    }));
    const edges = nodes.slice(100).map(({ id }, index) => ({ source: `n${index}`, target: id }));
    return armature.add({ nodes, edges });
  });

  test('the picture is final when `idle` resolves, however slow the computer', async ({
    armature,
    page,
    context,
  }) => {
    await armature.idle();
    const devTools = await context.newCDPSession(page);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: 6 });
    const [early, final] = await page.evaluate(async () => {
      const canvas = document.querySelector('canvas')!;
      await window.armature.setViewport({ x: 0, y: 0, zoom: 0.12 });
      await new Promise(requestAnimationFrame);
      const firstFrame = canvas.toDataURL();
      await window.armature.idle();
      return [firstFrame, canvas.toDataURL()];
    });
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    expect(early === final, 'the first frame is already final').toBe(false);
    await page.waitForTimeout(500);
    expect((await pictureOf(page)) === final, 'the picture has stayed').toBe(true);
  });

  test('from afar they keep their shapes, their colours and their lines', async ({
    armature,
    page,
  }) => {
    const zoom = 0.05;
    await armature.setViewport({ x: 0, y: 0, zoom });
    await armature.idle();
    const colorAt = (x: number, y: number) =>
      page.evaluate(
        (pixel) => [
          ...document
            .querySelector('canvas')!
            .getContext('2d')!
            .getImageData(...pixel, 1, 1).data,
        ],
        [Math.floor(x * zoom), Math.floor(y * zoom)] as [number, number],
      );
    const [red, , blue] = await colorAt(1800 + 40, 1200 + 20);
    expect(red! - blue!, 'the yellow of a note').toBeGreaterThan(40);
    expect((await colorAt(10_800 + 40, 1200))[0], 'a border').toBeLessThan(200);
    expect((await colorAt(10_800 + 60, 1200 + 90))[0], 'a line').toBeLessThan(200);
    expect((await colorAt(10_800 + 150, 1200 + 30))[0], 'a gap').toBe(255);
  });

  test('hundreds are dragged as one picture, and a cancelled drag leaves no trace', async ({
    armature,
    page,
  }) => {
    await armature.setViewport({ x: 20, y: 20, zoom: 0.25 });
    const ids = Array.from({ length: 150 }, (_, at) => `n${100 * Math.floor(at / 10) + (at % 10)}`);
    await armature.select(ids);
    const before = await pictureOf(page);
    const block = { x: 20, y: 20, width: 380, height: 380 };
    const [x, y] = [block.x + 60, block.y + 36];
    const dragAndLook = async () => {
      await page.mouse.move(x, y);
      await page.keyboard.up('Control');
      await page.mouse.down();
      // It suspends snapping.
      await page.keyboard.down('Control');
      await page.mouse.move(x + 10, y + 12, { steps: 3 });
      await armature.idle();
      return page.screenshot({ clip: { ...block, x: block.x + 10, y: block.y + 12 } });
    };
    await dragAndLook();
    await armature.press('Escape');
    await page.mouse.up();
    expect((await pictureOf(page)) === before, 'the picture is as it was').toBe(true);

    const carried = await dragAndLook();
    await page.mouse.up();
    await page.keyboard.up('Control');
    await armature.select([]);
    await page.mouse.move(5, 5);
    await armature.idle();
    const dropped = await page.screenshot({ clip: { ...block, x: block.x + 10, y: block.y + 12 } });
    const urls = [carried, dropped].map((png) => `data:image/png;base64,${png.toString('base64')}`);
    expect(await armature.node('Node 0')).toMatchObject({ x: 40, y: 48 });
    expect((await differenceOf(page, urls)).size).toBeLessThan(SEAM_TOLERANCE);
  });
});

for (const deviceScaleFactor of [1, 1.5]) {
  test.describe(`with ${deviceScaleFactor} device pixels to a pixel`, () => {
    test.use({ editorQuery: 'ui=none', viewport: SCREEN, deviceScaleFactor });

    test('a shape and its line look in a drag as they do once it is dropped', async ({
      armature,
      page,
    }) => {
      await armature.add({
        nodes: [
          { id: 'a', label: 'Dragged', type: 'note', x: 300, y: 200 },
          { id: 'b', label: 'Still', x: 100, y: 450 },
        ],
        edges: [{ source: 'a', target: 'b' }],
      });
      const clip = { x: 60, y: 160, width: 600, height: 400 };
      const look = async () => {
        await armature.idle();
        return `data:image/png;base64,${(await page.screenshot({ clip })).toString('base64')}`;
      };
      await armature.startDrag('Dragged', { by: { x: 133, y: 47 } });
      const inDrag = await look();
      await armature.release();
      // A marquee far away hides the handles, and with Shift it leaves the selection alone.
      await page.keyboard.down('Shift');
      await page.mouse.move(780, 60);
      await page.mouse.down();
      await page.mouse.move(820, 100, { steps: 2 });
      const worst = await differenceOf(page, [inDrag, await look()], 1);
      expect(worst.size, `at ${worst.x}, ${worst.y}`).toBeLessThan(SEAM_TOLERANCE);
    });
  });
}
