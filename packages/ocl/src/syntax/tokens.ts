import { quoted, type Span } from '../errors';

type TokenKind =
  'name' | 'keyword' | 'integer' | 'real' | 'string' | 'symbol' | 'comment' | 'error';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A string or quoted name has its escapes undone. An error says here what is wrong. */
  readonly text: string;
}

const KEYWORDS = new Set(
  'and else endif false if implies in invalid let not null or self then true xor'.split(' '),
);

const SPACE = /\s+/y;
const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const PLAIN_TOKENS: readonly (readonly [TokenKind, RegExp])[] = [
  ['comment', /--[^\r\n]*/y],
  ['real', /\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/y],
  ['integer', /\d+/y],
  ['name', NAME],
  ['symbol', /\?->|\?\.|->|::|\.\.|<>|<=|>=|[-+*/<>=.,;:|(){}]/y],
];

const NUMERIC_ESCAPE = /x[\da-fA-F]{2}|u[\da-fA-F]{4}/y;
const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  '"': '"',
  "'": "'",
  '\\': '\\',
};

function matchAt(pattern: RegExp, text: string, from: number): string | undefined {
  pattern.lastIndex = from;
  return pattern.exec(text)?.[0];
}

function readQuoted(text: string, from: number, kind: 'name' | 'string'): Token {
  let value = '';
  let fault: string | undefined;
  for (let at = text.indexOf("'", from) + 1; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === "'") {
      return { kind: fault ? 'error' : kind, text: fault ?? value, from, to: at + 1 };
    }
    if (character !== '\\') {
      value += character;
      continue;
    }
    const code = matchAt(NUMERIC_ESCAPE, text, at + 1);
    const escaped = code
      ? String.fromCharCode(parseInt(code.slice(1), 16))
      : ESCAPES[text.charAt(at + 1)];
    if (escaped === undefined) {
      fault ??= `${quoted(text.slice(at, at + 2))} is not an escape. A backslash is written \\\\.`;
    }
    value += escaped ?? '';
    at += code?.length ?? 1;
  }
  return { kind: 'error', text: `This ${kind} has no closing quote.`, from, to: text.length };
}

/** Such comments nest. */
function readBlockComment(text: string, from: number): Token {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    const to = marks.lastIndex;
    if (depth === 0) return { kind: 'comment', text: text.slice(from, to), from, to };
  }
  return { kind: 'error', text: 'This comment is not closed.', from, to: text.length };
}

function readStray(text: string, from: number): Token {
  const character = String.fromCodePoint(text.codePointAt(from) ?? 0);
  const hint = character === '"' ? ' A string goes in single quotes.' : '';
  const reason = `${quoted(character)} has no meaning here.${hint}`;
  return { kind: 'error', text: reason, from, to: from + character.length };
}

function readToken(text: string, from: number): Token {
  if (text.startsWith("'", from)) return readQuoted(text, from, 'string');
  if (text.startsWith("_'", from)) return readQuoted(text, from, 'name');
  if (text.startsWith('/*', from)) return readBlockComment(text, from);
  for (const [kind, pattern] of PLAIN_TOKENS) {
    const found = matchAt(pattern, text, from);
    if (found === undefined) continue;
    const to = from + found.length;
    return { kind: KEYWORDS.has(found) ? 'keyword' : kind, text: found, from, to };
  }
  return readStray(text, from);
}

/** Splits any text, however broken. Only white space lies between the tokens. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const skipSpace = (at: number): number => at + (matchAt(SPACE, text, at)?.length ?? 0);
  for (let at = skipSpace(0); at < text.length;) {
    const token = readToken(text, at);
    tokens.push(token);
    at = skipSpace(token.to);
  }
  return tokens;
}

export function stringLiteral(value: string): string {
  const escaped = value.replace(/['\\\n\r\t]/g, (character) => {
    return `\\${Object.keys(ESCAPES).find((key) => ESCAPES[key] === character)}`;
  });
  return `'${escaped}'`;
}

/** A name as it must be written in an expression. */
export function nameLiteral(name: string): string {
  const isPlain = matchAt(NAME, name, 0) === name && !KEYWORDS.has(name);
  return isPlain ? name : `_${stringLiteral(name)}`;
}
