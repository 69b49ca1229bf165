import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, SAMPLE } from './command';
import { expect } from './fixtures';
import { labelsIn, saveStatus, test } from './saving-gestures';

const convert = (...args: string[]) =>
  execFileSync(process.execPath, [COMMAND, 'convert', ...args]);

test('a served editable PNG is saved in place, at its own scale', async ({
  armature,
  page,
  serve,
  folder,
}) => {
  const file = join(folder, 'plan.png');
  convert(SAMPLE, file, '--editable', '--scale', '2');
  await page.goto((await serve([file])).url);
  await armature.rename('Pack', 'Wrap');
  await armature.press('Mod+S');
  await expect(saveStatus(page)).toHaveText('Saved as plan.png', { timeout: 20_000 });
  const expected = await armature.export({ format: 'png', editable: true, scale: 2 });
  expect(readFileSync(file).equals(Buffer.from(expected))).toBe(true);
  expect(readdirSync(folder)).toEqual(['plan.png']);
});

test('a picked editable SVG is saved in place, also after a reload', async ({ armature, page }) => {
  await page.addInitScript(() => {
    const handle = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('plan.armature.svg', { create: true });
    Object.assign(window, {
      handle,
      showSaveFilePicker() {},
      showOpenFilePicker: async () => [await handle()],
    });
  });
  await page.goto('./');
  await armature.add({ nodes: [{ label: 'One', x: 100, y: 100 }] });
  await page.evaluate(async () => {
    const { armature: api, handle } = window as any;
    const stream = await (await handle()).createWritable();
    await stream.write(await api.export({ format: 'svg', editable: true }));
    await stream.close();
  });
  await armature.undo();
  await armature.press('Mod+O');
  await expect.poll(() => labelsIn(page)).toEqual(['One']);
  await armature.idle();
  await page.reload();
  await armature.rename('One', 'Two');
  await armature.press('Mod+S');
  await expect(saveStatus(page)).toHaveText('Saved as plan.armature.svg', { timeout: 20_000 });
  const saved = await page.evaluate(
    'handle().then((one) => one.getFile()).then((file) => file.text())',
  );
  expect(saved).toBe(await armature.export({ format: 'svg', editable: true }));
  await expect(page).toHaveTitle(/^plan(?!\.)/);
});
