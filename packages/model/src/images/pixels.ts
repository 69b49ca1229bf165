// How many pixels a picture says that it has. Browsers go by the content, not by the media type.

/** A file's bytes, one to a character, as `atob` gives them. */
type Binary = string;

function bigEndian(data: Binary, at: number, length: number): number {
  let value = 0;
  for (let index = 0; index < length; index++)
    value = value * 256 + (data.charCodeAt(at + index) || 0);
  return value;
}

function littleEndian(data: Binary, at: number, length: number): number {
  let value = 0;
  for (let index = length - 1; index >= 0; index--)
    value = value * 256 + (data.charCodeAt(at + index) || 0);
  return value;
}

function ofPng(data: Binary): number {
  return bigEndian(data, 16, 4) * bigEndian(data, 20, 4);
}

/** The first frame may be larger than the screen that the header states. */
function ofGif(data: Binary): number {
  const areaAt = (at: number): number => littleEndian(data, at, 2) * littleEndian(data, at + 2, 2);
  const flags = data.charCodeAt(10);
  let at = 13 + (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);
  while (data[at] === '!') {
    for (at += 2; data.charCodeAt(at) > 0;) at += data.charCodeAt(at) + 1;
    at++;
  }
  return Math.max(areaAt(6), data[at] === ',' ? areaAt(at + 5) : 0);
}

function ofJpeg(data: Binary): number {
  for (let at = data.indexOf('\xff', 2); at >= 0; at = data.indexOf('\xff', at)) {
    const marker = data.charCodeAt(at + 1);
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return bigEndian(data, at + 5, 2) * bigEndian(data, at + 7, 2);
    const hasLength = marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd9);
    at += hasLength ? 2 + bigEndian(data, at + 2, 2) : 1;
  }
  return 0;
}

function ofWebp(data: Binary): number {
  const form = data.slice(12, 16);
  if (form === 'VP8X') return (littleEndian(data, 24, 3) + 1) * (littleEndian(data, 27, 3) + 1);
  if (form === 'VP8 ')
    return (littleEndian(data, 26, 2) & 0x3fff) * (littleEndian(data, 28, 2) & 0x3fff);
  const bits = littleEndian(data, 21, 4);
  return ((bits & 0x3fff) + 1) * (((bits >>> 14) & 0x3fff) + 1);
}

function ofBmp(data: Binary): number {
  const size = littleEndian(data, 14, 4) === 12 ? 2 : 4;
  // A negative height means that the rows run downward.
  return Math.abs((littleEndian(data, 18, size) | 0) * (littleEndian(data, 18 + size, size) | 0));
}

/** AVIF and HEIF state the size of each of their items in a box of 20 bytes. */
function ofHeif(data: Binary): number {
  const box = '\0\0\0\x14ispe';
  let most = 0;
  for (let at = data.indexOf(box); at >= 0; at = data.indexOf(box, at + 1)) {
    most = Math.max(most, bigEndian(data, at + 12, 4) * bigEndian(data, at + 16, 4));
  }
  return most;
}

/** Nothing for a picture that is not made of pixels, or is of another kind. */
export function pixelsOf(data: Binary): number | undefined {
  if (data.startsWith('\x89PNG')) return ofPng(data);
  if (data.startsWith('GIF8')) return ofGif(data);
  if (data.startsWith('\xff\xd8')) return ofJpeg(data);
  if (data.startsWith('RIFF') && data.startsWith('WEBP', 8)) return ofWebp(data);
  if (data.startsWith('BM')) return ofBmp(data);
  return data.startsWith('ftyp', 4) ? ofHeif(data) : undefined;
}
