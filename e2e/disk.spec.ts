import { rmSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { SAMPLE } from './command';
import { expect } from './fixtures';
import { chooseFromMenu, labelsIn, newTab, saveStatus, test, textOf } from './saving-gestures';

const renamed = (from: string, to: string, text = textOf(SAMPLE)) =>
  text.replace(`"${from}"`, `"${to}"`);
const answer = (page: Page, name: string) =>
  page.getByRole('button', { name, exact: true }).click();

test.describe('a served file', () => {
  let url = '';
  test.beforeEach(async ({ page, armature, serve, file }) => {
    ({ url } = await serve([file]));
    await page.goto(url);
    await armature.idle();
  });

  test('is reloaded when an older commit is checked out, and the view stays', async ({
    armature,
    page,
    file,
  }) => {
    await armature.setViewport({ x: 30, y: 40, zoom: 1.5 });
    rmSync(file);
    writeFileSync(file, renamed('Pack', 'Older'));
    await expect.poll(() => labelsIn(page)).toContain('Older');
    await expect(page.getByRole('status')).toContainText('was reloaded');
    await expect(saveStatus(page)).toHaveText('Saved as my orders #1.armature');
    expect(await armature.viewport()).toEqual({ x: 30, y: 40, zoom: 1.5 });
    expect(await armature.export({ format: 'armature' })).toBe(textOf(file));
  });

  test('that changes under unsaved edits is asked about, not overwritten, and can be merged', async ({
    armature,
    page,
    file,
  }) => {
    await armature.rename('Pack', 'Mine');
    const theirs = renamed('Ship', 'Theirs');
    writeFileSync(file, theirs);
    await armature.press('Mod+S');
    await expect(page.getByRole('alert')).toContainText('has changed on disk');
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await armature.press('Mod+S');
    await expect(page.getByRole('alert')).toContainText('has changed on disk');
    expect(textOf(file)).toBe(theirs);

    await answer(page, 'Merge');
    await expect.poll(() => labelsIn(page)).toEqual(expect.arrayContaining(['Mine', 'Theirs']));
    await armature.press('Mod+S');
    await expect.poll(() => textOf(file)).toBe(renamed('Pack', 'Mine', theirs));
    await armature.undo();
    expect(await armature.export({ format: 'armature' })).toBe(theirs);
  });

  test('can win over unsaved edits, which stay among the earlier versions', async ({
    armature,
    page,
    file,
  }) => {
    await armature.rename('Pack', 'Mine');
    writeFileSync(file, renamed('Pack', 'Theirs'));
    await answer(page, 'Use the file’s version');
    await expect.poll(() => labelsIn(page)).toContain('Theirs');
    await chooseFromMenu(page, 'Earlier versions');
    const version = page.getByRole('listitem').filter({ hasText: 'edits were discarded' });
    await version.getByRole('button', { name: 'Restore' }).click();
    await expect.poll(() => labelsIn(page)).toContain('Mine');
  });

  test('is overwritten when the user says so', async ({ armature, page, file }) => {
    await armature.rename('Pack', 'Mine');
    writeFileSync(file, renamed('Ship', 'Theirs'));
    await answer(page, 'Overwrite the file');
    await expect.poll(() => textOf(file)).toBe(renamed('Pack', 'Mine'));
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('that was only reformatted raises no question', async ({ armature, page, file }) => {
    await armature.rename('Pack', 'Mine');
    writeFileSync(file, JSON.stringify(JSON.parse(textOf(SAMPLE)), null, 2));
    await armature.press('Mod+S');
    await expect.poll(() => textOf(file)).toBe(renamed('Pack', 'Mine'));
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('that is half written, or has conflict markers, is neither loaded nor saved over', async ({
    armature,
    page,
    file,
  }) => {
    const before = await labelsIn(page);
    const marked = textOf(SAMPLE).replace('"records": [', '$&\n<<<<<<< HEAD\n=======\n>>>>>>> b');
    for (const [text, words] of [
      [textOf(SAMPLE).slice(0, 900), 'is damaged'],
      [marked, 'conflict'],
    ] as const) {
      writeFileSync(file, text);
      await expect(page.getByRole('alert')).toContainText(words);
      await armature.press('Mod+S');
      expect([await labelsIn(page), textOf(file)]).toEqual([before, text]);
    }
    writeFileSync(file, renamed('Pack', 'Settled'));
    await expect.poll(() => labelsIn(page)).toContain('Settled');
    await expect(page.getByRole('alert')).toHaveCount(0);
  });

  test('that is out of reach for a while is not said to be saved, and is followed again', async ({
    page,
    file,
  }) => {
    await page.route('**/api/stamp*', (route) => route.abort());
    await expect(saveStatus(page)).toHaveText('Kept in this browser');
    writeFileSync(file, renamed('Pack', 'Meanwhile'));
    await page.unrouteAll();
    await expect.poll(() => labelsIn(page), { timeout: 20_000 }).toContain('Meanwhile');
    await expect(saveStatus(page)).toContainText('Saved as');
  });

  test('that is deleted is said to be, and saving writes it again', async ({
    armature,
    page,
    file,
  }) => {
    rmSync(file);
    await expect(page.getByRole('status')).toContainText('no longer on disk');
    await expect(saveStatus(page)).toContainText('not yet in');
    await armature.press('Mod+S');
    await expect.poll(() => textOf(file)).toBe(textOf(SAMPLE));
  });

  test('that changed while its tab was closed is merged with the edits that the browser kept', async ({
    armature,
    page,
    context,
    file,
  }) => {
    await armature.rename('Pack', 'Mine');
    await page.close();
    writeFileSync(file, renamed('Ship', 'Theirs'));
    const later = await newTab(context, url);
    await answer(later.page, 'Merge');
    await expect
      .poll(() => labelsIn(later.page))
      .toEqual(expect.arrayContaining(['Mine', 'Theirs']));
  });

  test('is one document in two tabs, whichever of them saves or sees it change', async ({
    armature,
    page,
    context,
    file,
  }) => {
    await armature.rename('Pack', 'From A');
    const other = await newTab(context, url);
    await expect(other.page.getByRole('status')).toContainText('has kept edits');
    await other.armature.rename('Ship', 'From B');
    await other.armature.press('Mod+S');
    await expect(saveStatus(page)).toContainText('Saved as');
    await armature.rename('From A', 'Again');
    await armature.press('Mod+S');
    await expect.poll(() => textOf(file)).toBe(renamed('Pack', 'Again', renamed('Ship', 'From B')));

    await armature.idle();
    writeFileSync(file, textOf(SAMPLE));
    for (const tab of [page, other.page]) {
      await expect.poll(() => labelsIn(tab)).toContain('Pack');
      await expect(saveStatus(tab)).toContainText('Saved as');
      await expect(tab.getByRole('alert')).toHaveCount(0);
    }
  });
});

test('two tabs that open a file at the same moment get one document', async ({
  context,
  serve,
  file,
}) => {
  const { url } = await serve([file]);
  await context.route('**/api/file?*', async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 1500));
    await route.continue();
  });
  const [a, b] = await Promise.all([newTab(context, url), newTab(context, url)]);
  await a.armature.rename('Pack', 'From A');
  await expect.poll(() => labelsIn(b.page)).toContain('From A');
  await context.unrouteAll({ behavior: 'ignoreErrors' });
});

test('a damaged file stays as it is until the user says otherwise, also after a reload', async ({
  armature,
  page,
  serve,
  file,
}) => {
  const damaged = textOf(SAMPLE).replace('"target":"pack"', '"target":"nowhere"');
  writeFileSync(file, damaged);
  await page.goto((await serve([file])).url);
  await armature.rename('Pack', 'Mine');
  await page.reload();
  await armature.press('Mod+S');
  await expect(page.getByRole('alert')).toContainText('is damaged');
  expect(textOf(file)).toBe(damaged);
  await answer(page, 'Overwrite the file');
  await expect.poll(() => textOf(file)).toContain('"Mine"');
});

test.describe('a picked file', () => {
  // No script can answer the browser's pickers. These give real handles, to its private file system.
  test.beforeEach(async ({ context, page, armature }) => {
    await context.addInitScript(() => {
      const handle = async () =>
        (await navigator.storage.getDirectory()).getFileHandle('plan.armature', { create: true });
      const counted = Object.assign(window, { handle, pickings: 0 });
      Object.assign(window, {
        showSaveFilePicker: () => (counted.pickings++, handle()),
        showOpenFilePicker: async () => [await handle()],
      });
    });
    await page.goto('./');
    await armature.idle();
  });

  const read = (page: Page) =>
    page.evaluate<string>('handle().then((one) => one.getFile()).then((file) => file.text())');
  const write = (page: Page, text: string) =>
    page.evaluate(async (content) => {
      const stream = await (await (window as any).handle()).createWritable();
      await stream.write(content);
      await stream.close();
    }, text);

  test('is asked for once, and then saved in place, also after a reload', async ({
    armature,
    page,
  }) => {
    await armature.draw('Rectangle', { x: 100, y: 100 }, 'One');
    await armature.press('Mod+S');
    await expect(saveStatus(page)).toHaveText('Saved as plan.armature');
    await expect(page).toHaveTitle(/^plan/);
    await page.reload();
    await armature.rename('One', 'Two');
    await armature.press('Mod+S');
    await expect(saveStatus(page)).toHaveText('Saved as plan.armature');
    expect(await read(page)).toBe(await armature.export({ format: 'armature' }));
    expect(await page.evaluate('pickings')).toBe(0);
  });

  test('is followed, and never silently overwritten', async ({ armature, page }) => {
    await write(page, textOf(SAMPLE));
    await armature.press('Mod+O');
    await expect.poll(() => labelsIn(page)).toContain('Pack');
    await write(page, renamed('Pack', 'Outside'));
    await expect.poll(() => labelsIn(page)).toContain('Outside');

    await armature.rename('Ship', 'Mine');
    await write(page, renamed('Pack', 'Later'));
    await armature.press('Mod+S');
    await answer(page, 'Merge');
    await expect.poll(() => labelsIn(page)).toContain('Later');
    await armature.press('Mod+S');
    await expect(saveStatus(page)).toHaveText('Saved as plan.armature');
    expect(await read(page)).toBe(renamed('Ship', 'Mine', renamed('Pack', 'Later')));
  });
});
