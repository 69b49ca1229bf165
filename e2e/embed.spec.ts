import { readFileSync } from 'node:fs';
import { ArmatureDriver, editorIn } from '@armature/testing/playwright';
import type { Page } from '@playwright/test';
import { SAMPLE } from './command';
import { expect } from './fixtures';
import { testWithHost } from './host-site';

// What the host page below defines. Functions given to `evaluate` run there.
declare const frame: HTMLIFrameElement;
declare const received: unknown[];
declare const connect: (frame: HTMLIFrameElement, options?: object) => any;
declare let editor: any;
declare let changes: number;

const hostPage = (editorUrl: string) => `<!doctype html>
<link rel="icon" href="data:,">
<iframe style="margin: 60px 0 0 90px; border: 7px solid; width: 1200px; height: 720px"></iframe>
<script type="module">
  import { connect } from '${editorUrl}armature-embed.js';
  const frame = document.querySelector('iframe');
  Object.assign(window, { connect, frame, editor: undefined, changes: 0, received: [] });
  addEventListener('message', ({ data }) => received.push(data));
</script>`;

const test = testWithHost(hostPage);

async function driverIn(host: Page) {
  const element = await host.locator('iframe').first().elementHandle();
  const driver = new ArmatureDriver((await element!.contentFrame())!);
  await driver.canvas.waitFor();
  await driver.idle();
  return driver;
}

async function load(host: Page, url: string) {
  await host.evaluate((src) => void (frame.src = src), url);
  return driverIn(host);
}

async function embed(host: Page, url: string) {
  const driver = await load(host, url);
  await host.evaluate(async () => {
    editor = connect(frame);
    editor.on('change', () => changes++);
    await editor.idle();
  });
  return driver;
}

/** Messages keep their order, so once this one has arrived, so has all that was sent before. */
async function messagesUpToNow(host: Page, driver: ArmatureDriver) {
  await driver.idle();
  await driver.frame.evaluate(() => parent.postMessage('marker', '*'));
  await host.waitForFunction(() => received.includes('marker'));
  return host.evaluate(() => received.splice(0).filter((message) => message !== 'marker'));
}

test('a user edits in a cross-origin iframe, and the host sees it all', async ({
  host,
  baseURL,
}) => {
  const armature = await embed(host, `${baseURL}?embed=1`);
  const seenByHost = () => host.evaluate(async () => (await editor.describe()).diagrams[0]);

  const order = await armature.draw('Rectangle', { x: 60, y: 60, width: 120, height: 60 }, 'Order');
  const bill = await armature.draw('Ellipse', { x: 360, y: 60, width: 120, height: 60 }, 'Bill');
  await armature.connect('Order', 'Bill');
  const shop = await armature.draw('Container', { x: 60, y: 240, width: 300, height: 220 });
  await armature.drag('Order', { into: shop });
  await armature.resize('Bill', 'se', { x: 40, y: 20 });
  const drawn = await seenByHost();
  expect(drawn.nodes).toEqual([
    expect.objectContaining({ label: 'Bill', width: 160, height: 80 }),
    expect.objectContaining({ type: 'container', x: 60, y: 240 }),
    expect.objectContaining({ label: 'Order', parent: shop.id }),
  ]);
  expect(drawn.edges).toMatchObject([{ source: order.id, target: bill.id }]);
  expect(await host.evaluate(() => changes)).toBe(8);

  await armature.marquee({ x: 30, y: 30, width: 540, height: 470 });
  await armature.press('Delete');
  expect(await seenByHost()).toMatchObject({ nodes: [], edges: [] });
  await armature.press('Mod+Z');
  expect(await seenByHost()).toEqual(drawn);
  expect(await host.evaluate(() => changes)).toBe(10);
});

