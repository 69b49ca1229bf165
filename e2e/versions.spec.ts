import { readFileSync, writeFileSync } from 'node:fs';
import { parseDocument, serializeDocument, withFields } from '@armature/model';
import { mergeDocuments } from '@armature/model/merge';
import type { Page } from '@playwright/test';
import { expectNoViolation } from './axe';
import { expect, test } from './fixtures';
import { test as testOnDisk, textOf } from './saving-gestures';

const shape = (id: string, x: number, y: number, order: string) => ({
  id,
  kind: 'node',
  type: 'rectangle',
  parent: 'd',
  order,
  label: id,
  x,
  y,
  width: 120,
  height: 60,
});
const BASE = {
  records: [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Shop' },
    shape('Order', 0, 0, 'a0'),
    shape('Bill', 260, 0, 'a1'),
    shape('Stock', 0, 160, 'a2'),
    {
      id: 'e',
      kind: 'edge',
      type: 'arrow',
      parent: 'd',
      order: 'a3',
      source: 'Order',
      target: 'Bill',
    },
    { id: 'd2', kind: 'diagram', type: 'freeform', order: 'a1', name: 'Depot' },
    { ...shape('Crate', 0, 0, 'a0'), parent: 'd2' },
    { ...shape('Far', 9000, 0, 'a1'), parent: 'd2' },
  ],
};

/** `null` deletes. */
const edited = (edits) => ({
  records: BASE.records
    .filter(({ id }) => edits[id] !== null)
    .map((record) => withFields(record, edits[record.id] ?? {})),
});

const CONFLICTED = serializeDocument(
  mergeDocuments(
    BASE,
    edited({
      Order: { label: 'Purchase' },
      Bill: null,
      e: null,
      Crate: { style: { fill: '#ffe0b0' } },
    }),
    edited({
      Order: { label: 'Sale' },
      Bill: { label: 'Invoice' },
      Crate: { style: { fill: '#b0e0ff' } },
    }),
    { ours: 'This tab', theirs: 'The file' },
  ).data,
);

const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const labelsIn = async (armature) =>
  (await armature.describe()).diagrams[0].nodes.map(({ label }) => label);

