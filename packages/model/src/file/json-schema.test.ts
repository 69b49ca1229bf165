import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import { parseDocument } from '..';
import { jsonSchemaOfFile } from './json-schema';

const read = (path) =>
  JSON.parse(readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8'));
const SCHEMA = read('docs/armature.schema.json');
const isValid = new Ajv2020({ strictTuples: false, allowUnionTypes: true }).compile(SCHEMA);
const SAMPLE = 'packages/model/src/file/version-1.armature';

test('the published schema is current; `npm run schema` rewrites it', () => {
  expect(SCHEMA).toEqual(jsonSchemaOfFile());
});

test.each([
  SAMPLE,
  'packages/model/src/file/version-1-editing.armature',
  'packages/model/src/file/version-1-elements.armature',
  'packages/model/src/file/version-1-looks.armature',
  'packages/testing/src/uml/version-1.armature',
  'packages/code/src/session/version-1.armature',
  'public/examples/four-bit-adder.armature',
  'docs/kernel.armature',
])('it accepts %s', (path) => {
  isValid(read(path));
  expect(isValid.errors).toBeNull();
});

test.each([
  ['', { format: 'other' }],
  ['', { version: 2 }],
  ['', { extensions: { uml: 0 } }],
  ['', { records: [7] }],
  ['box', { id: '' }],
  ['box', { kind: undefined }],
  ['box', { x: '1' }],
  ['box', { x: 2e9 }],
  ['box', { y: undefined }],
  ['box', { width: -1 }],
  ['box', { order: '1' }],
  ['box', { parent: undefined }],
  ['box', { style: { fill: 'red' } }],
  ['box', { style: { padding: [1, 2, 3] } }],
  ['box', { style: { padding: [1, 2, 3, 4, 5] } }],
  ['box', { label: [{ bold: true }] }],
  ['edge', { router: 'bent' }],
  ['edge', { target: undefined }],
  ['element', { source: 'package' }],
  ['element', { attributes: { a: null } }],
  ['element', { references: { a: 'package' } }],
])('it refuses %j with %j, as the editor does', (id, fields) => {
  const file = read(SAMPLE);
  Object.assign(file.records.find((record) => record.id === id) ?? file, fields);
  const text = JSON.stringify(file);
  expect(isValid(JSON.parse(text))).toBe(false);
  expect(() => parseDocument(text)).toThrow();
});
