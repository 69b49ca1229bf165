import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { ArmatureDriver } from '@armature/testing/playwright';
import { expectNoViolation } from './axe';
import { CodeHands, ITEM, ORDER, SHOP } from './code-gestures';
import { test as base } from './command';
import { expect } from './fixtures';
import { newTab } from './saving-gestures';

class Disk {
  constructor(readonly root: string) {}

  write(path: string, text: string) {
    fs.mkdirSync(dirname(join(this.root, path)), { recursive: true });
    fs.writeFileSync(join(this.root, path), text);
  }

  read(path: string) {
    const file = join(this.root, path);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  }
}

const test = base.extend<{ disk: Disk; hands: CodeHands }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  async disk({}, use, info) {
    const disk = new Disk(info.outputPath('store'));
    for (const [path, text] of Object.entries(SHOP)) disk.write(path, text);
    await use(disk);
  },
  armature: ({ page }, use) => use(new ArmatureDriver(page)),
  async hands({ page, armature, serve, disk }, use) {
    await page.goto((await serve([disk.root])).url);
    await armature.idle();
    await use(new CodeHands(page, armature));
    // Or the page would report the end of its server.
    await page.close();
  },
});

test('a file and its diagram follow each other, and undo restores the bytes', async ({
  armature,
  page,
  hands,
  disk,
}) => {
  disk.write('shop/Item.java', ITEM.replace('name;', 'name;\n  int weight;'));
  await hands.sees('~ weight: int');

  await hands.retype('- total: int', '- amount: long');
  await expect(hands.pendingBar).toContainText('1 pending edit');
  await expect(page.getByRole('img', { name: /^Pending:.*amount/ })).toBeVisible();
  await expectNoViolation(page, 'a pending edit');
  await hands.button('Apply to source…').click();
  await expect(hands.pane.locator('[data-kind=added]')).toHaveText([
    /private long amount;/,
    /return amount \* 2/,
  ]);
  await expectNoViolation(page, 'the preview');
  expect(disk.read('shop/Order.java')).toBe(ORDER);

  await hands.button('Apply').click();
  const applied = ORDER.replace('int total', 'long amount').replace('total', 'amount');
  await expect.poll(() => disk.read('shop/Order.java')).toBe(applied);
  await expect(hands.text).toContainText('private long amount;');
  await expect(hands.pendingBar).toBeHidden();

  await armature.press('Mod+Z');
  await expect.poll(() => disk.read('shop/Order.java')).toBe(ORDER);
  await expect(hands.text).toContainText('private int total;');
  await expect(hands.pendingBar).toContainText('1 pending edit');
  await hands.button('Discard').click();
  await hands.sees('- total: int');
});

test('of two tabs one follows the source, and both show what changes', async ({
  page,
  context,
  serve,
  disk,
  armature,
}) => {
  const { url } = await serve([disk.root]);
  await page.goto(url);
  await armature.idle();
  const other = await newTab(context, url);
  const [here, there] = [new CodeHands(page, armature), new CodeHands(other.page, other.armature)];
  await expect(page.getByText('Another tab now follows the source.')).toBeVisible();

  disk.write('shop/Coupon.java', 'package shop;\nclass Coupon { int worth; }\n');
  disk.write('shop/Item.java', ITEM.replace('name;', 'name;\n  int weight;'));
  await here.sees('~ weight: int');
  await here.retype('- total: int', '- amount: long');
  await expect(there.pendingBar).toContainText('1 pending edit');
  const { elements } = await armature.describe();
  expect(elements.filter(({ name }) => name === 'Coupon')).toHaveLength(1);

  await here.button('Follow it here').click();
  await expect(here.pendingBar).toContainText('1 pending edit');
  await expect(other.page.getByText('Another tab now follows the source.')).toBeVisible();
  await Promise.all([page.close(), other.page.close()]);
});

