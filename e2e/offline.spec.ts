import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { ArmatureDriver } from '@armature/testing/playwright';
import { ROOT, SAMPLE } from './command';
import { expect, test as base } from './fixtures';

const SUB_PATH = '/tools/diagram%20editor/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** The built app on a plain static server, with nothing outside its sub-path. */
const test = base.extend<{ site: { url: string; folder: string; stop(): void } }>({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  async site({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'armature-site-'));
    cpSync(join(ROOT, 'dist/app'), folder, { recursive: true });
    const server = createServer(({ url = '' }, response) => {
      const [path] = url.split('?');
      const file = path.startsWith(SUB_PATH) ? path.slice(SUB_PATH.length) || 'index.html' : '?';
      const headers = { 'Content-Type': TYPES[extname(file)] ?? '', 'Cache-Control': 'no-store' };
      readFile(join(folder, file)).then(
        (content) => response.writeHead(200, headers).end(content),
        () => response.writeHead(404).end(),
      );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => server.close().closeAllConnections();
    const { port } = server.address() as AddressInfo;
    await use({ url: `http://127.0.0.1:${port}${SUB_PATH}`, folder, stop });
    stop();
    rmSync(folder, { recursive: true });
  },
});

test.use({ serviceWorkers: 'allow' });

test('under a sub-path it works offline after one visit, even what was never used', async ({
  page,
  site,
}) => {
  test.slow();
  await page.goto(site.url);
  const armature = new ArmatureDriver(page);
  await armature.draw('Rectangle', { x: 100, y: 100 }, 'Drawn online');
  await armature.idle();
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 0 });

  // While the server is there, its version of the page is the one that is shown.
  const index = join(site.folder, 'index.html');
  writeFileSync(index, readFileSync(index, 'utf8').replace('<body', '<body data-newer'));
  await page.reload();
  await expect(page.locator('body[data-newer]')).toBeAttached();
  await armature.idle();

  site.stop();
  await page.goto(`${site.url}?theme=dark`);
  expect((await armature.node('Drawn online')).type).toBe('rectangle');
  await armature.open({ name: 'shop.mmd', data: 'classDiagram\n  Order --> Customer' });
  expect((await armature.describe()).elements.map(({ name }) => name)).toContain('Customer');
  const picture = Buffer.from(await armature.export({ format: 'png' }));
  expect(picture.toString('latin1', 1, 4)).toBe('PNG');
});

test('the browser finds the app installable, with a claim on .armature files', async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  const devTools = await page.context().newCDPSession(page);
  const { errors, manifest, data } = await devTools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ scope: site.url, startUrl: site.url });
  expect(Object.values(JSON.parse(data!).file_handlers[0].accept).flat()).toContain('.armature');
  const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
  // Playwright's pages are private ones.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
});

base.describe('launched with a file', () => {
  base.use({ serviceWorkers: 'block' });

  base('it opens that, and saves to it', async ({ page }) => {
    await page.addInitScript(
      (text) => {
        async function setConsumer(consume) {
          const folder = await navigator.storage.getDirectory();
          const handle = await folder.getFileHandle('orders.armature', { create: true });
          await new Blob([text]).stream().pipeTo(await handle.createWritable());
          Object.assign(window, { onDisk: async () => (await handle.getFile()).text() });
          consume({ files: [handle] });
        }
        Object.defineProperty(window, 'launchQueue', { value: { setConsumer } });
      },
      readFileSync(SAMPLE, 'utf8'),
    );
    await page.goto('./');
    await expect(page).toHaveTitle('orders – Armature');
    const armature = new ArmatureDriver(page);
    await armature.rename('Pack', 'Wrap');
    await armature.press('Mod+S');
    await expect.poll(() => page.evaluate('onDisk()')).toContain('"Wrap"');
  });
});
