import type { Span } from '../syntax/outline';

/** Replaces a span of a file's present text. */
export interface TextEdit extends Span {
  readonly text: string;
}

/** By path. Those of one file do not overlap, and insertions at one place keep their order. */
export type TextEdits = ReadonlyMap<string, readonly TextEdit[]>;

export const insertion = (at: number, text: string): TextEdit => ({ from: at, to: at, text });

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, done] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    result += text.slice(done, edit.from) + edit.text;
    done = edit.to;
  }
  return result + text.slice(done);
}
