import { checkLimit } from '../limits';

/** No shorter text can hold enough objects to exhaust the memory. */
const LEAST_COUNTED = 32_000_000;
const [QUOTE, BACKSLASH, BRACKET, BRACE] = [0x22, 0x5c, 0x5b, 0x7b];

/** Refuses text with too many objects and lists, before any of them is made. */
export function checkItemCount(text: string): void {
  if (text.length < LEAST_COUNTED) return;
  let [count, isInString] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (code === BACKSLASH) at++;
    else if (!isInString && (code === BRACE || code === BRACKET))
      checkLimit('parsedItems', ++count);
  }
}

/** Refuses values that code which recurses could not get to the bottom of. */
function checkNesting(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  checkLimit('valueNesting', depth);
  if (Array.isArray(value)) {
    for (const item of value) checkNesting(item, depth + 1);
  } else {
    const fields = value as Readonly<Record<string, unknown>>;
    for (const key in fields) checkNesting(fields[key], depth + 1);
  }
}

/** For a whole file. Depth is counted from its records, which lie within it and a list. */
export function checkFileNesting(file: unknown): void {
  checkNesting(file, -1);
}
