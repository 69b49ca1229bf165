import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { MOST_FILE_BYTES } from '@armature/code/folders';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { DiskFolder } from './disk-folder';

let base: string;
let folder: DiskFolder;
const at = (path: string) => join(base, 'repo/shop', path);
const bytes = (text: string) => new TextEncoder().encode(text);
const modeOf = (path: string) => fs.statSync(at(path)).mode & 0o777;

function put(files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true });
    fs.writeFileSync(at(path), text);
  }
}

function everything() {
  const paths = fs.readdirSync(base, { recursive: true, encoding: 'utf8' }).sort();
  return paths.map((path) => {
    const isFile = fs.lstatSync(join(base, path)).isFile();
    return [path, isFile && fs.readFileSync(join(base, path), 'utf8')];
  });
}

beforeEach(() => {
  base = fs.mkdtempSync(join(tmpdir(), 'armature-disk-'));
  put({
    '../.git/HEAD': '',
    '../.gitignore': 'out/\n/shop/Gen.java\n',
    '../../.gitignore': 'A.java',
    '../../outside/Secret.java': 'secret',
    'A.java': 'a',
    'Gen.java': '',
    'notes.txt': '',
    'out/C.java': '',
    'pay/B.java': 'b',
    'pay/.gitignore': '*.ts',
    'pay/b.ts': '',
    'node_modules/x/a.ts': '',
  });
  folder = new DiskFolder(at(''));
});
afterEach(() => fs.rmSync(base, { recursive: true }));

describe('listing and reading', () => {
  test('the ignore files count from the root of the repository down', async () => {
    expect(await folder.list()).toEqual(['A.java', 'pay/B.java']);
    expect(folder.hasCode()).toBe(true);
    expect(new DiskFolder(at('../.git')).hasCode()).toBe(false);
  });

  test('a folder that is itself ignored can be chosen', async () => {
    expect(await new DiskFolder(at('out')).list()).toEqual(['C.java']);
  });

  test('what does not count reads as missing', async () => {
    const others = ['Gen.java', 'notes.txt', 'a.java', 'pay', '../../outside/Secret.java', ''];
    const absolute = [at('A.java'), '/A.java', 'pay//B.java'];
    expect(await folder.read(['pay/B.java', ...others, ...absolute])).toEqual([
      { path: 'pay/B.java', bytes: bytes('b') },
      ...[...others, ...absolute].map((path) => ({ path })),
    ]);
  });

  test('links, pipes and huge files are named as failures', async () => {
    fs.symlinkSync(at('../../outside/Secret.java'), at('Link.java'));
    fs.symlinkSync(at('../../outside'), at('linked'));
    execFileSync('mkfifo', [at('Pipe.java')]);
    fs.truncateSync(at('A.java'), MOST_FILE_BYTES + 1);
    const readings = await folder.read([...(await folder.list()), 'linked/Secret.java']);
    expect(readings).toEqual([
      { path: 'A.java', failure: 'It is larger than 8 MB.' },
      { path: 'Link.java', failure: expect.stringContaining('link') },
      { path: 'Pipe.java', failure: 'It is not an ordinary file.' },
      { path: 'linked', failure: expect.stringContaining('link') },
      { path: 'pay/B.java', bytes: bytes('b') },
      { path: 'linked/Secret.java', failure: expect.stringContaining('link') },
    ]);
  });

  test('a folder that has gone is out of reach, and not empty', async () => {
    fs.rmSync(at(''), { recursive: true });
    await expect(folder.read(['A.java'])).rejects.toThrow('Cannot open the folder');
    expect(() => new DiskFolder(at(''))).toThrow('no such file or directory');
  });
});

