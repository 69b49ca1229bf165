import type { Page } from '@playwright/test';
import { expect, test } from './fixtures';

async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

async function label(page: Page, text: string) {
  await page.keyboard.press('F2');
  await expect(page.getByRole('textbox', { name: 'Label', exact: true })).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function add(page: Page, toolKey: string, text: string) {
  await press(page, `${toolKey} Enter`);
  await label(page, text);
}

test('KEY-2, KEY-5 a five-shape flowchart is built by keyboard alone', async ({
  armature,
  page,
}) => {
  await add(page, 'u', 'Order placed');
  await add(page, 'd', 'In stock?');
  await add(page, 'r', 'Ship it');
  await add(page, 'u', 'Done');
  await press(page, 'ControlOrMeta+ArrowUp ControlOrMeta+ArrowUp');
  await add(page, 'r', 'Reorder');

  await press(page, 'c ArrowLeft ArrowUp Enter ArrowDown Enter');
  await press(page, 'Enter ArrowRight Enter');
  await label(page, 'no');
  await press(page, 'ArrowLeft Enter ArrowDown Enter');
  await label(page, 'yes');
  await press(page, 'Enter ArrowDown Enter Escape');

  const { nodes, edges } = await armature.diagram();
  const nameOf = (id?: string) => nodes.find((node) => node.id === id)?.label;
  expect(nodes).toHaveLength(5);
  expect(edges.map((edge) => [nameOf(edge.source), edge.label, nameOf(edge.target)])).toEqual([
    ['Order placed', '', 'In stock?'],
    ['In stock?', 'no', 'Reorder'],
    ['In stock?', 'yes', 'Ship it'],
    ['Ship it', '', 'Done'],
  ]);
});

test('KEY-2, KEY-4, SEL-3 keys reach a shape, its handles and its menu', async ({
  armature,
  page,
}) => {
  await armature.add({
    nodes: [
      { id: 'a', label: 'A', x: 100, y: 200, width: 120, height: 60 },
      { id: 'b', label: 'B', x: 400, y: 200, width: 120, height: 60 },
    ],
  });
  await armature.canvas.focus();
  await press(page, 'Alt+ArrowDown ControlOrMeta+ArrowRight');
  const focused = await page.getByRole('option', { name: 'B', exact: true }).getAttribute('id');
  await expect(armature.canvas).toHaveAttribute('aria-activedescendant', focused!);

  await press(page, '. . . .');
  await expect(page.getByRole('log', { name: 'Edits' })).toHaveText('Handle: right');
  await press(page, 'ArrowRight ArrowRight Enter');
  expect((await armature.node('B')).width).toBe(122);

  for (const key of ['Shift+F10', 'ContextMenu']) {
    await press(page, key);
    const menu = page.getByRole('menu', { name: 'Context menu' });
    const [box, shape] = [await menu.boundingBox(), await armature.screenBounds('b')];
    expect(Math.abs(box!.x - (shape.x + shape.width / 2))).toBeLessThan(10);
    await press(page, 'Escape');
    await expect(menu).toBeHidden();
    await expect(armature.canvas).toBeFocused();
  }
  expect(await armature.selection()).toEqual(['b']);
});

test('KEY-1 shortcuts work on a Cyrillic layout, and not during composition', async ({
  armature,
  page,
}) => {
  await armature.add({ nodes: [{ id: 'a', x: 100, y: 200 }] });
  await armature.canvas.focus();
  const client = await page.context().newCDPSession(page);
  const send = (event: object) =>
    client.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...event });
  const modifiers = process.platform === 'darwin' ? 4 : 2;

  await send({ key: 'ф', code: 'KeyA', modifiers });
  expect(await armature.selection()).toEqual(['a']);
  await send({ key: 'Backspace', code: 'Backspace', windowsVirtualKeyCode: 229 });
  expect((await armature.diagram()).nodes).toHaveLength(1);
  await send({ key: 'я', code: 'KeyZ', modifiers });
  expect((await armature.diagram()).nodes).toHaveLength(0);
});
