import {
  closingAfter,
  isExecution,
  lifelinesOn,
  messageBefore,
  nestingOf,
  openingBefore,
  type MessageSort,
  type MessageStep,
  type Operator,
  type Participant,
  type Row,
} from '@armature/uml/scenarios';
import {
  nestedLines,
  participantText,
  spanText,
  withPlainColons,
  type ShownSequence,
} from '../../textual/out/sequence-of';
import { indented } from '../../textual/out/spelling';
import { safe, spell } from './text';

const ARROWS: Readonly<Record<MessageSort, string>> = {
  synchCall: '->>',
  asynchCall: '-)',
  asynchSignal: '-)',
  createMessage: '->>',
  deleteMessage: '-x',
  reply: '-->>',
};
/** The operators that Mermaid has, each with the word before a further operand if it allows one. */
const DIVIDERS: Readonly<Partial<Record<Operator, string>>> = {
  alt: 'else',
  par: 'and',
  critical: 'option',
  opt: '',
  loop: '',
  break: '',
};
const TYPES = ['boundary', 'control', 'entity', 'database', 'collections', 'queue'];

const textOf = (text: string): string => withPlainColons(safe(text), spell);

function isWhole(row: Row | undefined): row is MessageStep {
  return row?.kind === 'message' && row.from !== undefined && row.to !== undefined;
}

class SequenceWriter {
  /** By the message that creates it. */
  private readonly born = new Map<Row, Participant>();
  /** By the last message that it sends or receives. */
  private readonly ending = new Map<Row, string>();
  private readonly destroyed = new Set<string>();

  constructor(private readonly sequence: ShownSequence) {
    const { rows, lifelines, losses } = sequence;
    for (const lifeline of lifelines) {
      const first = rows.find(
        (row) => row.kind !== 'open' && lifelinesOn(row).includes(lifeline.id),
      );
      const creates =
        isWhole(first) && first.sort === 'createMessage' && first.from !== lifeline.id;
      if (creates) this.born.set(first, lifeline);
    }
    rows.forEach((row, index) => {
      const isMessage = row.kind === 'message';
      const isUnborn = isMessage && row.sort === 'createMessage' && !this.born.has(row);
      const dying = isMessage
        ? row.sort === 'deleteMessage' && row.to
        : row.kind === 'destruction' && row.lifeline;
      const last = isMessage ? row : messageBefore(rows, index);
      const canEnd =
        dying &&
        isWhole(last) &&
        lifelinesOn(last).includes(dying) &&
        !this.born.has(last) &&
        !this.ending.has(last);
      if (canEnd) this.ending.set(last, dying);
      else if (dying || isUnborn)
        losses.add('life', sequence.idOf(dying || (lifelinesOn(row).at(-1) ?? '')));
    });
  }

  get lines(): string[] {
    const { lifelines, rows } = this.sequence;
    const late = new Set(this.born.values());
    return [
      ...lifelines.filter((one) => !late.has(one)).map((one) => this.declaration(one)),
      ...nestedLines(rows, (row, index) => this.linesOf(row, index)),
    ];
  }

  private declaration(participant: Participant): string {
    const { id, isActor, keyword } = participant;
    const isType = !isActor && TYPES.includes(keyword ?? '');
    if (keyword && !isType) this.sequence.losses.add('keyword', keyword);
    const [key, label] = [
      this.sequence.idOf(id),
      participantText(participant, safe, spell) || spell(32),
    ];
    const config = isType ? `@{ "type": "${keyword}" }` : '';
    return `${isActor ? 'actor' : 'participant'} ${key}${config}${label === key ? '' : ` as ${label}`}`;
  }

  private asNote(row: Row, text: string): string[] {
    const span = spanText(this.sequence, row);
    this.sequence.losses.add('asNote', text);
    return span ? [`Note over ${span}: ${textOf(text)}`] : [];
  }

  private linesOf(row: Row, index: number): string[] {
    const { idOf } = this.sequence;
    if (isExecution(row)) {
      // A destruction ends its executions.
      const word = row.kind === 'start' ? 'activate' : 'deactivate';
      return this.destroyed.has(row.lifeline) ? [] : [`${word} ${idOf(row.lifeline)}`];
    }
    switch (row.kind) {
      case 'message':
        return this.messageLines(row);
      case 'note': {
        const span = spanText(this.sequence, row);
        const isBeside = row.placement !== 'over' && !span.includes(',');
        const place = isBeside ? `${row.placement} of` : 'over';
        return span ? [`Note ${place} ${span}: ${textOf(row.text)}`] : [];
      }
      case 'use':
        return this.asNote(row, `ref ${row.text}`);
      case 'invariant':
        return this.asNote(row, `{${row.text}}`);
      case 'continuation':
        return this.asNote(row, row.text);
      case 'operand':
        return this.operandLines(row.guard, index);
      case 'close':
        return this.sequence.rows[index - 1]?.kind === 'open' ? [] : ['end'];
      default:
        return [];
    }
  }

  private messageLines(message: MessageStep): string[] {
    const { idOf } = this.sequence;
    const { from, to, sort, text } = message;
    if (from === undefined || to === undefined)
      return this.asNote(message, from === undefined ? `→ ${text}` : `${text} →`);
    const [born, ending] = [this.born.get(message), this.ending.get(message)];
    if (ending !== undefined) this.destroyed.add(ending);
    return [
      ...(born ? [`create ${this.declaration(born)}`] : []),
      ...(ending === undefined ? [] : [`destroy ${idOf(ending)}`]),
      `${idOf(from)}${ARROWS[sort]}${idOf(to)}: ${textOf(text)}`,
    ];
  }

  /** A fragment that Mermaid lacks is a tinted band, with a note for each operand. */
  private operandLines(guard: string, index: number): string[] {
    const { rows } = this.sequence;
    const start = openingBefore(rows, index);
    const opening = rows[start];
    if (opening?.kind !== 'open') return [];
    let depth = 0;
    const count = rows
      .slice(start + 1, closingAfter(rows, start))
      .filter((row) => (depth += nestingOf(row)) === 0 && row.kind === 'operand').length;
    const [divider, isFirst] = [DIVIDERS[opening.operator], start === index - 1];
    if (divider || (divider === '' && count === 1))
      return [`${isFirst ? opening.operator : divider} ${textOf(guard)}`];
    const caption = this.asNote(
      opening,
      guard ? `${opening.operator} [${guard}]` : opening.operator,
    );
    return [...(isFirst ? ['rect rgb(240, 242, 246)'] : []), ...indented(caption)];
  }
}

export function sequenceLines(sequence: ShownSequence): string[] {
  return ['sequenceDiagram', ...indented(new SequenceWriter(sequence).lines)];
}
