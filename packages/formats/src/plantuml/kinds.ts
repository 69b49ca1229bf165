// `@startuml` opens diagrams of many kinds, which only their statements tell apart.

import { OtherKindError, type Line } from '../textual/in/source';

const SIGNS: readonly (readonly [kind: string, statement: RegExp])[] = [
  ['state', /^state |\[\*\]/i],
  [
    'activity',
    /^(?:start|stop|fork|repeat)$|^(?:if|while) ?\(|^partition |^:[^:]*$|^:.*;$|^\|.*\|$|\(\*\)/i,
  ],
  ['use case', /^usecase |^\([^,]*\)|[->.] ?\([^,]*\)|^:[^:]+:/i],
  ['component', /^(?:component|port|portin|portout) |^\[.+\]|[->.] ?\[[^\]]+\]/i],
  ['object', /^(?:object|map|json) /i],
  ['timing', /^(?:robust|concise|clock|binary) /i],
  [
    'sequence',
    /^(?:participant|boundary|control|collections|activate|deactivate|autonumber|alt|loop|opt|box|note over)\b|^==|->>|<<-/i,
  ],
];
/** Several kinds have these. */
const SHARED = /^(?:actor|database|queue|node|cloud|artifact|rectangle|storage|agent|card|file)\b/i;
const MESSAGE =
  /^(?:"[^"]*"|[^ "<.-]+) ?(?:-+(?:\[#\w+\])?-*>|<-+) ?(?:"[^"]*"|[^ ":]+) ?(?::.*)?$/;

export function otherKind(line: Line, kind: string): OtherKindError {
  return new OtherKindError(line, `PlantUML ${kind}`, 'class and sequence diagrams');
}

export function isMessage({ text }: Line): boolean {
  return MESSAGE.test(text);
}

/** The kind of diagram that has these statements, which a class diagram does not. */
export function kindWith(strangers: readonly Line[], hasMessages: boolean): string | undefined {
  const has = (sign: RegExp): boolean => strangers.some(({ text }) => sign.test(text));
  const isSequence = has(/^(?:participant|activate|autonumber)\b/i);
  const kind = isSequence ? 'sequence' : SIGNS.find(([, sign]) => has(sign))?.[0];
  if (kind ?? !has(SHARED)) return kind;
  return hasMessages && has(/^(?:actor|database|queue)\b/i) ? 'sequence' : 'deployment';
}
