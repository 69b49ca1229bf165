// An interaction as a gesture finds it: its rows, where they are drawn, and what a change to them takes.

import {
  centerOf,
  find,
  type Edit,
  type ElementRecord,
  type GestureContext,
  type Interpretation,
  type ModelReader,
  type Rect,
  type RecordId,
} from '@armature/api';
import { callOf, withFinishes, withoutNaturalFinishes } from '../model/executions';
import { faultText, orderFaultsOf } from '../model/faults';
import { ownedOfKind, rowsOf } from '../model/reading';
import { Revision } from '../model/revision';
import { rewritten } from '../model/rewriting';
import { closingAfter, nestingOf, openingBefore, type Row } from '../model/steps';
import { lifelineText } from '../typing/lifelines';

/** An interpretation, a reason to refuse, or nothing to do. */
export type Outcome = Interpretation | string | undefined;

/** The rows from `start` up to, and without, `end`. */
export type Range = readonly [start: number, end: number];

/** Whether something can come before this row. */
export function isGap(rows: readonly Row[], index: number): boolean {
  return rows[index - 1]?.kind !== 'open' && callOf(rows, index) === undefined;
}

/** Leaves out the borders that a range reaches just past, with nothing of what lies beyond them. */
export function trimmed(rows: readonly Row[], [first, last]: Range): Range {
  if (first >= last) return [first, first];
  const [top, bottom] = [rows[first]?.kind, rows[last - 1]?.kind];
  const isCutAtTop =
    top === 'open' ? closingAfter(rows, first) >= last : top === 'operand' || top === 'close';
  if (isCutAtTop) return trimmed(rows, [first + 1, last]);
  const isCutAtBottom =
    bottom === 'close'
      ? openingBefore(rows, last - 1) < first
      : bottom === 'operand' || bottom === 'open';
  return isCutAtBottom ? trimmed(rows, [first, last - 1]) : [first, last];
}

/** Widens a range until it cuts through no fragment. */
export function balanced(rows: readonly Row[], [first, last]: Range): Range {
  let depth = 0;
  for (let at = first, row; at < last && (row = rows[at]); at++) {
    if (depth === 0 && (row.kind === 'operand' || row.kind === 'close'))
      return balanced(rows, [openingBefore(rows, at), last]);
    depth += nestingOf(row);
  }
  return depth > 0 ? balanced(rows, [first, closingAfter(rows, last - 1) + 1]) : [first, last];
}

/** How far down a lifeline's head reaches. */
export function neckOf(
  { model, boxOf }: Omit<GestureContext, 'diagram'>,
  lifeline: RecordId,
): number {
  const view = model.referrersOf(lifeline).find((one) => one.kind === 'node');
  return (boxOf(lifeline)?.y ?? 0) + Number(view?.style?.params?.['headHeight'] ?? 0);
}

/** Reading is the same for all the moves of a drag. */
const readings = new WeakMap<object, readonly [stored: Row[], rows: Row[]]>();

export class Draft {
  readonly model: ModelReader;
  /** From left to right. */
  readonly lifelines: readonly ElementRecord[];
  /** As they were read. */
  readonly stored: readonly Row[];
  /** Without the finishes that follow their calls, which are put back after a change. */
  readonly rows: readonly Row[];
  /** For new elements that are no rows, and for changes to those that are. */
  readonly revision: Revision;
  readonly boxOf: (element: RecordId) => Rect | undefined;

  constructor(
    context: Omit<GestureContext, 'diagram'>,
    readonly interaction: ElementRecord,
  ) {
    const { model, boxOf } = context;
    const [stored = rowsOf(model, interaction), rows = withoutNaturalFinishes(stored)] =
      readings.get(context) ?? [];
    readings.set(context, [stored, rows]);
    this.model = model;
    this.boxOf = boxOf;
    this.lifelines = ownedOfKind(model, interaction, 'Lifeline');
    this.stored = stored;
    this.rows = rows;
    this.revision = new Revision(model);
  }

