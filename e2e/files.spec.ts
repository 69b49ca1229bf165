import { readFile } from 'node:fs/promises';
import type { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';
import { chooseFromMenu } from './saving-gestures';

const DRAWIO = `<mxfile><diagram name="Plan"><mxGraphModel><root>
  <mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="a" value="&lt;b&gt;Start&lt;/b&gt;" style="html=1" vertex="1" parent="1">
    <mxGeometry x="40" y="40" width="120" height="60" as="geometry"/></mxCell>
  <mxCell id="b" value="Gadget" style="shape=mxgraph.acme.gadget" vertex="1" parent="1">
    <mxGeometry x="300" y="40" width="120" height="60" as="geometry"/></mxCell>
  <mxCell id="e" edge="1" source="a" target="b" parent="1"><mxGeometry relative="1" as="geometry"/></mxCell>
</root></mxGraphModel></diagram></mxfile>`;

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"><rect width="80" height="40" fill="teal"/></svg>';

async function pick(page: Page, name: string, content: string | Buffer) {
  const choosing = page.waitForEvent('filechooser');
  await chooseFromMenu(page, 'Open…');
  await (
    await choosing
  ).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

async function drop(
  armature: ArmatureDriver,
  file: { name: string; type: string; text: string },
  clientX = 600,
) {
  const dataTransfer = await armature.canvas.evaluateHandle((_, { name, type, text }) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name, { type }));
    return transfer;
  }, file);
  await armature.canvas.dispatchEvent('drop', { dataTransfer, clientX, clientY: 400 });
}

async function labels(armature: ArmatureDriver) {
  return (await armature.diagram()).nodes.map(({ label }) => label);
}

test('a draw.io file is picked, edited, saved, and opened again whole', async ({
  armature,
  page,
}) => {
  await pick(page, 'plan.drawio', DRAWIO);
  await expect(page.getByRole('tab', { name: 'Plan' })).toBeVisible();
  await page.getByRole('status').getByText('not all of it is shown exactly').click();
  await expect(page.getByRole('status').getByRole('listitem')).toContainText('acme.gadget');
  await armature.rename('Start', 'Begin');
  const edited = await armature.diagram();

  const downloading = page.waitForEvent('download');
  await armature.press('Mod+S');
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('plan.armature');
  await expect(page.getByText('Saved as plan.armature')).toBeVisible();

  await chooseFromMenu(page, 'New');
  expect(await labels(armature)).toEqual([]);
  await pick(page, 'plan.armature', await readFile(await download.path()));
  await expect.poll(() => armature.diagram()).toEqual(edited);
});

test('the diagram is exported as SVG with real text', async ({ armature, page }) => {
  await armature.add({ nodes: [{ label: 'a < b', x: 0, y: 0 }] });
  const downloading = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export to a format', 'Export as SVG');
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('Untitled.svg');
  expect(await readFile(await download.path(), 'utf8')).toContain('>a &lt; b</tspan>');
});

test('a dropped diagram opens, and the document that it replaces is under Recent', async ({
  armature,
  page,
}) => {
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Mine');
  await drop(armature, { name: 'plan.xml', type: 'text/xml', text: DRAWIO });
  await expect.poll(() => labels(armature)).toEqual(['Start', 'Gadget']);
  await armature.idle();
  await page.reload();
  expect(await labels(armature)).toEqual(['Start', 'Gadget']);

  await chooseFromMenu(page, 'Recent', 'Untitled');
  await expect.poll(() => labels(armature)).toEqual(['Mine']);
});

test('a document opened by a script does not overwrite the stored one', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ label: 'Mine', x: 0, y: 0 }] });
  await armature.open({ name: 'plan.drawio', data: DRAWIO });
  await armature.add({ nodes: [{ label: 'More', x: 0, y: 300 }] });
  await armature.idle();
  await chooseFromMenu(page, 'Recent', 'Untitled');
  await expect.poll(() => labels(armature)).toEqual(['Mine']);
});

