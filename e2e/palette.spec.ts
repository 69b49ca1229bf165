import { ArmatureDriver } from '@armature/testing/playwright';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { expect, test } from './fixtures';
import { HostProject } from './host-project';
import { withoutFonts } from './svg-text';

const paletteOf = (page: Page) => page.getByRole('region', { name: 'Palette', exact: true });
const drawer = (page: Page, name: string) =>
  paletteOf(page).getByRole('group', { name, exact: true });
const heading = (page: Page, name: string) => page.locator('summary', { hasText: name });
const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
const member = (page: Page, name: string) => page.getByRole('menuitem', { name, exact: true });
const searchField = (page: Page) => page.getByRole('searchbox', { name: 'Search the palette' });
const highlighted = (page: Page) => paletteOf(page).getByRole('button', { pressed: true });

const typesIn = async (armature: ArmatureDriver) =>
  (await armature.diagram()).nodes.map(({ type }) => type);

async function dragOut(armature: ArmatureDriver, entry: Locator, to: { x: number; y: number }) {
  const { mouse } = armature.page;
  const { x, y } = await armature.screenPoint(to);
  await entry.hover();
  await mouse.down();
  await mouse.move(x, y, { steps: 4 });
  await mouse.up();
  await armature.idle();
}

async function violationsIn(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test('PAL-2 PAL-7 a drawer opens and closes, and its stack shows the last used tool', async ({
  armature,
  page,
}) => {
  const geoshapes = drawer(page, 'Geoshapes');
  await expect(highlighted(page)).toHaveAccessibleName('Pointer');
  await expect(geoshapes).toBeHidden();
  await heading(page, 'Geoshapes').click();
  await expect(geoshapes).toBeInViewport({ ratio: 0.9 });

  await button(geoshapes, 'Polygons: choose').click();
  await member(page, 'Pentagon').click();
  await expect(highlighted(page)).toHaveAccessibleName('Pentagon');
  await armature.click({ x: 200, y: 200 });
  await expect(highlighted(page)).toHaveAccessibleName('Pointer');

  await dragOut(armature, button(geoshapes, 'Pentagon'), { x: 400, y: 200 });
  await button(geoshapes, 'Pentagon').click({ button: 'right' });
  await member(page, 'Octagon').click();
  await armature.click({ x: 600, y: 200 });
  expect(await typesIn(armature)).toEqual(['pentagon', 'pentagon', 'octagon']);

  await heading(page, 'Geoshapes').click();
  await expect(geoshapes).toBeHidden();
});

test('PAL-2 drawers and stacks are worked by keys alone', async ({ armature, page }) => {
  await heading(page, 'Geoshapes').focus();
  for (const key of ['Enter', 'Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight']) {
    await page.keyboard.press(key);
  }
  await expect(button(page, 'Rectangles: choose')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menu')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Rectangles: choose')).toBeFocused();

  await page.keyboard.press('Enter');
  await expect(page.getByRole('menu')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(member(page, 'Shadow rectangle')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(armature.canvas).toBeFocused();
  await page.keyboard.press('Enter');
  expect(await typesIn(armature)).toEqual(['shadow-rectangle']);
});

test('PAL-2 a tooltip gives a tool’s label, key and description', async ({ armature, page }) => {
  await armature.click({ x: 100, y: 100 });
  await button(paletteOf(page), 'Diamond').hover();
  await expect(page.getByRole('tooltip')).toHaveText('DiamondDA decision');
});

test('search finds tools in closed drawers and stacks, and Enter takes the best', async ({
  armature,
  page,
}) => {
  const hits = drawer(page, 'Tools found').getByRole('button');
  await searchField(page).click();
  await page.keyboard.type('3d');
  await expect(hits).toHaveText(['3D rectangleGeoshapes']);
  await page.keyboard.press('Enter');
  await expect(searchField(page)).toHaveValue('');
  await armature.click({ x: 200, y: 200 });

  await searchField(page).fill('cloud');
  await dragOut(armature, hits.first(), { x: 500, y: 200 });
  expect(await typesIn(armature)).toEqual(['3d-rectangle', 'cloud']);

  await searchField(page).fill('<b>teapot');
  await expect(paletteOf(page)).toContainText('No tool matches “<b>teapot”.');
  await page.keyboard.press('Escape');
  await expect(drawer(page, 'Shapes')).toBeVisible();
  await page.keyboard.type('star');
  await button(page, 'Clear the search').click();
  await expect(searchField(page)).toHaveValue('');
  await page.keyboard.press('Escape');
  await expect(armature.canvas).toBeFocused();
});

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('axe finds no violation in a stack or a search', async ({ armature, page }) => {
      test.slow();
      await expect(page.locator(`.armature-${colorScheme}`).first()).toBeVisible();
      await heading(page, 'Geoshapes').click();
      await armature.idle();
      expect(await violationsIn(page)).toEqual([]);
      await button(page, 'Marquees: choose').click();
      await expect(member(page, 'Marquee for both')).toBeVisible();
      expect(await violationsIn(page)).toEqual([]);
      await page.keyboard.press('Escape');
      await searchField(page).fill('rect');
      expect(await violationsIn(page)).toEqual([]);
    });
  });
}

