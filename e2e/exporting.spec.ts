import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { COMMAND, SAMPLE } from './command';
import { expect, test } from './fixtures';
import { chooseFromMenu } from './saving-gestures';
import { withoutFonts } from './svg-text';

for (const format of ['svg', 'png', 'pdf']) {
  test(`the page and the command make the same ${format}`, async ({ armature }, info) => {
    const path = info.outputPath(`out.${format}`);
    execFileSync(process.execPath, [COMMAND, 'convert', SAMPLE, path]);
    await armature.open({ name: 'orders.armature', data: readFileSync(SAMPLE) });
    const fromPage = Buffer.from(await armature.export({ format }));
    expect(fromPage.equals(readFileSync(path))).toBe(true);
  });
}

for (const format of ['svg', 'png']) {
  test(`an editable ${format} reopens in the page with nothing lost`, async ({ armature }) => {
    await armature.open({ name: 'orders.armature', data: readFileSync(SAMPLE) });
    const before = await armature.export({ format: 'armature' });
    const data = await armature.export({ format, editable: true });
    await armature.add({ nodes: [{ x: 0, y: 0 }] });
    await armature.open({ name: `orders.armature.${format}`, data });
    expect(await armature.export({ format: 'armature' })).toBe(before);
  });
}

const TWO_DIAGRAMS = `<mxfile>${['Wide', 'Tall']
  .map(
    (
      name,
    ) => `<diagram name="${name}"><mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
    <mxCell id="n" value="On ${name}" vertex="1" parent="1">
      <mxGeometry width="${name === 'Wide' ? 1500 : 100}" height="300" as="geometry"/>
    </mxCell></root></mxGraphModel></diagram>`,
  )
  .join('')}</mxfile>`;

const textOf = (pdf: string | Uint8Array) =>
  execFileSync('pdftotext', ['-', '-'], { input: pdf }).toString();

async function exported(page: Page) {
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const download = await downloading;
  return { name: download.suggestedFilename(), data: readFileSync(await download.path()) };
}

const choose = (page: Page, name: string) =>
  page.getByRole('dialog').getByText(name, { exact: true }).click();

/** How many pixels of a picture are dark, as an `<img>` shows it, and how far across they reach. */
function inkIn(page: Page, type: string, data: string | Uint8Array) {
  return page.evaluate(
    async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data: bytes } = context.getImageData(0, 0, image.width, image.height);
      const columns = [];
      for (let at = 0; at < bytes.length; at += 4)
        if (bytes[at] < 128) columns.push((at / 4) % image.width);
      return { count: columns.length, span: Math.max(...columns) - Math.min(...columns) };
    },
    `data:${type};base64,${Buffer.from(data).toString('base64')}`,
  );
}

const textAlone = (label: string) => ({
  nodes: [{ type: 'text', label, x: 0, y: 0, width: 900, height: 30 }],
});

test('a browser draws an SVG in the fonts that it holds, kerning and all', async ({
  armature,
  page,
}) => {
  await armature.add(textAlone('AVAWAY To. '.repeat(8)));
  const [svg, png] = [
    await armature.export({ format: 'svg' }),
    await armature.export({ format: 'png' }),
  ];
  const { span } = await inkIn(page, 'image/png', png);
  expect(Math.abs((await inkIn(page, 'image/svg+xml', svg)).span - span)).toBeLessThan(3);
  expect(
    Math.abs((await inkIn(page, 'image/svg+xml', withoutFonts(svg))).span - span),
  ).toBeGreaterThan(5);
});

test('the page draws with the system’s fonts, and warns of letters that none has', async ({
  armature,
  page,
}) => {
  await armature.add(textAlone('გამარჯობა'));
  const png = await armature.export({ format: 'png', strict: true });
  expect((await inkIn(page, 'image/png', png)).count).toBeGreaterThan(30);
  expect(textOf(await armature.export({ format: 'pdf', strict: true }))).toContain('გამარჯობა');

  await armature.add(textAlone('\u{10fffd}'));
  await armature.export({ format: 'png' });
  await expect(page.getByText('No font was found for other characters')).toBeVisible();
});