describe('writing', () => {
  const change = { path: 'A.java', before: bytes('a'), after: bytes('new') };
  const removal = { path: 'pay/B.java', before: bytes('b'), after: undefined };
  const creation = (path: string) => ({ path, before: undefined, after: bytes('made') });

  test('modes are kept, and the inverse writes leave no trace', async () => {
    fs.chmodSync(at('A.java'), 0o764);
    fs.chmodSync(at('pay/B.java'), 0o600);
    const original = everything();
    const renaming = { ...creation('pay/b.java'), renamedFrom: 'pay/B.java' };
    const writes = [change, renaming, removal, creation('x/y/N.java')];

    await folder.write(writes);
    expect(await folder.list()).toEqual(['A.java', 'pay/b.java', 'x/y/N.java']);
    expect(fs.readFileSync(at('A.java'), 'utf8')).toBe('new');
    expect([modeOf('A.java'), modeOf('pay/b.java')]).toEqual([0o764, 0o600]);

    await folder.write(
      writes.map(({ path, ...was }) => ({ path, before: was.after, after: was.before })),
    );
    expect(everything()).toEqual(original);
    expect([modeOf('A.java'), modeOf('pay/B.java')]).toEqual([0o764, 0o600]);
  });

  test.each([
    [{ ...removal, before: bytes('other') }, 'has changed since'],
    [creation('pay/B.java'), 'already exists'],
    [{ ...change, path: 'Locked.java' }, 'read-only'],
    [creation('run.sh'), 'not among'],
    [creation('../Up.java'), 'not among'],
    [creation('.git/hooks/a.ts'), 'not among'],
    [creation('pay/new/a.ts'), 'not among'],
    [creation('linked/New.java'), 'link'],
    [creation('Dangling.java'), 'link'],
    [creation('A.java/New.java'), 'file already exists'],
  ])('a refusal changes nothing: %#', async (write, message) => {
    put({ 'Locked.java': 'a' });
    fs.chmodSync(at('Locked.java'), 0o444);
    fs.symlinkSync(at('../../outside'), at('linked'));
    fs.symlinkSync(at('../../outside/New.java'), at('Dangling.java'));
    const original = everything();
    await expect(folder.write([change, write])).rejects.toThrow(message);
    expect(everything()).toEqual(original);
  });

  test('a failure half way is rolled back', async () => {
    const original = everything();
    // The last finds a folder in its place only when its turn comes.
    const writes = [change, removal, creation('n.ts/In.java'), creation('n.ts')];
    await expect(folder.write(writes)).rejects.toThrow('Cannot write n.ts.');
    expect(everything()).toEqual(original);
  });
});

describe('watching', () => {
  function watch() {
    const heard = new Set<string>();
    onTestFinished(folder.watch((paths) => paths.forEach((path) => heard.add(path))));
    return async (...paths: string[]) => {
      await vi.waitFor(() => expect([...heard].sort()).toEqual(paths), { timeout: 10_000 });
      heard.clear();
    };
  }

  test('a save by renaming is heard each time, and nothing that is ignored', async () => {
    const hears = watch();
    for (const text of ['one', 'two']) {
      put({ 'out/C.java': text, 'Gen.java': text, 'notes.txt': text, 'A.java~': text });
      fs.renameSync(at('A.java~'), at('A.java'));
      await hears('A.java');
    }
  });

  test('folders may come, move, be replaced and go', async () => {
    const hears = watch();
    put({ 'x/y/N.java': '' });
    await hears('x/y/N.java');
    fs.renameSync(at('x'), at('z'));
    await hears('x/y/N.java', 'z/y/N.java');
    fs.rmSync(at('z'), { recursive: true });
    put({ 'z/y/M.java': '' });
    await hears('z/y/M.java', 'z/y/N.java');
    put({ 'z/y/M.java': 'changed' });
    await hears('z/y/M.java');
    fs.rmSync(at('z'), { recursive: true });
    await hears('z/y/M.java');
  });

  test('a changed ignore file takes effect, also above the folder', async () => {
    const hears = watch();
    put({ 'pay/.gitignore': '*.java' });
    await hears('pay/B.java', 'pay/b.ts');
    put({ '../.gitignore': 'Gen.java' });
    await hears('A.java', 'out/C.java', 'pay/b.ts');
    put({ 'out/C.java': 'changed' });
    await hears('out/C.java');
  });

  test('a git checkout is heard', async () => {
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
    const git = (...args: string[]) =>
      execFileSync('git', [...identity, ...args], { cwd: at(''), stdio: 'ignore' });
    git('init');
    git('add', 'A.java', 'pay');
    git('commit', '-m', 'first');
    fs.rmSync(at('pay/b.ts'));
    git('mv', 'pay', 'billing');
    put({ 'A.java': 'second' });
    git('commit', '-am', 'second');
    const hears = watch();
    git('checkout', 'HEAD~');
    await hears('A.java', 'billing/B.java', 'pay/B.java');
  });
});
