import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import {
  Editor,
  dataVersions,
  loadExtension,
  readDocument,
  unloadedExtensions,
} from '@armature/core';
import { FORMAT_VERSION, parseDocument } from '@armature/model';
import { stock } from '@armature/stock';
import { expect, test } from 'vitest';

/**
 * Files as releases have saved them, with the start of each one's SHA-256. Every later release must
 * open them whole. Add one for each new version, and never edit one.
 */
const FROZEN = {
  'model/src/file/version-1.armature': '49845f2fa6c00539',
  'model/src/file/version-1-editing.armature': 'd33f2bcd99cd276e',
  'model/src/file/version-1-elements.armature': 'a2acb3ca75a40821',
  'model/src/file/version-1-looks.armature': '09818e2ad06066fd',
  'testing/src/logic/version-1.armature': 'cec26afbe9ea0620',
  'testing/src/uml/version-1.armature': 'a8b505deed69b51d',
  'code/src/session/version-1.armature': 'b1a4237694b67397',
};

const measurer = { width: (text, { size }) => (text.length * size) / 2 };
const textOf = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const upTo = (version) => Array.from({ length: version }, (_, index) => index + 1);

test.for(Object.entries(FROZEN))('%s has not been edited', ([path, hash]) => {
  expect(createHash('sha256').update(textOf(path)).digest('hex').slice(0, 16)).toBe(hash);
});

test.for(Object.keys(FROZEN))('%s opens whole, with nothing repaired', async (name) => {
  const data = textOf(name);
  const editor = new Editor({ extensions: stock, measurer });
  editor.open(await readDocument(editor.domain.config, { name, data }));
  expect([editor.warnings, editor.domain.faults.all]).toEqual([[], []]);
  const { records, ...extras } = parseDocument(data);
  expect(editor.data).toEqual({ ...extras, records: expect.arrayContaining(records) });
  expect(editor.data.records).toHaveLength(records.length);
});

test('every version of the format, and of each stock extension’s data, has a sample', async () => {
  const { config } = new Editor({ extensions: stock, measurer }).domain;
  for (const lazy of unloadedExtensions(config)) await loadExtension(config, lazy);
  const forms = [{ id: 'format', version: FORMAT_VERSION }, ...config.distinct(dataVersions)];
  const wanted = forms.flatMap(({ id, version }) => upTo(version).map((one) => `${id} ${one}`));
  const held = Object.keys(FROZEN).flatMap((path) => {
    const { version, extensions } = JSON.parse(textOf(path));
    return Object.entries({ format: version, ...extensions }).map((pair) => pair.join(' '));
  });
  expect(wanted).toContain('uml 1');
  expect(held).toEqual(expect.arrayContaining(wanted));
});
