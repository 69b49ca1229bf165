import { InputError } from '../errors';
import { checkLimit } from '../limits';

const DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/;

/** From a byte order mark, or from the zero bytes that ASCII has in UTF-16. */
function evidentEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0 && fourth === 0) return 'utf-16le';
  if (first === 0 && second && third === 0) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const declared = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 512)))?.[1];
  // A declaration that can be read one byte to a letter is not in UTF-16, whatever it says.
  return declared && !/^utf-?(?:8|16)/i.test(declared) ? declared : undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    // Except as a stream, some versions of Node mistake Windows-1252 for Latin-1.
    return new TextDecoder(encoding).decode(bytes, { stream: true });
  } catch {
    throw new InputError(`its text encoding, ${encoding}, is not supported`);
  }
}

export interface DecodedText {
  /** Without a byte order mark. */
  readonly text: string;
  /** Set when the encoding had to be guessed. */
  readonly warning?: string;
  /** Set instead when some bytes could not be read at all. */
  readonly repair?: string;
}

/** Nothing unless most of what is not ASCII is sound UTF-8, as no other encoding's text is by chance. */
function asDamagedUtf8(bytes: Uint8Array): DecodedText | undefined {
  const text = new TextDecoder().decode(bytes);
  let [sound, lost] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0xff_fd) lost++;
    else if (code > 0x7f) sound++;
  }
  if (sound < lost) return undefined;
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
  const repair = `Bytes that are not UTF-8, the first on line ${line}, were replaced by \uFFFD.`;
  return { text, repair };
}

/** The one step by which every reader turns a file into text. */
export function decodeText(data: string | Uint8Array): DecodedText {
  checkLimit('fileBytes', data.length);
  if (typeof data === 'string') return { text: data.replace(/^\uFEFF/, '') };
  const encoding = evidentEncoding(data) ?? declaredEncoding(data);
  if (encoding) return { text: decodeAs(encoding, data) };
  try {
    // As a stream, so that a file cut in the middle of a character still counts as UTF-8.
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(data, { stream: true }) };
  } catch {
    return (
      asDamagedUtf8(data) ?? {
        text: decodeAs('windows-1252', data),
        warning:
          'The file is not UTF-8 and names no other encoding, so it was read as Windows-1252.',
      }
    );
  }
}
