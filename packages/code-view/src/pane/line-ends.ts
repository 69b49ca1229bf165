// The pane edits text whose lines all end in `\n`. These go between that and a file's own text.

import { diffArrays } from 'diff';

const LINE_END = /\r\n?|\n/g;
/** Past this many differing lines, the two texts are taken to have nothing in common. */
const MOST_DIFFERENCES = 2000;

/** Some lines of one text, and those that take their place in another. */
export interface Replacement {
  /** From 0. */
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

export function withPlainEnds(text: string): string {
  return text.replaceAll(LINE_END, '\n');
}

export function plainOffsetOf(text: string, offset: number): number {
  return withPlainEnds(text.slice(0, offset)).length;
}

export function ownOffsetOf(text: string, plainOffset: number): number {
  let offset = plainOffset;
  for (const { index } of text.matchAll(/\r\n/g)) {
    if (index >= offset) break;
    offset++;
  }
  return offset;
}

export function replacementsBetween(before: string[], after: string[]): Replacement[] {
  const parts = diffArrays(before, after, { maxEditLength: MOST_DIFFERENCES });
  if (!parts) return [{ line: 0, removed: before, added: after }];

  const replacements: Replacement[] = [];
  let line = 0;
  for (const { added, removed, value } of parts) {
    const last = replacements.at(-1);
    if (added && last && last.line + last.removed.length === line) {
      replacements.splice(-1, 1, { ...last, added: value });
    } else if (added) replacements.push({ line, removed: [], added: value });
    else if (removed) replacements.push({ line, removed: value, added: [] });
    if (!added) line += value.length;
  }
  return replacements;
}

/** A line that stays or is changed keeps its end, and a new one takes that of the line before. */
export function withEndsOf(original: string, edited: string): string {
  const ownEnds = original.match(LINE_END) ?? [];
  const lines = edited.split('\n');
  let ends: (string | undefined)[] = [...ownEnds, undefined];
  const replacements = replacementsBetween(original.split(LINE_END), lines);
  for (const { line, removed, added } of replacements.toReversed()) {
    const kept = added.map((_, index) => (index < removed.length ? ends[line + index] : undefined));
    ends = ends.slice(0, line).concat(kept, ends.slice(line + removed.length));
  }

  let previous = ownEnds[0] ?? '\n';
  const ended = lines.slice(0, -1).map((text, index) => {
    // A lone CR and an empty line's LF would read as one line end.
    const wouldJoin = index > 0 && previous === '\r' && text === '' && ends[index] === '\n';
    if (!wouldJoin) previous = ends[index] ?? previous;
    return text + previous;
  });
  return ended.join('') + lines.at(-1);
}
