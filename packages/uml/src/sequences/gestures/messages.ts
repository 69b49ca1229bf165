// Drawing messages, and giving them other ends or another sort.

import { find, randomId, type LineEnd, type RecordId } from '@armature/api';
import { callOf } from '../model/executions';
import { classOf } from '../model/reading';
import { lifelinesOn, type MessageSort, type MessageStep, type Row } from '../model/steps';
import { invocationOf, signatureOf } from '../model/texts';
import { isA } from '../../model';
import { operationsOf, signatureNamed } from '../typing/messages';
import { neckOf, type Draft, type Outcome } from './draft';
import { addLifelines, plainLifeline } from './lifelines';
import { withoutRows } from './removing';

/** How far beyond the outermost lifeline a message must be dropped to get a new one. */
const NEW_LIFELINE_REACH = 90;
const NEEDS_LIFELINE = 'A message goes from one lifeline to another.';
const CREATES_ITSELF = 'A lifeline cannot create itself.';

/** What a tool draws. With no sort, it is a reply where one is due, and otherwise a call. */
export interface MessageKind {
  readonly sort?: MessageSort;
  readonly unknownEnd?: 'from' | 'to';
}

function lifelineAt(draft: Draft, end: LineEnd): RecordId | undefined {
  if ('point' in end) return draft.lifelineNear(end.point.x);
  const row = draft.rows[draft.indexOf(end.element)];
  if (row?.kind === 'start') return row.lifeline;
  // A script may add a lifeline and its messages at once, so this asks for the element itself.
  const element = draft.model.get(end.element);
  return isA(element, 'Lifeline') && element?.parent === draft.interaction.id
    ? element.id
    : undefined;
}

/** A message that is drawn from a head, or at no height, comes after all others. */
function gapFor(draft: Draft, end: LineEnd, lifeline: RecordId): number {
  const { rows } = draft;
  if (!('point' in end)) return rows.length;
  const { y } = end.point;
  const isOnHead = y >= (draft.boxOf(lifeline)?.y ?? 0) && y <= neckOf(draft, lifeline);
  return isOnHead ? rows.length : draft.gapAt(y);
}

function isBeyondAll(draft: Draft, end: LineEnd): boolean {
  if (!('point' in end)) return false;
  const xs = draft.lifelines.map(({ id }) => draft.xOf(id));
  return (
    Math.max(end.point.x - Math.max(...xs), Math.min(...xs) - end.point.x) > NEW_LIFELINE_REACH
  );
}

/** Whether the last call that `from` has received and not yet answered on this path came from `to`. */
function isReplyDue(rows: readonly Row[], gap: number, from: RecordId, to: RecordId): boolean {
  const callers: (RecordId | undefined)[][] = [[]];
  for (const row of rows.slice(0, gap)) {
    // Each operand starts from what was so before its fragment.
    if (row.kind === 'operand') callers.pop();
    if (row.kind === 'close') callers.splice(-2, 1);
    if (row.kind === 'open' || row.kind === 'operand') callers.push([...(callers.at(-1) ?? [])]);
    const waiting = callers.at(-1);
    if (row.kind !== 'message' || !waiting) continue;
    if (row.from === waiting.at(-1) && row.sort !== 'reply') waiting.pop();
    if (row.to === from && row.from !== from && row.sort === 'synchCall') waiting.push(row.from);
    if (row.from === from && row.to === waiting.at(-1) && row.sort === 'reply') waiting.pop();
  }
  return callers.at(-1)?.at(-1) === to;
}

function withExecution(message: MessageStep): Row[] {
  const { sort, to } = message;
  return sort === 'synchCall' && to
    ? [message, { kind: 'start', id: randomId(), lifeline: to }]
    : [message];
}

/** A call of oneself is over at once, unless a message is drawn from its execution. That then holds it. */
function finishOfOwnCall(draft: Draft, lifeline: RecordId, start: LineEnd): Row[] {
  const { stored, rows } = draft;
  const y = 'point' in start ? start.point.y : Infinity;
  const own = stored.filter((row, index) => {
    const box = callOf(stored, index)?.from === lifeline ? draft.boxOf(row.id) : undefined;
    return box && lifelinesOn(row).includes(lifeline) && box.y < y && y <= box.y + box.height;
  });
  const finish = stored.findLast(({ id }) => id === own.at(-1)?.id);
  return finish && !rows.includes(finish) ? [finish] : [];
}