test('the panel exports what is chosen in it', async ({ armature, page }) => {
  await armature.open({ name: 'plan.drawio', data: TWO_DIAGRAMS });
  await armature.press('Control+e');
  await expect(page.getByRole('img', { name: 'Preview' })).toBeVisible();
  await expect(page.getByText('3,066 × 666 pixels')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'Selection' })).toBeDisabled();
  expect((await new AxeBuilder({ page }).include('[role=dialog]').analyze()).violations).toEqual(
    [],
  );
  await page.getByRole('switch', { name: 'Editable' }).click();
  const png = await exported(page);
  expect([png.name, png.data.readUInt32BE(16)]).toEqual(['plan - Wide.armature.png', 3066]);
  expect(png.data.includes('tEXtmxfile')).toBe(true);

  await expect(page.getByRole('dialog')).toHaveCount(0);
  await chooseFromMenu(page, 'Export a picture…');
  await choose(page, 'PDF');
  await choose(page, 'All');
  const pdf = await exported(page);
  expect(pdf.name).toBe('plan.pdf');
  expect(textOf(pdf.data)).toMatch(/On Wide\s*\f\s*On Tall/);
});

test('the selection is copied as an image', async ({ armature, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await armature.add({
    nodes: [
      { id: 'a', x: 0, y: 0, width: 100, height: 50 },
      { x: 400, y: 300 },
    ],
  });
  await armature.select(['a']);
  await armature.press('Alt+Shift+C');
  await expect(page.getByText('Copied as an image.').first()).toBeVisible();
  const size = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    const { width, height } = await createImageBitmap(await item.getType('image/png'));
    return [width, height];
  });
  expect(size).toEqual([266, 166]);
});

test('printing gives each diagram a page, with real text and none of the editor', async ({
  armature,
  page,
}) => {
  await armature.open({ name: 'plan.drawio', data: TWO_DIAGRAMS });
  await page.evaluate(() => (window.print = () => void (document.title = 'Printing')));
  await armature.press('Control+p');
  await choose(page, 'All');
  await page.getByRole('button', { name: 'Print', exact: true }).click();
  await expect(page).toHaveTitle('Printing');

  const printed = await page.pdf({ preferCSSPageSize: true });
  expect(
    textOf(printed)
      .split('\f')
      .map((text) => text.trim()),
  ).toEqual(['On Wide', 'On Tall', '']);
  const sizes = execFileSync('pdfinfo', ['-l', '2', '-'], { input: printed }).toString();
  expect(sizes).toMatch(/1 size: +792 x 612[^]*2 size: +612 x 792/);
  await expect(page.locator('.armature-printout')).toHaveCount(0);
});

test.describe('canvas limit', () => {
  test.use({
    editorQuery: 'ui=none',
    viewport: { width: 1800, height: 1200 },
    deviceScaleFactor: 3,
  });

  // As Safari on iOS does, this has a canvas of too many pixels ignore all that is drawn on it.
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      const methods = CanvasRenderingContext2D.prototype as any;
      for (const name of ['drawImage', 'fillRect', 'strokeRect', 'fill', 'stroke', 'fillText']) {
        const draw = methods[name];
        methods[name] = function (...args: unknown[]) {
          if (this.canvas.width * this.canvas.height <= 16_777_216) draw.apply(this, args);
        };
      }
    }),
  );

  test('a view of over 16,777,216 device pixels draws, and so does its PNG', async ({
    armature,
    page,
  }) => {
    await armature.add({ nodes: [{ type: 'note', x: 1500, y: 1000, width: 200, height: 100 }] });
    await armature.setViewport({ x: 0, y: 0, zoom: 1 });
    await armature.idle();
    const colour = await armature.canvas
      .locator('canvas')
      .first()
      .evaluate((canvas: HTMLCanvasElement) => {
        const ratio = canvas.width / canvas.clientWidth;
        return [...canvas.getContext('2d')!.getImageData(1600 * ratio, 1050 * ratio, 1, 1).data];
      });
    expect(colour).toEqual([255, 244, 194, 255]);

    const png = Buffer.from(await armature.export({ format: 'png', width: 5600 }));
    expect(png.readUInt32BE(16) * png.readUInt32BE(20)).toBeGreaterThan(16_777_216);
    const middle = await page.evaluate(
      async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(1, 1).getContext('2d')!;
        context.drawImage(image, -2800, -1600);
        return [...context.getImageData(0, 0, 1, 1).data];
      },
      `data:image/png;base64,${png.toString('base64')}`,
    );
    expect(middle).toEqual(colour);
  });
});