test('the host has every method of the page, and calls run in order', async ({ host, baseURL }) => {
  const armature = await embed(host, `${baseURL}?embed=1&ui=none`);
  const offered = await host.evaluate(() => Object.keys(editor));
  const inPage = await armature.frame.evaluate<string[]>('Object.keys(window.armature)');
  expect(offered.toSorted()).toEqual(
    [...inPage, 'on', 'setReadOnly', 'setTheme', 'disconnect'].toSorted(),
  );

  const [, , , selection, svg, , , view] = await host.evaluate(
    (text) =>
      Promise.all([
        editor.open({ name: 'orders', data: new TextEncoder().encode(text) }),
        editor.add({ nodes: [{ id: 'new', label: '<b>New</b>', x: 500, y: 0 }] }),
        editor.select(['new', 'pack']),
        editor.selection(),
        editor.export({ format: 'svg' }),
        editor.undo(),
        editor.setViewport({ x: 10, y: 20, zoom: 2 }),
        editor.viewport(),
      ]),
    readFileSync(SAMPLE, 'utf8'),
  );
  expect(selection).toEqual(['new', 'pack']);
  expect(svg).toContain('&lt;b&gt;New&lt;/b&gt;');
  expect(view).toEqual({ x: 10, y: 20, zoom: 2 });
  expect(await armature.export({ format: 'armature' })).toBe(readFileSync(SAMPLE, 'utf8'));
  expect(await host.evaluate(() => changes), 'the addition and its undo').toBe(2);
});

test('a failure is a readable rejection, and later calls go on', async ({ host, baseURL }) => {
  await embed(host, `${baseURL}?embed=1&ui=none`);
  const outcomes = await host.evaluate(async () => {
    const outcome = (call: Promise<unknown>) => call.catch((error: Error) => error.message);
    const first = await Promise.all([
      outcome(editor.open({ name: 'a.drawio', data: '' })),
      outcome(editor.select(['nobody'])),
      outcome(editor.select([() => {}])),
      outcome(editor.selection()),
    ]);
    editor.disconnect();
    return [...first, await outcome(editor.selection())];
  });
  expect(outcomes).toEqual([
    'Cannot open a.drawio: the file is empty.',
    'select: the open diagram has no view with the id "nobody"',
    expect.stringContaining('could not be cloned'),
    [],
    'The connection to the editor is closed.',
  ]);
});

test('a call waits for a frame that is yet to load, or to reload', async ({ host, baseURL }) => {
  const counts = await host.evaluate(async (src) => {
    editor = connect(frame);
    const count = async () => (await editor.describe()).diagrams[0].nodes.length;
    const added = editor.add({ nodes: [{ x: 0, y: 0 }] });
    frame.src = src;
    await added;
    const before = await count();

    let loads = 0;
    editor.on('ready', () => loads++);
    frame.src = `${src}&theme=dark`;
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    return { before, after: await count(), loads };
  }, `${baseURL}?embed=1&ui=none`);
  expect(counts).toEqual({ before: 1, after: 0, loads: 1 });
});

test('a call that a reload interrupts is rejected', async ({ host, baseURL }) => {
  const armature = await embed(host, `${baseURL}?embed=1&ui=none`);
  await armature.frame.evaluate(
    'armature.describe = () => new Promise(() => location.reload()); 0',
  );
  await expect(host.evaluate(() => editor.describe())).rejects.toThrow(
    'The editor was reloaded before it answered.',
  );
  expect(await host.evaluate(() => editor.selection())).toEqual([]);
});

test('plain messages work without the module', async ({ host, baseURL }) => {
  const armature = await load(host, `${baseURL}?embed=1&ui=none`);
  await host.evaluate((origin) => {
    const post = (message: unknown) => frame.contentWindow!.postMessage(message, origin);
    for (const other of ['{"action":"load"}', null, { armature: 'unknown' }]) post(other);
    post({ armature: 'call', id: 0, method: 'undo', session: 'an earlier one' });
    post({ armature: 'call', id: 1, method: 'constructor' });
    post({ armature: 'call', id: 2, method: 'add', args: [{ nodes: [{ id: 'a', x: 0, y: 0 }] }] });
  }, baseURL!);
  await armature.canvas.getByRole('option').waitFor({ state: 'attached' });
  expect(await messagesUpToNow(host, armature)).toEqual([
    { armature: 'ready', session: expect.any(String) },
    { armature: 'error', id: 1, message: expect.stringContaining('no method "constructor"') },
    { armature: 'change' },
    { armature: 'result', id: 2, value: { nodes: ['a'], edges: [] } },
  ]);
});