async function compareWith(page: Page, name: string, text: string) {
  await page.getByRole('button', { name: 'Menu', exact: true }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('menuitem', { name: 'Compare with a file…' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

test('conflicts are listed on opening, revealed, settled one by one and undone', async ({
  armature,
  page,
}) => {
  await armature.open({ name: 'shop.armature', data: CONFLICTED });
  const conflicts = panel(page, 'Conflicts');
  await expect(conflicts.getByRole('listitem')).toHaveCount(3);
  await expect(page.locator('.conflict-sign').first()).toBeVisible();

  await conflicts
    .getByRole('button', { name: 'Depot: both sides changed the fill of Crate' })
    .click();
  expect(await armature.selection()).toEqual(['Crate']);

  await conflicts.getByRole('button', { name: 'The file renamed it to Sale' }).click();
  // Until a key is pressed, buttons pass the focus on to the canvas.
  await page.keyboard.press('Shift');
  await conflicts.getByRole('button', { name: 'This tab deleted it' }).press('Enter');
  expect(await labelsIn(armature)).toEqual(['Sale', 'Stock']);
  await expect(conflicts.getByRole('button', { name: /^Depot/ })).toBeFocused();
  await conflicts.getByRole('button', { name: 'The file set it to #b0e0ff' }).click();
  await expect(page.getByRole('button', { name: /^Conflicts/ })).toHaveCount(0);
  expect(await armature.export({ format: 'armature' })).not.toContain('conflict');

  for (let step = 0; step < 3; step++) await armature.press('Mod+Z');
  await expect(conflicts.getByRole('listitem')).toHaveCount(3);
  expect(await armature.export({ format: 'armature' })).toBe(CONFLICTED);
});

test('conflicts outlast a reload, and one side can be kept for all', async ({ armature, page }) => {
  await armature.open({ name: 'shop.armature', data: CONFLICTED });
  await armature.idle();
  await page.reload();
  await panel(page, 'Conflicts').getByRole('button', { name: 'Keep “The file” for all' }).click();
  expect(await labelsIn(armature)).toEqual(['Sale', 'Invoice', 'Stock']);
  await expect(panel(page, 'Conflicts')).toHaveCount(0);
});

testOnDisk(
  'a conflict that comes from outside opens the list',
  async ({ armature, page, serve, file }) => {
    await page.goto((await serve([file])).url);
    await armature.idle();
    await armature.rename('Pack', 'Mine');
    writeFileSync(file, textOf(file).replace('"Pack"', '"Theirs"'));
    await page.getByRole('button', { name: 'Merge', exact: true }).click();
    await panel(page, 'Conflicts')
      .getByRole('button', { name: /renamed it to Theirs$/ })
      .click();
    expect(await labelsIn(armature)).toContain('Theirs');
  },
);

test('a comparison marks and lists the differences, follows edits and changes nothing', async ({
  armature,
  page,
}) => {
  const current = serializeDocument(
    edited({ Order: { label: 'Purchase' }, Stock: { x: 260 }, Far: null }),
  );
  await armature.open({ name: 'shop.armature', data: current });
  await compareWith(page, 'old.armature', serializeDocument(BASE));
  const list = panel(page, 'Comparison');
  const marks = (kind: string) => page.locator(`.differences g[data-difference=${kind}]`);
  await expect(list.getByRole('listitem')).toHaveText([
    'Depot: removed rectangle Far',
    'Shop: moved Stock 260 right',
    'Shop: renamed Order to Purchase',
  ]);
  await expect(marks('moved')).toHaveCount(1);
  await expect(marks('changed')).toHaveCount(1);

  await armature.draw('Ellipse', { x: 60, y: 290 }, 'Paid');
  await expect(list.getByRole('button', { name: 'Shop: added ellipse Paid' })).toBeVisible();
  await expect(marks('added')).toHaveCount(1);
  while ((await labelsIn(armature)).length > 3) await armature.undo();
  await expect(marks('added')).toHaveCount(0);

  await list.getByRole('button', { name: 'Depot: removed rectangle Far' }).click();
  await expect(marks('removed')).toBeInViewport({ ratio: 1 });
  await list.getByRole('button', { name: 'Stop comparing' }).click();
  await expect(page.locator('.differences')).toHaveCount(0);
  expect(await armature.export({ format: 'armature' })).toBe(current);
});

test('a comparison loads the language of the other file, and ends when a document is opened', async ({
  armature,
  page,
}) => {
  const model = readFileSync('packages/testing/src/uml/version-1.armature', 'utf8');
  await compareWith(page, 'model.armature', model);
  await expect(
    panel(page, 'Comparison').getByRole('button', { name: /^Removed model / }),
  ).toBeVisible();
  await armature.open({ name: 'model.armature', data: serializeDocument(parseDocument(model)) });
  await expect(page.getByRole('button', { name: 'Comparison' })).toHaveCount(0);
});

for (const theme of ['light', 'dark']) {
  test.describe(theme, () => {
    test.use({ editorQuery: `theme=${theme}` });

    test('axe finds no violation in the conflicts or a comparison', async ({ armature, page }) => {
      await armature.open({ name: 'shop.armature', data: CONFLICTED });
      await expect(panel(page, 'Conflicts').getByRole('listitem')).toHaveCount(3);
      await expectNoViolation(page, 'conflicts');
      await compareWith(page, 'old.armature', serializeDocument(BASE));
      await expect(page.locator('.differences .difference-sign').first()).toBeVisible();
      await expect(page.getByRole('menu')).toHaveCount(0);
      await expectNoViolation(page, 'comparison');
    });
  });
}
