import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '@armature/model';
import sirv from 'sirv';
import { answerFileRequest } from './file-routes';
import type { ServedFolder } from './folder';
import { Refusal } from './refusal';
import { HOST_PAGE_POLICY, SECURITY_POLICY } from './security-policy';

const LOOPBACK = '127.0.0.1';
/** Any port will do, so that one can be forwarded. It is the name that a hostile site would bend. */
const LOCAL_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;
/** Pages of other origins import this in order to embed the editor. It holds no secret. */
const HOST_MODULE = '/armature-embed.js';
const EXAMPLE_HOST_PAGE = /^\/examples\/embed(?:\.html)?$/;

export interface ServerOptions {
  readonly appDirectory: string;
  readonly port: number;
  /** Without one, the server offers the editor and no files. */
  readonly folder: ServedFolder | undefined;
}

export interface RunningServer {
  /** With the token, if there is a folder. It is in the fragment, which no request carries. */
  readonly url: string;
  close(): Promise<void>;
}

function hasToken(request: IncomingMessage, token: string): boolean {
  const given = Buffer.from(request.headers.authorization ?? '');
  const wanted = Buffer.from(`Bearer ${token}`);
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

/** Refuses a request that was meant for another host, or made by another site's page. */
function checkedUrl({ headers: { host = '', origin }, url: target = '' }: IncomingMessage): URL {
  if (!LOCAL_HOST.test(host))
    throw new Refusal(403, `Armature answers only at ${LOOPBACK} and localhost.`);
  const address = `http://${host}${target}`;
  if (!target.startsWith('/') || !URL.canParse(address))
    throw new Refusal(400, 'The address is malformed.');
  const url = new URL(address);
  if (origin !== undefined && origin !== url.origin && url.pathname !== HOST_MODULE) {
    throw new Refusal(403, 'Armature does not answer the pages of other sites.');
  }
  return url;
}

function sendFailure(response: ServerResponse, error: unknown): void {
  if (!response.headersSent) {
    const status = error instanceof Refusal ? error.status : 500;
    response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' });
  }
  response.end(messageOf(error));
}

export async function startServer({
  appDirectory,
  port,
  folder,
}: ServerOptions): Promise<RunningServer> {
  const token = randomBytes(24).toString('base64url');
  // `dev` looks each file up afresh, so the server outlives a rebuild or an upgrade.
  const sendAppFile = sirv(appDirectory, { dev: true, etag: true });

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Content-Security-Policy', SECURITY_POLICY);
    const url = checkedUrl(request);
    if (url.pathname.startsWith('/api/')) {
      if (folder && hasToken(request, token))
        return answerFileRequest(folder, url, request, response);
      throw new Refusal(
        401,
        'This page has no access to your files. Open the address that the armature command printed last.',
      );
    }
    if (request.method !== 'GET' && request.method !== 'HEAD')
      throw new Refusal(405, 'The editor can only be read.');
    if (url.pathname === HOST_MODULE) response.setHeader('Access-Control-Allow-Origin', '*');
    if (EXAMPLE_HOST_PAGE.test(url.pathname)) {
      response.setHeader('Content-Security-Policy', HOST_PAGE_POLICY);
    }
    sendAppFile(request, response, () => {
      throw new Refusal(404, 'There is nothing at this address.');
    });
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => sendFailure(response, error));
  });
  await once(server.listen(port, LOOPBACK), 'listening');

  const address = server.address() as AddressInfo;
  return {
    url: `http://${LOOPBACK}:${address.port}/${folder ? `#token=${token}` : ''}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
