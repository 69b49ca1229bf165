import type { LanguageName } from './outline';

const wordsOf = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** No variable may have these for a name. A TypeScript member may. */
export const RESERVED: Readonly<Record<LanguageName, ReadonlySet<string>>> = {
  java: wordsOf(
    `_ abstract assert boolean break byte case catch char class const continue default do double else
    enum extends false final finally float for goto if implements import instanceof int interface long
    native new null package private protected public return short static strictfp super switch
    synchronized this throw throws transient true try void volatile while`,
  ),
  typescript: wordsOf(
    `arguments await break case catch class const continue debugger default delete do else enum eval
    export extends false finally for function if implements import in instanceof interface let new
    null package private protected public return static super switch this throw true try typeof var
    void while with yield`,
  ),
};

/** Nor may a type have these. */
export const RESERVED_FOR_TYPES: Readonly<Record<LanguageName, ReadonlySet<string>>> = {
  java: wordsOf('permits record sealed var yield'),
  typescript: wordsOf('any bigint boolean never number object string symbol undefined unknown'),
};
