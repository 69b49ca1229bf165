import { InputError, checkLimit, decodeText } from '@armature/model';
import { Inflate, Unzlib } from 'fflate';
import { bytesOf } from '../../pictures/bytes';

/** Deflate expands about a thousandfold at most, so one slice overshoots the limit by little. */
const SLICE = 8192;
const MOST_ENCODINGS = 4;

function damaged(): InputError {
  return new InputError('the compressed data is damaged or cut short');
}

function hasZlibHeader([method = 0, flags = 0]: Uint8Array): boolean {
  return method % 16 === 8 && (method * 256 + flags) % 31 === 0;
}

/** Undoes the encodings that draw.io puts round XML. One file's data shares one size limit. */
export class Unpacker {
  private unpacked = 0;

  /** Takes deflated text with or without a zlib header: draw.io has written both. */
  inflate(bytes: Uint8Array): string {
    const decoder = new TextDecoder();
    let text = '';
    const collect = (chunk: Uint8Array): void => {
      checkLimit('inflatedBytes', (this.unpacked += chunk.length));
      text += decoder.decode(chunk, { stream: true });
    };
    const stream = hasZlibHeader(bytes) ? new Unzlib(collect) : new Inflate(collect);
    try {
      for (let start = 0; start < bytes.length; start += SLICE) {
        stream.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
      }
    } catch (error) {
      throw error instanceof InputError ? error : damaged();
    }
    return text;
  }

  /** The XML in a text that may be percent-encoded, in base64, deflated, or several of those. */
  xmlIn(packed: string): string {
    let text = packed.trim();
    try {
      for (let count = 0; count < MOST_ENCODINGS && !text.startsWith('<'); count++) {
        text = this.peel(text).trim();
      }
    } catch (error) {
      throw error instanceof InputError ? error : damaged();
    }
    if (!text.startsWith('<')) throw damaged();
    return text;
  }

  private peel(text: string): string {
    // Some writers spell a space as +. All of them spell a real + as %2B.
    if (text.startsWith('%')) return decodeURIComponent(text.replaceAll('+', ' '));
    const bytes = bytesOf(atob(text.replaceAll(/\s/g, '')));
    const isText = /^(?:<|%3C)(?:mx|\?|%3F)/i.test(String.fromCharCode(...bytes.subarray(0, 8)));
    return isText ? decodeText(bytes).text : this.inflate(bytes);
  }
}
