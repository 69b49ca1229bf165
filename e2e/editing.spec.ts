import { expect, test } from './fixtures';

test('a diagram is drawn, edited, undone, redone and found again after a reload', async ({
  armature,
  page,
}) => {
  const order = await armature.draw('Rectangle', { x: 120, y: 100 }, 'Order');
  const invoice = await armature.draw('Ellipse', { x: 120, y: 300 }, 'Bill');
  const edge = await armature.connect('Order', 'Bill');
  expect(edge).toMatchObject({ source: order.id, target: invoice.id });

  await armature.rename('Bill', 'Invoice');
  await armature.rename(edge, 'causes');
  const accounts = await armature.draw(
    'Container',
    { x: 400, y: 200, width: 300, height: 240 },
    'Accounts',
  );
  await armature.drag('Invoice', { into: 'Accounts' });
  const moved = await armature.node('Invoice');
  expect(moved.parent).toBe(accounts.id);
  expect((await armature.edge('causes')).points.at(-1)!.x).toBeGreaterThanOrEqual(moved.x);

  await armature.resize('Order', 'se', { x: 40, y: 30 });
  expect(await armature.node('Order')).toMatchObject({
    x: order.x,
    y: order.y,
    width: 160,
    height: 90,
  });

  const scraps = [
    await armature.draw('Diamond', { x: 120, y: 560 }),
    await armature.draw('Cylinder', { x: 280, y: 560 }),
  ];
  await armature.marquee({ x: 30, y: 480, width: 340, height: 160 });
  expect(await armature.selection()).toEqual(scraps.map(({ id }) => id));
  await armature.press('Delete');

  const finished = await armature.diagram();
  const bytes = await armature.export({ format: 'armature' });
  expect(finished.nodes.map(({ label }) => label)).toEqual(['Order', 'Accounts', 'Invoice']);

  const undo = page.getByRole('button', { name: 'Undo' });
  let steps = 0;
  for (; await undo.isEnabled(); steps++) await armature.press('Mod+Z');
  expect(steps).toBe(14);
  expect(await armature.diagram()).toMatchObject({ nodes: [], edges: [] });

  for (let step = 0; step < steps; step++) await armature.press('Mod+Shift+Z');
  expect(await armature.diagram()).toEqual(finished);

  await page.reload();
  expect(await armature.diagram()).toEqual(finished);
  expect(await armature.export({ format: 'armature' })).toBe(bytes);
});

test('NEW-3 dragging a palette entry onto the canvas equals a click at the drop point', async ({
  armature,
  page,
}) => {
  const entry = page.getByRole('button', { name: 'Diamond', exact: true });
  await entry.dragTo(armature.canvas, { targetPosition: { x: 300, y: 200 }, steps: 5 });
  const dropped = await armature.node({ id: (await armature.selection())[0]! });
  await expect(entry).toHaveAttribute('aria-pressed', 'false');
  await armature.undo();

  const clicked = await armature.draw('Diamond', { x: 300, y: 200 });
  expect(dropped).toEqual({ ...clicked, id: dropped.id });
});

test('TOOL-10 a drag goes on outside the canvas, and Alt applies without a move', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ id: 'a', label: 'A', x: 100, y: 100 }] });
  await armature.startDrag('A', { by: { x: 40, y: 0 } });
  const overPalette = (await page.getByRole('button', { name: 'Ellipse' }).boundingBox())!;
  await page.mouse.move(overPalette.x, 400);
  await expect.poll(async () => (await armature.viewport()).x).toBeGreaterThan(0);
  await page.mouse.move(700, 500);
  await page.keyboard.down('Alt');
  await expect(armature.canvas).toHaveCSS('cursor', 'copy');
  await armature.release();
  await page.keyboard.up('Alt');

  const { nodes } = await armature.diagram();
  expect(nodes).toHaveLength(2);
  expect(nodes[0]).toMatchObject({ id: 'a', x: 100, y: 100 });
});

