import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BASE_STYLE, InputError, Store, decodeText, parseDocument, serializeDocument } from '..';

/** Frozen. Every later release must open these files whole: add another, never edit one. */
const SAMPLES = [
  'version-1.armature',
  'version-1-editing.armature',
  'version-1-elements.armature',
  'version-1-looks.armature',
].map((name) => readFileSync(new URL(name, import.meta.url), 'utf8'));
const [VERSION_1, , ELEMENTS] = SAMPLES;

function edited(id, fields, sample = VERSION_1) {
  const json = JSON.parse(sample);
  Object.assign(json.records.find((record) => record.id === id) ?? json, fields);
  return JSON.stringify(json);
}

describe('the file format', () => {
  test.each(SAMPLES)('version 1 opens whole, and saves to the same bytes (%#)', (sample) => {
    const { records, ...extras } = parseDocument(sample);
    expect(serializeDocument({ ...extras, records: new Store(records).records() })).toBe(sample);
  });

  test('the samples hold every kind of record and every aspect of style', () => {
    const records = SAMPLES.flatMap((sample) => parseDocument(sample).records);
    expect(new Set(records.map(({ kind }) => kind)).size).toBe(8);
    const styleKeys = records.flatMap(({ style = {} }) => Object.keys(style));
    expect(new Set(styleKeys)).toEqual(new Set(Object.keys(BASE_STYLE)));
  });

  test('any JSON spelling gives the same bytes', () => {
    const reversed = (_key, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const json = JSON.parse(VERSION_1);
    json.records.reverse();
    expect(serializeDocument(parseDocument(JSON.stringify(json, reversed, '\t')))).toBe(VERSION_1);
  });

  test('an edit changes one line, and keeps the fields that are not understood', () => {
    const data = parseDocument(VERSION_1);
    const store = new Store(data.records);
    store.transact('command', (tx) => tx.set('inner', { x: 61 }));
    expect(serializeDocument({ ...data, records: store.records() })).toBe(
      VERSION_1.replace('"x":60', '"x":61'),
    );
  });

  test.each(['__proto__', 'constructor'])('%s is an id and a key like any other', (name) => {
    const text = VERSION_1.replaceAll('"asset":"asset"', `"asset":"${name}"`)
      .replace('"id":"asset"', `"id":"${name}"`)
      .replace('"comment"', `"${name}"`)
      .replace('"futureField"', `"${name}"`);
    const data = parseDocument(text);
    const store = new Store(data.records);
    store.transact('command', (tx) => tx.set('inner', { x: 61 }));
    store.transact('command', (tx) => tx.set('inner', { x: 60 }));
    const saved = serializeDocument({ ...data, records: store.records() });
    expect(store.get(name).kind).toBe('asset');
    expect(saved.split(`"${name}"`)).toHaveLength(5);
  });

  test('a file cut at any place says so', () => {
    for (let length = 1; length < VERSION_1.trimEnd().length; length++) {
      expect(() => parseDocument(VERSION_1.slice(0, length))).toThrow(
        /^line \d+: the file is cut short$/,
      );
    }
  });

  test.each([
    [VERSION_1.replace('"version": 1,', '"version": 1'), 'line 4: the file is not valid JSON'],
    [
      VERSION_1.replace('{"id":"edge"', '<<<<<<< HEAD\n{"id":"edge"'),
      'line 10: the file has an unresolved merge conflict',
    ],
    [VERSION_1.replace('{"id":"edge"', 'é{"id":"edge"'), 'line 10: the file is not valid JSON'],
    [VERSION_1.replace('"version": 1', '"version": one'), 'line 3: the file is not valid JSON'],
    ['[]', 'expected object'],
    [edited('', { version: 2 }), 'update Armature'],
    [edited('', { format: 'other', version: 2 }), 'format:'],
    [edited('', { records: [7] }), 'record 1:'],
    [edited('box', { x: '1' }), 'node "box": x: expected number'],
    [edited('box', { style: { fill: 'url(x)' } }), 'style.fill: expected a colour'],
    [edited('box', { order: '' }), 'expected an order key'],
    [edited('box', { parent: 'inner' }), 'it is inside itself'],
    [edited('box', { parent: 'edge' }), 'it cannot be inside the edge'],
    [edited('edge', { target: 'gone' }), 'its target "gone" is missing'],
    [edited('edge', { target: undefined }), 'neither a target nor a targetPoint'],
    [edited('free', { id: 'edge' }), 'its id is used twice'],
  ])('a bad file gives its place and cause (%#)', (text, message) => {
    expect(() => parseDocument(text)).toThrow(InputError);
    expect(() => parseDocument(text)).toThrow(message);
  });

  test.each([
    ['pump', { attributes: [] }, 'attributes: expected'],
    ['pump', { attributes: { rate: null } }, 'attributes.rate: expected text, a number'],
    ['pump', { attributes: { rate: { a: 1 } } }, 'attributes.rate: expected text, a number'],
    ['pump', { attributes: JSON.parse('{"__proto__":{}}') }, 'attributes: '],
    ['pump', { references: JSON.parse('{"__proto__":7}') }, 'references: '],
    ['pump', { references: { fills: 'tank' } }, 'references.fills: expected array'],
    ['pump', { references: { fills: [7] } }, 'references.fills.0: expected string'],
    ['pump', { references: { fills: ['gone'] } }, 'its references.fills "gone" is missing'],
    ['pump', { references: { fills: ['diagram'] } }, 'its references.fills cannot be the diagram'],
    ['pump', { parent: 'outlet' }, 'it is inside itself'],
    ['pipe', { source: 7 }, 'source: expected string'],
    ['pipe', { target: undefined }, 'it has only one of a source and a target'],
    ['pipe', { target: 'gone' }, 'its target "gone" is missing'],
    ['pipe', { source: 'tank-view' }, 'its source cannot be the node "tank-view"'],
    ['pipe', { source: 'pipe' }, 'it is its own source'],
    ['tank-view', { element: 'gone' }, 'its element "gone" is missing'],
    ['tank-view', { element: 'pump-view' }, 'its element cannot be the node "pump-view"'],
    ['outlet-view', { onBorder: 'left' }, 'onBorder: expected object'],
    ['outlet-view', { onBorder: { x: 1 } }, 'onBorder.y: expected number'],
    ['outlet-view', { parent: 'diagram' }, 'it has an onBorder, but is not inside a node'],
  ])('%s with %j is refused', (id, fields, cause) => {
    const text = edited(id, fields, ELEMENTS);
    expect(() => parseDocument(text)).toThrow(InputError);
    expect(() => parseDocument(text)).toThrow(cause);
  });
});

describe('decodeText', () => {
  const TEXT = '<a>é€注</a>';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const declaring = (name) => `<?xml version="1.0" encoding="${name}"?>`;

  test.each([
    ['a string with a mark', `\uFEFF${TEXT}`],
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-8 cut within a character', Buffer.from(`${TEXT}注`).subarray(0, -1)],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ])('reads %s', (_name, data) => {
    expect(decodeText(data)).toEqual({ text: TEXT });
  });

  test.each([
    ['ISO-8859-1', [0xe9], 'é'],
    ['windows-1252', [0x80, 0x93], '€“'],
    ['Shift_JIS', [0x92, 0x8d], '注'],
    ['UTF-16', [0xc3, 0xa9], 'é'],
  ])('follows a declaration of %s where it can be true', (name, bytes, text) => {
    const data = Buffer.concat([Buffer.from(declaring(name)), Buffer.from(bytes)]);
    expect(decodeText(data)).toEqual({ text: declaring(name) + text });
  });

  test('one stray byte does not garble the rest of a UTF-8 file', () => {
    const bytes = new Uint8Array([...new TextEncoder().encode('发货 Größe\ncaf'), 0xe9, 0x21]);
    expect(decodeText(bytes)).toEqual({
      text: '发货 Größe\ncaf\uFFFD!',
      repair: expect.stringContaining('line 2'),
    });
  });

  test('guesses Windows-1252 with a warning, and refuses an unknown encoding', () => {
    expect(decodeText(Buffer.from([0x41, 0xe9, 0x80, 0x41]))).toEqual({
      text: 'Aé€A',
      warning: expect.stringContaining('Windows-1252'),
    });
    expect(() => decodeText(Buffer.from(declaring('klingon')))).toThrow(
      'klingon, is not supported',
    );
  });
});
