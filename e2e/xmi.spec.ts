import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { test as served } from './command';
import { expect, test } from './fixtures';
import { chooseFromMenu } from './saving-gestures';

const model = (inside: string) =>
  `<uml:Model xmlns:xmi="http://www.omg.org/XMI" xmlns:uml="http://www.eclipse.org/uml2/5.0.0/UML" xmi:id="m" name="M">${inside}</uml:Model>`;
const named = (name: string, inside = '') =>
  `<packagedElement xmi:type="uml:Class" xmi:id="${name}" name="${name}">${inside}</packagedElement>`;
const shown = (href: string, y: number) =>
  `<children><element href="${href}"/><layoutConstraint x="80" y="${y}" width="160" height="80"/></children>`;

const FILES = {
  'base.uml': model(named('Base')),
  'shop.di': '',
  'shop.notation': `<notation:Diagram xmlns:xmi="http://www.omg.org/XMI" xmlns:notation="http://www.eclipse.org/gmf/runtime/1.0.2/notation"
    type="PapyrusUMLClassDiagram" name="Orders" measurementUnit="Pixel">${shown('shop.uml#Order', 240)}${shown('lib/base.uml#Base', 40)}</notation:Diagram>`,
  'shop.uml': model(
    named('Order', '<generalization><general href="lib/base.uml#Base"/></generalization>'),
  ),
};

async function pick(page: Page, files: Record<string, string>) {
  const choosing = page.waitForEvent('filechooser');
  await chooseFromMenu(page, 'Open…');
  const picked = Object.entries(files).map(([name, text]) => ({
    name,
    mimeType: 'application/xml',
    buffer: Buffer.from(text),
  }));
  await (await choosing).setFiles(picked);
}

async function shapes(armature: ArmatureDriver) {
  const { nodes } = await armature.diagram();
  return Object.fromEntries(nodes.filter(({ label }) => label).map(({ label, y }) => [label, y]));
}

test('a Papyrus model’s files are picked together, and the model is edited and exported', async ({
  armature,
  page,
}) => {
  await pick(page, FILES);
  await expect(page.getByRole('tab', { name: 'Orders' })).toBeVisible();
  expect(await shapes(armature)).toEqual({ Order: 240, Base: 40 });
  await armature.rename('Order', 'Purchase');

  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await chooseFromMenu(page, 'Export to a format', 'Export for Papyrus');
  await expect
    .poll(() => downloads.map((one) => one.suggestedFilename()))
    .toEqual(['shop.uml', 'shop.notation', 'shop.di']);
  const [uml, notation] = await Promise.all(downloads.map((one) => one.path()));
  expect(readFileSync(uml, 'utf8')).toContain('xmi:id="Order" name="Purchase"');
  expect(readFileSync(notation, 'utf8')).toContain('href="shop.uml#Order"');
});

test('they can be dropped together too', async ({ armature, page }) => {
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, FILES);
  await armature.canvas.dispatchEvent('drop', { dataTransfer, clientX: 600, clientY: 400 });
  await expect(page.getByRole('tab', { name: 'Orders' })).toBeVisible();
  expect(await shapes(armature)).toEqual({ Order: 240, Base: 40 });
});

test('a model with no diagram is laid out, with the page’s own measure of text', async ({
  armature,
  page,
}) => {
  const long = 'AnOrderWithAVeryLongNameIndeed';
  await pick(page, {
    'shop.xmi': model(named(long, '<generalization general="Base"/>') + named('Base')),
  });
  await expect(page).toHaveTitle(/^shop/);
  const tops = await shapes(armature);
  expect(tops['Base']).toBeLessThan(tops[long]);

  const widthOf = async (start: string) =>
    (await armature.diagram()).nodes.find(({ label }) => label.startsWith(start))?.width;
  await armature.rename('Base', long.replace('An', 'nA'));

  expect(Math.abs((await widthOf('An')) - (await widthOf('nA')))).toBeLessThan(2);
});

test('opening can be cancelled, and leaves the document as it was', async ({ armature, page }) => {
  await page.evaluate(() => window.armature.add({ nodes: [{ label: 'Mine', x: 0, y: 0 }] }));
  // The reader never arrives, so the work lasts until it is cancelled.
  await page.context().route('**/reading-worker-*.js', () => {});
  for (const cancel of [
    () => page.getByRole('button', { name: 'Cancel' }).click(),
    () => page.keyboard.press('Escape'),
  ]) {
    await pick(page, { 'shop.uml': FILES['shop.uml'] });
    await expect(page.getByRole('progressbar', { name: 'Opening' })).toBeVisible();
    await cancel();
    await expect(page.getByRole('progressbar')).toBeHidden();
    expect(await shapes(armature)).toEqual({ Mine: 0 });
  }
  await expect(page.getByText('cancelled')).toBeHidden();
});

test('a broken file gives one message', async ({ armature, page }) => {
  await pick(page, { 'shop.uml': FILES['shop.uml'].slice(0, -30) });
  await expect(
    page.getByText('Cannot open shop.uml: line 1: the file is cut short.').first(),
  ).toBeVisible();
  expect(await shapes(armature)).toEqual({});
});

served('`armature FILE` serves what the model refers to', async ({ page, serve }, info) => {
  const folder = info.outputPath('models');
  mkdirSync(join(folder, 'lib'), { recursive: true });
  for (const [name, text] of Object.entries(FILES)) {
    writeFileSync(join(folder, name === 'base.uml' ? 'lib/base.uml' : name), text);
  }
  await page.goto((await serve([join(folder, 'shop.uml')])).url);
  await expect(page.getByRole('tab', { name: 'Orders' })).toBeVisible();
  expect(await shapes(new ArmatureDriver(page))).toEqual({ Order: 240, Base: 40 });
});
