import { LIMITS, LimitError, excessOver } from '../limits';

const LONGEST_UNREAD = 200;
const NOT_PLAIN = /[^ !#-[\]-~]/;

function bytesOfText(text: string): number {
  const isPlain = text.length <= LONGEST_UNREAD || !NOT_PLAIN.test(text);
  return isPlain ? text.length + 2 : new TextEncoder().encode(JSON.stringify(text)).length;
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