test('TOOL-6 losing the focus cancels a drag', async ({ armature, page }) => {
  await armature.add({ nodes: [{ label: 'A', x: 100, y: 100 }] });
  await armature.startDrag('A', { by: { x: 80, y: 0 } });
  expect((await armature.node('A')).x).toBe(180);
  await page.getByRole('textbox', { name: 'Document name' }).focus();
  await armature.release();
  expect((await armature.node('A')).x).toBe(100);
});

test('TOOL-1 the other button cancels a drag, and opens no menu', async ({ armature, page }) => {
  await armature.add({ nodes: [{ label: 'A', x: 100, y: 100 }] });
  await armature.startDrag('A', { by: { x: 80, y: 0 } });
  await page.mouse.down({ button: 'right' });
  await page.mouse.up({ button: 'right' });
  await armature.release();
  expect((await armature.node('A')).x).toBe(100);
  await expect(page.getByRole('menu')).toHaveCount(0);
});

test.describe('editing in place', () => {
  test.beforeEach(({ armature }) =>
    armature.add({ nodes: [{ id: 'a', label: 'Order', x: 100, y: 100 }] }),
  );

  test('EDIT-1 the editor opens over the label with its text selected, and follows the zoom', async ({
    armature,
    page,
  }) => {
    await armature.doubleClick('Order');
    const before = (await armature.labelEditor.boundingBox())!;
    await armature.setViewport({ x: 30, y: 50, zoom: 2 });
    const field = (await armature.labelEditor.boundingBox())!;
    const node = await armature.screenBounds('a');
    expect(field.width).toBeCloseTo(2 * before.width, 0);
    expect(field.x + field.width / 2).toBeCloseTo(node.x + node.width / 2, 0);
    expect(field.y + field.height / 2).toBeCloseTo(node.y + node.height / 2, 0);

    await page.keyboard.type('Basket');
    await expect(armature.labelEditor).toHaveText('Basket');
  });

  test('EDIT-2 Shift+Enter adds a line, blur commits and Escape cancels', async ({
    armature,
    page,
  }) => {
    await armature.doubleClick('Order');
    await page.keyboard.type('<b>One');
    await page.keyboard.press('Shift+Enter');
    await page.keyboard.type('Two');
    await page.getByRole('textbox', { name: 'Document name' }).click();
    expect((await armature.node({ id: 'a' })).label).toBe('<b>One\nTwo');

    await armature.doubleClick({ id: 'a' });
    await page.keyboard.type('Gone');
    await page.keyboard.press('Escape');
    expect((await armature.node({ id: 'a' })).label).toBe('<b>One\nTwo');
    await expect(armature.canvas).toBeFocused();
  });

  test('EDIT-2 Enter does not commit during IME composition', async ({
    armature,
    page,
    context,
  }) => {
    await armature.doubleClick('Order');
    const browser = await context.newCDPSession(page);
    await browser.send('Input.imeSetComposition', {
      text: 'にほん',
      selectionStart: 3,
      selectionEnd: 3,
    });
    await browser.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      code: 'Enter',
    });
    await expect(armature.labelEditor).toBeVisible();

    await browser.send('Input.insertText', { text: '日本' });
    await page.keyboard.press('Enter');
    expect((await armature.node({ id: 'a' })).label).toBe('日本');
  });

  test('KEY-1 text fields keep their keys', async ({ armature, page }) => {
    await armature.click('Order');
    await page.getByRole('textbox', { name: 'Document name' }).click();
    for (const key of ['ControlOrMeta+a', 'Delete', 'r', 'ArrowLeft', 'o', 'Enter'])
      await page.keyboard.press(key);
    await expect(page).toHaveTitle('or – Armature');
    expect(await armature.node('Order')).toMatchObject({ x: 100, y: 100 });
  });
});

test('a name is typed straight onto a new shape, and over an old one’s', async ({
  armature,
  page,
}) => {
  await armature.draw('Rectangle', { x: 120, y: 100 });
  await page.keyboard.press('Shift+L');
  await page.keyboard.type('oad balancer\n');
  expect((await armature.node('Load balancer')).type).toBe('rectangle');
  await page.keyboard.type('3rd party\n');
  expect((await armature.diagram()).nodes.map(({ label }) => label)).toEqual(['3rd party']);
});