export function connecting(
  draft: Draft,
  kind: MessageKind,
  start: LineEnd,
  end?: LineEnd,
): Outcome {
  const first = lifelineAt(draft, start);
  if (first === undefined)
    return draft.lifelines.length > 0 ? NEEDS_LIFELINE : 'Add a lifeline first.';
  if (!end) return { label: 'Add message', edits: [], highlights: kind.unknownEnd ? [] : [first] };
  const added = !kind.unknownEnd && isBeyondAll(draft, end) ? plainLifeline(draft) : undefined;
  if (added && 'point' in end) addLifelines(draft, [[added, undefined]], end.point.x);
  const second = added?.id ?? lifelineAt(draft, end);
  if (second === undefined) return NEEDS_LIFELINE;
  if (kind.sort === 'createMessage' && first === second) return CREATES_ITSELF;
  const gap = gapFor(draft, start, first);
  const sort = kind.sort ?? (isReplyDue(draft.rows, gap, first, second) ? 'reply' : 'synchCall');
  const id = randomId();
  const ends = {
    from: first,
    to: second,
    ...(kind.unknownEnd && { [kind.unknownEnd]: undefined }),
  };
  const rows = draft.rows.toSpliced(
    gap,
    0,
    ...withExecution({ kind: 'message', id, sort, ...ends, text: '' }),
    ...(sort === 'reply' ? [] : finishOfOwnCall(draft, first, start)),
  );
  return draft.outcome('Add message', rows, {
    made: id,
    typed: id,
    highlights: draft.operandAround(gap),
  });
}

/** An operation that the new receiver lacks is let go. The message keeps its name. */
function rebind({ model, revision }: Draft, { id, sort, from, to }: MessageStep): void {
  const message = find(model, 'element', id);
  const present = message && signatureOf(model, message);
  if (!message || !isA(present, 'Operation')) return;
  const provider = classOf(model, find(model, 'element', sort === 'reply' ? from : to));
  const heir = signatureNamed(
    model,
    invocationOf(model, message),
    operationsOf(model, provider),
    present,
  );
  revision.set(id, { references: { signature: heir && [heir.id] } });
}

/** The reply that ends the execution which a call begins. */
function replyTo(
  { stored }: Draft,
  call: MessageStep,
  execution: RecordId | undefined,
): Row | undefined {
  const last = stored[stored.findLastIndex(({ id }) => id === execution) - 1];
  const isReply = last?.kind === 'message' && last.sort === 'reply';
  return isReply && last.from === call.to && last.to === call.from ? last : undefined;
}

/** A call's execution and its reply go along. */
export function reconnecting(
  draft: Draft,
  index: number,
  end: 'from' | 'to',
  place: LineEnd,
): Outcome {
  const { rows } = draft;
  const [row, lifeline] = [rows[index], lifelineAt(draft, place)];
  if (row?.kind !== 'message' || lifeline === undefined) return NEEDS_LIFELINE;
  if (row[end] === lifeline) return draft.outcome('Reconnect', rows);
  const message = { ...row, [end]: lifeline, [`${end}Gate`]: undefined };
  if (message.sort === 'createMessage' && message.from === message.to) return CREATES_ITSELF;
  const execution = callOf(rows, index + 1) && rows[index + 1]?.id;
  const reply = replyTo(draft, row, execution);
  const changed = rows.map((one): Row => {
    if (one.id === execution && end === 'to' && 'lifeline' in one) return { ...one, lifeline };
    if (one.kind !== 'message' || (one !== row && one !== reply)) return one;
    const moved = one === row ? message : { ...one, from: message.to, to: message.from };
    rebind(draft, moved);
    return moved;
  });
  return draft.outcome('Reconnect', changed);
}

/** A message that becomes a synchronous call gets its execution, and one that stops being so loses it. */
export function resorting(draft: Draft, index: number, sort: MessageSort): Outcome {
  const { rows } = draft;
  const row = rows[index];
  if (row?.kind !== 'message') return 'It is on no lifeline.';
  if (sort === row.sort) return undefined;
  if (sort === 'createMessage' && row.from === row.to) return CREATES_ITSELF;
  const message = { ...row, sort };
  const execution = callOf(rows, index + 1) && rows[index + 1]?.id;
  const changed = rows.toSpliced(index, 1, ...(execution ? [message] : withExecution(message)));
  rebind(draft, message);
  const isDropped = execution && row.sort === 'synchCall';
  return draft.outcome('Change sort', isDropped ? withoutRows(changed, [execution]) : changed);
}
