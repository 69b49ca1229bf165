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
