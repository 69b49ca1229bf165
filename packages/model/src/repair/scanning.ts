// Finds what can still be read in text that is not valid JSON.

import { LIMITS } from '../limits';
import { isPlainObject, type PlainObject } from '../store/values';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface FoundObject extends Span {
  readonly value: PlainObject;
}

const BEFORE_STRING = '{[,:';
const AFTER_STRING = /\s*(?:[,:}\]]|$)/y;

/** The end of the string that begins here. Nothing if the quote begins none that JSON would allow. */
function endOfString(text: string, start: number): number | undefined {
  for (let at = start + 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '"') {
      AFTER_STRING.lastIndex = at + 1;
      return AFTER_STRING.test(text) ? at + 1 : undefined;
    }
  }
  return undefined;
}

/**
 * Visits each bracket, comma and string. A quote that is out of place is passed over, so that one
 * lost quote does not turn all the rest inside out.
 */
function scan(text: string, visit: (mark: string, start: number, end: number) => void): void {
  let previous = ',';
  for (let at = 0; at < text.length; at++) {
    const mark = text.charAt(at);
    const end =
      mark === '"' && BEFORE_STRING.includes(previous) ? endOfString(text, at) : undefined;
    if (end !== undefined) {
      visit(mark, at, end);
      at = end - 1;
    } else if ('{}[],'.includes(mark)) visit(mark, at, at + 1);
    if (mark > ' ') previous = mark;
  }
}

export function parsedObject(text: string): PlainObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isPlainObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The spans between matching braces that have the key `kind`, and are not a whole file. */
function recordSpansIn(text: string): Span[] {
  const spans: Span[] = [];
  const open: { start: number; hasKind: boolean; height: number }[] = [];
  scan(text, (mark, start, end) => {
    const top = open.at(-1);
    if (mark === '{') open.push({ start, hasKind: false, height: 0 });
    else if (top && mark === '"') top.hasKind ||= text.startsWith('"kind"', start);
    else if (top && mark === '}') {
      open.pop();
      // Each of these spans may be parsed, so their nesting must be bounded.
      if (top.hasKind && top.height < LIMITS.valueNesting) spans.push({ start: top.start, end });
      const outer = open.at(-1);
      if (outer) outer.height = Math.max(outer.height, top.height + 1);
    }
  });
  return spans.sort((a, b) => a.start - b.start);
}

/** The outermost objects with a `kind` that are valid JSON, in their order. */
export function wholeRecordsIn(text: string): FoundObject[] {
  const found: FoundObject[] = [];
  for (const span of recordSpansIn(text)) {
    if (span.start < (found.at(-1)?.end ?? 0)) continue;
    const value = parsedObject(text.slice(span.start, span.end));
    if (value && 'kind' in value) found.push({ ...span, value });
  }
  return found;
}

/** The fields of a broken object that are whole. Of two with one name, the first counts. */
export function legibleFieldsIn(text: string): PlainObject {
  const fields = new Map<string, unknown>();
  const body = text.replace(/^[^"]*/, '');
  let [from, depth] = [0, 0];
  scan(body, (mark, start, end) => {
    if (mark === '{' || mark === '[') depth++;
    else if (mark !== '"' && depth > 0) depth -= mark === ',' ? 0 : 1;
    else if (mark !== '"') {
      const field = parsedObject(`{${body.slice(from, start)}}`) ?? {};
      for (const [key, value] of Object.entries(field))
        if (!fields.has(key)) fields.set(key, value);
      from = end;
    }
  });
  return Object.fromEntries(fields);
}
