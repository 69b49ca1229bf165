// What the writers of both languages do alike.

import type { Member, Variable } from '../classes';
import { memberOf } from '../in/members';

/** Both languages have such words, or treat them so in some place. */
const KEYWORDS = new Set(
  `abstract accdescr acctitle annotation as call callback caption circle class classdef classdiagram
  click cssclass default diamond direction end entity enum erdiagram extends flowchart footer graph
  header hide href implements interface interpolate legend link linkstyle many namespace newpage
  note o one package page remove restore scale set show skinparam state statediagram style subgraph
  title to together u url v x`.split(/\s+/),
);
const PLAIN_ID = /^[a-z][a-z\d]*(?:_[a-z\d]+)*$/i;
/** White space that a reader would trim, or make one space of. */
const ODD_SPACE = /^ | $|(?<= ) |[^\S ]/g;

export type Spell = (code: number) => string;

/** Spells each unsafe sign as an entity. Lines are joined by `lineBreak`. */
export function escaped(text: string, unsafe: RegExp, spell: Spell, lineBreak: string): string {
  const pattern = new RegExp(`${unsafe.source}|${ODD_SPACE.source}`, 'gu');
  return text
    .split(/\r?\n/)
    .map((line) => line.replaceAll(pattern, (sign) => spell(sign.codePointAt(0) ?? 0)))
    .join(lineBreak);
}

/** Gives each key an id that is safe anywhere: its first wish that is plain and free, or a number. */
export function idsFor(
  wishes: ReadonlyMap<string, readonly (string | undefined)[]>,
  reserved?: RegExp,
): (key: string) => string {
  const ids = new Map<string, string>();
  const taken = new Set<string>();
  const isFree = (id = ''): boolean =>
    PLAIN_ID.test(id) &&
    !KEYWORDS.has(id.toLowerCase()) &&
    !/direction$|^(?:TB|BT|LR|RL|TD)/i.test(id) &&
    !reserved?.test(id) &&
    !taken.has(id);
  for (const [key, wished] of wishes) {
    const id = wished.find(isFree);
    if (id) taken.add(id);
    if (id) ids.set(key, id);
  }
  let count = 0;
  for (const key of wishes.keys()) {
    while (!ids.has(key)) if (isFree(`n${++count}`)) ids.set(key, `n${count}`);
  }
  return (key) => ids.get(key) ?? '';
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Such as `List<Item>`, `Item[0..*]` or `int?`, which need no escapes. */
export const PLAIN_TYPE = /^\w+(?:<\w+(?:, ?\w+)*>|\[(?:[\w, ]*|[\d.*]+)\])?\??$/;
const UNSAFE_IN_MEMBER = /[^\p{L}\p{N}\p{M} _.]|_(?=_)|\.(?=\.)/u;

interface MemberSpelling {
  readonly spell: Spell;
  /** A type that is fit to be written as it is, or nearly. */
  plainType(type: string): string | undefined;
  /** What comes between an operation's parentheses and its result. */
  readonly beforeResult: string;
}

/** In UML's notation, without the marks for static and abstract. */
export function memberText(
  member: Member,
  { spell, plainType, beforeResult }: MemberSpelling,
): string {
  const safe = (text: string): string => escaped(text, UNSAFE_IN_MEMBER, spell, ' ');
  const typeText = (type: string): string => plainType(type) ?? safe(type);
  // Two words would be read as a type and a name.
  const nameText = (name: string): string =>
    memberOf(name, String).name === name && !member.parameters && !/direction/.test(name)
      ? safe(name)
      : safe(name).replaceAll(' ', spell(32));
  const variableText = ({ name, type, value }: Variable): string =>
    (nameText(name) || spell(32)) +
    (type ? `: ${typeText(type)}` : '') +
    (value ? ` = ${safe(value)}` : '');
  const { sign, name, type, parameters } = member;
  if (!parameters) return sign + variableText(member);
  const result = type ? beforeResult + typeText(type) : '';
  return `${sign}${nameText(name) || spell(32)}(${parameters.map(variableText).join(', ')})${result}`;
}
