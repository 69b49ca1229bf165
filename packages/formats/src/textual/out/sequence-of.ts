// What a sequence diagram shows, and what the writers of both languages do alike with it.

import { diagramsOf, find, type DiagramRecord, type ModelReader } from '@armature/model';
import { isA } from '@armature/uml/model';
import {
  lifelinesOn,
  nestingOf,
  rowsFrom,
  scenarioOf,
  type Participant,
  type Row,
} from '@armature/uml/scenarios';
import type { Losses } from './losses';
import { idsFor, type Spell } from './spelling';

const RESERVED =
  /^(?:participant|actor|boundary|control|database|collections|queue|create|destroy|(?:de)?activate|auto(?:number|activate)|loop|alt|also|else|opt|option|par|par_over|par2|and|critical|break|group|rect|box|ref|over|across|left|right|top|bottom|of|off|return|links|properties|details|sequencediagram|[hr]note|footbox|x.*)$/i;

export interface ShownSequence {
  readonly lifelines: readonly Participant[];
  readonly rows: readonly Row[];
  readonly idOf: (lifeline: string) => string;
  readonly losses: Losses;
}

/** Nothing for a diagram of another kind. */
export function sequenceOf(
  model: ModelReader,
  diagram: DiagramRecord,
  losses: Losses,
): ShownSequence | undefined {
  const interaction = find(model, 'element', diagram.parent);
  if (diagram.type !== 'sequence' || !interaction || !isA(interaction, 'Interaction'))
    return undefined;
  for (const { id, name } of diagramsOf(model)) if (id !== diagram.id) losses.add('diagram', name);
  for (const view of model.viewsIn(diagram.id))
    if (!view.type.startsWith('uml.')) losses.add('plain', view.type);
  const { lifelines, steps } = scenarioOf(model, interaction);
  const wishes = new Map(lifelines.map(({ id, name, type }) => [id, [name, type]]));
  return { lifelines, rows: rowsFrom(steps), idOf: idsFor(wishes, RESERVED), losses };
}

/** `name: Type`. An actor that is named as its type is has only the name. */
export function participantText(
  { name, type, isActor }: Participant,
  safe: (text: string) => string,
  spell: Spell,
): string {
  if (type === undefined || (isActor && type === name)) return safe(name);
  const word = (text: string): string =>
    safe(text).replaceAll(/ |^[\d/]/g, (sign) => spell(sign.charCodeAt(0)));
  return `${word(name)}${name ? ': ' : ':'}${word(type)}`;
}

/** The first and the last lifeline that a row is on, or of all if it is on none. */
export function spanText({ lifelines, idOf }: ShownSequence, row: Row): string {
  const all = lifelines.map(({ id }) => id);
  const covered = all.filter((id) => lifelinesOn(row).includes(id));
  const span = covered.length > 0 ? covered : all;
  return [...new Set([...span.slice(0, 1), ...span.slice(-1)])].map(idOf).join(',');
}

/** The lines of each row, indented by the fragments round it. */
export function nestedLines(
  rows: readonly Row[],
  linesOf: (row: Row, index: number) => string[],
): string[] {
  let depth = 0;
  return rows.flatMap((row, index) => {
    const level = row.kind === 'operand' || row.kind === 'close' ? depth - 1 : depth;
    depth += nestingOf(row);
    return linesOf(row, index).map((line) => '  '.repeat(level) + line.trimEnd());
  });
}

/** A colon before a space needs no escape, and is common in a message. */
export function withPlainColons(text: string, spell: Spell): string {
  return /^(?:no)?wrap/i.test(text) ? text : text.replaceAll(`${spell(58)} `, ': ');
}
