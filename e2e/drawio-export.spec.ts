import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from './fixtures';
import { chooseFromMenu, labelsIn, saveStatus, test, textOf } from './saving-gestures';

const DRAWIO = `<mxfile><diagram id="p" name="Shop"><mxGraphModel><root>
  <mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="a" value="Order" style="swimlane;childLayout=stackLayout;horizontalStack=0;ourKey=1;" vertex="1" parent="1">
    <mxGeometry x="40" y="40" width="160" height="52" as="geometry"/>
  </mxCell>
  <mxCell id="row" value="Real total" style="text;" vertex="1" parent="a">
    <mxGeometry y="26" width="160" height="26" as="geometry"/>
  </mxCell>
  <mxCell id="b" value="Rush" style="ourKey=2;" vertex="1" parent="1">
    <mxGeometry x="60" y="200" width="120" height="40" as="geometry"/>
  </mxCell>
  <mxCell id="e" style="endArrow=block;endFill=0;" edge="1" parent="1" source="b" target="a"/>
</root></mxGraphModel></diagram></mxfile>`;

const EDITED = '<mxCell id="b" value="Urgent" style="ourKey=2;" vertex="1" parent="1">';

test('a served draw.io file is saved in place, and asks once it cannot hold the document', async ({
  armature,
  page,
  serve,
  folder,
}) => {
  const file = join(folder, 'shop.drawio');
  writeFileSync(file, DRAWIO);
  await page.goto((await serve([file])).url);
  await armature.rename('Rush', 'Urgent');
  await armature.press('Mod+S');
  await expect(saveStatus(page)).toHaveText('Saved as shop.drawio');
  const saved = textOf(file);
  expect(saved).toContain(EDITED);

  await armature.select([]);
  await chooseFromMenu(page, 'Diagram', 'Convert to UML model');
  await expect.poll(() => labelsIn(page), { timeout: 30_000 }).toContain('total: Real');
  expect((await armature.diagram()).edges.map(({ type }) => type)).toEqual(['uml.generalization']);

  await armature.press('Mod+S');
  await expect(page.getByRole('alert')).toContainText('shop.drawio cannot hold all');
  expect(textOf(file)).toBe(saved);
  await page.getByRole('button', { name: 'Overwrite the file' }).click();
  await expect.poll(() => textOf(file)).toContain('total: Real');
  await expect(saveStatus(page)).toHaveText('Kept in this browser, not yet in shop.drawio');

  await armature.press('Mod+Z');
  await expect.poll(() => labelsIn(page)).toContain('Real total');
  await armature.press('Mod+S');
  await expect(saveStatus(page)).toHaveText('Saved as shop.drawio');
  expect(textOf(file)).toBe(saved);
});

test('a draw.io file that changes after it was saved is merged with later edits', async ({
  armature,
  page,
  serve,
  folder,
}) => {
  const file = join(folder, 'shop.drawio');
  writeFileSync(file, DRAWIO);
  await page.goto((await serve([file])).url);
  const nodes = ['Kept', 'Deleted'].map((label, at) => ({ label, x: 600, y: 100 * at }));
  const added = await armature.add({ nodes });
  await armature.press('Mod+S');
  await expect(saveStatus(page)).toHaveText('Saved as shop.drawio');
  await armature.select([added.nodes[1]]);
  await armature.press('Delete');
  writeFileSync(file, textOf(file).replace('Rush', 'Theirs'));
  await page.getByRole('button', { name: 'Merge' }).click();
  await expect.poll(() => labelsIn(page)).toContain('Theirs');
  expect((await labelsIn(page)).filter((label) => /Kept|Deleted/.test(label))).toEqual(['Kept']);
});

test('a picked draw.io file is saved in place, and the menu exports the same', async ({
  armature,
  page,
}) => {
  await page.addInitScript((text) => {
    const handle = async () =>
      (await navigator.storage.getDirectory()).getFileHandle('shop.dio', { create: true });
    async function showOpenFilePicker() {
      const stream = await (await handle()).createWritable();
      await stream.write(text);
      await stream.close();
      return [await handle()];
    }
    Object.assign(window, { handle, showOpenFilePicker, showSaveFilePicker: () => {} });
  }, DRAWIO);
  await page.goto('./');
  await armature.idle();
  await chooseFromMenu(page, 'Open');
  await expect(saveStatus(page)).toHaveText('Opened from shop.dio');
  await armature.rename('Rush', 'Urgent');
  await armature.press('Mod+S');
  await expect(saveStatus(page)).toHaveText('Saved as shop.dio');
  const saved = await page.evaluate(
    'handle().then((one) => one.getFile()).then((file) => file.text())',
  );
  expect(saved).toContain(EDITED);

  const download = page.waitForEvent('download');
  await chooseFromMenu(page, 'Export to a format', 'Export as draw.io');
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(saved);
});
