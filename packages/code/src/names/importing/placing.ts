import type { Span } from '../../syntax/outline';
import { sharedSteps } from '../paths';
import { insertion, type TextEdit } from '../text-edits';

/** An import statement, and the name that it is sorted by. */
export interface Neighbour {
  readonly key: string;
  readonly span: Span;
}

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

const COMMENT = String.raw`\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*`;
const LINE_END = String.raw`[ \t]*(?:\r\n|\r(?!\n)|\n)`;
const TRAILING_COMMENTS = new RegExp(String.raw`(?:[ \t]*(?:${COMMENT}))*`, 'y');

/** What must stay first: a shebang, directives, references, and comments that stand apart. */
const HEADER = new RegExp(
  String.raw`^(?:\s*(?:#!.*|\/\/\/.*|\/\/ *@ts-nocheck.*|(['"])use [\w ]+\1;?)(?:${LINE_END})+` +
    String.raw`|\s*(?:(?:${COMMENT})${LINE_END})+(?:${LINE_END})+)*`,
);

/** The place after a statement, and after any comment on its line. */
export function endOfStatement(text: string, { to }: Span): number {
  TRAILING_COMMENTS.lastIndex = to;
  return to + (TRAILING_COMMENTS.exec(text)?.[0].length ?? 0);
}

/** In order among the imports that have the most in common with it, so that groups stay whole. */
export function amongNeighbours(
  text: string,
  neighbours: readonly Neighbour[],
  { key, statement, separator }: { key: string; statement: string; separator: string },
): TextEdit {
  const kinship = (neighbour: Neighbour): number => sharedSteps(neighbour.key, key, separator);
  const most = Math.max(...neighbours.map(kinship));
  const group = neighbours.filter((neighbour) => kinship(neighbour) === most);
  const previous = group.findLast((neighbour) => neighbour.key <= key);
  const lineEnd = lineEndOf(text);
  if (previous) return insertion(endOfStatement(text, previous.span), lineEnd + statement);

  // A comment just above the first of the group may be about that one, and stays with it.
  const next = group[0]?.span.from ?? 0;
  const above = neighbours.findLast(({ span }) => span.to <= next);
  const gap = above && text.slice(endOfStatement(text, above.span), next);
  return above && gap?.includes('/') && !/\n\s*\n/.test(gap)
    ? insertion(endOfStatement(text, above.span), lineEnd + statement)
    : insertion(next, statement + lineEnd);
}

/** For a file with no import yet. */
export function atTop(text: string, statements: readonly string[]): TextEdit {
  const at = HEADER.exec(text)?.[0].length ?? 0;
  const lineEnd = lineEndOf(text);
  const gap = /^[\r\n]/.test(text.slice(at)) ? '' : lineEnd;
  return insertion(at, statements.join(lineEnd) + lineEnd + gap);
}
