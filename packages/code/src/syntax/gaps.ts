// Valid code that the grammars reject, and what to show them in its place. A stand-in has the
// length and the line breaks of what it hides, so that every offset holds for the real text. In
// a string or a comment it is harmless, and wherever else it fits, valid code stays valid.

import type { LanguageName } from './outline';

type Gap = readonly [construct: RegExp, standIn: (text: string) => string];

const blank = (text: string): string => text.replaceAll(/[^\n\r]/g, ' ');
const name = (text: string): string => '$'.repeat(text.length);

const JAVA: readonly Gap[] = [
  // import module java.base;
  [/(?<=\bimport\s+)module(?=\s+[\w$])/g, blank],
  // case Shape.Circle(var radius)
  [
    /(?<=\b(?:case|instanceof)\s+|[(,]\s*)(?:[\w$]+\.)+(?=\p{Lu}[\w$]*\((?:\)|_|[\w$.<>[\]]+[ (]))/gu,
    blank,
  ],
  // case Circle _, Square _
  [/(?<=\bcase\s+)(?:[\w$.<>?]+(?: _|\([\w ,]*\)),\s*)+(?!\s*default)/g, blank],
  // case final Circle circle
  [/(?<=\bcase\s+)final\b/g, blank],
  // String @Nullable ... names
  [/@[\w$.]+\s*(?=\.\.\.)/g, blank],
  // A constructor's call of another, after other statements.
  [/\b(?:super|this)(?=\s*\()/g, name],
];

/**
 * Blanks and comments. Each can be matched in only one way, or a long run of them would take
 * for ever to rule out. A pattern looks back over them last, when all else has matched.
 */
const TRIVIA = String.raw`\s*(?:(?:/\*(?:(?!\*/)[^])*\*/|//[^\n]*\n)\s*)*`;
const VARIANCE = String.raw`\b(?:in\s+out|in|out)`;
/** On one line, or with each bracket on a line of its own. */
const TYPE_PARAMETERS = String.raw`<(?:[\w$][^\n]{0,500}|\r?\n[^]{0,2000}?\n[ \t]*)>`;
const END_OF_TYPE = String.raw`(?:[\w\])}'"]|(?<!=)>)`;
/** Names that the grammar takes for keywords where a type may begin. */
const TYPE_WORD = String.raw`\b(?:type|any|module|namespace|number|boolean|object|string|symbol)`;

function pattern(...parts: Parameters<typeof String.raw>): RegExp {
  return new RegExp(String.raw(...parts), 'g');
}

const TYPESCRIPT: readonly Gap[] = [
  // interface Box<in out T>
  [pattern`${VARIANCE}(?=\s+[\w$]+\s*(?:[,>=]|extends\b))(?<=[<,]${TRIVIA}${VARIANCE})`, blank],
  // The `global { … }` of an ambient module, shown as a label.
  [/(?<=^[ \t]+)global(?=\s*\{)/gm, () => 'label:'],
  // A property or a method with a modifier's name: abstract?: boolean
  [/\b(?:abstract|accessor)(?=\??[:(])/g, name],
  // static accessor count = 0
  [/(?<=\b(?:static|abstract|override)\s+)accessor(?=\s+[#\w$])/g, blank],
  // A member on a line of its own that starts like an operator: in: string
  [/(?<=^[ \t]+)(?:in|instanceof)(?=\d\w*|_\w*|\??:)/gm, name],
  // A mapped type with a keyword for its variable, or a space in its `?:`
  [pattern`(?<=\[)${TYPE_WORD}(?=\s+in\s)`, name],
  [/(?<=\][-+]?)\? +:/g, (text) => '?:'.padEnd(text.length)],
  // A tuple's label or a sole parameter with such a name: [type: string], (any) => void
  [pattern`(?<=[[,]\s*)${TYPE_WORD}(?=\??:)`, name],
  [pattern`(?<=\()${TYPE_WORD}(?=\)\s*=>)`, name],
  // A function or a variable that is named using or as.
  [/\busing(?=\??[(:])|(?<=\b(?:let|const|var) )as\b/g, name],
  // An escape in a template literal type, or one that only a tag allows: String.raw`C:\users`
  [/\\[\\`ux]/g, () => '__'],
  // A generic call signature, after a member that only its line ends.
  [pattern`[ \t](?=${TYPE_PARAMETERS}\()(?<=\n[ \t]+)(?<=${END_OF_TYPE}${TRIVIA})`, () => ';'],
  // keyof readonly A[]
  [/(?<=\bkeyof\s+)readonly\b/g, blank],
  // export default function (a: A): B;
  [
    /(?<=\bexport\s+)default(\s+(?:async\s+)?)function(?=\s*[(<])/g,
    (text) => text.replace(/default(.*)function/s, '$1function $$$$$$$$$$$$'),
  ],
  // export default abstract class {}
  [/(?<=\bdefault\s+)abstract(?=\s+class\s*(?:[{<]|extends\b|implements\b))/g, blank],
  // import defer * as a from 'a', and import type A = require('a')
  [/(?<=\bimport\s+)(?:defer(?=\s*\*)|type(?=\s+[\w$]+\s*=))/g, blank],
  // export * from 'a' with { type: 'json' }, and the older assert
  [/(?<=\bfrom\s*['"][^'"\n]*['"] *)(?:with|assert) *\{[^{}]*\}/g, blank],
  // sql<Row>`…`
  [/(?<=[\w$])<[\w${][\w$ ,.|[\]{}:;?]*>(?=`)/g, blank],
  // A bare ampersand in JSX: <a href="?a&b">
  [/(?<=[\w ])&(?=[\w#])/g, () => '|'],
  // export type * from 'a'
  [/(?<=\bexport\s+)type(?=\s*\*)/g, blank],
  // import('a').B<C>[]
  [/\bimport\((['"])[^'"\n]*\1(?:, *\{[^()\n]*\})?\)/g, name],
];

/** The patterns look back over blanks and names, and would do so from each place in such a run. */
const LONG_RUN = /(\s{200,}|[\w$.]{200,})/;

/** The text with a stand-in for each construct that its grammar lacks. */
export function withoutGaps(text: string, language: LanguageName): string {
  const gaps = language === 'java' ? JAVA : TYPESCRIPT;
  const mended = (stretch: string): string =>
    gaps.reduce((shown, [construct, standIn]) => shown.replaceAll(construct, standIn), stretch);
  return text
    .replaceAll('\0', ' ')
    .split(LONG_RUN)
    .map((stretch, index) => (index % 2 === 0 ? mended(stretch) : stretch))
    .join('');
}
