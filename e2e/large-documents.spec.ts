import { readFile } from 'node:fs/promises';
import { ArmatureDriver } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';

function documentOf(count: number) {
  const nodes = Array.from({ length: count }, (_, at) => ({
    id: `n${at}`,
    kind: 'node',
    type: 'rectangle',
    parent: 'main',
    label: `Shape ${at} 😀`,
    x: (at % 100) * 180,
    y: Math.floor(at / 100) * 120,
  }));
  const diagram = { id: 'main', kind: 'diagram', type: 'freeform', name: 'Main' };
  const records = [diagram, ...nodes].map((record, at) => ({
    ...record,
    order: `e${10_000 + at}`,
  }));
  return JSON.stringify({ format: 'armature', version: 1, records });
}

/** The lengths of the JSON of the patches that the browser has stored. */
function storedPatches(page: Page) {
  return page.evaluate(async () => {
    const resultOf = (request: IDBRequest) =>
      new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await resultOf(indexedDB.open('armature'));
    const patches = await resultOf(database.transaction('patches').objectStore('patches').getAll());
    database.close();
    return patches.map((json: string) => json.length) as number[];
  });
}

async function expectSameAfterReload(armature: ArmatureDriver, page: Page) {
  await armature.idle();
  const saved = await armature.export({ format: 'armature' });
  await page.reload();
  expect((await armature.export({ format: 'armature' })) === saved).toBe(true);
}

test('an edit is autosaved as a small patch, and the patches are folded away in the background', async ({
  armature,
  page,
}) => {
  await armature.open({ name: 'Large', data: documentOf(3000) });
  await armature.idle();
  for (const [id, key] of [
    ['n1', 'ArrowRight'],
    ['n2', 'Delete'],
    ['n3', 'Delete'],
    ['n4', 'Mod+Z'],
  ]) {
    await armature.select([id!]);
    await armature.press(key!);
    await armature.idle();
  }
  const patches = (await storedPatches(page)).slice(-4);
  expect([patches.length, Math.max(...patches) < 300]).toEqual([4, true]);
  await expectSameAfterReload(armature, page);

  await armature.add({ nodes: [{ label: 'After a reload', x: -300, y: 0 }] });
  await armature.idle();
  await expect.poll(() => storedPatches(page)).toHaveLength(1);
  await expectSameAfterReload(armature, page);

  await armature.press('Mod+A');
  for (let count = 0; count < 7; count++) await armature.press('ArrowDown');
  await expect.poll(() => storedPatches(page)).toEqual([]);
  await expectSameAfterReload(armature, page);
});

for (const version of [1, 2]) {
  test(`a document in version ${version} of the database opens whole, and takes patches`, async ({
    page,
  }) => {
    await page.goto('./?ui=none');
    await page.evaluate(
      async ([text, former]) => {
        const opening = indexedDB.open('armature', former);
        opening.onupgradeneeded = () => {
          const entry = { id: 'old', name: 'Old', revision: 7, writer: 'earlier', savedAt: 1 };
          opening.result.createObjectStore('entries', { keyPath: 'id' }).put(entry);
          opening.result.createObjectStore('contents').put(text, entry.id);
          if (former === 1) return;
          const patch = JSON.stringify({ written: [], removed: ['n0'] });
          opening.result.createObjectStore('patches').put(patch, ['old', 7]);
        };
        await new Promise((resolve) => (opening.onsuccess = resolve));
        opening.result.close();
      },
      [documentOf(50), version] as const,
    );
    await page.goto('./');
    const armature = new ArmatureDriver(page);
    expect((await armature.diagram()).nodes).toHaveLength(version === 1 ? 50 : 49);
    await armature.add({ nodes: [{ label: 'New', x: -300, y: 0 }] });
    await armature.idle();
    await expect.poll(() => storedPatches(page)).toHaveLength(1);
    await expectSameAfterReload(armature, page);
  });
}

test('on a slow computer, opening and deleting show progress, and the file is saved whole', async ({
  armature,
  page,
  context,
}) => {
  test.slow();
  const devTools = await context.newCDPSession(page);
  const slowly = async (title: string, work: () => Promise<void>) => {
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: 30 });
    const working = work();
    await expect(page.getByRole('progressbar', { name: title })).toBeVisible({ timeout: 60_000 });
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
    await working;
    await armature.idle();
    await expect(page.getByRole('progressbar')).toHaveCount(0);
  };
  await page.evaluate((data) => Object.assign(window, { data }) && undefined, documentOf(30_000));
  await slowly('Opening', () => page.evaluate('armature.open({ name: "Large", data })'));
  const opened = await armature.export({ format: 'armature' });

  await armature.press('Mod+A');
  await slowly('Deleting', () => page.keyboard.press('Delete'));
  await expect(page.getByRole('treeitem')).toHaveCount(0);
  await armature.undo();
  await expect(page.getByRole('treeitem', { name: 'Shape 0' })).toBeVisible();

  const downloading = page.waitForEvent('download');
  await armature.press('Mod+S');
  expect((await readFile(await (await downloading).path(), 'utf8')) === opened).toBe(true);
  await expect(page.getByText('Saved as Large.armature')).toBeVisible();
});