for (const query of ['embed=1&origin=http://localhost:1', 'embed=1&origin=*', 'ui=none']) {
  test(`with ${query}, the host is told nothing and can do nothing`, async ({
    host,
    baseURL,
    pageErrors,
  }) => {
    const armature = await load(host, `${baseURL}?${query}`);
    await host.evaluate(() => {
      const args = [{ nodes: [{ label: 'Intruder', x: 0, y: 0 }] }];
      frame.contentWindow!.postMessage({ armature: 'call', id: 1, method: 'add', args }, '*');
    });
    await expect(host.evaluate(() => connect(frame, { timeout: 200 }).describe())).rejects.toThrow(
      'The editor does not answer.',
    );
    await armature.add({ nodes: [{ label: 'Secret', x: 0, y: 0 }] });

    expect((await armature.diagram()).nodes).toMatchObject([{ label: 'Secret' }]);
    expect(await messagesUpToNow(host, armature)).toEqual([]);
    // The browser reports each message that it has kept from the wrong origin.
    for (const error of pageErrors.splice(0)) expect(error).toContain('target origin');
  });
}

test("another window of the host's origin is ignored by both sides", async ({ host, baseURL }) => {
  const armature = await embed(host, `${baseURL}?embed=1&ui=none`);
  await host.evaluate(async (src) => {
    const sibling = document.body.appendChild(document.createElement('iframe'));
    (sibling.contentWindow as typeof window).eval(`parent.frames[0].postMessage(
      { armature: 'call', id: 1, method: 'add', args: [{ nodes: [{ x: 0, y: 0 }] }] }, '*')`);
    sibling.src = src;
    await connect(sibling).add({ nodes: [{ x: 0, y: 0 }] });
    await editor.selection();
  }, `${baseURL}?embed=1&ui=none`);
  expect((await armature.diagram()).nodes).toEqual([]);
  expect(await host.evaluate(() => changes)).toBe(0);
});

test('the host ignores its frame once that has gone to another origin', async ({
  host,
  baseURL,
  serve,
}) => {
  const armature = await embed(host, `${baseURL}?embed=1&ui=none`);
  await armature.frame.goto(`${(await serve()).url}?embed=1&ui=none`);
  await armature.add({ nodes: [{ x: 0, y: 0 }] });
  expect(await messagesUpToNow(host, armature)).toContainEqual({ armature: 'change' });
  expect(await host.evaluate(() => changes)).toBe(0);
});

test('the example page loads its sample, logs edits and exports SVG', async ({
  page,
  baseURL,
  serve,
}) => {
  await page.goto(`${(await serve()).url}examples/embed.html?editor=${baseURL}`);
  await expect(page.locator('#export')).toBeEnabled();
  const armature = await driverIn(page);
  expect(new URL(armature.frame.url()).origin).not.toBe(new URL(page.url()).origin);

  await armature.rename('Pack', 'Gift-wrap');
  await expect(page.getByRole('listitem')).toHaveText([/^8 nodes, 6 edges/]);
  await page.getByRole('button', { name: 'Export SVG' }).click();
  await expect(page.getByAltText('The exported diagram')).toBeVisible();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Gift-wrap');
});

test('the driver reaches the whole palette of a small frame, and outlasts a reload of the host', async ({
  page,
}) => {
  await page.setViewportSize({ width: 420, height: 800 });
  await page.goto('./examples/embed.html');
  const armature = await editorIn(page.locator('iframe'));
  await expect(armature).toHaveNode('Pack');
  await armature.draw('Cylinder', { x: -200, y: 100 }, 'Archive');
  await expect(armature).toHaveNode('Archive', { type: 'cylinder' });

  await page.reload();
  await expect(armature).toHaveNode('Pack');
  await armature.rename('Pack', 'Box');
  await expect(armature).toHaveNode('Box');
});
