import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { Server, request, type IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { LIMITS } from '@armature/model';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ServedFolder } from './folder';
import { startServer } from './server';

let base: string;
const at = (path: string) => join(base, path);
const read = (path: string) => readFileSync(at(path), 'utf8');

const FILES = {
  'app/index.html': 'the editor',
  'app/armature-embed.js': 'the module',
  'outside/secret.armature': 'secret',
  'served/a.armature': 'first',
  'served/b.drawio.svg': 'imported',
  'served/deep/c.armature': 'deep',
  'served/model.xml': '<mxGraphModel><root/></mxGraphModel>',
  'served/pom.xml': '<project/>',
  'served/notes.txt': 'secret',
  'served/.git/d.armature': 'secret',
  'served/node_modules/e.armature': 'not ours',
};

beforeEach(() => {
  base = realpathSync(mkdtempSync(join(tmpdir(), 'armature-server-')));
  for (const [path, content] of Object.entries(FILES)) {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), content);
  }
});
afterEach(() => rmSync(base, { recursive: true }));

async function serve(folder: ServedFolder | undefined) {
  const server = await startServer({ appDirectory: at('app'), port: 0, folder });
  onTestFinished(() => server.close());
  const { hostname, port, hash } = new URL(server.url);
  const authorization = `Bearer ${hash.replace('#token=', '')}`;

  async function send(
    method: string,
    path: string,
    extra: Record<string, string> = {},
    body?: string,
  ) {
    const sent = request({ hostname, port, method, path, headers: { authorization, ...extra } });
    const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage];
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const file = (path: string) => `/api/file?path=${encodeURIComponent(path)}`;
  return {
    url: server.url,
    port,
    send,
    list: async () => JSON.parse((await send('GET', '/api/files')).body),
    get: (path: string, headers = {}) => send('GET', file(path), headers),
    put: (path: string, body: string, version?: string, headers = {}) =>
      send('PUT', file(path), { ...(version && { 'if-match': version }), ...headers }, body),
  };
}

const serveFolder = () => serve(new ServedFolder(at('served')));

