import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSource, encodeSource } from './encoding';

const TEXT = 'é€\r\n';

test.each([
  ['utf-8', [0xc3, 0xa9, 0xe2, 0x82, 0xac, 13, 10]],
  ['utf-8-bom', [0xef, 0xbb, 0xbf, 0xc3, 0xa9, 0xe2, 0x82, 0xac, 13, 10]],
  ['utf-16le', [0xff, 0xfe, 0xe9, 0, 0xac, 0x20, 13, 0, 10, 0]],
  ['utf-16be', [0xfe, 0xff, 0, 0xe9, 0x20, 0xac, 0, 13, 0, 10]],
  ['windows-1252', [0xe9, 0x80, 13, 10]],
] as const)('%s is read and written', (encoding, bytes) => {
  expect(decodeSource(Uint8Array.from(bytes))).toEqual({ text: TEXT, encoding });
  expect([...encodeSource(TEXT, encoding)]).toEqual(bytes);
});

test('whatever can be decoded is encoded to the same bytes', () => {
  const marks = [[], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]];
  const piece = fc.oneof(
    fc.constantFrom(...marks),
    fc.array(fc.integer({ min: 1, max: 255 }), { maxLength: 4 }),
    fc.string({ unit: 'binary' }).map((text) => [...new TextEncoder().encode(text)]),
  );
  const met = new Set();
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
      const bytes = Uint8Array.from(pieces.flat());
      let decoded;
      try {
        decoded = decodeSource(bytes);
      } catch {
        return fc.pre(false);
      }
      met.add(decoded.encoding);
      expect(encodeSource(decoded.text, decoded.encoding)).toEqual(bytes);
    }),
    { seed: 7, numRuns: 2000 },
  );
  expect(met.size).toBe(5);
});

test.each([
  [[0x47, 0, 0x11], 'It is not text'],
  [[0xff, 0xfe, 0, 0, 0x41, 0, 0, 0], 'It is not text'],
  [[0xff, 0xfe, 0x41], 'marked as UTF-16LE'],
  [[0xef, 0xbb, 0xbf, 0xe9], 'marked as UTF-8'],
])('%j is refused', (bytes, message) => {
  expect(() => decodeSource(Uint8Array.from(bytes))).toThrow(message);
});

test('a character that does not fit is named, with its line', () => {
  expect(() => encodeSource('a\r\nb 😀', 'windows-1252')).toThrow('"😀" (U+1F600) on line 2');
  expect(() => encodeSource('\ud800', 'utf-8')).toThrow('U+D800');
});
