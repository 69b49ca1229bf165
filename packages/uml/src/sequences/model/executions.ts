// How long an execution lasts when nobody has said: as long as the call that began it.

import type { RecordId } from '@armature/api';
import {
  closingAfter,
  isExecution,
  messageBefore,
  nestingOf,
  type ExecutionStep,
  type MessageStep,
  type Row,
} from './steps';

/** The message whose arrival is the start at this index. */
export function callOf(rows: readonly Row[], index: number): MessageStep | undefined {
  const [start, message] = [rows[index], messageBefore(rows, index)];
  if (start?.kind !== 'start' || message?.to !== start.lifeline) return undefined;
  for (let at = index - 1, row; isExecution((row = rows[at])); at--) {
    if (row.lifeline === start.lifeline && row.kind === 'start') return undefined;
  }
  return message;
}

/** Tells, message by message, which belong to the work that one call has set off. */
class Call {
  /** Those that have been reached from the callee. */
  private readonly involved: Set<RecordId | undefined>;
  /** The callee, and those that it waits for. */
  private readonly working: Set<RecordId | undefined>;
  /** Further calls between the same two, whose replies come first. */
  private repeats = 0;

  constructor(
    private readonly callee: RecordId,
    private readonly opener: MessageStep | undefined,
  ) {
    this.involved = new Set([callee]);
    this.working = new Set([callee]);
  }

  /** A call of oneself is over at once, unless it is answered. */
  get isOwn(): boolean {
    return this.opener?.from === this.callee;
  }

  hear({ from, to, sort }: MessageStep): 'within' | 'answer' | 'over' | 'apart' {
    const { callee, opener, involved, working } = this;
    if (!involved.has(from)) {
      const hasCallerGoneOn = opener?.sort === 'synchCall' && from === opener.from;
      return hasCallerGoneOn || (to === callee && sort !== 'reply') ? 'over' : 'apart';
    }
    if (opener && sort === 'synchCall' && from === opener.from && to === callee) this.repeats++;
    const isBack = opener && sort === 'reply' && from === callee && to === opener.from;
    if (isBack && this.repeats-- === 0) return 'answer';
    if (to !== undefined && sort !== 'reply') involved.add(to);
    if (working.has(from) && sort === 'synchCall') working.add(to);
    return working.has(from) || to === callee ? 'within' : 'apart';
  }
}

/** The index of the last row that the execution which starts at `index` would naturally hold. */
function lastRowOf(rows: readonly Row[], index: number, start: ExecutionStep): number {
  const call = new Call(start.lifeline, callOf(rows, index));
  const inner = new Set<RecordId>();
  let unanswered = call.isOwn ? index : undefined;
  let [last, depth, outermost, isAnswered] = [index, 0, index, false];
  for (let at = index + 1, row; (row = rows[at]); at++) {
    if (depth === 0 && (row.kind === 'operand' || row.kind === 'close')) {
      // Only its answer takes it beyond the operand that it began in.
      unanswered ??= last;
      if (row.kind === 'operand') at = closingAfter(rows, at);
      continue;
    }
    if (depth === 0) outermost = at;
    depth += nestingOf(row);
    const part = row.kind === 'message' ? call.hear(row) : undefined;
    const isEnded = row.kind === 'destruction' && row.lifeline === start.lifeline;
    if (part === 'over' || isEnded) break;
    if (row.kind === 'start' && last === at - 1) inner.add(row.id);
    const isHeld = part === 'within' || part === 'answer' || inner.has(row.id);
    // What goes on in a fragment lasts, as seen from outside, as long as the fragment.
    if (isHeld) last = Math.max(last, depth > 0 ? closingAfter(rows, outermost) : at);
    isAnswered = part === 'answer';
    if (isAnswered) break;
  }
  return isAnswered ? last : (unanswered ?? last);
}

/** The rows, with one start for each execution, one finish after that, and no other. */
export function withFinishes(given: readonly Row[]): Row[] {
  const [started, finished] = [new Set<RecordId>(), new Set<RecordId>()];
  const rows = given.filter(({ kind, id }) => {
    // An occurrence that is an end of two messages, or both ends of one, is met twice.
    if (kind === 'start') return !started.has(id) && started.add(id);
    if (kind !== 'finish') return true;
    return started.has(id) && !finished.has(id) && finished.add(id);
  });
  // The innermost first, so that those round them can reach past their ends.
  for (let index = rows.length - 1; index >= 0; index--) {
    const start = rows[index];
    if (start?.kind !== 'start' || finished.has(start.id)) continue;
    rows.splice(lastRowOf(rows, index, start) + 1, 0, { ...start, kind: 'finish' });
  }
  return rows;
}

/** Leaves out each finish that is where it would naturally be, so that it can follow a change. */
export function withoutNaturalFinishes(rows: readonly Row[]): Row[] {
  const natural = new Set<RecordId>();
  rows.forEach((start, index) => {
    if (start.kind !== 'start') return;
    const last = lastRowOf(rows, index, start);
    const isItsFinish = ({ kind, id }: Row): boolean => kind === 'finish' && id === start.id;
    for (let at = last, row; isExecution((row = rows[at])) || at === last; at++) {
      if (row && isItsFinish(row)) natural.add(start.id);
    }
    for (let at = last, row; isExecution((row = rows[at])); at--) {
      if (isItsFinish(row)) natural.add(start.id);
    }
  });
  return rows.filter(({ kind, id }) => kind !== 'finish' || !natural.has(id));
}
