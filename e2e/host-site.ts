import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { test as base } from './command';

/** Gives the fixture `host`: a page of another site than the editor's, with this HTML. */
export function testWithHost(htmlOf: (editorUrl: string) => string) {
  return base.extend<{ host: Page }>({
    async host({ page, baseURL }, use) {
      const server = createServer((_request, response) => {
        response.writeHead(200, { 'Content-Type': 'text/html' }).end(htmlOf(baseURL!));
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      await page.goto(`http://localhost:${(server.address() as AddressInfo).port}/`);
      await use(page);
      server.close().closeAllConnections();
    },
  });
}