  isLifeline(id: RecordId | undefined): boolean {
    return this.lifelines.some((one) => one.id === id);
  }

  xOf(lifeline: RecordId): number {
    const box = this.boxOf(lifeline);
    return box ? centerOf(box).x : Infinity;
  }

  lifelineNear(x: number): RecordId | undefined {
    const gapTo = ({ id }: ElementRecord): number => Math.abs(this.xOf(id) - x);
    return this.lifelines.toSorted((a, b) => gapTo(a) - gapTo(b))[0]?.id;
  }

  lifelinesWithin(left: number, right: number): RecordId[] {
    return this.lifelines
      .map(({ id }) => id)
      .filter((id) => left <= this.xOf(id) && this.xOf(id) <= right);
  }

  /** The index of a row. For a fragment it is that of its opening, and for an execution its start's. */
  indexOf(id: RecordId | undefined): number {
    return this.rows.findIndex((row) => row.id === id);
  }

  heightOf({ kind, id }: Row): number {
    const box = this.boxOf(id);
    if (!box) return -Infinity;
    if (kind === 'finish' || kind === 'close') return box.y + box.height;
    return kind === 'start' || kind === 'open' || kind === 'operand' ? box.y : centerOf(box).y;
  }

  /** The index that something put at this height would have. */
  gapAt(y: number, rows = this.rows): number {
    let gap = rows.findIndex((row) => this.heightOf(row) > y);
    if (gap < 0) return rows.length;
    while (!isGap(rows, gap)) gap++;
    return gap;
  }

  /** A row with what keeps to it: a fragment's contents, the execution that a call begins, and notes. */
  blockAt(index: number): Range {
    const { rows } = this;
    const row = rows[index];
    let end = (row?.kind === 'open' ? closingAfter(rows, index) : index) + 1;
    while (row?.kind !== 'note' && (callOf(rows, end) || rows[end]?.kind === 'note')) end++;
    return [index, end];
  }

  /** As `blockAt`, but a call also has all that happens until it is over. */
  wholeCallAt(index: number): Range {
    const { rows, stored } = this;
    const block = this.blockAt(index);
    const execution = callOf(rows, index + 1) && rows[index + 1]?.id;
    const finish = stored.findLastIndex(({ id }) => id === execution);
    const last = stored.findLast((row, at) => at <= finish && rows.includes(row));
    const whole: Range = [index, last ? Math.max(rows.indexOf(last) + 1, block[1]) : block[1]];
    return balanced(rows, whole).join() === whole.join() ? whole : block;
  }

  /** The operand that a gap lies in, as a list to light up. */
  operandAround(gap: number, rows = this.rows): RecordId[] {
    const opening = openingBefore(rows, gap);
    const isOwn = (row: Row, at: number): boolean =>
      at < gap && row.kind === 'operand' && openingBefore(rows, at) === opening;
    const operand = opening < 0 ? undefined : rows.findLast(isOwn);
    return operand ? [operand.id] : [];
  }

  /** The edits that make these the rows, or why they cannot be. */
  editsFor(rows: readonly Row[]): Edit[] | string {
    const { model, interaction, stored, revision } = this;
    const [had, has] = [orderFaultsOf(stored), orderFaultsOf(rows)];
    const fault = has.find(({ row }) => !had.some((one) => one.row === row));
    if (!fault || has.length <= had.length)
      return rewritten(model, interaction, stored, withFinishes(rows), revision).edits;
    const lifeline = find(model, 'element', fault.lifeline);
    return faultText(fault, lifeline && lifelineText(model, lifeline, 'shown'));
  }

  outcome(
    label: string,
    rows: readonly Row[],
    rest: Omit<Interpretation, 'label' | 'edits'> = {},
  ): Outcome {
    const isSame =
      rows.length === this.rows.length && rows.every((row, at) => row === this.rows[at]);
    const edits = isSame ? this.revision.edits : this.editsFor(rows);
    return typeof edits === 'string' ? edits : { label, edits, ...rest };
  }
}
