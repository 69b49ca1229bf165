import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { MOST_FILE_BYTES } from './choice';
import { changesAsZip, folderFromZip } from './zip';

const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));

/** Makes every entry in the zip's directory claim another size. */
function declaring(size: number, zip: Uint8Array) {
  const view = new DataView(zip.buffer);
  for (let at = 0; at < zip.length - 28; at++) {
    if (view.getUint32(at, true) === 0x02014b50) view.setUint32(at + 24, size, true);
  }
  return zip;
}

test('a zip is unwrapped, and only its sources are unpacked', async () => {
  const zip = zipOf({
    'shop-main/.gitignore': 'out',
    'shop-main\\src\\A.java': 'a',
    'shop-main/out/B.java': '',
    'shop-main/logo.png': '',
    '__MACOSX/shop-main/._A.java': '',
  });
  const folder = folderFromZip('download.zip', zip);
  expect(folder.name).toBe('shop-main');
  expect(await folder.list()).toEqual(['src/A.java']);
  expect(folder.files.has('logo.png')).toBe(false);
});

test.each(['../A.java', 'a/../../A.java', '/etc/A.java', 'C:\\A.java'])('%s is refused', (path) => {
  expect(() => folderFromZip('a.zip', zipOf({ [path]: '' }))).toThrow('leads out of it');
});

test('a huge file and a link are named, and the rest load', async () => {
  const zip = zipSync({
    'A.java': strToU8('a'),
    'Huge.java': [new Uint8Array(MOST_FILE_BYTES + 1), { level: 0 }],
    'Link.java': [strToU8('../Secret.java'), { os: 3, attrs: 0o120777 << 16 }],
  });
  const folder = folderFromZip('shop.zip', zip);
  expect(await folder.read(await folder.list())).toEqual([
    { path: 'A.java', bytes: strToU8('a') },
    { path: 'Huge.java', failure: 'It is larger than 8 MB.' },
    { path: 'Link.java', failure: 'It is a link.' },
  ]);
});

test('a bomb is refused before it is unpacked', () => {
  const noise = Array.from({ length: 9000 }, (_, index) => (index ** 3 % 99_991).toString(36));
  const files = Array.from({ length: 40 }, (_, index) => [`F${index}.java`, noise.join('')]);
  const zip = declaring(MOST_FILE_BYTES, zipOf(Object.fromEntries(files)));
  expect(() => folderFromZip('a.zip', zip)).toThrow('more than 256 MB');
});

test('a cut zip is refused, and no entry grows past the size that it declares', () => {
  const zip = zipOf({ 'A.java': 'a'.repeat(100_000) });
  expect(() => folderFromZip('a.zip', zip.slice(0, -30))).toThrow('damaged');
  expect(folderFromZip('a.zip', declaring(10, zip)).files.get('A.java')).toHaveLength(10);
});

test('the changes go back as a zip', () => {
  const folder = folderFromZip('a.zip', zipOf({ 'A.java': 'a', 'B.java': 'b', 'C.java': 'c' }));
  expect(changesAsZip(folder)).toBeUndefined();
  folder.set('A.java', 'new');
  folder.delete('B.java');
  const files = Object.entries(unzipSync(changesAsZip(folder)!));
  expect(files.map(([path, bytes]) => [path, strFromU8(bytes)])).toEqual([
    ['A.java', 'new'],
    ['DELETED-FILES.txt', 'B.java\n'],
  ]);
});
