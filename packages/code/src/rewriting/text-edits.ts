import type { TextEdit } from '../names/text-edits';
import type { Span } from '../syntax/outline';

export { applyEdits, insertion, type TextEdit } from '../names/text-edits';

/** Why an edit cannot be made, in words for the user. */
export class Refusal extends Error {}

export const deletion = (from: number, to: number): TextEdit => ({ from, to, text: '' });
export const replacement = ({ from, to }: Span, text: string): TextEdit => ({ from, to, text });

export const contains = (outer: Span, inner: Span): boolean =>
  outer.from <= inner.from && inner.to <= outer.to;

/** In order, and without repeats. Insertions at one place stay as given. Overlaps are refused. */
export function ordered(edits: readonly TextEdit[]): TextEdit[] {
  const result: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const last = result.at(-1);
    if (last?.from === edit.from && last.to === edit.to && last.text === edit.text) continue;
    if (last && edit.from < last.to) throw new Refusal('Two edits change the same text.');
    result.push(edit);
  }
  return result;
}

/** Where a name starts after `ordered` edits. Nothing if it has gone, rather than been renamed. */
export function mapName(name: Span, edits: readonly TextEdit[]): number | undefined {
  let shift = 0;
  for (const edit of edits) {
    if (edit.to <= name.from) shift += edit.text.length - (edit.to - edit.from);
    else if (edit.from >= name.to) break;
    else if (edit.text === '' || !contains(name, edit)) return undefined;
  }
  return name.from + shift;
}

/** Where an offset was before `ordered` edits. */
export function offsetBefore(offset: number, edits: readonly TextEdit[]): number {
  let shift = 0;
  for (const { from, to, text } of edits) {
    if (offset < from + shift) break;
    if (offset < from + shift + text.length) return from;
    shift += text.length - (to - from);
  }
  return offset - shift;
}
