import {
  isExecution,
  type MessageSort,
  type MessageStep,
  type Opening,
  type Participant,
  type Row,
} from '@armature/uml/scenarios';
import {
  nestedLines,
  participantText,
  spanText,
  withPlainColons,
  type ShownSequence,
} from '../textual/out/sequence-of';
import { PARTICIPANT_KEYWORDS } from './sequences';
import { safe, spell } from './spelling';

const ARROWS: Readonly<Record<MessageSort, string>> = {
  synchCall: '->',
  asynchCall: '->>',
  asynchSignal: '->>',
  createMessage: '->',
  deleteMessage: '->',
  reply: '-->',
};
/** Any other operator is the name of a group. */
const OWN_OPERATORS = ['alt', 'opt', 'loop', 'par', 'break', 'critical'];

const textOf = (text: string): string => withPlainColons(safe(text), spell);

function declarationOf(participant: Participant, key: string): string {
  const { isActor, keyword } = participant;
  const word = isActor
    ? 'actor'
    : (PARTICIPANT_KEYWORDS.find((one) => one === keyword) ?? 'participant');
  const label = participantText(participant, safe, spell) || spell(32);
  const stereotype = keyword && keyword !== word ? ` <<${safe(keyword)}>>` : '';
  return `${word} ${label === key ? key : `"${label}" as ${key}`}${stereotype}`;
}

/** An end that is on no lifeline is at the border. */
function messageLines({ from, to, sort, text }: MessageStep, { idOf }: ShownSequence): string[] {
  const [sender, receiver] = [from && idOf(from), to && idOf(to)];
  const arrow = `${sender ? `${sender} ` : '['}${ARROWS[sort]}${receiver ? ` ${receiver}` : ']'}`;
  return [
    ...(receiver && sort === 'createMessage' && from !== to ? [`create ${receiver}`] : []),
    text ? `${arrow} : ${textOf(text)}` : arrow,
    ...(receiver && sort === 'deleteMessage' ? [`destroy ${receiver}`] : []),
  ];
}

function openingLine({ operator }: Opening, guard: string): string {
  if (OWN_OPERATORS.includes(operator)) return `${operator} ${textOf(guard)}`;
  return `group ${operator} ${guard && `[${textOf(guard)}]`}`;
}

export function sequenceLines(sequence: ShownSequence): string[] {
  const { lifelines, rows, idOf, losses } = sequence;
  const destroyed = new Set<string | undefined>();

  function linesOf(row: Row, index: number): string[] {
    if (isExecution(row)) {
      // A destruction ends its executions.
      const word = row.kind === 'start' ? 'activate' : 'deactivate';
      return destroyed.has(row.lifeline) ? [] : [`${word} ${idOf(row.lifeline)}`];
    }
    const [previous, span] = [rows[index - 1], spanText(sequence, row)];
    const spanning = (lead: string, text: string): string[] =>
      span ? [`${lead} ${span} : ${text || spell(32)}`] : [];
    switch (row.kind) {
      case 'message':
        if (row.sort === 'deleteMessage') destroyed.add(row.to);
        return messageLines(row, sequence);
      case 'destruction':
        destroyed.add(row.lifeline);
        return [`destroy ${idOf(row.lifeline)}`];
      case 'note': {
        const isBeside = row.placement !== 'over' && !span.includes(',');
        return spanning(isBeside ? `note ${row.placement} of` : 'note over', textOf(row.text));
      }
      case 'use':
        return spanning('ref over', textOf(row.text));
      case 'invariant':
        return spanning('hnote over', `{${textOf(row.text)}}`);
      case 'continuation':
        losses.add('asNote', row.text);
        return spanning('rnote over', textOf(row.text));
      case 'operand':
        return [
          previous?.kind === 'open'
            ? openingLine(previous, row.guard)
            : `else ${textOf(row.guard)}`,
        ];
      case 'close':
        return previous?.kind === 'open' ? [] : ['end'];
      default:
        return [];
    }
  }

  return [
    ...lifelines.map((one) => declarationOf(one, idOf(one.id))),
    ...nestedLines(rows, linesOf),
  ];
}
