import { readFileSync } from 'node:fs';
import { editorIn, expect } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { SAMPLE } from './command';
import { testWithHost } from './host-site';
import { screenOf } from './touch-screen';

// What the host page below defines. Functions given to `evaluate` run there.
declare const start: (options?: object) => any;
declare const editor: any;
declare const heard: Record<string, unknown[]>;

const test = testWithHost(
  (url) => `<!doctype html>
<link rel="icon" href="data:,">
<input aria-label="Title" style="margin: 20px">
<div id="plan" style="height: 700px; width: 1200px"></div>
<div style="height: 3000px"></div>
<script type="module">
  import { mount } from '${url}armature-embed.js';
  window.heard = { selection: [], save: [] };
  window.start = (options) => {
    window.editor = mount(document.querySelector('#plan'), { url: '${url}', ...options });
    for (const name in heard) editor.on(name, (detail) => heard[name].push(detail));
  };
</script>`,
);

async function mounted(host: Page, options = {}) {
  await host.evaluate(
    async ([given, data]) => {
      start(given);
      await editor.open({ name: 'Orders', data });
    },
    [options, readFileSync(SAMPLE, 'utf8')] as const,
  );
  return editorIn(host.getByTitle('Diagram editor'));
}

const scrolled = (host: Page) => host.evaluate(() => scrollY);

test('the host hears of the selection and of saving, which history and view outlive', async ({
  host,
}) => {
  const armature = await mounted(host);
  await armature.rename('Pack', 'Wrap');
  await expect(armature).toHaveSelection(['Wrap']);
  await expect.poll(() => host.evaluate(() => heard.selection)).toEqual([['pack']]);
  await armature.press('Mod+=');
  const view = await armature.viewport();

  await armature.press('Mod+S');
  const data = await armature.export({ format: 'armature' });
  await expect
    .poll(() => host.evaluate(() => heard.save))
    .toEqual([{ name: 'Orders.armature', data }]);
  await armature.press('Mod+Z');
  await expect(armature).toHaveNode('Pack', { parent: 'Warehouse' });
  expect(await armature.viewport()).toEqual(view);
});

test('read-only and the theme are set at the start or later, and outlast a reload', async ({
  host,
}) => {
  const armature = await mounted(host, { readOnly: true, theme: 'dark' });
  const palette = armature.root.getByRole('button', { name: 'Ellipse' }).first();
  await expect(armature.root.locator('.workbench')).toHaveClass(/armature-dark/);
  await expect(palette).toBeHidden();

  await host.evaluate(() => Promise.all([editor.setReadOnly(false), editor.setTheme('light')]));
  await expect(palette).toBeVisible();
  await armature.rename('Pack', 'Wrap');
  const view = await armature.viewport();
  await host.evaluate(() => editor.setReadOnly(true));
  await expect(armature.root.getByRole('button', { name: 'Undo' })).toBeHidden();
  await armature.click('Wrap');
  await armature.press('Delete');
  await armature.press('Mod+Z');
  await expect(armature).toHaveNode('Wrap');
  expect(await armature.viewport()).toEqual(view);

  await host.evaluate(() => editor.setReadOnly(false));
  await armature.press('Mod+Z');
  await expect(armature).toHaveNode('Pack');
  await expect(host.evaluate(() => editor.setTheme('pink'))).rejects.toThrow('"light" or "dark"');

  await host.evaluate(async () => {
    const ready = new Promise((resolve) => editor.on('ready', resolve));
    editor.frame.setAttribute('src', editor.frame.src);
    await ready;
    await editor.add({ nodes: [{ label: 'After', x: 0, y: 0 }] });
  });
  await expect(armature.root.locator('.workbench')).toHaveClass(/armature-light/);
  await host.evaluate(() => editor.unmount());
  await expect(host.locator('iframe')).toHaveCount(0);
});

