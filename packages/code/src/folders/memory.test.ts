import { expect, test, vi } from 'vitest';
import { MemoryFolder } from './memory';

const bytes = (text: string) => new TextEncoder().encode(text);
const listed = (paths: string[], others = {}) =>
  new MemoryFolder('shop', {
    ...Object.fromEntries(paths.map((path) => [path, ''])),
    ...others,
  }).list();

test('sources and their settings count, and nothing hidden or installed', async () => {
  const counted = ['A.java', 'a.cts', 'a.mts', 'b/package.json', 'c.tsx', 'tsconfig.app.json'];
  const others = ['a.js', 'my-package.json', '.git/A.java', '._A.java', 'b/node_modules/a.ts'];
  const climbing = ['../A.java', '/A.java', 'a//A.java', 'a\\..\\A.java'];
  expect(await listed([...others, ...climbing, ...counted.toReversed()])).toEqual(counted);
});

test('a nested .gitignore speaks for its own folder, and overrules those above', async () => {
  const kept = ['Top.java', '[x]/a/Top.java', '[x]/build/A.java', '[x]/keep.gen.ts', 'old/A.java'];
  const ignored = ['build/A.java', 'a.gen.ts', '[x]/Top.java', '[x]/a/old/A.java'];
  const rules = {
    '.gitignore': '\uFEFFbuild/\r\n# Top.java\r\n*.gen.ts\r\n',
    'build/.gitignore': '!A.java',
    '[x]/.gitignore': '!build/\n!keep.gen.ts\n\n/Top.java\nold/ \n',
  };
  expect(await listed([...kept, ...ignored], rules)).toEqual(kept);
});

test('watchers hear of outside changes, and a file that is now ignored reads as gone', async () => {
  const folder = new MemoryFolder('shop', new Map([['A.java', 'a']]));
  const listener = vi.fn();
  const stop = folder.watch(listener);
  folder.set('B.java', 'b');
  folder.set('notes.txt', 'n');
  folder.delete('A.java');
  folder.set('.gitignore', 'B.java');
  stop();
  folder.set('C.java', 'c');
  expect(listener.mock.calls).toEqual([[['B.java']], [['A.java']], [['B.java']]]);
  expect(await folder.read(['C.java', 'B.java'])).toEqual([
    { path: 'C.java', bytes: bytes('c') },
    { path: 'B.java' },
  ]);
});

test.each([
  [{ path: 'B.java', before: bytes('other') }, 'It has changed since'],
  [{ path: 'B.java', before: undefined }, 'It already exists'],
  [{ path: 'C.java', before: bytes('c') }, 'It has been deleted'],
  [{ path: 'A.java', before: bytes('a') }, 'twice'],
  [{ path: 'run.sh', before: undefined }, 'not among'],
  [{ path: 'out/C.java', before: undefined }, 'not among'],
])('a write is all or nothing: %#', async (second, message) => {
  const folder = new MemoryFolder('shop', { 'A.java': 'a', 'B.java': 'b', '.gitignore': 'out' });
  const first = { path: 'A.java', before: bytes('a'), after: bytes('new') };
  await expect(folder.write([first, { ...second, after: bytes('x') }])).rejects.toThrow(message);
  expect(folder.textOf('A.java')).toBe('a');
  await folder.write([first]);
  expect(folder.textOf('A.java')).toBe('new');
});
