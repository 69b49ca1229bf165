// Which comments and blank lines belong to a declaration, and go where it goes.

import type { Piece, Span } from '../syntax/outline';
import type { Source } from './source';
import { deletion, type TextEdit } from './text-edits';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
const TRAILING_COMMENTS = /(?:[ \t]*\/\*(?:(?!\*\/).)*\*\/)*(?:[ \t]*\/\/.*)?/y;
const DIRECTIVE = /^\/[/*]\s*(?:@ts-|\w+-disable-next-line|\w+-ignore\b)/;

export const hasBlankLine = (text: string): boolean =>
  /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/.test(text);

const isDocComment = ({ text }: Piece): boolean => /^\/\*\*[^*/]/.test(text);

/** Those between the code before an offset and the offset, less any that trail that code. */
function commentsBefore(source: Source, offset: number): Piece[] {
  const from = source.endBefore(offset);
  const comments = Array.from(source.text.slice(from, offset).matchAll(COMMENT), (match) => ({
    from: from + match.index,
    to: from + match.index + match[0].length,
    text: match[0],
  }));
  const ownLine = source.lineStart(offset);
  const first = comments.findIndex((each) => source.startsLine(each.from) || each.from >= ownLine);
  return first < 0 ? [] : comments.slice(first);
}

/**
 * A doc comment always belongs. Other comments directly above belong if the declaration ends its
 * paragraph, since otherwise they may head all of that.
 */
function startOf(source: Source, span: Span, endsParagraph: boolean): number {
  let start = span.from;
  for (const comment of commentsBefore(source, span.from).reverse()) {
    const isApart = hasBlankLine(source.text.slice(comment.to, start));
    if (isDocComment(comment)) {
      const isHeader = isApart && !source.tokenBefore(comment.from);
      return isHeader ? start : comment.from;
    }
    const isOnItsLine = comment.to > source.lineStart(span.from);
    if (isApart || !(endsParagraph || isOnItsLine || DIRECTIVE.test(comment.text))) {
      return docCommentAbove(source, span) ?? start;
    }
    start = comment.from;
  }
  return start;
}

/** One from which only other comments, and no blank line, part the declaration. */
function docCommentAbove(source: Source, span: Span): number | undefined {
  const comment = commentsBefore(source, span.from).findLast(isDocComment);
  const isNear = comment && !hasBlankLine(source.text.slice(comment.to, span.from));
  return isNear ? comment.from : undefined;
}

/** With the comments that follow an offset, if they end its line. */
export function endWithComments(source: Source, offset: number): number {
  const end = offset + (source.match(TRAILING_COMMENTS, offset)?.length ?? 0);
  return source.endsLine(end) ? end : offset;
}

/** A declaration with its comments. */
export function extentOf(source: Source, span: Span): Span {
  const end = endWithComments(source, span.to);
  const following = source.match(/\s*(?:[})]|$)|\s*/y, end) ?? '';
  const endsParagraph = hasBlankLine(following) || /[})]$/.test(following);
  const from = startOf(source, span, endsParagraph);
  // A comment after several declarations on one line is about them all.
  return { from, to: source.startsLine(from) ? end : span.to };
}

/** Deletes a span and the lines that it has to itself, and leaves no new run of blank lines. */
export function cut(source: Source, { from, to }: Span): TextEdit {
  const { text } = source;
  const next = source.nextLine(to);
  if (!source.startsLine(from)) {
    const isLast = next !== undefined || /^[ \t]*\/[/*]/.test(text.slice(to, to + 80));
    if (!isLast) return deletion(from, source.skipBlanks(to));
    return deletion(text.slice(0, from).trimEnd().length, to);
  }
  if (next === undefined) return deletion(from, source.skipBlanks(to));

  const start = source.lineStart(from);
  const codeEnd = text.slice(0, start).trimEnd().length;
  const isBlankAbove = hasBlankLine(text.slice(codeEnd, start));
  const pastBlanks = next + (source.match(/(?:[ \t]*(?:\r\n?|\n))*/y, next)?.length ?? 0);
  const isFirst = codeEnd === 0 || text[codeEnd - 1] === '{';
  const isLast = source.match(/\s*(?:\}|$)/y, next) !== undefined;

  if (isLast && isBlankAbove) return deletion(source.nextLine(codeEnd) ?? start, next);
  return deletion(start, isBlankAbove || (isFirst && !isLast) ? pastBlanks : next);
}
