// Putting down fragments, operands, executions, notes and the like.

import { randomId, type ElementRecord, type Rect, type RecordId } from '@armature/api';
import {
  closingAfter,
  openingBefore,
  type NoteStep,
  type Operator,
  type Row,
} from '../model/steps';
import { takesOneOperand } from '../typing/fragments';
import { balanced, trimmed, type Draft, type Outcome, type Range } from './draft';

/** Where something is put. `inside` is a lifeline or a fragment, whose end it then goes to. */
export interface Place {
  readonly box: Rect;
  readonly inside?: RecordId | undefined;
}

/** From a lifeline, within which a note is over it rather than beside it. */
const OVER_REACH = 20;
/** Above and beneath a message, within which a click is on it. */
const ON_MESSAGE = { above: 18, beneath: 6 };
const NEEDS_LIFELINE = 'Add a lifeline first.';

function gapOf(draft: Draft, { box, inside }: Place): number {
  return inside === undefined ? draft.gapAt(box.y + box.height / 2) : draft.rows.length;
}

function lifelineOf(draft: Draft, { box, inside }: Place): RecordId | undefined {
  return draft.isLifeline(inside) ? inside : draft.lifelineNear(box.x + box.width / 2);
}

/** Those that a box crosses, or else those on either side of it. */
function coveredBy(draft: Draft, { x, width }: Rect): RecordId[] {
  const crossed = draft.lifelinesWithin(x - OVER_REACH, x + width + OVER_REACH);
  if (crossed.length > 0) return crossed;
  return [
    ...draft.lifelinesWithin(-Infinity, x).slice(-1),
    ...draft.lifelinesWithin(x, Infinity).slice(0, 1),
  ];
}

function inserting(draft: Draft, label: string, place: Place, row: Row): Outcome {
  const gap = gapOf(draft, place);
  const typed = 'text' in row && row.text === '' ? row.id : undefined;
  const highlights = draft.operandAround(gap);
  return draft.outcome(label, draft.rows.toSpliced(gap, 0, row), {
    made: row.id,
    typed,
    highlights,
  });
}

export function creatingOnLifeline(
  draft: Draft,
  kind: 'invariant' | 'destruction',
  place: Place,
): Outcome {
  const [id, lifeline] = [randomId(), lifelineOf(draft, place)];
  if (lifeline === undefined) return NEEDS_LIFELINE;
  return kind === 'invariant'
    ? inserting(draft, 'Add state invariant', place, { kind, id, lifeline, text: '' })
    : inserting(draft, 'Add destruction', place, { kind, id, lifeline });
}

export function creatingSpan(
  draft: Draft,
  kind: 'use' | 'continuation',
  place: Place,
  used?: ElementRecord,
): Outcome {
  const [id, covered] = [randomId(), coveredBy(draft, place.box)];
  if (covered.length === 0) return NEEDS_LIFELINE;
  const label = kind === 'use' ? 'Add interaction use' : 'Add continuation';
  if (used) draft.revision.set(id, { references: { refersTo: [used.id] } });
  return inserting(draft, label, place, { kind, id, covered, text: used?.name ?? '' });
}

export function notePlaceAt(draft: Draft, x: number): Pick<NoteStep, 'placement' | 'covered'> {
  const lifeline = draft.lifelineNear(x);
  if (lifeline === undefined) return { placement: 'over', covered: [] };
  const offset = x - draft.xOf(lifeline);
  const side = offset < 0 ? 'left' : 'right';
  return { placement: Math.abs(offset) <= OVER_REACH ? 'over' : side, covered: [lifeline] };
}

export function creatingNote(draft: Draft, place: Place): Outcome {
  const { x, width } = place.box;
  const crossed = width > 0 ? draft.lifelinesWithin(x, x + width) : [];
  const over = draft.isLifeline(place.inside) ? [place.inside ?? ''] : crossed;
  const where =
    over.length > 0
      ? ({ placement: 'over', covered: over } as const)
      : notePlaceAt(draft, x + width / 2);
  return inserting(draft, 'Add note', place, { kind: 'note', id: randomId(), text: '', ...where });
}

