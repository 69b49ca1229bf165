// Reads UML's one-line notation for attributes, parameters and operations. It knows no model.

export class SyntaxFault extends Error {}

export interface Bounds {
  readonly lower: number;
  /** `Infinity` for `*`. */
  readonly upper: number;
}

/** `- /items: Item[0..*] = none {ordered}`. What is left out is undefined. */
export interface Declaration {
  readonly visibility: string | undefined;
  readonly isDerived: boolean;
  readonly name: string;
  readonly type: string | undefined;
  readonly bounds: Bounds | undefined;
  readonly value: string | undefined;
  readonly modifiers: readonly string[];
}

interface ParameterDeclaration extends Declaration {
  readonly direction: string;
}

/** Its type and bounds are those of the result. */
export interface Signature extends Declaration {
  readonly parameters: readonly ParameterDeclaration[];
}

export const VISIBILITIES: Readonly<Record<string, string>> = {
  '+': 'public',
  '-': 'private',
  '#': 'protected',
  '~': 'package',
};

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
/** As in C++. */
const OPERATOR = /^operator\s*[-+*/%^&|~!=<>[\]]+$/;
/** What these say goes without saying. */
const NEEDLESS_MODIFIERS = ['unique', 'unordered'];
const REFERRING_MODIFIER = /^(subsets|redefines)\s+\S/;
/** It is tried once for a run of blanks, and not from each of them. */
const FINAL_SEMICOLON = /(?<!\s)\s*;$/;
const QUOTED = /^"((?:[^"\\]|\\.)*)"$/s;
const NEEDS_QUOTES = /[:=,"()[\]{}<>\n]|^[-+#~/\s]|\s$|^(in|out|inout)\s/;

export function quote(text: string): string {
  return `"${text.replaceAll(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** The text between the quotes. Nothing if it is not one quoted string. */
export function unquote(text: string): string | undefined {
  return QUOTED.exec(text)?.[1]?.replaceAll(/\\(["\\n])/g, (_, letter: string) =>
    letter === 'n' ? '\n' : letter,
  );
}

/** A name as it must be typed to be read back whole. */
export function spelled(name = ''): string {
  return NEEDS_QUOTES.test(name) ? quote(name) : name;
}

const SINGLE_QUOTED = /(?=['`])(?<=[=(,[]\s*)(['`])(?:(?!\1)[^\\]|\\.)*\1/y;

/** An arrow, or a value in single quotes, in which no sign means what it would alone. */
function unitAt(text: string, at: number): string | undefined {
  if (text.startsWith('=>', at)) return '=>';
  SINGLE_QUOTED.lastIndex = at;
  return SINGLE_QUOTED.exec(text)?.[0];
}

/** The offsets of the characters that lie within no quotes or brackets. An outer bracket is one. */
function* outerOffsets(text: string): Generator<number> {
  const awaited: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const letter = text.charAt(at);
    if (awaited.at(-1) === '"') {
      if (letter === '\\') at++;
      else if (letter === '"') awaited.pop();
      continue;
    }
    const whole = unitAt(text, at);
    if (whole) {
      at += whole.length - 1;
      continue;
    }
    // A less-than sign that is never closed was no bracket.
    const isBracket = letter !== '<' || text.includes('>', at);
    if (letter === awaited.at(-1)) awaited.pop();
    if (awaited.length === 0) yield at;
    const closer = letter === '"' ? letter : isBracket && CLOSERS[letter];
    if (closer) awaited.push(closer);
  }
  if (awaited.length > 0) throw new SyntaxFault(`A closing ${awaited.at(-1)} is missing.`);
}

function outerIndexes(text: string, sign: string): number[] {
  const isLone = (at: number): boolean =>
    sign !== ':' || (text[at - 1] !== ':' && text[at + 1] !== ':');
  return [...outerOffsets(text)].filter((at) => text[at] === sign && isLone(at));
}

/** The text before the first such sign, and the text after it if there is one. */
export function cut(text: string, sign: string): [string, string | undefined] {
  const [at] = outerIndexes(text, sign);
  return at === undefined
    ? [text.trim(), undefined]
    : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

export function commaSeparated(text: string): string[] {
  const ends = [...outerIndexes(text, ','), text.length];
  const items = ends.map((end, index) => text.slice((ends[index - 1] ?? -1) + 1, end).trim());
  return items.filter((item) => item !== '');
}

/** The text before the brackets that it ends with, and what is in those. */
export function cutBrackets(text: string, opener: string): [string, string | undefined] {
  const at = outerIndexes(text, opener).at(-1);
  const isEnclosed = at !== undefined && text.endsWith(CLOSERS[opener] ?? '');
  return isEnclosed ? [text.slice(0, at).trim(), text.slice(at + 1, -1).trim()] : [text, undefined];
}

export function parseBounds(text: string): Bounds {
  const [, first, second] =
    /^(\d{1,9}|\*)(?:\s*\.\.\s*(\d{1,9}|\*))?$/.exec(text.trim() || '*') ?? [];
  if (first === undefined || (first === '*' && second !== undefined)) {
    throw new SyntaxFault(`“${text}” is no multiplicity. Write one like 1, 0..1 or 1..*.`);
  }
  const last = second ?? first;
  const bounds = {
    lower: first === '*' ? 0 : Number(first),
    upper: last === '*' ? Infinity : Number(last),
  };
  if (bounds.lower > bounds.upper)
    throw new SyntaxFault(`In “${text}” the lower bound is above the upper.`);
  return bounds;
}

export function parseName(text: string): string {
  const name = unquote(text);
  if (name !== undefined) return name;
  const [sign] = (OPERATOR.test(text) ? null : /[:="()[\]{}]/.exec(text)) ?? [];
  if (sign)
    throw new SyntaxFault(
      `The ${sign} in “${text}” is out of place. To keep it in a name, put the name in quotes.`,
    );
  return text;
}

/** Braces at the end are the default value, if they are all of it. */
function cutModifiers(text: string, known: readonly string[]): [string, string[]] {
  const whole = text.trim().replace(FINAL_SEMICOLON, '');
  const [rest, listed] = cutBrackets(whole, '{');
  if (listed === undefined || rest.endsWith('=')) return [whole, []];
  const modifiers = commaSeparated(listed).map((word) => {
    if (known.includes(REFERRING_MODIFIER.exec(word)?.[1] ?? '')) return word;
    const modifier = [...known, ...NEEDLESS_MODIFIERS].find(
      (one) => one.toLowerCase() === word.toLowerCase(),
    );
    if (modifier) return modifier;
    throw new SyntaxFault(`“${word}” is not one of: ${known.join(', ')}.`);
  });
  return [rest, modifiers];
}

function cutMarks(text: string): [string, Pick<Declaration, 'visibility' | 'isDerived'>] {
  const [marks = '', sign = '', slash] = /^([-+#~]?)\s*(\/?)\s*/.exec(text) ?? [];
  return [text.slice(marks.length), { visibility: VISIBILITIES[sign], isDerived: slash === '/' }];
}

function cutBounds(text: string): [string, Bounds | undefined] {
  const [rest, bounds] = cutBrackets(text, '[');
  return [rest, bounds === undefined ? undefined : parseBounds(bounds)];
}

function parseType(text = ''): Pick<Declaration, 'type' | 'bounds'> {
  const [type, bounds] = cutBounds(text);
  if (cut(type, ':')[1] !== undefined) throw new SyntaxFault('There is one colon too many.');
  if (cut(type, '=')[1] !== undefined) throw new SyntaxFault('A result cannot have a default.');
  return { type: (unquote(type) ?? type) || undefined, bounds };
}

export function parseDeclaration(text: string, knownModifiers: readonly string[]): Declaration {
  const [unmodified, modifiers] = cutModifiers(text, knownModifiers);
  const [declared, value] = cut(unmodified, '=');
  const [unmarked, marks] = cutMarks(declared);
  const [named, typeText] = cut(unmarked, ':');
  const [name, boundsByName] = cutBounds(named);
  const { type, bounds = boundsByName } = parseType(typeText);
  return { ...marks, name: parseName(name), type, bounds, value: value || undefined, modifiers };
}

/** As `parseDeclaration`, but the default is source code, whose brackets and quotes are its own affair. */
export function parseCodeDeclaration(text: string, knownModifiers: readonly string[]): Declaration {
  for (const at of outerOffsets(text)) {
    if (text[at] !== '=') continue;
    const rest = text
      .slice(at + 1)
      .trim()
      .replace(FINAL_SEMICOLON, '');
    const [tail = '', listed = ''] = /(?<!\s)\s+\{([\w\s,]+)\}$/.exec(rest) ?? [];
    const words = listed.split(',').map((word) => word.trim().toLowerCase());
    const known = [...knownModifiers, ...NEEDLESS_MODIFIERS].map((word) => word.toLowerCase());
    const modifiers = words.every((word) => known.includes(word)) ? tail : '';
    const value = rest.slice(0, rest.length - modifiers.length);
    return {
      ...parseDeclaration(text.slice(0, at) + modifiers, knownModifiers),
      value: value || undefined,
    };
  }
  return parseDeclaration(text, knownModifiers);
}

function parseParameter(text: string, knownModifiers: readonly string[]): ParameterDeclaration {
  const [prefix = '', direction = 'in'] = /^(inout|in|out)\s+(?![:=[])/.exec(text) ?? [];
  return { ...parseDeclaration(text.slice(prefix.length), knownModifiers), direction };
}

/** Whether it has a list of parameters after its name. */
export function isSignature(text: string): boolean {
  // Whatever follows, a name that has its type or its default next is an attribute's.
  if (/^[^("]*?(?=[:=])(?<!operator\s*\S?)/.test(text.replaceAll('::', ''))) return false;
  const [unmarked] = cutMarks(cutBrackets(text.trim().replace(/;$/, ''), '{')[0]);
  const [name, listed] = cutBrackets(cut(unmarked, ':')[0], '(');
  return listed !== undefined && (OPERATOR.test(name) || cut(name, '=')[1] === undefined);
}

export function parseSignature(
  text: string,
  knownModifiers: readonly string[],
  parameterModifiers: readonly string[],
): Signature {
  const [unmodified, modifiers] = cutModifiers(text, knownModifiers);
  const [unmarked, marks] = cutMarks(unmodified);
  const [head, result] = cut(unmarked, ':');
  const [name, listed = ''] = cutBrackets(head, '(');
  const parameters = commaSeparated(listed).map((one) => parseParameter(one, parameterModifiers));
  return {
    ...marks,
    name: parseName(name),
    ...parseType(result),
    value: undefined,
    modifiers,
    parameters,
  };
}

/** What a reader gives, or else why the text is wrong. */
export function orReason<Result>(read: () => Result): Result | string {
  try {
    return read();
  } catch (error) {
    if (error instanceof SyntaxFault) return error.message;
    throw error;
  }
}
