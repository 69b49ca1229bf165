// Valid code that the grammars reject, and what to show them in its place. A stand-in has the
// length and the line breaks of what it hides, so that every offset holds for the real text. In
// a string or a comment it is harmless, and wherever else it fits, valid code stays valid.

import type { LanguageName } from './outline';

type Gap = readonly [construct: RegExp, standIn: (text: string) => string];

const blank = (text: string): string => text.replaceAll(/[^\n\r]/g, ' ');
const name = (text: string): string => '$'.repeat(text.length);

const NUL: Gap = [/\0/g, blank];

const JAVA: readonly Gap[] = [
  NUL,
  // import module java.base;
  [/(?<=\bimport\s+)module(?=\s+[\w$])/g, blank],
  // A constructor's call of another, after other statements.
  [/\b(?:super|this)(?=\s*\()/g, name],
];

const TYPESCRIPT: readonly Gap[] = [
  NUL,
  // interface Box<in out T>
  [
    /(?<=[<,]\s*(?:(?:\/\*[^]*?\*\/|\/\/.*\n)\s*)*)(?:in\s+out|in|out)(?=\s+[\w$]+\s*(?:[,>=]|extends\b))/g,
    blank,
  ],
  // export type * from 'a'
  [/(?<=\bexport\s+)type(?=\s*\*)/g, blank],
  // import('a').B<C>[]
  [/\bimport\((['"])[^'"\n]*\1(?:, *\{[^()\n]*\})?\)/g, name],
];

/** The text with a stand-in for each construct that its grammar lacks. */
export function withoutGaps(text: string, language: LanguageName): string {
  const gaps = language === 'java' ? JAVA : TYPESCRIPT;
  return gaps.reduce((shown, [construct, standIn]) => shown.replaceAll(construct, standIn), text);
}
