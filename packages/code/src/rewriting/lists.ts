// Lists with commas: enum constants, record components, parameters and declarators.

import type { Span } from '../syntax/outline';
import { cut, endWithComments, extentOf } from './extent';
import { fitsInLine, lift, render, type Snippet } from './snippet';
import type { Source } from './source';
import { deletion, insertion, replacement, type TextEdit } from './text-edits';

function tokenAfter(source: Source, item: Span, text: string): Span | undefined {
  const token = source.tokenAfter(item.to);
  return token?.text === text ? token.span : undefined;
}

/** The semicolon that ends a list, if it is on the line of the last item. */
function semicolonAfter(source: Source, item: Span): Span | undefined {
  const semicolon = tokenAfter(source, item, ';');
  return semicolon?.from === source.skipBlanks(item.to) ? semicolon : undefined;
}

export function liftItem(source: Source, item: Span): Snippet {
  const { to } = tokenAfter(source, item, ',') ?? semicolonAfter(source, item) ?? item;
  return lift(source, item, extentOf(source, { from: item.from, to }), to);
}

export function removeItem(source: Source, item: Span): TextEdit[] {
  const cutTo = ({ to }: Span): TextEdit => cut(source, extentOf(source, { from: item.from, to }));
  const comma = tokenAfter(source, item, ',');
  if (comma) return [cutTo(comma)];
  const before = source.tokenBefore(item.from);
  if (before?.text !== ',') return [cutTo(item)];

  const semicolon = semicolonAfter(source, item);
  const extent = extentOf(source, { from: item.from, to: (semicolon ?? item).to });
  const hasOwnLines = source.startsLine(extent.from) && source.endsLine(extent.to);
  if (!hasOwnLines && source.text.slice(before.to, extent.from).trim() === '') {
    return [deletion(before.from, item.to)];
  }
  return [replacement(before, semicolon ? ';' : ''), cut(source, extent)];
}

/** Whether the list has an item to a line. */
function isTall(source: Source, item: Span): boolean {
  const separator = tokenAfter(source, item, ',');
  const isAlone = !separator || source.endsLine(endWithComments(source, separator.to));
  return source.startsLine(item.from) && isAlone;
}

export function insertItemAfter(source: Source, item: Span, snippet: Snippet): TextEdit[] {
  const { habits } = source;
  const indent = source.indentAt(item.from);
  const comma = tokenAfter(source, item, ',');
  if (!isTall(source, item) && fitsInLine(snippet)) {
    return [insertion(item.to, `, ${render(snippet, indent, habits)}`)];
  }

  const separator = comma ?? semicolonAfter(source, item);
  const end = endWithComments(source, (separator ?? item).to);
  const ending = separator ? source.slice(separator) : '';
  const line = habits.lineEnd + indent + render(snippet, indent, habits, ending);
  // What follows on the line must not end up in a comment.
  const rest = snippet.trailer !== '' && !source.endsLine(end) ? habits.lineEnd + indent : '';
  const punctuation = separator ? replacement(separator, ',') : insertion(item.to, ',');
  return [punctuation, insertion(end, line + rest)];
}

export function insertItemBefore(source: Source, item: Span, snippet: Snippet): TextEdit[] {
  const { habits } = source;
  const indent = source.indentAt(item.from);
  const gap = !isTall(source, item) && fitsInLine(snippet) ? ' ' : habits.lineEnd + indent;
  return [insertion(extentOf(source, item).from, render(snippet, indent, habits, ',') + gap)];
}

/** Into parentheses that hold no item, though perhaps a `this` that does not count as one. */
export function insertOnlyItem(source: Source, parentheses: Span, snippet: Snippet): TextEdit[] {
  const last = source.tokenBefore(parentheses.to - 1);
  const at = last?.to ?? parentheses.from + 1;
  const indent = source.indentAt(at);
  const separator = last?.text === '(' ? '' : last?.text === ',' ? ' ' : ', ';
  const rest = snippet.trailer === '' ? '' : source.habits.lineEnd + indent;
  return [insertion(at, separator + render(snippet, indent, source.habits) + rest)];
}
