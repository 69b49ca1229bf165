// An interaction as what happens in it, in order. Nothing here knows how that is stored or drawn.

import type { RecordId } from '@armature/api';

export const MESSAGE_SORTS = [
  'synchCall',
  'asynchCall',
  'asynchSignal',
  'createMessage',
  'deleteMessage',
  'reply',
] as const;
export type MessageSort = (typeof MESSAGE_SORTS)[number];

export const OPERATORS = [
  'alt',
  'opt',
  'loop',
  'par',
  'break',
  'critical',
  'seq',
  'strict',
  'neg',
  'assert',
  'ignore',
  'consider',
] as const;
export type Operator = (typeof OPERATORS)[number];

export interface Participant {
  readonly id: RecordId;
  readonly name: string;
  /** The name of its class, or of its actor. */
  readonly type?: string | undefined;
  readonly isActor?: boolean | undefined;
  /** A word to show above its name, such as `database`. */
  readonly keyword?: string | undefined;
}

export interface GateEnd {
  /** The interaction, interaction use or combined fragment on whose border the gate is. */
  readonly owner: RecordId;
  readonly name: string;
}

/** An end that has neither a lifeline nor a gate is unknown: the message is found, or lost. */
export interface MessageStep {
  readonly kind: 'message';
  readonly id: RecordId;
  readonly sort: MessageSort;
  readonly from?: RecordId | undefined;
  readonly to?: RecordId | undefined;
  readonly fromGate?: GateEnd | undefined;
  readonly toGate?: GateEnd | undefined;
  /** Such as `pay(amount)`, or for a reply `total(): 42`. */
  readonly text: string;
}

/** Both ends have the execution's id. One that a message begins or ends comes right after that. */
export interface ExecutionStep {
  readonly kind: 'start' | 'finish';
  readonly id: RecordId;
  readonly lifeline: RecordId;
}

/** The text of a `use` is the name of the interaction that it refers to, with any arguments. */
export interface SpanningStep {
  readonly kind: 'use' | 'continuation';
  readonly id: RecordId;
  readonly text: string;
  readonly covered: readonly RecordId[];
}

export interface InvariantStep {
  readonly kind: 'invariant';
  readonly id: RecordId;
  readonly lifeline: RecordId;
  readonly text: string;
}

/** One that no message causes. A `deleteMessage` destroys its receiver without such a step. */
export interface DestructionStep {
  readonly kind: 'destruction';
  readonly id: RecordId;
  readonly lifeline: RecordId;
}

export type NotePlacement = 'left' | 'right' | 'over';

export interface NoteStep {
  readonly kind: 'note';
  readonly id: RecordId;
  readonly text: string;
  readonly placement: NotePlacement;
  /** With none, it is about the whole interaction. */
  readonly covered: readonly RecordId[];
}

export interface Operand {
  readonly id: RecordId;
  /** Without its brackets. */
  readonly guard: string;
  readonly steps: readonly Step[];
}

export interface FragmentStep {
  readonly kind: 'fragment';
  readonly id: RecordId;
  readonly operator: Operator;
  /** It also covers whatever lifelines its contents are on. */
  readonly covered: readonly RecordId[];
  readonly operands: readonly Operand[];
}

type SimpleStep =
  MessageStep | ExecutionStep | SpanningStep | InvariantStep | DestructionStep | NoteStep;

export type Step = SimpleStep | FragmentStep;

export interface Scenario {
  readonly name: string;
  /** From left to right. */
  readonly lifelines: readonly Participant[];
  readonly steps: readonly Step[];
}

export interface Opening extends Omit<FragmentStep, 'kind' | 'operands'> {
  readonly kind: 'open';
}

export interface OperandRow extends Omit<Operand, 'steps'> {
  readonly kind: 'operand';
}

export interface Closing {
  readonly kind: 'close';
  /** The fragment's. */
  readonly id: RecordId;
}

/** Steps from top to bottom. A fragment is its opening, each operand with its rows, and its closing. */
export type Row = SimpleStep | Opening | OperandRow | Closing;

export function rowsFrom(steps: readonly Step[]): Row[] {
  return steps.flatMap((step): Row[] => {
    if (step.kind !== 'fragment') return [step];
    const { operands, ...fragment } = step;
    return [
      { ...fragment, kind: 'open' },
      ...operands.flatMap(({ id, guard, steps: inner }): Row[] => [
        { kind: 'operand', id, guard },
        ...rowsFrom(inner),
      ]),
      { kind: 'close', id: step.id },
    ];
  });
}

export function stepsFrom(rows: readonly Row[]): Step[] {
  const top: Step[] = [];
  const around: { operands: Operand[]; outer: Step[] }[] = [];
  let steps = top;
  for (const row of rows) {
    if (row.kind === 'open') {
      const operands: Operand[] = [];
      steps.push({ ...row, kind: 'fragment', operands });
      around.push({ operands, outer: steps });
    } else if (row.kind === 'operand') {
      steps = [];
      around.at(-1)?.operands.push({ id: row.id, guard: row.guard, steps });
    } else if (row.kind === 'close') {
      steps = around.pop()?.outer ?? top;
    } else {
      steps.push(row);
    }
  }
  return top;
}

export function isExecution(row: Row | undefined): row is ExecutionStep {
  return row?.kind === 'start' || row?.kind === 'finish';
}

export function lifelinesOn(row: Row): readonly RecordId[] {
  if (row.kind === 'message') return [row.from, row.to].filter((id) => id !== undefined);
  if ('covered' in row) return row.covered;
  return 'lifeline' in row ? [row.lifeline] : [];
}

/** By how much a row changes the depth of nesting. */
export function nestingOf({ kind }: Row): number {
  return Number(kind === 'open') - Number(kind === 'close');
}

/** The index of the closing of the fragment that a row opens, or is directly an operand of. */
export function closingAfter(rows: readonly Row[], index: number): number {
  let depth = 0;
  for (let at = index + 1, row; (row = rows[at]); at++) {
    depth += nestingOf(row);
    if (depth < 0) return at;
  }
  return rows.length;
}

/** The index of the opening of the innermost fragment round the gap before a row, or -1. */
export function openingBefore(rows: readonly Row[], index: number): number {
  let depth = 0;
  for (let at = index - 1, row; (row = rows[at]); at--) {
    depth += nestingOf(row);
    if (depth > 0) return at;
  }
  return -1;
}

/** The message that a row follows with nothing but the ends of executions between. */
export function messageBefore(rows: readonly Row[], index: number): MessageStep | undefined {
  let at = index - 1;
  while (isExecution(rows[at])) at--;
  const row = rows[at];
  return row?.kind === 'message' ? row : undefined;
}
