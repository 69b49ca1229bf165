import { InputError, decodeText } from '@armature/model';
import { PNG_SIGNATURE } from './detect';
import type { Unpacker } from './unpacker';
import { within } from '../../xml';

interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

const TEXT_CHUNKS = new Set(['tEXt', 'zTXt', 'iTXt']);
/** A chunk's length, type and checksum. */
const FRAME = 12;

/** Checksums are not checked: some versions of draw.io wrote wrong ones. */
function chunksOf(bytes: Uint8Array): Chunk[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const chunks: Chunk[] = [];
  for (let at = PNG_SIGNATURE.length; at + FRAME <= bytes.length;) {
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IEND') return chunks;
    if (!/^[A-Za-z]{4}$/.test(type)) throw new InputError(`byte ${at}: the PNG is damaged`);
    const length = view.getUint32(at);
    if (TEXT_CHUNKS.has(type)) chunks.push({ type, data: bytes.subarray(at + 8, at + 8 + length) });
    at += FRAME + length;
  }
  throw new InputError(`byte ${bytes.length}: the file is cut short`);
}

function afterZero(data: Uint8Array): Uint8Array {
  return data.subarray(data.indexOf(0) + 1);
}

function hasKeyword({ data }: Chunk, keyword: string): boolean {
  return String.fromCharCode(...data.subarray(0, keyword.length + 1)) === `${keyword}\0`;
}

function textOf({ type, data }: Chunk, unpacker: Unpacker): string {
  const body = afterZero(data);
  if (type === 'tEXt') return decodeText(body).text;
  if (type === 'zTXt') return unpacker.inflate(body.subarray(1));
  // An iTXt has a compression flag and method, a language and a translated keyword.
  const text = afterZero(afterZero(body.subarray(2)));
  return body[0] === 1 ? unpacker.inflate(text) : decodeText(text).text;
}

/** The text that a PNG keeps under the first of these keywords that it has. */
export function textInPng(
  bytes: Uint8Array,
  keywords: readonly string[],
  unpacker: Unpacker,
): string | undefined {
  const chunks = chunksOf(bytes);
  const [chunk] = keywords.flatMap((keyword) => chunks.filter((one) => hasKeyword(one, keyword)));
  return chunk && within(`the PNG's ${chunk.type} chunk`, () => textOf(chunk, unpacker));
}
