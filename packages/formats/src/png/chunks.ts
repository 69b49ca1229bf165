import type { Size } from '@armature/geometry';
import { zlibSync } from 'fflate';
import { PNG_SIGNATURE } from '../drawio/file/detect';
import { bytesOf, joined } from '../pictures/bytes';

/** The signature, and the header that must come first. */
const HEAD_LENGTH = 33;
const PIXELS_PER_METRE = 96 / 0.0254;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0) ^ (crc >>> 8);
  return ~crc;
}

function word(value: number): Uint8Array {
  return Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
}

function chunk(type: string, ...data: Uint8Array[]): Uint8Array {
  const body = joined([bytesOf(type), ...data]);
  return joined([word(body.length - type.length), body, word(checksumOf(body))]);
}

/** The text is URI-encoded, since such a chunk holds only Latin-1. */
export function textChunk(keyword: string, text: string): Uint8Array {
  return chunk('tEXt', bytesOf(`${keyword}\0${encodeURIComponent(text)}`));
}

/** Has a word processor place the picture at the diagram's own size, whatever its scale. */
export function densityChunk(scale: number): Uint8Array {
  const density = word(Math.max(Math.round(PIXELS_PER_METRE * scale), 1));
  return chunk('pHYs', density, density, Uint8Array.of(1));
}

/** Puts them before the pixels, which is as far as draw.io looks. */
export function withChunks(png: Uint8Array, chunks: readonly Uint8Array[]): Uint8Array {
  return joined([png.subarray(0, HEAD_LENGTH), ...chunks, png.subarray(HEAD_LENGTH)]);
}

/** From four bytes to a pixel: red, green, blue and alpha. */
export function pngOf({ width, height }: Size, pixels: Uint8ClampedArray): Uint8Array {
  const stride = 4 * width;
  const rows = new Uint8Array((stride + 1) * height);
  for (let row = 0; row < height; row++) {
    rows.set(pixels.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
  }
  return joined([
    Uint8Array.from(PNG_SIGNATURE),
    chunk('IHDR', word(width), word(height), Uint8Array.of(8, 6, 0, 0, 0)),
    chunk('IDAT', zlibSync(rows, { level: 1 })),
    chunk('IEND'),
  ]);
}
