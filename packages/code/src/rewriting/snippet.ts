import type { Span } from '../syntax/outline';
import { LINE_END, type Habits } from './habits';
import type { Source } from './source';

/** Text that can be set down at any indentation. */
export interface Snippet {
  readonly lines: readonly Line[];
  /** The comment that follows it on its last line, with the blanks before that. */
  readonly trailer: string;
}

interface Line {
  readonly text: string;
  /** It starts within a string, whose value indenting it would change. */
  readonly isVerbatim?: boolean;
}

const LITERAL = /^(?:template_string|template_literal_type|string_literal|string|text_block)$/;

export function snippetOf(text: string): Snippet {
  return { lines: text.split(LINE_END).map((line) => ({ text: line })), trailer: '' };
}

function isInLiteral(source: Source, offset: number): boolean {
  const node = source.root.at(offset);
  return [node, node.parent].some((each) => each && each.from < offset && LITERAL.test(each.type));
}

/** The text of `code` with the comments that `extent` adds. */
export function lift(source: Source, code: Span, extent: Span, trailerFrom = code.to): Snippet {
  const indent = source.indentAt(extent.from);
  const text = source.text.slice(extent.from, code.to);
  const lines = Array.from(text.matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g), ({ 0: line, index }) => {
    if (index === 0) return { text: line };
    if (isInLiteral(source, extent.from + index)) return { text: line, isVerbatim: true };
    return line.startsWith(indent)
      ? { text: line.slice(indent.length) }
      : { text: line, isVerbatim: true };
  });
  return { lines, trailer: source.text.slice(trailerFrom, Math.max(trailerFrom, extent.to)) };
}

export function joined(snippets: readonly Snippet[]): Snippet {
  const lines = snippets.flatMap(({ lines: own, trailer }, at) => {
    if (at === snippets.length - 1) return own;
    return own.map((line, row) =>
      row < own.length - 1 ? line : { ...line, text: line.text + trailer },
    );
  });
  return { lines, trailer: snippets.at(-1)?.trailer ?? '' };
}

export function fitsInLine({ lines, trailer }: Snippet): boolean {
  return lines.length === 1 && trailer === '';
}

/** The first line is not indented. `end` goes between the code and its trailing comment. */
export function render(snippet: Snippet, indent: string, { lineEnd }: Habits, end = ''): string {
  const lines = snippet.lines.map(({ text, isVerbatim }, row) =>
    row === 0 || isVerbatim || text === '' ? text : indent + text,
  );
  return lines.join(lineEnd) + end + snippet.trailer;
}

/** Braces round statements, each on its own line. */
export function block(statements: string, { unit }: Habits): string {
  if (statements === '') return '{}';
  const lines = statements.split(LINE_END).map((line) => (line === '' ? line : unit + line));
  return ['{', ...lines, '}'].join('\n');
}