test('GEO-1 the shapes take text and lines, and are exported with them', async ({ armature }) => {
  test.slow();
  const shapes = ['Oval', 'Shadow rectangle', '3D rectangle', 'Pentagon'];
  for (const [index, name] of shapes.entries()) {
    await armature.draw(name, { x: 100 + 200 * index, y: 100 + 80 * index }, name);
    if (index > 0) await armature.connect(shapes[index - 1], name, 'Line');
  }
  const svg = withoutFonts(await armature.export({ format: 'svg' }));
  const drawn = await armature.page.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    const words = [...picture.querySelectorAll('text')].map((line) => line.textContent?.trim());
    return { words: words.join(' '), paths: picture.querySelectorAll('path').length };
  }, svg);
  // The oval, the face and its shadow, three faces and two shades, the pentagon, and three lines.
  expect(drawn).toEqual({ words: shapes.join(' '), paths: 1 + 2 + 5 + 1 + 3 });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test('PAL-2 a finger reaches the tools of a stack', async ({ armature, page }) => {
    await button(page, 'All shapes').tap();
    await heading(page, 'Geoshapes').tap();
    const opener = button(page, 'Polygons: choose');
    expect(await opener.boundingBox()).toMatchObject({ width: 44, height: 44 });
    await opener.tap();
    await member(page, 'Hexagon').tap();
    await expect(page.getByRole('menu')).toBeHidden();
    await page.touchscreen.tap(200, 200);
    await armature.idle();
    expect(await typesIn(armature)).toEqual(['hexagon']);
  });
});

test.describe('with a language of the host’s', () => {
  test.describe.configure({ mode: 'default' });
  let project: HostProject;
  let url: string;

  test.beforeAll(async () => {
    test.setTimeout(180_000);
    const main = readFileSync(new URL('host/palette.tsx', import.meta.url), 'utf8');
    project = new HostProject({ 'src/main.tsx': main });
    project.typeCheck();
    url = await project.serveBuild();
  });
  test.afterAll(() => project.remove());

  async function visit(page: Page, query = '') {
    await page.goto(url + query);
    const armature = new ArmatureDriver(page);
    await armature.idle();
    return armature;
  }

  /** How many of the picture's pixels are dark. */
  const inkOf = (entry: Locator) =>
    entry.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { width, height } = canvas;
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, width, height);
      const dark = [...Array(width * height).keys()].filter(
        (at) => data[4 * at + 3] > 128 && data[4 * at] < 128,
      );
      const isAtEdge = (at: number) =>
        [0, width - 1].includes(at % width) || [0, height - 1].includes(Math.floor(at / width));
      return { amount: dark.length, isCutOff: dark.some(isAtEdge) };
    });

  test('PAL-7 entries that name element types are pictured whole, and make them', async ({
    page,
  }) => {
    const armature = await visit(page);
    const plant = drawer(page, 'Plant');
    await expect(paletteOf(page).locator('summary').first()).toHaveText('Plant');
    await expect(plant.getByRole('separator')).toHaveCount(1);
    for (const name of ['Tank', 'Gauge', 'Valve, open', 'Pipe']) {
      const { amount, isCutOff } = await inkOf(button(plant, name));
      expect({ name, hasInk: amount > 100, isCutOff }).toEqual({
        name,
        hasInk: true,
        isCutOff: false,
      });
    }

    const open = await inkOf(button(plant, 'Valve, open'));
    await button(plant, 'Valves: choose').click();
    await expect(member(page, 'Valve, shut')).toContainText('Lets <b>nothing</b> through');
    await member(page, 'Valve, shut').click();
    expect((await inkOf(button(plant, 'Valve, shut'))).amount).toBeGreaterThan(2 * open.amount);

    await armature.click({ x: 200, y: 200 });
    await dragOut(armature, button(plant, 'Spare'), { x: 400, y: 200 });
    const { elements } = await armature.describe();
    expect(elements.map(({ type }) => type).sort()).toEqual(['plant.gauge', 'plant.valve']);
  });

  test('a faulty extension is named in one message, and drawing goes on', async ({ page }) => {
    const armature = await visit(page, '?faulty');
    await button(page, 'Jammed').click();
    const message = page.locator('.message');
    await expect(message).toHaveCount(1);
    await expect(message).toContainText('The extension “Rusty” has a fault');
    for (const problem of ['“nowhere”', '“ellipse” has an id that is already used', 'Seized up']) {
      await expect(message).toContainText(problem);
    }
    await armature.draw('Ellipse', { x: 200, y: 200 });
    expect(await typesIn(armature)).toEqual(['ellipse']);
  });

  test.describe('in a German browser', () => {
    test.use({ locale: 'de-AT' });

    test('PAL-10 a label is looked up in the browser’s language', async ({ page }) => {
      await visit(page);
      await expect(drawer(page, 'Anlage')).toBeVisible();
    });
  });
});
