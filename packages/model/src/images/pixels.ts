// How many pixels a picture says that it has. Browsers go by the content, not by the media type.

import type { Size } from '@armature/geometry';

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

const NO_SIZE: Size = { width: 0, height: 0 };

function larger(a: Size, b: Size): Size {
  return b.width * b.height > a.width * a.height ? b : a;
}

function ofPng(data: Binary): Size {
  return { width: bigEndian(data, 16, 4), height: bigEndian(data, 20, 4) };
}

/** The first frame may be larger than the screen that the header states. */
function ofGif(data: Binary): Size {
  const sizeAt = (at: number): Size => ({
    width: littleEndian(data, at, 2),
    height: littleEndian(data, at + 2, 2),
  });
  const flags = data.charCodeAt(10);
  let at = 13 + (flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0);
  while (data[at] === '!') {
    for (at += 2; data.charCodeAt(at) > 0;) at += data.charCodeAt(at) + 1;
    at++;
  }
  return larger(sizeAt(6), data[at] === ',' ? sizeAt(at + 5) : NO_SIZE);
}

function ofJpeg(data: Binary): Size {
  for (let at = data.indexOf('\xff', 2); at >= 0; at = data.indexOf('\xff', at)) {
    const marker = data.charCodeAt(at + 1);
    const isFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return { width: bigEndian(data, at + 7, 2), height: bigEndian(data, at + 5, 2) };
    const hasLength = marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd9);
    at += hasLength ? 2 + bigEndian(data, at + 2, 2) : 1;
  }
  return NO_SIZE;
}

function ofWebp(data: Binary): Size {
  const form = data.slice(12, 16);
  if (form === 'VP8X') {
    return { width: littleEndian(data, 24, 3) + 1, height: littleEndian(data, 27, 3) + 1 };
  }
  if (form === 'VP8 ') {
    return {
      width: littleEndian(data, 26, 2) & 0x3fff,
      height: littleEndian(data, 28, 2) & 0x3fff,
    };
  }
  const bits = littleEndian(data, 21, 4);
  return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
}

function ofBmp(data: Binary): Size {
  const size = littleEndian(data, 14, 4) === 12 ? 2 : 4;
  // A negative height means that the rows run downward.
  const lengthAt = (at: number): number => Math.abs(littleEndian(data, at, size) | 0);
  return { width: lengthAt(18), height: lengthAt(18 + size) };
}

/** AVIF and HEIF state the size of each of their items in a box of 20 bytes. */
function ofHeif(data: Binary): Size {
  const box = '\0\0\0\x14ispe';
  let most = NO_SIZE;
  for (let at = data.indexOf(box); at >= 0; at = data.indexOf(box, at + 1)) {
    const item = { width: bigEndian(data, at + 12, 4), height: bigEndian(data, at + 16, 4) };
    most = larger(most, item);
  }
  return most;
}

export interface BitmapHeader extends Size {
  readonly kind: 'png' | 'gif' | 'jpeg' | 'webp' | 'bmp' | 'heif';
}

/** Nothing for a picture that is not made of pixels, or is of another kind. */
export function headerOf(data: Binary): BitmapHeader | undefined {
  if (data.startsWith('\x89PNG')) return { kind: 'png', ...ofPng(data) };
  if (data.startsWith('GIF8')) return { kind: 'gif', ...ofGif(data) };
  if (data.startsWith('\xff\xd8')) return { kind: 'jpeg', ...ofJpeg(data) };
  if (data.startsWith('RIFF') && data.startsWith('WEBP', 8))
    return { kind: 'webp', ...ofWebp(data) };
  if (data.startsWith('BM')) return { kind: 'bmp', ...ofBmp(data) };
  return data.startsWith('ftyp', 4) ? { kind: 'heif', ...ofHeif(data) } : undefined;
}

export function pixelsOf(data: Binary): number | undefined {
  const header = headerOf(data);
  return header && header.width * header.height;
}

const EXIF = 'Exif\0\0';
const ORIENTATION_TAG = 0x112;

/** How a camera says that its JPEG is to be turned, from 1 (not at all) to 8. */
export function orientationOf(jpeg: Binary): number {
  const start = jpeg.slice(0, 0x10000).indexOf(EXIF) + EXIF.length;
  if (start < EXIF.length) return 1;
  const read = jpeg.startsWith('II', start) ? littleEndian : bigEndian;
  const directory = start + read(jpeg, start + 4, 4);
  for (let index = 0; index < read(jpeg, directory, 2); index++) {
    const entry = directory + 2 + 12 * index;
    if (read(jpeg, entry, 2) === ORIENTATION_TAG) return read(jpeg, entry + 8, 2);
  }
  return 1;
}