test('renaming a type renames its file, and the pane goes along', async ({ page, hands, disk }) => {
  await hands.clickHead('Item');
  await hands.fill('Name', 'Article');
  await hands.button('Apply to source…').click();
  await expect(hands.pane.locator('summary')).toHaveText([/Article\.java.*Renamed/, /Order\.java/]);
  await hands.button('Apply').click();
  await expect(page.getByRole('textbox', { name: 'Source of shop/Article.java' })).toBeVisible();
  expect(disk.read('shop/Article.java')).toBe(ITEM.replace('Item', 'Article'));
  expect(disk.read('shop/Item.java')).toBeUndefined();
});

test('an objection is shown, and keeps the edits from being applied', async ({ hands }) => {
  await hands.retype('- total: int', '- class: int');
  await hands.button('Apply to source…').click();
  await expect(hands.pane.getByRole('alert')).toContainText('class');
  await expect(hands.button('Apply')).toBeDisabled();
});

test('a reload keeps positions and pending edits, and a saved file is followed later', async ({
  armature,
  page,
  hands,
  disk,
  serve,
}) => {
  await armature.drag(await hands.head('Item'), { by: { x: 40, y: 60 } });
  await hands.retype('- total: int', '- amount: int');
  const { x, y } = await armature.node('Item');
  await page.reload();
  await armature.idle();
  await expect(hands.pendingBar).toContainText('1 pending edit');
  expect(await armature.node('Item')).toMatchObject({ x, y });

  await armature.press('Mod+S');
  await expect.poll(() => disk.read('store.armature')).toContain('"amount"');
  for (const [field, served] of [
    ['first', disk.root],
    ['second', join(disk.root, 'store.armature')],
  ]) {
    await page.goto((await serve([served])).url);
    await armature.idle();
    await expect(hands.pendingBar).toContainText('1 pending edit');
    disk.write('shop/Item.java', ITEM.replace('name', field));
    await hands.sees(`~ ${field}: String`);
    expect(await armature.node('Item')).toMatchObject({ x, y });
  }
  await page.close();
});

test('the pane saves with the line ends kept, and loses neither side of a clash', async ({
  page,
  hands,
  disk,
}) => {
  await hands.clickRow('- total: int');
  await hands.text.getByText('private int total;').click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nint count;');
  await page.keyboard.press('ControlOrMeta+S');
  const saved = ORDER.replace('total;', 'total;\r\n  int count;');
  await expect.poll(() => disk.read('shop/Order.java')).toBe(saved);
  await hands.sees('~ count: int');
  await expect(hands.text).toBeFocused();

  await page.keyboard.type(' // mine');
  disk.write('shop/Order.java', saved.replace('Façade', 'Theirs'));
  await expect(hands.pane.getByRole('alert')).toContainText('has changed');
  await expectNoViolation(page, 'a clash');
  await hands.button('Combine both').click();
  await hands.button('Save').click();
  const combined = saved.replace('Façade', 'Theirs').replace('count;', 'count; // mine');
  await expect.poll(() => disk.read('shop/Order.java')).toBe(combined);
});

test('files that cannot be read are named, and a syntax error is shown at its line', async ({
  page,
  hands,
  disk,
}) => {
  disk.write('shop/Binary.java', '\0\0');
  disk.write('shop/Item.java', ITEM.replace('name;', 'name = ;'));
  await hands.button('Cannot read Binary.java and 1 more').click();
  await expect(hands.pane.getByRole('listitem')).toHaveText([/It is not text/, /Item\.java:4/]);
  await expectNoViolation(page, 'the problems');
  await hands.button(/^Item\.java:4/).click();
  await expect(hands.pane.locator('.source-problem-line')).toHaveText('  String name = ;');
  await hands.sees('~ name: String');

  disk.write('shop/Item.java', ITEM);
  await expect(hands.button('Cannot read Binary.java')).toBeVisible();
  await expect(hands.pane.locator('.source-problem-line')).toBeHidden();
});
