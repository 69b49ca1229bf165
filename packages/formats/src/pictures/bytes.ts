import { strFromU8, strToU8 } from 'fflate';

export function dataUrlOf(mediaType: string, bytes: Uint8Array): string {
  return `data:${mediaType};base64,${btoa(strFromU8(bytes, true))}`;
}

/** From a text that has one byte in each character. */
export function bytesOf(binary: string): Uint8Array {
  return strToU8(binary, true);
}

export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
