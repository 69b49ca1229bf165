// Between a source file's bytes and its text. Text that is not edited gives back the same bytes.

import { InputError } from '@armature/model';

/** UTF-16 always has a byte order mark. */
export type SourceEncoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'windows-1252';

export interface DecodedSource {
  /** Without a byte order mark, and with its own line ends. */
  readonly text: string;
  readonly encoding: SourceEncoding;
}

const BYTE_ORDER_MARK = '\uFEFF';
const MARKS = [
  { encoding: 'utf-8-bom', label: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', label: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', label: 'utf-16be', mark: [0xfe, 0xff] },
] as const;

/** As git does, take a NUL this near the start to mean that a file is binary. */
const CHARACTERS_EXAMINED = 8000;

/** Bytes 0x80 to 0x9F. Node 20's own decoder takes them for Latin-1. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';
const WINDOWS_CHARACTERS = Array.from(
  { length: 256 },
  (_, byte) => WINDOWS_EXTRAS[byte - 0x80] ?? String.fromCharCode(byte),
);
const WINDOWS_BYTES = new Map(WINDOWS_CHARACTERS.map((character, byte) => [character, byte]));

function decodeStrictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeAnyhow(bytes: Uint8Array): DecodedSource {
  const marked = MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) {
    const text = decodeStrictly(marked.label, bytes.subarray(marked.mark.length));
    if (text !== undefined) return { text, encoding: marked.encoding };
    throw new InputError(
      `It is marked as ${marked.label.toUpperCase()}, but is not valid as such.`,
    );
  }

  const text = decodeStrictly('utf-8', bytes);
  if (text !== undefined) return { text, encoding: 'utf-8' };
  const characters = Array.from(bytes, (byte) => WINDOWS_CHARACTERS[byte]);
  return { text: characters.join(''), encoding: 'windows-1252' };
}

/** Bytes with no mark that are not UTF-8 are taken as windows-1252. Throws for what is no text. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const decoded = decodeAnyhow(bytes);
  if (decoded.text.slice(0, CHARACTERS_EXAMINED).includes('\0')) {
    throw new InputError('It is not text, or is UTF-16 without a byte order mark.');
  }
  return decoded;
}

function cannotHold(text: string, index: number, encoding: SourceEncoding): InputError {
  const code = text.codePointAt(index) ?? 0;
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const line = text.slice(0, index).split(/\r\n?|\n/).length;
  const character = `"${String.fromCodePoint(code)}" (${name})`;
  return new InputError(`Its encoding, ${encoding}, cannot hold ${character} on line ${line}.`);
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian);
  }
  return new Uint8Array(view.buffer);
}

function encodeWindows(text: string): Uint8Array {
  return Uint8Array.from({ length: text.length }, (_, index) => {
    const byte = WINDOWS_BYTES.get(text.charAt(index));
    if (byte === undefined) throw cannotHold(text, index, 'windows-1252');
    return byte;
  });
}

/** Throws for a character that the encoding cannot hold. */
export function encodeSource(text: string, encoding: SourceEncoding): Uint8Array {
  const loneSurrogate = text.search(/\p{Surrogate}/u);
  if (loneSurrogate >= 0) throw cannotHold(text, loneSurrogate, encoding);

  switch (encoding) {
    case 'utf-8':
      return new TextEncoder().encode(text);
    case 'utf-8-bom':
      return new TextEncoder().encode(BYTE_ORDER_MARK + text);
    case 'utf-16le':
    case 'utf-16be':
      return encodeUtf16(BYTE_ORDER_MARK + text, encoding === 'utf-16le');
    case 'windows-1252':
      return encodeWindows(text);
  }
}