describe('who is answered', () => {
  test('with no folder there is the editor, no token and no file', async () => {
    const { url, port, send, get } = await serve(undefined);
    expect(url).toBe(`http://127.0.0.1:${port}/`);
    expect(await send('GET', '/?ui=none')).toMatchObject({ status: 200, body: 'the editor' });
    expect(await get('a.armature')).toMatchObject({ status: 401 });
  });

  test('it listens on loopback alone', async () => {
    const listen = vi.spyOn(Server.prototype, 'listen');
    onTestFinished(() => listen.mockRestore());
    await serveFolder();
    expect(listen.mock.contexts.map((server) => server.address().address)).toEqual(['127.0.0.1']);
  });

  test('every answer has the security policy, and none lets another site read it', async () => {
    const { send, get } = await serveFolder();
    const answers = [
      await send('GET', '/'),
      await send('GET', '/gone'),
      await get('a.armature'),
      await send('OPTIONS', '/api/file', { origin: 'http://other.test' }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 404, 200, 403]);
    for (const { headers } of answers) {
      expect(headers['content-security-policy']).toMatch(/^default-src 'none'/);
      expect(headers['x-content-type-options']).toBe('nosniff');
      expect(headers['access-control-allow-origin']).toBeUndefined();
    }
  });

  test('each server has a token of its own', async () => {
    const [first, second] = [await serveFolder(), await serveFolder()];
    const authorization = `Bearer ${first.url.split('#token=')[1]}`;
    expect(await first.get('a.armature', { authorization })).toMatchObject({ status: 200 });
    expect(await second.get('a.armature', { authorization })).toMatchObject({ status: 401 });
  });

  test.each([
    [{ authorization: '' }, 401],
    [{ authorization: `Bearer ${'x'.repeat(32)}` }, 401],
    [{ host: 'other.test' }, 403],
    [{ host: 'localhost.other.test' }, 403],
    [{ origin: 'http://other.test' }, 403],
    [{ origin: 'http://127.0.0.1:1' }, 403],
    [{ origin: 'null' }, 403],
  ])('a request with %o touches no file', async (headers, status) => {
    const { send, get, put } = await serveFolder();
    expect(await send('GET', '/api/files', headers)).toMatchObject({ status });
    expect(await get('a.armature', headers)).toMatchObject({ status });
    expect(await put('new.armature', 'new', undefined, headers)).toMatchObject({ status });
    expect(readdirSync(at('served'))).not.toContain('new.armature');
  });

  test('localhost is as good as 127.0.0.1', async () => {
    const { port, get } = await serveFolder();
    const headers = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
    expect(await get('a.armature', headers)).toMatchObject({ status: 200, body: 'first' });
  });

  test("other sites' pages may fetch the embedding module, and nothing else", async () => {
    const { send } = await serveFolder();
    const origin = 'http://other.test';
    expect(await send('GET', '/armature-embed.js', { origin })).toMatchObject({
      body: 'the module',
      headers: { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' },
    });
    expect(await send('GET', '/', { origin })).toMatchObject({ status: 403 });
  });

  test.each([
    '/../outside/secret.armature',
    '/%2e%2e/outside/secret.armature',
    '/..%2foutside/secret.armature',
    '/%',
    '/%00',
    '//',
  ])('the address %s gives nothing from outside the editor', async (path) => {
    const { send } = await serveFolder();
    expect((await send('GET', path)).body).not.toContain('secret');
    expect(await send('GET', '/')).toMatchObject({ status: 200 });
  });
});

describe('a folder', () => {
  test('lists its diagrams, telling XML by its content', async () => {
    symlinkSync(at('outside'), at('served/link'));
    const { list } = await serveFolder();
    expect(await list()).toEqual(['a.armature', 'b.drawio.svg', 'deep/c.armature', 'model.xml']);
  });

  test('lists and serves diagrams whatever their extension, and no other such file', async () => {
    const own = '{"format": "armature", "version": 1, "records": []}';
    const diagrams = {
      'LOUD.ARMATURE': own,
      'Model.XML': Buffer.from(
        `\ufeff\r\n<?xml version="1.0"?>${FILES['served/model.xml']}`,
        'utf16le',
      ),
      'mailed.drawio.txt': FILES['served/model.xml'],
      'packed.svg': '<svg content="&lt;mxfile/>"/>',
      'plan.json': own,
      unnamed: own,
    };
    const others = {
      'logo.svg': '<svg/>',
      'logo.png': Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      'keys.json': '{}',
    };
    mkdirSync(at('named'));
    for (const [name, data] of Object.entries({ ...diagrams, ...others }))
      writeFileSync(at(`named/${name}`), data);
    const { list, get, put } = await serve(new ServedFolder(at('named')));
    expect((await list()).sort()).toEqual(Object.keys(diagrams));
    const plan = await get('plan.json');
    expect(plan.body).toBe(own);
    expect(await put('plan.json', 'new', plan.headers.etag)).toMatchObject({ status: 403 });
    expect(await get('keys.json')).toMatchObject({ status: 403 });
  });

  test('refuses a file past the limit, coming or going, without reading it', async () => {
    const { get, put } = await serveFolder();
    const limit = expect.stringContaining('larger than the limit of 256 MB');
    truncateSync(at('served/a.armature'), LIMITS.fileBytes + 1);
    expect(await get('a.armature')).toMatchObject({ body: limit });
    const length = { 'content-length': String(LIMITS.fileBytes + 1) };
    expect(await put('new.armature', 'new', undefined, length)).toMatchObject({
      status: 413,
      body: limit,
    });
  });

  test.each([
    '../outside/secret.armature',
    'deep/../../outside/secret.armature',
    'ABSOLUTE',
    'linked-folder/secret.armature',
    'linked-folder/new.armature',
    'linked-file.armature',
    'linked-notes.armature',
    'dangling.armature',
    '.git/d.armature',
    'notes.txt',
    'a.armature\0.armature',
    '',
  ])('refuses to read or write %j', async (name) => {
    symlinkSync(at('outside'), at('served/linked-folder'));
    symlinkSync(at('outside/secret.armature'), at('served/linked-file.armature'));
    symlinkSync(at('served/notes.txt'), at('served/linked-notes.armature'));
    symlinkSync(at('outside/new.armature'), at('served/dangling.armature'));
    const path = name.replace('ABSOLUTE', at('outside/secret.armature'));
    const { get, put } = await serveFolder();
    expect(await get(path)).toMatchObject({ status: 403 });
    expect(await put(path, 'new')).toMatchObject({ status: 403 });
    expect(readdirSync(at('outside'))).toEqual(['secret.armature']);
  });

  test('writes draw.io’s XML only to a file for that', async () => {
    const { get, put } = await serveFolder();
    const replace = async (path, body) =>
      (await put(path, body, (await get(path)).headers.etag)).status;
    symlinkSync('pom.xml', at('served/alias.drawio'));
    for (const path of ['pom.xml', 'alias.drawio', 'b.drawio.svg'])
      expect([path, await replace(path, '<mxfile/>')]).toEqual([path, 403]);
    expect(await replace('model.xml', '<project/>')).toBe(403);
    expect(await replace('model.xml', '<mxfile/>')).toBe(200);
    expect([read('served/model.xml'), read('served/pom.xml')]).toEqual(['<mxfile/>', '<project/>']);
  });

  test('writes no other imported file', async () => {
    const { get, put } = await serveFolder();
    const { etag } = (await get('b.drawio.svg')).headers;
    symlinkSync('b.drawio.svg', at('served/alias.armature'));
    expect(await put('b.drawio.svg', 'new', etag)).toMatchObject({ status: 403 });
    expect(await put('alias.armature', 'new', etag)).toMatchObject({ status: 403 });
    expect(read('served/b.drawio.svg')).toBe('imported');
  });

  test('writes an editable picture over another, and over no other picture', async () => {
    const picture = (title: string) =>
      `<svg content='{"format":"armature","version":1,"records":[]}'><title>${title}</title></svg>`;
    writeFileSync(at('served/own.svg'), picture('Old'));
    const { get, put } = await serveFolder();
    const replace = async (path: string, body: string) =>
      (await put(path, body, (await get(path)).headers.etag)).status;
    expect(await replace('b.drawio.svg', picture('New'))).toBe(403);
    expect(await replace('own.svg', '<svg/>')).toBe(403);
    await replace('own.svg', picture('New'));
    expect(read('served/own.svg')).toBe(picture('New'));
  });

  test('overwrites a file only if it is as it was last seen', async () => {
    const { get, put } = await serveFolder();
    expect(await put('deep/c.armature', 'blind')).toMatchObject({
      status: 412,
      body: expect.stringContaining('already exists'),
    });
    const opened = await get('deep/c.armature');
    const saved = await put('deep/c.armature', 'zweiter Entwurf ✓', opened.headers.etag);
    expect(read('served/deep/c.armature')).toBe('zweiter Entwurf ✓');

    writeFileSync(at('served/deep/c.armature'), 'theirs');
    expect(await put('deep/c.armature', 'mine', saved.headers.etag)).toMatchObject({
      status: 412,
      body: 'deep/c.armature has changed on disk since it was opened, so it was not overwritten.',
    });
    expect(read('served/deep/c.armature')).toBe('theirs');
    expect(readdirSync(at('served/deep'))).toEqual(['c.armature']);
  });

  test('lets one of two simultaneous writers through', async () => {
    const { get, put } = await serveFolder();
    const { etag } = (await get('a.armature')).headers;
    const answers = await Promise.all(['x', 'y'].map((body) => put('a.armature', body, etag)));
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
    expect(read('served/a.armature')).toBe(answers[0]?.status === 200 ? 'x' : 'y');
  });

  test('names a missing file without giving away where the folder is', async () => {
    const { get } = await serveFolder();
    expect(await get('gone.armature')).toMatchObject({
      status: 404,
      body: 'Cannot open gone.armature: no such file or directory.',
    });
  });
});

test('a single file is served with its .armature sibling, and nothing else', async () => {
  const { send, list, get, put } = await serve(new ServedFolder(at('served'), 'b.drawio.svg'));
  expect(JSON.parse((await send('GET', '/api/folder')).body)).toEqual({
    id: expect.any(String),
    name: 'served',
    initialFile: 'b.drawio.svg',
  });
  expect(await list()).toEqual(['b.drawio.svg']);
  expect(await get('a.armature')).toMatchObject({ status: 403 });
  expect(await put('other.armature', 'new')).toMatchObject({ status: 403 });
  expect(await put('b.armature', 'new')).toMatchObject({ status: 200 });
  expect(await list()).toEqual(['b.drawio.svg', 'b.armature']);
});

test('what a single file refers to can be read, but is not listed or written', async () => {
  writeFileSync(at('served/types.uml'), 'types');
  writeFileSync(at('served/other.uml'), 'other');
  const referred = new Set(['types.uml', '../outside.uml']);
  const { list, get, put } = await serve(new ServedFolder(at('served'), 'b.drawio.svg', referred));
  expect(await get('types.uml')).toMatchObject({ status: 200, body: 'types' });
  expect(await put('types.uml', 'new')).toMatchObject({ status: 403 });
  expect(await get('other.uml')).toMatchObject({ status: 403 });
  expect(await get('../outside.uml')).toMatchObject({ status: 403 });
  expect(await list()).toEqual(['b.drawio.svg']);
});
