import { expect, test } from 'vitest';
import { excessOfImage } from '.';
import { LIMITS } from '..';

function number(value, length, order) {
  const bytes = Buffer.alloc(length);
  bytes[`writeUInt${order}`](value, 0, length);
  return bytes.toString('latin1');
}
const big = (value, length) => number(value, length, 'BE');
const little = (value, length) => number(value, length, 'LE');
const urlOf = (content, type = 'png') => `data:image/${type};base64,${btoa(content)}`;

const png = (w, h) => `\x89PNG\r\n\x1a\n${big(13, 4)}IHDR${big(w, 4)}${big(h, 4)}`;
const webp = (form) => `RIFF\0\0\0\0WEBP${form}\0\0\0\0`;
const frame = (w, h) => `\xff\xc2${big(17, 2)}\x08${big(h, 2)}${big(w, 2)}`;

test.each([
  ['PNG', png],
  ['GIF', (w, h) => `GIF89a${little(w, 2)}${little(h, 2)}\0\0\0;`],
  [
    'frame of a GIF',
    (w, h) =>
      `GIF89a\x01\0\x01\0\x80\0\0aaabbb!\xf9\x04abcd\0,\0\0\0\0${little(w, 2)}${little(h, 2)}`,
  ],
  ['JPEG with a thumbnail', (w, h) => `\xff\xd8\xff\xe1${big(11, 2)}${frame(1, 1)}${frame(w, h)}`],
  ['lossy WebP', (w, h) => `${webp('VP8 ')}\0\0\0\x9d\x01\x2a${little(w, 2)}${little(h, 2)}`],
  ['lossless WebP', (w, h) => `${webp('VP8L')}\x2f${little(w - 1 + (h - 1) * 2 ** 14, 4)}`],
  ['extended WebP', (w, h) => `${webp('VP8X')}\0\0\0\0${little(w - 1, 3)}${little(h - 1, 3)}`],
  ['BMP', (w, h) => `BM${'\0'.repeat(12)}${little(40, 4)}${little(w, 4)}${little(2 ** 32 - h, 4)}`],
  ['AVIF', (w, h) => `\0\0\0\x0cftypavif${big(20, 4)}ispe\0\0\0\0${big(w, 4)}${big(h, 4)}`],
  [
    'SVG that holds two PNGs',
    (w, h) => `<svg>${`<image href="${urlOf(png(w, h / 2))}"/>`.repeat(2)}</svg>`,
  ],
])('the header of a %s tells whether it is past the limit', (_name, make) => {
  expect(excessOfImage(urlOf(make(10_000, 10_000)))).toBeUndefined();
  expect(excessOfImage(urlOf(make(10_001, 10_000)))).toBe(
    'the image has more than the limit of 100,000,000 pixels',
  );
});

test('a URL may be percent-encoded, or damaged', () => {
  expect(excessOfImage(`data:image/png,${escape(png(20_000, 20_000))}`)).toMatch(/pixels/);
  expect(excessOfImage('data:image/png;base64,#')).toBeUndefined();
});

test('a picture may have only so many bytes', () => {
  expect(excessOfImage(`data:image/svg+xml,${'x'.repeat(LIMITS.imageBytes + 1)}`)).toMatch(
    /limit of 32 MB/,
  );
});
