import * as fs from 'node:fs';
import { dirname } from 'node:path';
import type { Page, TestInfo } from '@playwright/test';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expectNoViolation } from './axe';
import { CodeHands, ITEM, ORDER, SHOP } from './code-gestures';
import { test as base, expect } from './fixtures';

const test = base.extend<{ hands: CodeHands }>({
  hands: ({ page, armature }, use) => use(new CodeHands(page, armature)),
});

function onDisk(info: TestInfo, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(info.outputPath(path)), { recursive: true });
    fs.writeFileSync(info.outputPath(path), content);
  }
}

const shopIn = (folder: string) =>
  Object.fromEntries(
    Object.entries(SHOP).map(([path, text]) => [`${folder}/${path}`, strToU8(text)]),
  );

/** As the system drops a file or a folder, which no script in the page can imitate. */
async function drop(page: Page, path: string) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  }
}

test('a type gets a diagram with its neighbours from its menu', async ({
  armature,
  page,
  hands,
}) => {
  await hands.menu('Open the sample project');
  await armature.showDiagram('payments');
  await hands.clickHead('Invoice');
  await page.keyboard.press('Shift+F10');
  await page.getByRole('menuitem', { name: 'New diagram with neighbours' }).click();
  await expect(page.getByRole('tab', { name: 'Invoice', selected: true })).toBeVisible();
  await hands.sees('«record»\nMoney');
  expect(await hands.labels()).not.toContain('GiftCard');
});

test('in the sample, the selection and the caret follow each other', async ({
  armature,
  page,
  hands,
}) => {
  await hands.menu('Open the sample project');
  await armature.showDiagram('orders');
  const marked = hands.pane.locator('.source-name');
  await hands.clickHead('Customer');
  await expect(marked).toHaveText('Customer');
  await hands.clickRow('- quantity: int');
  await expect(hands.pane.getByRole('heading')).toContainText('OrderLine.java');
  await expect(marked).toHaveText('quantity');

  await hands.text.getByText('return product.price()').click();
  const { id } = await armature.node('+ subtotal(): Money');
  await expect.poll(() => armature.selection()).toEqual([id]);
  await expect(hands.text).toBeFocused();
  await page.keyboard.press('ControlOrMeta+f');
  await expect(hands.pane.getByRole('textbox', { name: 'Find' })).toBeFocused();
  await expectNoViolation(page, 'the pane');
  await hands.button('Switch between light and dark').click();
  await expectNoViolation(page, 'the pane in the dark');

  const width = async () => (await hands.pane.boundingBox())?.width ?? 0;
  const before = await width();
  await page.getByRole('separator', { name: 'Width of the source pane' }).press('ArrowLeft');
  expect(await width()).toBe(before + 24);
  await hands.button('Close the source pane').click();
  await expect(hands.pane).toBeHidden();
});

test('the feature tree is worked by keyboard, and its actions become pending edits', async ({
  page,
  hands,
}) => {
  await hands.menu('Open the sample project');
  await page.getByRole('tab', { name: 'Features' }).click();
  await page.getByRole('searchbox', { name: 'Filter the files' }).fill('invoice');
  const tree = page.getByRole('tree', { name: 'Features' });
  const active = tree.getByRole('treeitem', { selected: true });
  await tree.press('ArrowDown');
  for (const rows of [2, 5]) {
    await tree.press('ArrowRight');
    await expect(tree.getByRole('treeitem')).toHaveCount(rows);
    await tree.press('ArrowDown');
  }
  await expect(active).toHaveAccessibleName(/^daysToPay/);
  await expect(hands.pane.locator('.source-name')).toHaveText('daysToPay');

  await tree.press('Shift+F10');
  await page.getByRole('menuitem', { name: 'Remove' }).press('Enter');
  await expect(active).toHaveAccessibleName(/^daysToPay.*deleted/);
  await expect(hands.pendingBar).toContainText('1 pending edit');
  await expectNoViolation(page, 'the tree');
});

test('a zip is edited, survives a reload, and gives its changes back', async ({
  armature,
  page,
  hands,
}, info) => {
  onDisk(info, { 'store.zip': zipSync(shopIn('store')), 'notes.zip': zipSync({ a: strToU8('') }) });
  await drop(page, info.outputPath('store.zip'));
  await hands.sees('- total: int');
  await hands.retype('~ name: String', '~ title: String');
  await hands.apply();

  await drop(page, info.outputPath('notes.zip'));
  await expect(page.getByRole('alert')).toContainText('notes has no Java or TypeScript in it.');
  await page.reload();
  await armature.idle();
  await hands.clickHead('Item');
  await expect(hands.text).toContainText('String title;');

  const downloading = page.waitForEvent('download');
  await hands.menu('Download the changed sources');
  const zip = fs.readFileSync(await (await downloading).path());
  expect(unzipSync(new Uint8Array(zip))).toEqual({
    'shop/Item.java': strToU8(ITEM.replace('name', 'title')),
  });
});