test('a dropped picture becomes a shape, and leaves the file with it', async ({ armature }) => {
  await drop(armature, { name: 'logo.svg', type: 'image/svg+xml', text: PICTURE });
  await expect
    .poll(async () => (await armature.diagram()).nodes)
    .toMatchObject([{ type: 'image', width: 80, height: 40 }]);
  expect(await armature.export({ format: 'armature' })).toContain('data:image/svg+xml');
  await armature.press('Delete');
  expect(await armature.export({ format: 'armature' })).not.toContain('data:image');
  await armature.undo();
  expect(await armature.export({ format: 'svg' })).toContain('data:image/svg+xml');
});

const BAD_FILES: [name: string, content: string, cause: RegExp][] = [
  ['empty.drawio', '', /empty/],
  ['short.drawio', DRAWIO.slice(0, 300), /cut short/],
  [
    'short.armature',
    '{\n"format": "armature",\n"version": 1,\n"records": [\n{"id":"a',
    /cut short/,
  ],
  ['letter.txt', 'Dear reader,', /not a file that can be opened/],
];

for (const [name, content, cause] of BAD_FILES) {
  test(`${name} gives one clear message and leaves the open document alone`, async ({
    armature,
    page,
  }) => {
    await armature.draw('Rectangle', { x: 100, y: 100 }, 'Mine');
    await pick(page, name, content);
    await expect(page.getByRole('alert')).toHaveText(
      new RegExp(`^Cannot open ${name}: .*${cause.source}`),
    );
    expect(await labels(armature)).toEqual(['Mine']);
    await armature.undo();
    expect(await labels(armature)).toEqual(['']);
  });
}

test('the page calls no outside address, even for a remote image', async ({
  armature,
  page,
  baseURL,
}) => {
  const origins = new Set<string>();
  await page.route('**/*', (route) => {
    const { origin } = new URL(route.request().url());
    origins.add(origin);
    return origin === new URL(baseURL!).origin ? route.continue() : route.abort();
  });
  await page.reload();
  const data = DRAWIO.replace(
    'shape=mxgraph.acme.gadget',
    'shape=image;image=https://images.invalid/a.png',
  );
  await armature.open({ name: 'remote.drawio', data });
  await armature.idle();
  expect([...origins]).toEqual([new URL(baseURL!).origin]);
});

test('a reload in the midst of typing loses nothing, and keeps the view', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ id: 'a', label: 'Old', x: 100, y: 100 }] });
  await armature.setViewport({ x: 30, y: 40, zoom: 1.5 });
  const before = await armature.screenBounds('a');
  // From here on the database is too slow for this page: a transaction keeps it busy for ever.
  await page.evaluate(async () => {
    const opening = indexedDB.open('armature');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const store = opening.result.transaction('entries', 'readwrite').objectStore('entries');
    const spin = () => store.count().addEventListener('success', spin);
    spin();
  });
  await page.mouse.dblclick(before.x + 20, before.y + 20);
  await page.keyboard.type('New');
  await page.reload();
  expect(await labels(armature)).toEqual(['New']);
  expect(await armature.screenBounds('a')).toEqual(before);

  await page.getByRole('textbox', { name: 'Document name' }).fill('Plan');
  await page.reload();
  await expect(page).toHaveTitle(/^Plan/);
  await expect(page.getByRole('status')).toHaveCount(0);
});

test('saving takes in the text of a field that is being typed in', async ({ armature, page }) => {
  await armature.add({ nodes: [{ label: 'A', x: 0, y: 0 }] });
  await page.getByRole('textbox', { name: 'Document name' }).fill('Plan');
  const downloading = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+s');
  expect((await downloading).suggestedFilename()).toBe('Plan.armature');
});

test('a picture that is dropped on a panel lands in view', async ({ armature, page }) => {
  await drop(armature, { name: 'teal.svg', type: 'image/svg+xml', text: PICTURE }, 60);
  await expect(page.getByRole('option', { name: 'Image' })).toBeInViewport({ ratio: 1 });
});

test('the panel and the label’s field show a rich label’s own style', async ({
  armature,
  page,
}) => {
  await pick(page, 'plan.drawio', DRAWIO);
  await page.getByRole('treeitem', { name: 'Start', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Bold', pressed: true })).toBeVisible();
  await armature.press('F2');
  await expect(page.getByRole('textbox', { name: 'Label' })).toHaveCSS('font-weight', '700');
});
