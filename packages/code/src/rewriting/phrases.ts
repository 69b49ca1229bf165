// Pieces of declarations that both languages write alike.

import type { FeatureValues } from '../service/edits';
import type { Piece, Span } from '../syntax/outline';
import { block, render, snippetOf } from './snippet';
import type { Source } from './source';
import { deletion, insertion, replacement, type TextEdit } from './text-edits';

export const words = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter((part) => part).join(' ');

export function inOrder(modifiers: readonly string[], customary: readonly string[]): string[] {
  return customary.filter((modifier) => modifiers.includes(modifier));
}

/** A new type's name, with its parameters. */
export function typeName({ name = '', typeParameters }: FeatureValues): string {
  return typeParameters ? `${name}<${typeParameters}>` : name;
}

export function heritage({ kind, superclass, interfaces = [] }: FeatureValues): string {
  const keyword = kind === 'interface' ? 'extends' : 'implements';
  return words(
    superclass && `extends ${superclass}`,
    interfaces.length > 0 && `${keyword} ${interfaces.join(', ')}`,
  );
}

/** A body may be given with its braces, or as statements. */
export function bodyText(body: string, source: Source): string {
  return /^\{[^]*\}$/.test(body.trim()) ? body.trim() : block(body.trim(), source.habits);
}

/** The user's text with the file's line ends. */
export function withLineEnds(text: string, source: Source): string {
  return render(snippetOf(text), '', source.habits);
}

/** Where a declaration ends, less its semicolon or comma. */
export function codeEnd(source: Source, span: Span): number {
  const last = source.tokenBefore(span.to);
  return last?.text === ';' || last?.text === ',' ? source.endBefore(last.from) : span.to;
}

/** Changes, adds at `end` or removes a part that a sign introduces, as in `= 1` or `: T`. */
export function changeIntroduced(
  source: Source,
  part: { readonly piece: Piece | undefined; readonly sign: string; readonly end: number },
  text: string,
): TextEdit[] {
  const { piece, sign, end } = part;
  const written = withLineEnds(text, source);
  if (!piece) return text === '' ? [] : [insertion(end, `${sign} ${written}`)];
  if (text !== '') return text === piece.text ? [] : [replacement(piece, written)];
  return [deletion(source.endBefore(source.tokenBefore(piece.from)?.from ?? 0), piece.to)];
}