test('a dropped folder is read, less what it ignores', async ({ page, hands }, info) => {
  onDisk(info, { ...shopIn('store'), 'store/.gitignore': 'Item.java' });
  await drop(page, info.outputPath('store'));
  await hands.sees('- item: Item');
  expect(await hands.labels()).not.toContain('Item');
});

test('a document whose source is absent opens, and can be connected', async ({
  armature,
  page,
  hands,
}, info) => {
  onDisk(info, shopIn('store'));
  await drop(page, info.outputPath('store'));
  await hands.sees('- total: int');
  await armature.open({
    name: 'store.armature',
    data: await armature.export({ format: 'armature' }),
  });
  await expect(page.getByText('The source of this model is not connected.')).toBeVisible();
  await expectNoViolation(page, 'an absent source');

  onDisk(info, { 'store/shop/Item.java': ITEM.replace('name', 'title') });
  onDisk(info, { 'other/Other.java': 'class Other {}' });
  await page.evaluate('window.showDirectoryPicker = undefined');
  async function choose(folder: string) {
    const choosing = page.waitForEvent('filechooser');
    await hands.button('Choose folder…').click();
    await (await choosing).setFiles(info.outputPath(folder));
  }
  await choose('other');
  await expect(page.getByText('other has none of this model’s types.')).toBeVisible();
  await hands.sees('~ name: String');
  await choose('store');
  await hands.sees('~ title: String');
});

test('a worker that crashes is reported, and no unsaved text is lost', async ({ page, hands }) => {
  await hands.menu('Open the sample project');
  await page.getByRole('tab', { name: 'Features' }).click();
  await page.getByRole('treeitem', { name: /Book/ }).click();
  await hands.text.pressSequentially('// unsaved');
  const worker = page.workers().find((each) => each.url().includes('source-worker'));
  await worker?.evaluate('setTimeout(() => { throw new Error("crash") })');
  await expect(page.getByText('The reader of the source has stopped working.')).toBeVisible();
  await hands.button('Reconnect Sample shop').click();
  await expect(hands.text).toContainText('// unsaved');
});

for (const way of ['observed', 'polled']) {
  test(`a picked folder is ${way} and written`, async ({ armature, page, hands }) => {
    if (way === 'polled') {
      await page.context().route('**/source-worker*', async (route) => {
        const response = await route.fetch();
        const body = `delete self.FileSystemObserver;${await response.text()}`;
        await route.fulfill({ response, body });
      });
    }
    // No test can work the picker, so it gives the page's private file system.
    await page.evaluate('window.showDirectoryPicker = () => navigator.storage.getDirectory(); 0');
    const access = (name: string, text?: string) =>
      page.evaluate(
        async ([name, text]) => {
          const top = await navigator.storage.getDirectory();
          const folder = await top.getDirectoryHandle('shop', { create: true });
          const file = await folder.getFileHandle(name!, { create: text !== undefined });
          if (text !== undefined)
            await new Blob([text]).stream().pipeTo(await file.createWritable());
          const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
          return decoder.decode(await (await file.getFile()).arrayBuffer());
        },
        [name, text],
      );
    await access('Order.java', ORDER);
    await hands.menu('Open source folder…');
    await hands.sees('- item: Item');
    await access('Item.java', ITEM);
    await hands.sees('~ name: String');

    await armature.zoomToFit();
    await hands.clickHead('Item');
    await hands.fill('Name', 'Article');
    await hands.apply();
    expect(await access('Article.java')).toBe(ITEM.replace('Item', 'Article'));
    expect(await access('Order.java')).toBe(ORDER.replace('Item', 'Article'));
    await expect(access('Item.java')).rejects.toThrow('could not be found');
    await armature.undo();
    expect([await access('Item.java'), await access('Order.java')]).toEqual([ITEM, ORDER]);
  });
}

test('in TypeScript, a line and an explorer row lead to their source, and doubts are listed', async ({
  armature,
  page,
  hands,
}, info) => {
  onDisk(info, {
    'web/cart.ts':
      "import { Item } from './item';\nexport class Cart {\n  items: Item[] = [];\n}\n",
    'web/item.tsx': 'export class Item {\n  title = <b>new</b>;\n  price: number = 0;\n}\n',
    'web/loose.ts': 'export const priceOf = (thing: any) => thing.price;\n',
  });
  await drop(page, info.outputPath('web'));
  await hands.sees('Cart');
  await armature.idle();
  const marked = hands.pane.locator('.source-name');
  const [line] = (await armature.diagram()).edges;
  await armature.click(line.id);
  await expect(marked).toHaveText('items');
  await expect(hands.pane.locator('.source-keyword')).toContainText(['import', 'export']);

  await page.getByRole('searchbox', { name: 'Search the model' }).fill('price');
  await page.keyboard.press('Enter');
  await expect(marked).toHaveText('price');
  await hands.fill('Name', 'cost');
  await hands.button('Apply to source…').click();
  await expect(
    hands.pane.getByRole('heading', { name: '1 possible use left unchanged' }),
  ).toBeVisible();
  await hands.button(/^loose\.ts:1/).click();
  await expect(hands.text).toContainText('thing.price');
});
