import { ArmatureDriver } from '@armature/testing/playwright';
import { expect, test } from './fixtures';

const SCENE = {
  nodes: [
    { id: 'shop', label: 'Shop', x: 80, y: 80 },
    { id: 'bank', label: 'Bank', x: 380, y: 80 },
  ],
  edges: [{ source: 'shop', target: 'bank' }],
};

const DRAWIO = `<mxGraphModel><root><mxCell id="0"/><mxCell id="1" parent="0"/>
  <mxCell id="2" value="Imported" vertex="1" parent="1">
    <mxGeometry x="9000" y="9000" width="80" height="40" as="geometry"/>
  </mxCell></root></mxGraphModel>`;

const labelsIn = async (armature) => (await armature.diagram()).nodes.map(({ label }) => label);
const choose = (page, name) => page.getByRole('menuitem', { name }).first().click();

async function anotherTab(context, query = '') {
  const page = await context.newPage();
  await page.goto(`./${query}`);
  const driver = new ArmatureDriver(page);
  await driver.idle();
  return { page, driver };
}

test.beforeEach(({ armature }) => armature.add(SCENE));

test('the keys cut shapes in one tab and paste them in another, which has no panels', async ({
  armature,
  context,
}) => {
  await armature.click('Shop');
  await armature.click('Bank', { modifiers: ['Shift'] });
  await armature.press('Mod+X');
  expect(await armature.diagram()).toMatchObject({ nodes: [], edges: [] });

  const { driver } = await anotherTab(context, '?ui=none');
  await driver.press('Mod+V');
  await expect.poll(() => labelsIn(driver)).toEqual(['Shop', 'Bank']);
  const { nodes, edges } = await driver.diagram();
  expect(edges).toMatchObject([{ source: nodes[0].id, target: nodes[1].id }]);
});

test('whichever was copied last is pasted, shapes or the text of a field', async ({
  armature,
  page,
}) => {
  await armature.click('Shop');
  await armature.press('Mod+C');
  await page.getByRole('textbox', { name: 'Document name' }).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('ControlOrMeta+C');
  await armature.click('Bank');
  await armature.press('Mod+V');
  await expect.poll(() => labelsIn(armature)).toEqual(['Shop', 'Bank', 'Untitled']);

  await armature.click('Bank');
  await armature.press('Mod+C');
  await armature.press('Mod+V');
  await expect.poll(() => labelsIn(armature)).toEqual(['Shop', 'Bank', 'Untitled', 'Bank']);
});

test('without leave to read the clipboard, the menu still pastes its own copy, at the pointer', async ({
  armature,
  page,
}) => {
  await page.evaluate(() => {
    const deny = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    Object.assign(navigator.clipboard, { read: deny, writeText: deny });
  });
  await armature.rightClick('Shop');
  await choose(page, /^Copy/);
  await armature.rightClick({ x: 300, y: 400 });
  await choose(page, /^Paste/);
  await expect
    .poll(async () => (await armature.diagram()).nodes[2])
    .toMatchObject({ label: 'Shop', x: 240, y: 370 });
});

test('draw.io’s clipboard and a picture become shapes, and damage is reported', async ({
  armature,
  context,
  page,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const pasteText = async (text) => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await armature.press('Mod+V');
  };
  await pasteText(encodeURIComponent(DRAWIO));
  await expect.poll(() => labelsIn(armature)).toContain('Imported');
  await pasteText(DRAWIO.slice(0, -30));
  await expect(page.getByRole('alert')).toContainText('Cannot paste what is on the clipboard');

  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(40, 30);
    canvas.getContext('2d').fillRect(0, 0, 40, 30);
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': canvas.convertToBlob() })]);
  });
  await armature.rightClick({ x: 300, y: 500 });
  await choose(page, /^Paste/);
  await expect
    .poll(async () => (await armature.diagram()).nodes.at(-1))
    .toMatchObject({ type: 'image', width: 40, height: 30 });
});

test('a saved shape is offered in other tabs, and placed by drag or by key', async ({
  armature,
  context,
  page,
}) => {
  const other = await anotherTab(context);
  await page.bringToFront();
  await armature.rightClick('Shop');
  await choose(page, 'Save to my shapes');
  await page.getByRole('textbox', { name: 'Shape name' }).fill('Kiosk');
  await page.keyboard.press('Enter');
  await expect(other.page.getByRole('button', { name: 'Kiosk', exact: true })).toBeVisible();
  await other.page.close();

  const entry = page.getByRole('button', { name: 'Kiosk', exact: true });
  await entry.dragTo(armature.canvas, { targetPosition: { x: 200, y: 500 } });
  expect(await armature.selection()).toHaveLength(1);
  // A button keeps the focus only once the keyboard is in use.
  await armature.press('Escape');
  await entry.press('Enter');
  expect(await labelsIn(armature)).toEqual(['Shop', 'Bank', 'Shop', 'Shop']);
});

test('tabs are duplicated from their menu and reordered by dragging', async ({ page }) => {
  await page.getByRole('tab', { name: 'Diagram 1' }).click({ button: 'right' });
  await choose(page, 'Duplicate diagram');
  const tabs = page.getByRole('tab');
  await tabs.last().dragTo(tabs.first(), { targetPosition: { x: 4, y: 10 } });
  await expect(tabs).toHaveText(['Diagram 1 copy', 'Diagram 1']);
});

test('a link is set in the properties, and followed by a click where the diagram is read-only', async ({
  armature,
  context,
  page,
}) => {
  await page.getByRole('button', { name: 'Add diagram' }).click();
  await page.getByRole('tab', { name: 'Diagram 1' }).click();
  await armature.click('Shop');
  await armature.press('Alt+Shift+L');
  await page.keyboard.type('diagram 2');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Follow link to Diagram 2' })).toBeVisible();

  const data = await armature.export({ format: 'armature' });
  const reader = await anotherTab(context, '?readonly=1');
  await reader.driver.open({ name: 'linked.armature', data });
  await reader.driver.click('Shop');
  await expect(reader.page.getByRole('tab', { selected: true })).toHaveText('Diagram 2');
});

test('a container’s toggle keeps clear of its title, and folds it', async ({ armature, page }) => {
  const box = { kind: 'node', type: 'container', parent: 'd', y: 80, width: 240, height: 160 };
  const inside = { kind: 'node', type: 'rectangle', order: 'a0', x: 20, y: 60 };
  const records = [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Plan' },
    { ...box, id: 'left', order: 'a0', label: 'Left', x: 40 },
    { ...box, id: 'right', order: 'a1', label: 'Right', x: 320, style: { align: 'right' } },
    { ...inside, id: 'a', parent: 'left' },
    { ...inside, id: 'b', parent: 'right' },
  ];
  const data = JSON.stringify({ format: 'armature', version: 1, records });
  await armature.open({ name: 'Plan', data });
  const toggleOf = (name) => page.getByRole('button', { name: `Collapse ${name}` });
  async function shareOfWidth(name) {
    const shape = await armature.screenBounds(name.toLowerCase());
    return ((await toggleOf(name).boundingBox()).x - shape.x) / shape.width;
  }
  expect(await shareOfWidth('Left')).toBeGreaterThan(0.8);
  expect(await shareOfWidth('Right')).toBeLessThan(0.2);

  await toggleOf('Right').click();
  await expect(page.getByRole('button', { name: 'Expand Right' })).toBeVisible();
  expect((await armature.node('Right')).height).toBeLessThan(160);
});
