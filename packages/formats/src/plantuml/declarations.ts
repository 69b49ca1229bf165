// What follows the keyword that declares a classifier or a package, and the members in a body.

import { safeUrl } from '@armature/core';
import { annotate, type Box } from '../textual/classes';
import { cutAt, memberOf } from '../textual/in/members';
import { unquoted } from '../textual/in/source';
import { decoded, styleOf } from './text';

const LETTER = String.raw`[\p{L}\p{N}\p{M}_$@]`;
export const NAME = String.raw`"[^"]*"|\.?${LETTER}+(?:(?:\.|::|[\\\/])${LETTER}+)*`;
const DECLARED = String.raw`"[^"]*"|[^ "<>\{\}#\[]+`;
const NAMES = new RegExp(String.raw`^(${DECLARED})(?: ?(<[^<].*?>))??(?: as (${DECLARED}))`, 'iu');
const LONE_NAME = new RegExp(`^(${DECLARED})`, 'u');
const PARENT = String.raw`(?:${NAME})(?:<(?:[^<>]|<[^<>]*>)*>)?`;
const DETAIL = new RegExp(
  String.raw` ?(?:<<(.*?)>>|<((?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*)>|\[\[([^\] \{]*).*?\]\]|(#[^ \{<]+)|\$\w+|(extends|implements) (${PARENT}(?: ?, ?${PARENT})*))`,
  'iuy',
);

export interface Declaration {
  /** As it is written, quotes and all. */
  readonly id: string;
  readonly title: string | undefined;
  /** What is left, once the details have been taken. */
  readonly rest: string;
  readonly details: readonly (readonly (string | undefined)[])[];
}

export function declarationIn(text: string): Declaration | undefined {
  const [taken, first = '', generics, second] = NAMES.exec(text) ?? LONE_NAME.exec(text) ?? [];
  if (taken === undefined) return undefined;
  const isTitleLast = second?.startsWith('"') && !first.startsWith('"');
  const [id, title] =
    second === undefined ? [first] : isTitleLast ? [first, second] : [second, first];
  const details: (string | undefined)[][] = generics ? [[undefined, generics.slice(1, -1)]] : [];
  let end = (DETAIL.lastIndex = taken.length);
  for (let match = DETAIL.exec(text); match; match = DETAIL.exec(text)) {
    details.push(match.slice(1));
    end = DETAIL.lastIndex;
  }
  return { id, title, details, rest: text.slice(end).trim() };
}

/** A title may draw a keyword by hand, as `<<interface>>\nLogic` does. */
function entitle(box: Box, title: string): void {
  const lines = unquoted(title).split('\\n');
  while (lines.length > 1) {
    const keyword = /^(?:<<|«|\{)(.*?)(?:>>|»|\})$/.exec(lines[0]?.trim() ?? '')?.[1];
    if (keyword === undefined || box.kind === 'package') break;
    annotate(box, decoded(keyword));
    lines.shift();
  }
  box.name = decoded(lines.join('\\n'));
}

export function describe(box: Box, { title, details }: Declaration): void {
  if (title !== undefined) entitle(box, title);
  for (const [stereotype, generics, url, color] of details) {
    // A spot, such as `(S,#FF7700)`, is only a look.
    if (stereotype && box.kind !== 'package')
      annotate(box, decoded(stereotype.replace(/^ ?\([^)]*\)/, '')));
    if (generics) box.generics = decoded(generics);
    if (url) box.url = safeUrl(url);
    const style = color && styleOf(color);
    if (style) box.style = { ...box.style, ...style };
  }
}

/** The names after `extends` and `implements`. */
export function parentsIn({ details }: Declaration): { name: string; isImplemented: boolean }[] {
  return details.flatMap(([, , , , word, list]) =>
    (list ? cutAt(list, ',') : []).map((name) => ({
      name: name.trim().replace(/^([^"<]+)<.*/, '$1'),
      isImplemented: word?.toLowerCase() === 'implements',
    })),
  );
}

const MODIFIER = /\{(static|classifier|abstract|field|method)\} ?/gi;
const SEPARATOR = /^(--|\.\.|==|__)(?:.*\1|[-.=_]*)$/;

export function addMember(box: Box, written: string): void {
  if (written === '' || SEPARATOR.test(written)) return;
  const words = [...written.matchAll(MODIFIER)].map(([, word = '']) => word.toLowerCase());
  // The signs of an entity are set aside, since they are also those of a member.
  const text = written
    .replaceAll(MODIFIER, '')
    .trim()
    .replaceAll(/&#(\d+);/g, '\uE000$1\uE001');
  const decode = (part: string): string => decoded(part.replaceAll(/\uE000(\d+)\uE001/g, '&#$1;'));
  const isList = box.kind === 'enumeration' && /^\w+(?:, ?\w+)*[,;]$|^\w+(?:, ?\w+)+$/.test(text);
  for (const item of isList ? text.split(/[,;] ?/).filter(Boolean) : [text]) {
    const member = memberOf(item.replace(/^<\/?[biu]>/, ''), decode, words.includes('field'));
    box.members.push({
      ...member,
      ...(words.includes('method') && { parameters: member.parameters ?? [] }),
      ...((words.includes('static') || words.includes('classifier')) && { isStatic: true }),
      ...(words.includes('abstract') && { isAbstract: true }),
    });
  }
}

/** Joins a signature that runs over several lines. */
export function joinedMembers(lines: readonly string[]): string[] {
  const members: string[] = [];
  for (const line of lines) {
    const last = members.at(-1) ?? '';
    const isOpen =
      /[,(]$/.test(last) && last.length < 1000 && last.split('(').length > last.split(')').length;
    members.push(isOpen ? `${members.pop()} ${line}` : line);
  }
  return members;
}
