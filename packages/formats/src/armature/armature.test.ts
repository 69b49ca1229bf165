import { Configuration, readDocument } from '@armature/core';
import { expect, test } from 'vitest';
import { formats } from '..';
import { open } from '../../test/support';

const DOCUMENT = {
  format: 'armature',
  version: 1,
  generator: 'a later version',
  records: [
    { id: 'd', kind: 'diagram', type: 'freeform', order: 'a0', name: 'Plan' },
    {
      id: 'n',
      kind: 'node',
      type: 'ellipse',
      parent: 'd',
      order: 'a0',
      x: 1,
      y: 2,
      label: 'Größe',
      later: 7,
    },
    { id: 'u', kind: 'comment', text: 'kept' },
  ],
};
const TEXT = JSON.stringify(DOCUMENT, null, 2);

test('saving keeps unknown records and fields, and saving again gives the same bytes', async () => {
  const saved = await (await open(TEXT)).write('armature');
  expect(JSON.parse(saved)).toMatchObject(DOCUMENT);
  expect(await (await open(saved)).write('armature')).toBe(saved);
});

test('a diagram that belongs to an element is kept, with no warning', async () => {
  const inner = {
    id: 'i',
    kind: 'diagram',
    type: 'freeform',
    parent: 'e',
    order: 'a0',
    name: 'Inner',
  };
  const records = [{ id: 'e', kind: 'element', type: 'package', order: 'a1' }, inner];
  const file = await open(
    JSON.stringify({ ...DOCUMENT, records: [...DOCUMENT.records, ...records] }),
  );
  expect(file.warnings).toEqual([]);
  expect(JSON.parse(await file.write('armature')).records).toContainEqual(inner);
});

test.for([
  ['with its keys in another order', JSON.stringify({ records: DOCUMENT.records, ...DOCUMENT })],
  ['with a byte order mark and CRLF', Buffer.from(`\ufeff\r\n${TEXT.replaceAll('\n', '\r\n')}`)],
  ['in UTF-16', Buffer.from(TEXT, 'utf16le')],
])('a file is read %s', async ([, data]) => {
  expect((await open(data)).nodes).toMatchObject([{ label: 'Größe', x: 1, y: 2 }]);
});

test.for([
  ['empty', '', /the file is empty/],
  ['blank', new Uint8Array([32, 10]), /the file is empty/],
  ['cut short', TEXT.slice(0, 120), /line 7: the file is cut short/],
  ['other JSON', '{"name": "a package"}', /not a file that can be opened here/],
  ['other XML', '<html></html>', /not a file that can be opened here/],
  [
    'binary',
    new Uint8Array([0x50, 0x4b, 3, 4, 0, 0xff, 0x80]),
    /not a file that can be opened here/,
  ],
  ['from a later version', TEXT.replace('"version": 1', '"version": 2'), /format version 2/],
  ['in conflict', `<<<<<<< HEAD\n${TEXT}\n=======\n>>>>>>> theirs\n`, /line 1: .* merge conflict/],
])('a file that is %s gives one clear message', async ([, data, cause]) => {
  const error = await open(data, { name: 'plan.armature' }).catch((thrown) => thrown);
  expect(error.name).toBe('InputError');
  expect(error.message).toMatch(/^Cannot open plan\.armature: [^\n]+\.$/);
  expect(error.message).toMatch(cause);
});

test.for([
  ['under a comment', `// note\n${TEXT}`, /^Line 1: the file is not valid JSON/],
  ['cut short', TEXT.slice(0, -30), /^Line \d+: the file is cut short/],
  [
    'missing a parent',
    TEXT.replace('"parent": "d"', '"parent": "x"'),
    /^Shape “Größe” \(n\): its parent "x" is missing/,
  ],
  [
    'wrong in a field',
    TEXT.replace('"x": 1', '"x": "1"'),
    /^Shape “Größe” \(n\): its x cannot be "1"/,
  ],
])('a file that is %s opens, and is marked as repaired', async ([, data, repair]) => {
  const { nodes, warnings } = await open(data);
  expect(nodes).toMatchObject([{ label: 'Größe', x: 1, y: 2 }]);
  expect(warnings[0]).toMatch(repair);
  const opened = await readDocument(new Configuration(formats), { name: 'plan', data });
  expect(opened).toMatchObject({ isRepaired: true, repairs: warnings });
});

test('a sound file is not marked as repaired, though it may have a warning', async () => {
  const data = Buffer.from(TEXT, 'latin1');
  const opened = await readDocument(new Configuration(formats), { name: 'plan', data });
  expect(opened.warnings).toHaveLength(1);
  expect(opened.isRepaired).toBeUndefined();
});
