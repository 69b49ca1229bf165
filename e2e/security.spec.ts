import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test as base } from './fixtures';

/** A server of the test's own, which stands for any outside address. */
const test = base.extend<{ outside: { url: string; requests: string[] } }>({
  // oxlint-disable-next-line no-empty-pattern
  async outside({}, use) {
    const requests: string[] = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      response.end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use({ url: `http://127.0.0.1:${server.address().port}`, requests });
    server.close().closeAllConnections();
  },
});

test('the page and its workers get one policy, which allows no inline script or style', async ({
  request,
}) => {
  const response = await request.get('./');
  const policy = response.headers()['content-security-policy'];
  expect(policy).toMatch(/^default-src 'none'; /);
  expect(policy).not.toMatch(/'unsafe-|\*|https?:|frame-ancestors/);
  const page = readFileSync(new URL('../dist/app/index.html', import.meta.url), 'utf8');
  expect(page.slice(0, page.indexOf('<script'))).toContain(`content="${policy}"`);
  const script = await request.get(/src="([^"]+\.js)"/.exec(page)[1]);
  expect(script.headers()['content-security-policy']).toBe(policy);
});

test('on a host that sends no header, the page still blocks script, style and requests', async ({
  page,
  outside,
  pageErrors,
}) => {
  const body = readFileSync(new URL('../dist/app/index.html', import.meta.url));
  await page.route('**/static', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto('./static');
  await page.evaluate(async (url) => {
    document.body.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      Object.assign(document.createElement('style'), { textContent: 'body { display: none }' }),
    );
    await fetch(url).catch(() => {});
  }, outside.url);
  for (const directive of ['script-src-elem', 'style-src-elem', 'connect-src']) {
    await expect.poll(() => pageErrors.join()).toContain(`policy’s ${directive} blocked`);
  }
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  expect(outside.requests).toEqual([]);
  pageErrors.length = 0;
});

const DIAGRAM = { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Plan' };
const node = (id, y, fields) => ({
  id,
  kind: 'node',
  type: 'rectangle',
  parent: 'd',
  order: 'a0',
  x: 0,
  y,
  width: 120,
  height: 60,
  ...fields,
});
const fileOf = (records) => JSON.stringify({ format: 'armature', version: 1, records });
const asset = (url) => ({ id: 'picture', kind: 'asset', type: 'image', order: 'a1', url });

test.describe('with no policy to stand behind it', () => {
  test.use({ bypassCSP: true });

  test('a file’s text stays text, and its picture runs nothing, in the page or an export', async ({
    armature,
    page,
    outside,
  }) => {
    const call = `new Image().src='${outside.url}/ran'`;
    const text = `"'><img id="evil" src="${outside.url}/image" onerror="${call}"></text><script>${call}</script>`;
    const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="${call}"><rect width="9" height="9"/><image href="${outside.url}/inner"/><script>${call}</script></svg>`;
    const records = [
      { ...DIAGRAM, name: text },
      { id: 'm', kind: 'element', type: 'uml.Model', order: 'a2', name: text },
      asset(`data:image/svg+xml;base64,${btoa(picture)}`),
      node('plain', 0, { label: text, link: { url: `javascript:${call}` } }),
      node(text, 200, { label: [{ text, bold: true }], x: text }),
      node('image', 400, { type: 'image', asset: 'picture' }),
    ];
    await armature.open({ name: `${text}.armature`, data: fileOf(records) });
    await armature.idle();
    await expect(armature.canvas.getByRole('option', { name: text, exact: true })).toHaveCount(2);
    await expect(page.getByRole('tab', { name: text })).toBeVisible();
    await armature.click('plain', { modifiers: ['Mod'] });
    await armature.select(['plain']);
    await armature.canvas.focus();
    await armature.press('F2');
    await armature.press('Escape');
    await expect(page.locator('#evil, body script, a[href^="javascript"]')).toHaveCount(0);
    expect(page.context().pages()).toHaveLength(1);

    const body = await armature.export({ format: 'svg' });
    await page.route('**/export.svg', (route) =>
      route.fulfill({ contentType: 'image/svg+xml', body }),
    );
    await page.goto('./export.svg', { waitUntil: 'networkidle' });
    await expect(page.locator('image')).toHaveCount(1);
    await expect(page.locator('#evil, script, a')).toHaveCount(0);
    expect(await page.locator('title').textContent()).toBe(text);
    expect(outside.requests).toEqual([]);
  });
});

test('a picture past the limit is refused when dropped, and is not decoded from a file', async ({
  armature,
  page,
}) => {
  const gif = 'GIF89a\xff\xff\xff\xff\0\0\0;';
  await page.evaluate(
    () => (HTMLImageElement.prototype.decode = async () => void (window.decoded = true)),
  );
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    const bytes = Uint8Array.from(text, (letter) => letter.charCodeAt(0));
    transfer.items.add(new File([bytes], 'vast.gif', { type: 'image/gif' }));
    return transfer;
  }, gif);
  await armature.canvas.dispatchEvent('drop', { dataTransfer, clientX: 700, clientY: 400 });
  await expect(page.getByRole('alert')).toContainText(
    'Cannot add vast.gif: the image has more than the limit of 100,000,000 pixels.',
  );

  const records = [
    DIAGRAM,
    asset(`data:image/gif;base64,${btoa(gif)}`),
    node('a', 0, { type: 'image', asset: 'picture' }),
  ];
  await armature.open({ name: 'vast.armature', data: fileOf(records) });
  await armature.idle();
  expect((await armature.describe()).warnings).toEqual([expect.stringContaining('is not shown')]);
  expect(await page.evaluate(() => window.decoded)).toBeUndefined();
});

test('what is pasted from a word processor keeps its emphasis, and breaks no policy', async ({
  armature,
}) => {
  await armature.add({ nodes: [{ id: 'a', x: 100, y: 100, label: 'Old' }] });
  await armature.doubleClick('a');
  await armature.frame.locator('.ProseMirror').evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      'text/html',
      '<style>p { margin: 0 }</style><b style="font-weight: normal">a style=b <span style="font-weight: 700">c</span></b>',
    );
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await armature.press('Enter');
  const { records } = JSON.parse(await armature.export({ format: 'armature' }));
  expect(records.find(({ id }) => id === 'a').label).toEqual([
    { text: 'a style=b ' },
    { text: 'c', bold: true },
  ]);
});
