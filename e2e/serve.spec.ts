import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SAMPLE } from './command';
import { expect } from './fixtures';
import { test, textOf } from './saving-gestures';

const DRAWIO = `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="a" value="Imported" vertex="1" parent="1">
    <mxGeometry x="40" y="40" width="120" height="60" as="geometry"/>
  </mxCell></root></mxGraphModel>`;
const PICTURE = `<svg content="${DRAWIO.replaceAll('<', '&lt;').replaceAll('"', '&quot;')}"></svg>`;

test('`armature FILE` opens the file, and Mod+S writes it, also after a reload', async ({
  armature,
  page,
  serve,
  file,
}) => {
  const { url } = await serve([file]);
  await page.goto(url);
  await armature.rename('Pack', 'Wrap');
  expect(url).toContain('#token=');
  expect(page.url()).toBe(url.replace(/#.*/, ''));
  expect(textOf(file)).toBe(textOf(SAMPLE));

  await armature.press('Mod+S');
  await expect.poll(() => textOf(file)).toBe(textOf(SAMPLE).replace('"Pack"', '"Wrap"'));

  await page.reload();
  await armature.rename('Wrap', 'Box');
  await armature.press('Mod+S');
  await expect.poll(() => textOf(file)).toBe(textOf(SAMPLE).replace('"Pack"', '"Box"'));
});

test('an imported file is left alone, and saved beside itself', async ({
  armature,
  page,
  serve,
  folder,
}) => {
  writeFileSync(join(folder, 'sketch.drawio.svg'), PICTURE);
  await page.goto((await serve([join(folder, 'sketch.drawio.svg')])).url);
  await armature.rename('Imported', 'Edited');
  await armature.press('Mod+S');
  await expect.poll(() => textOf(join(folder, 'sketch.armature'))).toContain('"Edited"');
  expect(textOf(join(folder, 'sketch.drawio.svg'))).toBe(PICTURE);
  // The offer outlasts the looks at the new file, of which the first reads it.
  for (let look = 0; look < 3; look++) await page.waitForResponse(/sketch\.armature/);
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export as .drawio.svg' }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe('sketch.drawio.svg');
  expect(textOf(await download.path())).toMatch(/content="&lt;mxfile[^"]*Edited/);

  const again = await serve([join(folder, 'sketch.drawio.svg')]);
  await expect.poll(again.stderr).toContain('warning: sketch.armature already exists');
  await page.goto(again.url);
  await armature.rename('Imported', 'Afresh');
  await armature.press('Mod+S');
  await expect(page.getByRole('alert')).toContainText('sketch.armature already exists');
  expect(textOf(join(folder, 'sketch.armature'))).toContain('"Edited"');
  await page.getByRole('button', { name: 'Overwrite the file' }).click();
  await expect.poll(() => textOf(join(folder, 'sketch.armature'))).toContain('"Afresh"');
});

test('an imported file that changes under edits offers to save those beside it', async ({
  armature,
  page,
  serve,
  folder,
}) => {
  writeFileSync(join(folder, 'sketch.drawio.svg'), PICTURE);
  await page.goto((await serve([join(folder, 'sketch.drawio.svg')])).url);
  await armature.rename('Imported', 'Edited');
  writeFileSync(join(folder, 'sketch.drawio.svg'), PICTURE.replace('Imported', 'Theirs'));
  await page.getByRole('button', { name: 'Save beside it' }).click();
  await expect.poll(() => textOf(join(folder, 'sketch.armature'))).toContain('"Edited"');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('an imported file that only has our extension is replaced only when the user says so', async ({
  armature,
  page,
  serve,
  file,
}) => {
  writeFileSync(file, DRAWIO);
  await page.goto((await serve([file])).url);
  await armature.rename('Imported', 'Edited');
  await armature.press('Mod+S');
  await expect(page.getByRole('alert')).toContainText('is in another format');
  expect(textOf(file)).toBe(DRAWIO);
  await page.getByRole('button', { name: 'Overwrite the file' }).click();
  await expect.poll(() => textOf(file)).toContain('"label":"Edited"');
});

test('after a restart, the new address works in the old tab and keeps its edits', async ({
  armature,
  page,
  serve,
  file,
}) => {
  const first = await serve([file]);
  await page.goto(first.url);
  await armature.rename('Pack', 'Unsaved');
  await first.stop();
  await armature.press('Mod+S');
  await expect(page.getByText('no longer running').first()).toBeVisible();

  const second = await serve([file], { port: new URL(first.url).port });
  await Promise.all([page.waitForEvent('load'), page.goto(second.url)]);
  await armature.click('Unsaved');
  await armature.press('Mod+S');
  await expect.poll(() => textOf(file)).toContain('"Unsaved"');
});

test('without a token the page asks for no file and no outside address', async ({
  armature,
  page,
  baseURL,
}) => {
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('./');
  await armature.draw('Rectangle', { x: 100, y: 100 });
  expect(requested.filter((url) => !url.startsWith(`${baseURL}assets/`))).toEqual([baseURL]);
});
