import { once } from 'node:events';
import * as fs from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { RemoteFolder, packWrites } from '@armature/code/folders';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { ServedFolder } from './folder';
import { startServer } from './server';

let base: string;
const at = (path: string) => join(base, path);
const bytes = (text: string) => new TextEncoder().encode(text);
const CHANGE = { path: 'A.java', before: bytes('a'), after: bytes('new\n') };
const PATIENCE = { timeout: 10_000 };

beforeEach(() => {
  base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'armature-source-')));
  const files = {
    'outside/Secret.java': 'secret',
    'shop/A.java': 'a',
    'shop/.hidden/H.java': 'secret',
    'shop/notes.txt': 'secret',
    'shop/src/Empty.java': '',
  };
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), text);
  }
});
afterEach(() => fs.rmSync(base, { recursive: true }));

async function serve(folder = new ServedFolder(at('shop'))) {
  const server = await startServer({ appDirectory: at('app'), port: 0, folder });
  onTestFinished(() => server.close());
  const { port, hash, origin } = new URL(server.url);
  const address = { name: 'shop', url: origin, token: hash.replace('#token=', ''), root: '' };

  async function statusOf(method: string, route: string, extra = {}, body?: string | Uint8Array) {
    const headers = { authorization: `Bearer ${address.token}`, ...extra };
    const path = `/api/source/${route}`;
    const sent = request({ hostname: '127.0.0.1', port, method, path, headers }).end(body);
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    response.destroy();
    return response.statusCode;
  }
  const remote = (root = '') => new RemoteFolder({ ...address, root });
  return { address, port: Number(port), statusOf, remote };
}

test('sources are listed, read and written through the server', async () => {
  const folder = (await serve()).remote();
  expect(await folder.list()).toEqual(['A.java', 'src/Empty.java']);
  await folder.write([CHANGE]);
  await expect(folder.write([CHANGE])).rejects.toThrow('A.java. It has changed since it was read.');

  const unserved = ['notes.txt', '../outside/Secret.java', '.hidden/H.java'];
  const missing = Array.from({ length: 1200 }, (_, index) => `M${index}.java`);
  expect(await folder.read(['src/Empty.java', ...unserved, ...missing, 'A.java'])).toEqual([
    { path: 'src/Empty.java', bytes: bytes('') },
    ...[...unserved, ...missing].map((path) => ({ path })),
    { path: 'A.java', bytes: bytes('new\n') },
  ]);
});

test.each([
  [{ authorization: 'Bearer wrong' }, 401],
  [{ host: 'elsewhere.example' }, 403],
  [{ origin: 'https://elsewhere.example' }, 403],
])('every route refuses %j', async (headers, status) => {
  const { statusOf } = await serve();
  expect(await statusOf('GET', 'files', headers)).toBe(status);
  expect(await statusOf('GET', 'changes', headers)).toBe(status);
  expect(await statusOf('POST', 'read', headers, '["A.java"]')).toBe(status);
  expect(await statusOf('POST', 'write', headers, packWrites([CHANGE]))).toBe(status);
  expect(fs.readFileSync(at('shop/A.java'), 'utf8')).toBe('a');
});

test('a malformed request is refused', async () => {
  const { statusOf } = await serve();
  for (const body of ['', '{}', '[1]']) expect(await statusOf('POST', 'read', {}, body)).toBe(400);
  const cut = packWrites([CHANGE]).slice(0, -1);
  for (const body of ['', '[{}]\n', cut])
    expect(await statusOf('POST', 'write', {}, body)).toBe(400);
  expect(fs.readFileSync(at('shop/A.java'), 'utf8')).toBe('a');
});

test('a root must be a visible folder beneath the served one', async () => {
  fs.symlinkSync(at('outside'), at('shop/linked'));
  const { remote } = await serve();
  expect(await remote('src').list()).toEqual(['Empty.java']);
  for (const root of ['..', '../outside', at('outside'), 'linked', '.hidden', 'none']) {
    await expect(remote(root).list()).rejects.toThrow('are not served');
  }
});

test('with a single file, only the sources that it is tied to are served', async () => {
  const untied = await serve(new ServedFolder(at('shop'), 'a.armature'));
  await expect(untied.remote().list()).rejects.toThrow('are not served');
  const tied = await serve(new ServedFolder(at('shop'), 'a.armature', new Set(), 'src'));
  await expect(tied.remote().list()).rejects.toThrow('are not served');
  expect(await tied.remote('src').list()).toEqual(['Empty.java']);
});

test('changes are streamed, and after a break every file is checked', async () => {
  const { address, port } = await serve();
  const sockets: Socket[] = [];
  let isBroken = false;
  const relay = createServer((socket) => {
    if (isBroken) return void socket.destroy();
    const onward = connect(port, '127.0.0.1');
    sockets.push(socket, onward);
    for (const each of [socket, onward]) each.on('error', () => {});
    socket.pipe(onward).pipe(socket);
  }).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  onTestFinished(() => void relay.close());

  const [listener, onTrouble] = [vi.fn(), vi.fn()];
  const url = `http://127.0.0.1:${(relay.address() as AddressInfo).port}`;
  const folder = new RemoteFolder({ ...address, url }, onTrouble);
  onTestFinished(folder.watch(listener));
  await folder.list();
  fs.writeFileSync(at('shop/A.java'), 'changed');
  await vi.waitFor(() => expect(listener).toHaveBeenCalledWith(['A.java']), PATIENCE);

  isBroken = true;
  for (const socket of sockets) socket.destroy();
  await vi.waitFor(
    () => expect(onTrouble).toHaveBeenCalledWith('The armature command is no longer running.'),
    PATIENCE,
  );
  fs.renameSync(at('shop/A.java'), at('shop/B.java'));
  isBroken = false;
  await vi.waitFor(
    () => expect(listener).toHaveBeenLastCalledWith(['A.java', 'B.java', 'src/Empty.java']),
    PATIENCE,
  );
  expect(onTrouble).toHaveBeenLastCalledWith(undefined);
});
