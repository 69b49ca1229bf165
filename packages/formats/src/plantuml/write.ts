import type { Editor, Warn } from '@armature/core';
import { InputError, type DiagramRecord } from '@armature/model';
import type { Box, Head, Member, Relation } from '../textual/classes';
import { childrenAmong } from '../textual/nesting';
import { chartOf, showsActivity, showsStates } from '../textual/out/behaviors-of';
import { chartLines, type ChartDialect } from '../textual/out/chart-lines';
import { boxesOf, relationsOf } from '../textual/out/classes-of';
import { Losses } from '../textual/out/losses';
import { PLAIN_TYPE, idsFor, indented, memberText } from '../textual/out/spelling';
import { sequenceOf } from '../textual/out/sequence-of';
import { showsStructure } from '../textual/out/structures-of';
import { Survey } from '../textual/out/survey';
import { sequenceLines } from './sequence-lines';
import { quoted, safe, spell } from './spelling';
import { structureLines } from './structure-lines';
import { decoded } from './text';

type IdOf = (key: string) => string;

const KEYWORDS = { class: 'class', interface: 'interface', enumeration: 'enum' };
const HEADS: Readonly<Record<Head, readonly [left: string, right: string]>> = {
  none: ['', ''],
  arrow: ['<', '>'],
  triangle: ['<|', '|>'],
  diamond: ['*', '*'],
  'hollow-diamond': ['o', 'o'],
};

const plainType = (type: string): string | undefined =>
  PLAIN_TYPE.test(type) && decoded(type) === type && !type.includes('__') ? type : undefined;

function memberLine(member: Member): string {
  const marks = (member.isStatic ? '{static} ' : '') + (member.isAbstract ? '{abstract} ' : '');
  return marks + memberText(member, { spell, plainType, beforeResult: ': ' });
}

function relationLine({ from, to, isDashed, label }: Relation, idOf: IdOf): string {
  // PlantUML puts the left class above the right one.
  const [left, right] = to.head === 'triangle' ? [to, from] : [from, to];
  const [leftText, rightText] = [left, right].map(
    ({ text }) =>
      text &&
      (/^(?:\d+\.\.)?(?:\d+|\*)(?: [a-z\d]+)?$/i.test(text) && !text.startsWith('* ')
        ? `"${text}"`
        : quoted(text)),
  );
  const line = HEADS[left.head][0] + (isDashed ? '..' : '--') + HEADS[right.head][1];
  const ends = [idOf(left.key), leftText, line, rightText, idOf(right.key)];
  return ends.filter(Boolean).join(' ') + (label && ` : ${safe(label)}`);
}

function boxLines(box: Box, inner: readonly string[], idOf: IdOf): string[] {
  const { key, kind, name, isAbstract, generics, keywords, members, style } = box;
  const id = idOf(key);
  const color = /^#[\da-f]{6}$/i.test(style?.fill ?? '') ? ` ${style?.fill}` : '';
  if (kind === 'note') return [`note ${quoted(name)} as ${id}${color}`];
  const named = id === name ? id : `${quoted(name)} as ${id}`;
  if (kind === 'package') return [`package ${named}${color} {`, ...indented(inner), '}'];
  const keyword = isAbstract && kind === 'class' ? 'abstract class' : KEYWORDS[kind];
  const stereotypes = keywords.map((word) => ` <<${safe(word)}>>`).join('');
  const template = generics ? `<${safe(generics).replaceAll('/', spell(47))}>` : '';
  const head = `${keyword} ${named}${template}${stereotypes}${color}`;
  return members.length > 0 ? [`${head} {`, ...indented(members.map(memberLine)), '}'] : [head];
}

const STATES: ChartDialect = {
  stereotypes: {
    choice: 'choice',
    junction: 'choice',
    fork: 'fork',
    join: 'join',
    terminate: 'end',
    shallowHistory: 'history',
    deepHistory: 'history*',
    entryPoint: 'entryPoint',
    exitPoint: 'exitPoint',
  },
  describesComposites: true,
  safe,
  quoted,
};

function bodyOf(survey: Survey): string[] {
  const idOf = idsFor(survey.wishedIds);
  if (showsStates(survey))
    return [
      'hide empty description',
      ...chartLines(chartOf(survey, true), STATES, idOf, survey.losses),
    ];
  if (showsStructure(survey)) return structureLines(survey, idOf);
  if (showsActivity(survey)) {
    throw new InputError(
      'An activity diagram cannot be written as PlantUML. Export it as Mermaid, or as XMI.',
    );
  }
  const children = childrenAmong(boxesOf(survey));
  const linesIn = (parent?: string): string[] =>
    (children.get(parent) ?? []).flatMap((box) => boxLines(box, linesIn(box.key), idOf));
  return [...linesIn(), ...relationsOf(survey).map((relation) => relationLine(relation, idOf))];
}

export function writePlantUml({ domain }: Editor, diagram: DiagramRecord, warn: Warn): string {
  const losses = new Losses();
  const sequence = sequenceOf(domain.store, diagram, losses);
  const body = sequence ? sequenceLines(sequence) : bodyOf(new Survey(domain, diagram, losses));
  const title = diagram.name ? [`title ${safe(diagram.name)}`] : [];
  return losses.finish(['@startuml', ...title, ...body, '@enduml'], warn);
}
