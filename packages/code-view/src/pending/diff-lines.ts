import { diffWordsWithSpace, structuredPatch } from 'diff';
import { withPlainEnds } from '../pane/line-ends';

const CONTEXT = 2;

export interface DiffLine {
  readonly kind: 'same' | 'added' | 'removed';
  /** In the new text, or for a removed line in the old one. */
  readonly number: number;
  /** The line's text. Where a line was only altered, the words that differ are pieces of their own. */
  readonly pieces: readonly { readonly text: string; readonly differs: boolean }[];
}

function textOf({ pieces }: DiffLine): string {
  return pieces.map(({ text }) => text).join('');
}

/** Where as many lines come as go, each is taken for an altered version of the other. */
function withWordsMarked(lines: readonly DiffLine[]): DiffLine[] {
  const marked = [...lines];
  const kinds = lines.map(({ kind }) => kind[0]).join('');
  for (const { index, 1: gone = '', 2: come = '' } of kinds.matchAll(/(r+)(a+)/g)) {
    if (gone.length !== come.length) continue;
    for (let at = index; at < index + gone.length; at++) {
      const [before, after] = [lines[at], lines[at + gone.length]];
      if (!before || !after) continue;
      const words = diffWordsWithSpace(textOf(before), textOf(after));
      const piecesWithout = (side: 'added' | 'removed'): DiffLine['pieces'] =>
        words
          .filter((word) => !word[side])
          .map(({ value, added, removed }) => ({ text: value, differs: added || removed }));
      marked[at] = { ...before, pieces: piecesWithout('added') };
      marked[at + gone.length] = { ...after, pieces: piecesWithout('removed') };
    }
  }
  return marked;
}

/** Each stretch of changed lines, with a little of what is round it. */
export function hunksBetween(before = '', after = ''): DiffLine[][] {
  const [old, fresh] = [withPlainEnds(before), withPlainEnds(after)];
  const { hunks } = structuredPatch('', '', old, fresh, '', '', { context: CONTEXT });
  return hunks.map(({ lines, oldStart, newStart }) => {
    const shown: DiffLine[] = [];
    let [oldNumber, newNumber] = [oldStart, newStart];
    for (const line of lines) {
      const pieces = [{ text: line.slice(1), differs: false }];
      if (line.startsWith('-')) shown.push({ kind: 'removed', number: oldNumber++, pieces });
      if (line.startsWith('+')) shown.push({ kind: 'added', number: newNumber++, pieces });
      if (line.startsWith(' ')) {
        shown.push({ kind: 'same', number: newNumber++, pieces });
        oldNumber++;
      }
    }
    return withWordsMarked(shown);
  });
}
