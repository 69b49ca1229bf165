// What the two languages write alike.

import type { LanguageName } from '../syntax/outline';
import type { Field } from './plan';

export type Lines = readonly string[];

export const words = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

export const angled = (items: readonly string[]): string =>
  items.length > 0 ? `<${items.join(', ')}>` : '';

/** With a blank line between those that are not empty. */
export const paragraphs = (groups: readonly Lines[]): Lines =>
  groups
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));

export function block(head: string, body: Lines, indent: string): Lines {
  if (body.length === 0) return [`${head} {}`];
  return [`${head} {`, ...body.map((line) => line && indent + line), '}'];
}

const entity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** Nothing in the text can end the comment, or be taken for markup, a tag or a Java escape. */
export function docComment(text: string, language: LanguageName): Lines {
  if (!text) return [];
  const plain =
    language === 'java'
      ? text
          .replaceAll('&', '&amp;')
          .replaceAll('<', '&lt;')
          .replaceAll('>', '&gt;')
          .replaceAll(/@|\\(?=u)|(?<=\*)\//g, entity)
      : text.replaceAll(/@|(?<=\*)\//g, '\\$&');
  const lines = plain
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replaceAll(/\p{Cc}/gu, ' '));
  return lines.length === 1
    ? [`/** ${lines[0]} */`]
    : ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

/** The characters that a quoted default holds, or else the default as it is. */
function unquoted(text: string): string {
  try {
    return text.startsWith('"') ? String(JSON.parse(text)) : text.replace(/^'(.*)'$/s, '$1');
  } catch {
    return text;
  }
}

const BITS = new Map([
  ['byte', 8],
  ['short', 16],
  ['int', 32],
  ['long', 64],
]);

function numberLiteral(text: string, javaType: string, language: LanguageName): string | undefined {
  const value = /^[-+]?\.?\d/.test(text) ? Number(text.replace(/(?<=^[-+.\d]+)[dfl]$/i, '')) : NaN;
  if (!Number.isFinite(value)) return undefined;
  if (language === 'typescript' || javaType === 'double')
    return value.toString().replace(/^-?\d{10,}$/, language === 'java' ? '$&.0' : '$&');
  if (javaType === 'float') return Number.isFinite(Math.fround(value)) ? `${value}f` : undefined;
  const fits =
    Number.isSafeInteger(value) && Math.abs(value + 0.5) < 2 ** ((BITS.get(javaType) ?? -1) - 1);
  return fits ? `${value}${javaType === 'long' ? 'L' : ''}` : undefined;
}

/**
 * A field's default as a literal of its type, or as the bare name of an enum's literal. Nothing if
 * it is neither: an expression from a model is never trusted to be code.
 */
export function literalOf(
  { initial, type, isOptional }: Field,
  language: LanguageName,
): string | undefined {
  if (initial === undefined || initial === 'null' || !type || type.is === 'variable')
    return undefined;
  const text = unquoted(initial);
  if (type.is === 'unit')
    return type.unit.literals.find(({ name }) => name === text.replace(/^.*[.:]/, ''))?.name;
  const { java, typescript } = type.type;
  if (typescript === 'boolean')
    return /^(?:true|false)$/i.test(text) ? text.toLowerCase() : undefined;
  if (java === 'java.lang.String') return JSON.stringify(text);
  const number = typescript === 'number' ? numberLiteral(text, java, language) : undefined;
  return language === 'java' && isOptional && java === 'double'
    ? number?.replace(/^-?\d+$/, '$&.0')
    : number;
}

/** For a default that is no literal. */
export const defaultNote = (
  { documentation, initial }: Field,
  literal: string | undefined,
): string =>
  initial && initial !== 'null' && initial !== '""' && literal === undefined
    ? `${documentation}\n\nDefault: ${initial}`.trim()
    : documentation;
