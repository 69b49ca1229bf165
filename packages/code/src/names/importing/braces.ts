// Edits between the braces of a TypeScript import.

import type { Piece, Span } from '../../syntax/outline';
import { insertion, type TextEdit } from '../text-edits';
import { lineEndOf } from './placing';

const TYPE_MARK = /^type\s+(?=\S)/;

export const withoutMark = (specifier: string): string => specifier.replace(TYPE_MARK, '');

/** Each as it is written, such as `type A as B`. None for a statement without braces. */
export function specifiersOf(text: string, { from, to }: Span): Piece[] {
  const code = text
    .slice(from, to)
    .replaceAll(/\/\*[^]*?\*\/|\/\/.*/g, (comment) => ' '.repeat(comment.length));
  const [, head = '', list = ''] = /^([^{'"]*\{)([^}]*)\}/.exec(code) ?? [];
  return Array.from(list.matchAll(/[^\s,](?:[^,]*[^\s,])?/g), ({ 0: written, index }) => {
    const start = from + head.length + index;
    return { from: start, to: start + written.length, text: written };
  });
}

/** In alphabetical order if the others are, and else last. */
export function joining(text: string, others: readonly Piece[], specifier: string): TextEdit {
  const keyOf = (written: string): string => withoutMark(written).toLowerCase();
  const keys = others.map((other) => keyOf(other.text));
  const isSorted = keys.every((key, index) => (keys[index - 1] ?? '') <= key);
  const next = isSorted ? others.find((other) => keyOf(other.text) > keyOf(specifier)) : undefined;

  const last = others.at(-1) ?? { from: 0, to: 0 };
  const [, indent] = /[\r\n]([ \t]*)$/.exec(text.slice(0, last.from)) ?? [];
  const gap = indent === undefined ? ' ' : lineEndOf(text) + indent;
  if (next) return insertion(next.from, `${specifier},${gap}`);
  const [ending] = (indent !== undefined && /^,(?:[ \t]*\/\/.*)?/.exec(text.slice(last.to))) || [];
  return ending
    ? insertion(last.to + ending.length, `${gap}${specifier},`)
    : insertion(last.to, `,${gap}${specifier}`);
}

/** Makes values of these local names. The statement's other names stay types. */
export function unmarking(text: string, span: Span, names: ReadonlySet<string>): TextEdit[] {
  const removal = (from: number, length: number): TextEdit => ({
    from,
    to: from + length,
    text: '',
  });
  const [, keyword = '', mark] =
    /^(import\s+)(type\s*)(?!from\s*['"])/.exec(text.slice(span.from, span.to)) ?? [];
  const edits = mark ? [removal(span.from + keyword.length, mark.length)] : [];
  for (const { from, text: written } of specifiersOf(text, span)) {
    const isValue = names.has(written.split(/\s+/).at(-1) ?? '');
    const own = TYPE_MARK.exec(written)?.[0];
    if (isValue && own) edits.push(removal(from, own.length));
    if (!isValue && mark) edits.push(insertion(from, 'type '));
  }
  return edits;
}
