// The first half of the layout: how far down everything is. None of it depends on any width.

import type { RecordId, Size } from '@armature/api';
import { callOf } from '../model/executions';
import {
  lifelinesOn,
  messageBefore,
  type ExecutionStep,
  type MessageStep,
  type Row,
} from '../model/steps';
import { TAB_HEIGHT } from './shapes';

/** Between one row and the next. */
const GAP = 12;
export const LEAST_LABEL = 18;
const LOOP_HEIGHT = 20;
const LEAST_BAR = 20;
/** How far an execution goes on after the last thing in it. */
const OVERHANG = 10;
const LEAST_OPERAND = 52;

export interface Span {
  readonly top: number;
  bottom: number;
}

export interface Bar extends Span {
  readonly id: RecordId;
  readonly lifeline: RecordId;
  /** How many others it lies on. */
  readonly level: number;
}

export interface Measures {
  /** Of a row's label, or of its whole shape if that is no more than a box round the label. */
  sizeOf(row: Row): Size;
  headOf(lifeline: RecordId): Size;
}

export class Heights {
  /** By the id of each row. A message goes from where it is sent to where it arrives. */
  readonly spans = new Map<RecordId, Span>();
  readonly bars = new Map<RecordId, Bar[]>();
  /** By lifeline, the message that creates it, whose height its head is then at. */
  readonly creations = new Map<RecordId, MessageStep>();
  /** By lifeline, where it ends if the last that happens to it is its destruction. */
  readonly ends = new Map<RecordId, number>();

  private readonly met = new Set<RecordId>();
  private readonly operands: (Span | undefined)[] = [];
  /** Executions that last until the reply which is about to be sent. */
  private answering: Bar[] = [];

  /** `bottom` starts beneath the heads, and ends beneath the last row. */
  constructor(
    private readonly rows: readonly Row[],
    private readonly measures: Measures,
    public bottom: number,
  ) {
    rows.forEach((row, index) => this.place(row, index));
  }

  /** The uppermost execution on a lifeline at some height. */
  barAt(lifeline: RecordId, y: number): Bar | undefined {
    return this.bars.get(lifeline)?.findLast(({ top, bottom }) => top <= y && y <= bottom);
  }

  private place(row: Row, index: number): void {
    if (row.kind === 'start') return this.start(row, index);
    if (row.kind === 'finish') return this.finish(row, index);
    if (row.kind === 'open' || row.kind === 'operand' || row.kind === 'close')
      return this.placeBorder(row, index);
    const { top, bottom } = row.kind === 'message' ? this.placeMessage(row) : this.placeBox(row);
    this.spans.set(row.id, { top, bottom });
    if (row.kind === 'note') return;
    for (const lifeline of lifelinesOn(row)) {
      this.met.add(lifeline);
      this.ends.delete(lifeline);
    }
    if (row.kind === 'destruction') this.ends.set(row.lifeline, (top + bottom) / 2);
    if (row.kind === 'message' && row.sort === 'deleteMessage' && row.to)
      this.ends.set(row.to, bottom);
  }

  private placeBox(row: Row): Span {
    const top = this.bottom + GAP;
    this.bottom = top + this.measures.sizeOf(row).height;
    return { top, bottom: this.bottom };
  }

  private placeMessage(row: MessageStep): Span {
    const { from, to, sort } = row;
    const label = Math.max(this.measures.sizeOf(row).height, LEAST_LABEL);
    const creates =
      sort === 'createMessage' && to !== undefined && to !== from && !this.met.has(to);
    const halfHead = creates ? this.measures.headOf(to).height / 2 : 0;
    const top = this.bottom + GAP + (from === to ? GAP / 2 : Math.max(label, halfHead));
    const bottom = from === to ? top + Math.max(label, LOOP_HEIGHT) : top;
    if (creates) this.creations.set(to, row);
    for (const bar of this.answering.splice(0)) bar.bottom = top;
    this.bottom = bottom + halfHead;
    return { top, bottom };
  }

  private start({ id, lifeline }: ExecutionStep, index: number): void {
    const bars = this.bars.get(lifeline) ?? [];
    const message = messageBefore(this.rows, index);
    const sent = message?.from === lifeline ? this.spans.get(message.id)?.top : undefined;
    const call = callOf(this.rows, index);
    const arrived =
      call && this.creations.get(lifeline) !== call ? this.spans.get(call.id)?.bottom : undefined;
    const wish = arrived ?? sent;
    const isClear =
      wish !== undefined &&
      bars.every((bar) => bar.top < wish && (bar.bottom < wish || bar.bottom === Infinity));
    const top = isClear ? wish : (this.bottom += call ? OVERHANG / 2 : GAP);
    const level = (bars.findLast(({ bottom }) => bottom === Infinity)?.level ?? -1) + 1;
    this.bars.set(lifeline, [...bars, { id, lifeline, level, top, bottom: Infinity }]);
    this.met.add(lifeline);
    this.ends.delete(lifeline);
  }

  private finish({ id, lifeline }: ExecutionStep, index: number): void {
    const bar = this.bars.get(lifeline)?.find((one) => one.id === id);
    if (!bar) return;
    const isReply = (row: Row | undefined): row is MessageStep =>
      row?.kind === 'message' && row.sort === 'reply' && row.from === lifeline;
    const [previous, next, beyond] = [-1, 1, 2].map((step) => this.rows[index + step]);
    const answered = isReply(previous) ? this.spans.get(previous.id)?.top : undefined;
    const end = answered ?? this.ends.get(lifeline);
    if (end !== undefined && end > bar.top) bar.bottom = end;
    // Papyrus has the finish just before the reply that is drawn from it.
    else if (isReply(next) && next.to !== lifeline && beyond?.kind !== 'finish')
      this.answering.push(bar);
    else bar.bottom = this.bottom = Math.max(this.bottom + OVERHANG, bar.top + LEAST_BAR);
  }

  private placeBorder(row: Row, index: number): void {
    const { operands, spans, measures } = this;
    const heading = Math.max(measures.sizeOf(row).height, TAB_HEIGHT) - GAP / 2;
    if (row.kind === 'open') {
      const top = this.bottom + GAP + OVERHANG / 2;
      spans.set(row.id, { top, bottom: top });
      operands.push(undefined);
      this.bottom = top + heading;
      return;
    }
    const ending = operands.pop();
    const fragment = spans.get(row.kind === 'close' ? row.id : (this.rows[index - 1]?.id ?? ''));
    const isFirst = row.kind === 'operand' && !ending;
    const border = isFirst
      ? (fragment?.top ?? this.bottom)
      : Math.max(this.bottom + GAP, (ending?.top ?? 0) + LEAST_OPERAND);
    if (ending) ending.bottom = border;
    if (row.kind === 'close') {
      if (fragment) fragment.bottom = border;
      this.bottom = border;
      return;
    }
    const span = { top: border, bottom: border };
    spans.set(row.id, span);
    operands.push(span);
    this.bottom = Math.max(this.bottom, border + heading);
  }
}
