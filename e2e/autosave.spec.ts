import { randomBytes } from 'node:crypto';
import { SAMPLE } from './command';
import { expect, test } from './fixtures';
import { chooseFromMenu, labelsIn, newTab, saveStatus, textOf } from './saving-gestures';

test('two tabs see each other’s edits live, and undo takes back only one’s own', async ({
  armature,
  page,
  context,
}) => {
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Shared');
  const other = await newTab(context);
  await armature.draw('Ellipse', { x: 400, y: 100 });
  await expect.poll(() => labelsIn(other.page)).toEqual(['Shared', '']);
  await other.armature.rename('Shared', 'Theirs');
  await other.page.getByRole('textbox', { name: 'Document name' }).fill('Plan');
  await other.page.keyboard.press('Enter');
  await expect.poll(() => labelsIn(page)).toEqual(['Theirs', '']);
  await expect(page).toHaveTitle(/^Plan/);

  await armature.press('Mod+Z');
  await expect.poll(() => labelsIn(other.page)).toEqual(['Theirs']);
});

test('a stale tab that comes to the front catches up, and overwrites nothing', async ({
  armature,
  page,
  context,
}) => {
  await armature.add({ nodes: [{ label: 'Shared', x: 0, y: 0 }] });
  await armature.idle();
  // As if the first tab were frozen, it is told nothing.
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  const other = await newTab(context);
  const add = async (label: string) => {
    await other.armature.add({ nodes: [{ label, x: 200, y: 0 }] });
    await other.armature.idle();
  };
  await add('Seen on return');
  expect(await labelsIn(page)).toEqual(['Shared']);
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(() => labelsIn(page)).toEqual(['Shared', 'Seen on return']);

  await add('Seen on writing');
  await page.evaluate('armature.add({ nodes: [{ label: "Ours", x: 400, y: 0 }] })');
  await expect(saveStatus(page)).toHaveText('Kept in this browser');
  const all = ['Ours', 'Seen on return', 'Seen on writing', 'Shared'];
  expect((await labelsIn((await newTab(context)).page)).sort()).toEqual(all);
});

test('what is being typed in one tab outlives an edit in the other', async ({
  armature,
  page,
  context,
}) => {
  await armature.add({ nodes: [{ id: 'a', label: 'Old', x: 100, y: 100 }] });
  await armature.idle();
  const other = await newTab(context);
  await armature.doubleClick('Old');
  await page.keyboard.type('Half');
  await other.armature.add({ nodes: [{ label: 'Theirs', x: 400, y: 100 }] });
  await expect.poll(() => labelsIn(page)).toContain('Theirs');
  await page.keyboard.type(' done');
  await page.keyboard.press('Enter');
  await expect.poll(() => labelsIn(other.page)).toEqual(['Half done', 'Theirs']);
});

test('a document of well over 5 MB loses nothing between tabs', async ({ armature, context }) => {
  const nodes = Array.from({ length: 900 }, (_, at) => ({
    id: `n${at}`,
    kind: 'node',
    type: 'rectangle',
    parent: 'd',
    order: `c${100 + at}`,
    x: at * 200,
    y: 0,
    ballast: randomBytes(5000).toString('hex'),
  }));
  const records = [
    { id: 'd', kind: 'diagram', type: 'freeform', name: 'D', order: 'a0' },
    ...nodes,
  ];
  const data = JSON.stringify({ format: 'armature', version: 1, records });
  expect(data.length).toBeGreaterThan(9_000_000);
  await armature.open({ name: 'Heavy', data });
  await armature.add({ nodes: [{ label: 'Added', x: 0, y: 200 }] });
  await armature.idle();
  const other = await newTab(context);
  const [ours, theirs] = [armature, other.armature].map((one) =>
    one.export({ format: 'armature' }),
  );
  expect((await ours) === (await theirs)).toBe(true);
  expect(await labelsIn(other.page)).toContain('Added');
});

test('a full store is shown, a download is offered, and saving goes on once there is room', async ({
  armature,
  page,
  context,
  baseURL,
}) => {
  const devTools = await context.newCDPSession(page);
  const { origin } = new URL(baseURL!);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.reload();
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Mine');
  await expect(page.getByRole('alert')).toContainText('its storage is full');
  await expect(saveStatus(page)).toHaveText('Not saved');

  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download it' }).click();
  expect(textOf(await (await downloading).path())).toContain('"Mine"');
  page.once('dialog', (dialog) => dialog.dismiss());
  await chooseFromMenu(page, 'New');
  expect(await labelsIn(page)).toEqual(['Mine']);

  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await expect(saveStatus(page)).toHaveText('Kept in this browser', { timeout: 20_000 });
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await labelsIn((await newTab(context)).page)).toEqual(['Mine']);
});

test('a browser that denies storage still edits, and says that nothing is kept', async ({
  armature,
  page,
}) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
  });
  await page.reload();
  await armature.idle();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Mine');
  await expect(page.getByRole('alert')).toContainText('Access is denied');
  await expect(saveStatus(page)).toHaveText('Not saved');
  await expect(page.getByRole('button', { name: 'Download it' })).toBeVisible();
});

test('a document that is closed before its storing fails can still be downloaded', async ({
  armature,
  page,
}) => {
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Stored');
  await page.evaluate(async (data) => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (this.name === 'patches') throw new DOMException('', 'QuotaExceededError');
      return put.apply(this, args);
    };
    const api = (window as any).armature;
    await api.add({ nodes: [{ label: 'Last edit', x: 300, y: 0 }] });
    await api.open({ name: 'Next', data });
  }, textOf(SAMPLE));
  await expect(page.getByRole('alert')).toContainText('could not keep “Untitled”');
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download it' }).click();
  expect(textOf(await (await downloading).path())).toMatch(
    /Stored[^]*Last edit|Last edit[^]*Stored/,
  );
});
