import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ServedSource } from './served-source';

const documentOf = (...records: object[]) =>
  JSON.stringify({ format: 'armature', version: 1, extensions: {}, records });
const tiedTo = (folder: string) =>
  documentOf({ id: 'tie', kind: 'element', type: 'code.source', attributes: { folder } });

function describing(files: Record<string, string>) {
  const base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'armature-home-')));
  onTestFinished(() => fs.rmSync(base, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(base, 'shop', path)), { recursive: true });
    fs.writeFileSync(join(base, 'shop', path), text);
  }
  return new ServedSource(join(base, 'shop'), 'any').describe();
}

test('a folder with no code offers no source', async () => {
  expect(await describing({ 'package.json': '{}', 'a.armature': tiedTo('.') })).toBeUndefined();
});

test.each([
  [{}, 'shop.armature', true],
  [{ 'shop.armature': documentOf() }, 'shop-2.armature', true],
  [{ 'other.armature': tiedTo('../other') }, 'shop.armature', true],
  [{ 'part.armature': tiedTo('src') }, 'part.armature', false],
  [
    { 'part.armature': tiedTo('src'), 'docs/all.armature': tiedTo('..') },
    'docs/all.armature',
    false,
  ],
  [{ 'shop.armature': tiedTo('.').slice(0, -3) }, 'shop.armature', false],
])('the document of a folder of sources: %#', async (files, file, isNew) => {
  expect(await describing({ 'src/A.java': '', ...files })).toMatchObject({ file, isNew });
});
