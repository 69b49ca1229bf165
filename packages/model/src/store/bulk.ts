import { LIMITS, LimitError, excessOver } from '../limits';

const LONGEST_UNREAD = 200;
const NOT_PLAIN = /[^ !#-[\]-~]/;

/** For each ASCII character, how long it is in JSON. */
const ASCII_BYTES = Array.from(
  { length: 0x80 },
  (_, code) => JSON.stringify(String.fromCharCode(code)).length - 2,
);

/** What one UTF-16 unit takes as JSON in UTF-8. Each half of a pair takes two bytes. */
function bytesOfUnit(code: number): number {
  if (code < 0x80) return ASCII_BYTES[code] ?? 1;
  return code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 2 : 3;
}

function bytesOfText(text: string): number {
  if (text.length <= LONGEST_UNREAD || !NOT_PLAIN.test(text)) return text.length + 2;
  // A lone half of a pair is written as an escape.
  if (/\p{Surrogate}/u.test(text)) return new TextEncoder().encode(JSON.stringify(text)).length;
  let bytes = 2;
  for (let at = 0; at < text.length; at++) bytes += bytesOfUnit(text.charCodeAt(at));
  return bytes;
}

/** About how many bytes a value takes in a file. Throws if it is nested too deep to be written. */
export function bulkOf(value: unknown, depth = 0): number {
  if (typeof value === 'string') return bytesOfText(value);
  if (typeof value !== 'object' || value === null) return value === undefined ? 0 : 6;
  if (depth >= LIMITS.valueNesting) throw new LimitError(excessOver('valueNesting'));
  let bulk = 2;
  if (Array.isArray(value)) {
    for (const item of value) bulk += bulkOf(item, depth + 1) + 1;
  } else {
    const fields = value as Readonly<Record<string, unknown>>;
    for (const key in fields) bulk += key.length + 4 + bulkOf(fields[key], depth + 1);
  }
  return bulk;
}