/** One that is only clicked lasts as long as its lifeline is busy. */
export function creatingExecution(draft: Draft, place: Place): Outcome {
  const [id, lifeline] = [randomId(), lifelineOf(draft, place)];
  if (lifeline === undefined) return NEEDS_LIFELINE;
  const { y, height } = place.box;
  const start = gapOf(draft, {
    ...place,
    box: { ...place.box, y: y + ON_MESSAGE.beneath, height: 0 },
  });
  const finish = Math.max(draft.gapAt(y + height), start);
  const finished =
    height > 0 ? draft.rows.toSpliced(finish, 0, { kind: 'finish', id, lifeline }) : draft.rows;
  const rows = finished.toSpliced(start, 0, { kind: 'start', id, lifeline });
  return draft.outcome('Add execution', rows, {
    made: id,
    highlights: height > 0 ? [lifeline] : [],
  });
}

/** The rows that a box is drawn round, or the call that is clicked on. */
function rangeOf(draft: Draft, place: Place): Range {
  const { x, y, height } = place.box;
  if (height > 0)
    return balanced(draft.rows, trimmed(draft.rows, [draft.gapAt(y), draft.gapAt(y + height)]));
  const clicked = draft.rows.findIndex(({ kind, id }) => {
    const line = kind === 'message' ? draft.boxOf(id) : undefined;
    if (!line || x < line.x || x > line.x + line.width) return false;
    return y >= line.y - ON_MESSAGE.above && y <= line.y + line.height + ON_MESSAGE.beneath;
  });
  const gap = gapOf(draft, place);
  return clicked < 0 ? [gap, gap] : draft.wholeCallAt(clicked);
}

function enclosing(
  draft: Draft,
  operator: Operator,
  [start, end]: Range,
  covered: readonly RecordId[],
): Outcome {
  const [id, first] = [randomId(), randomId()];
  const held = draft.rows.slice(start, end);
  const hasSecond = operator === 'alt' || operator === 'par';
  const second: Row = { kind: 'operand', id: randomId(), guard: operator === 'alt' ? 'else' : '' };
  const fragment: Row[] = [
    { kind: 'open', id, operator, covered },
    { kind: 'operand', id: first, guard: '' },
    ...held,
    ...(hasSecond ? [second] : []),
    { kind: 'close', id },
  ];
  const isGuarded = ['alt', 'opt', 'loop', 'break'].includes(operator);
  return draft.outcome('Add fragment', draft.rows.toSpliced(start, end - start, ...fragment), {
    made: id,
    typed: isGuarded ? first : undefined,
    highlights: held
      .filter(({ kind }) => kind !== 'start' && kind !== 'finish')
      .map((row) => row.id),
  });
}

export function creatingFragment(draft: Draft, operator: Operator, place: Place): Outcome {
  if (draft.lifelines.length === 0) return NEEDS_LIFELINE;
  const range = rangeOf(draft, place);
  const { x, width } = place.box;
  const holdsEvents = draft.rows.slice(...range).some(({ kind }) => kind === 'message');
  const covered = holdsEvents ? draft.lifelinesWithin(x, x + width) : coveredBy(draft, place.box);
  return enclosing(draft, operator, range, covered);
}

/** It takes over what lies beneath it in the operand that it divides. An option becomes alternatives. */
export function creatingOperand(draft: Draft, place: Place): Outcome {
  const { rows } = draft;
  const host = draft.indexOf(place.inside);
  const wish = host < 0 ? gapOf(draft, place) : closingAfter(rows, host);
  const opening = openingBefore(rows, wish);
  const fragment = rows[opening];
  if (fragment?.kind !== 'open') return 'An operand goes in a combined fragment.';
  const { operator } = fragment;
  if (operator === 'opt')
    draft.revision.set(fragment.id, { attributes: { interactionOperator: 'alt' } });
  else if (takesOneOperand(operator)) return `“${operator}” has only one operand.`;
  // `else` stays the last.
  const last = draft.indexOf(draft.operandAround(wish)[0]);
  const lastRow = rows[last];
  const isElse = host >= 0 && lastRow?.kind === 'operand' && lastRow.guard === 'else';
  const id = randomId();
  const changed = rows.toSpliced(isElse ? last : wish, 0, { kind: 'operand', id, guard: '' });
  const typed = operator === 'alt' || operator === 'opt' ? id : undefined;
  return draft.outcome('Add operand', changed, { made: id, typed, highlights: [id] });
}