test('an editor that loads further down takes neither the focus nor the scroll', async ({
  host,
}) => {
  await host.locator('#plan').evaluate((plan) => (plan.style.marginTop = '2000px'));
  await host.getByLabel('Title').click();
  await host.evaluate(() => start());
  await host.keyboard.type('Typed ', { delay: 50 });
  await host.evaluate(
    (data) => editor.open({ name: 'Orders', data }),
    readFileSync(SAMPLE, 'utf8'),
  );
  await host.evaluate(() => editor.select(['pack']));
  await host.keyboard.type('on', { delay: 50 });
  await expect(host.getByLabel('Title')).toHaveValue('Typed on');
  expect(await scrolled(host)).toBe(0);
});

test('after a click outside the frame, a click on a shape gives it the keys again', async ({
  host,
}) => {
  const armature = await mounted(host);
  await armature.draw('Rectangle', { x: -150, y: 100 }, 'Mine');
  await host.getByLabel('Title').click();
  await armature.click('Mine');
  await host.keyboard.press('Backspace');
  await expect(armature).not.toHaveNode('Mine');
});

test('the wheel scrolls the page until the editor is clicked, and zooms with Ctrl', async ({
  host,
}) => {
  const armature = await mounted(host, { ui: 'none' });
  const first = await armature.viewport();
  await host.mouse.move(100, 400);
  await host.mouse.wheel(0, 100);
  await expect.poll(() => scrolled(host)).toBe(100);
  expect(await armature.viewport()).toEqual(first);

  await host.keyboard.down('Control');
  await host.mouse.move(110, 410);
  await host.mouse.wheel(0, -100);
  await host.keyboard.up('Control');
  await expect.poll(async () => (await armature.viewport()).zoom).toBeGreaterThan(first.zoom);

  await host.mouse.click(100, 400);
  const clicked = await armature.viewport();
  await host.mouse.wheel(0, 100);
  await expect.poll(async () => (await armature.viewport()).y).toBe(clicked.y - 100);
  expect(await scrolled(host)).toBe(100);

  await host.mouse.click(1400, 400);
  await expect(armature.root.locator('#root')).toHaveAttribute('data-at-rest');
  await host.mouse.move(100, 400);
  await host.mouse.wheel(0, 100);
  await expect.poll(() => scrolled(host)).toBe(200);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a finger scrolls the page until the editor is tapped', async ({ host }) => {
    const armature = await mounted(host, { ui: 'none' });
    const screen = await screenOf({ page: host });
    const before = await armature.viewport();
    await screen.down({ x: 100, y: 500 });
    for (const y of [480, 440, 400, 400]) await screen.move({ x: 100, y });
    await screen.lift();
    await expect.poll(() => scrolled(host)).toBeGreaterThan(50);
    expect(await armature.viewport()).toEqual(before);

    await expect(async () => {
      await host.evaluate(() => scrollTo(0, 0));
      await host.touchscreen.tap(100, 300);
      await expect(armature.canvas).toBeFocused({ timeout: 1000 });
    }).toPass();
    await expect(armature.canvas).toHaveCSS('touch-action', 'none');
  });
});

test('a matcher that fails says what the diagram has', async ({ host }) => {
  const armature = await mounted(host);
  const soon = { timeout: 1 };
  const failures = [
    [() => expect(armature).toHaveNode('Pick', {}, soon), 'Order placed'],
    [() => expect(armature).toHaveNode('Pack', { type: 'ellipse' }, soon), 'rounded-rectangle'],
    [() => expect(armature).not.toHaveEdge('Pack', 'Ship', {}, soon), 'Expected: not'],
    [() => expect(armature).toHaveEdge('Ship', 'Pack', {}, soon), 'Delivered'],
    [() => expect(armature).toHaveNodes(['Pack'], soon), 'Warehouse'],
    [() => expect(armature).toHaveSelection(['Pack'], soon), '[]'],
  ] as const;
  for (const [assertion, words] of failures) await expect(assertion()).rejects.toThrow(words);
});
