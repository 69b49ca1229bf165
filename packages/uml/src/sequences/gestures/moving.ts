// Reordering rows, and dragging the borders of what has some.

import type { Point, RecordId } from '@armature/api';
import { callOf } from '../model/executions';
import { closingAfter, isExecution, lifelinesOn, openingBefore, type Row } from '../model/steps';
import { notePlaceAt } from './creating';
import { isGap, type Draft, type Outcome, type Range } from './draft';

/** A drag that goes less far across than this is only a move up or down. */
const SIDEWAYS = 24;

function isFirstOperand(rows: readonly Row[], index: number): boolean {
  return rows[index]?.kind === 'operand' && rows[index - 1]?.kind === 'open';
}

/** The rows that go along when these elements are moved. A first operand stands for its fragment. */
function carriedBy(
  draft: Draft,
  elements: readonly RecordId[],
  rangeAt: (index: number) => Range,
): Set<Row> {
  const { rows } = draft;
  const indexes = elements
    .map((id) => draft.indexOf(id))
    .map((index) => (isFirstOperand(rows, index) ? index - 1 : index))
    .filter((index) => index >= 0 && rows[index]?.kind !== 'operand' && !isExecution(rows[index]));
  return new Set(indexes.flatMap((index) => rows.slice(...rangeAt(index))));
}

/** The row on the lifelines that a drag across has taken it to. */
function shifted(draft: Draft, row: Row, x: number, across: number): Row {
  const ids = draft.lifelines.map(({ id }) => id);
  const near = draft.lifelineNear(x);
  if (Math.abs(across) < SIDEWAYS || near === undefined) return row;
  if (row.kind === 'invariant' || row.kind === 'destruction')
    return near === row.lifeline ? row : { ...row, lifeline: near };
  if (row.kind === 'note' && row.covered.length < 2) return { ...row, ...notePlaceAt(draft, x) };
  if (row.kind !== 'note' && row.kind !== 'use' && row.kind !== 'continuation') return row;
  const step = ids.indexOf(near) - ids.indexOf(draft.lifelineNear(x - across) ?? near);
  const covered = row.covered.flatMap((id) => ids[ids.indexOf(id) + step] ?? []);
  return step !== 0 && covered.length === row.covered.length ? { ...row, covered } : row;
}

/** The nearest gap to `wish` that lies directly in the same operand as the gap `home`. */
function gapBeside(rows: readonly Row[], home: number, wish: number): number {
  let gap = home;
  const isBorder = (row: Row | undefined): boolean => !row || row.kind === 'operand';
  while (gap < wish && !isBorder(rows[gap]) && rows[gap]?.kind !== 'close')
    gap = (rows[gap]?.kind === 'open' ? closingAfter(rows, gap) : gap) + 1;
  while (gap > wish && wish < home && !isBorder(rows[gap - 1]))
    gap = rows[gap - 1]?.kind === 'close' ? openingBefore(rows, gap - 1) : gap - 1;
  return gap;
}

/** The first valid gap beyond the next row that shows, upward or downward. */
function gapAfterStep(rows: readonly Row[], home: number, step: number): number {
  let hasPassed = false;
  for (let gap = home + step; gap >= 0 && gap <= rows.length; gap += step) {
    hasPassed ||= !isExecution(rows[step > 0 ? gap - 1 : gap]);
    if (hasPassed && isGap(rows, gap)) return gap;
  }
  return home;
}

/** Moves a border of a fragment past whole rows and whole fragments, and past no other border of its own. */
function movingBorder(
  draft: Draft,
  index: number,
  wishIn: (rest: readonly Row[]) => number,
): Outcome {
  const { rows } = draft;
  const count = rows[index]?.kind === 'open' && isFirstOperand(rows, index + 1) ? 2 : 1;
  const rest = rows.toSpliced(index, count);
  const gap = gapBeside(rest, index, wishIn(rest));
  return draft.outcome(
    'Resize fragment',
    rest.toSpliced(gap, 0, ...rows.slice(index, index + count)),
  );
}

function placing(draft: Draft, rest: readonly Row[], gap: number, block: readonly Row[]): Outcome {
  return draft.outcome('Reorder', rest.toSpliced(gap, 0, ...block), {
    highlights: draft.operandAround(gap, rest),
  });
}

/** A call takes along all that it sets off, unless it is dropped among that. */
export function movingRows(
  draft: Draft,
  elements: readonly RecordId[],
  point: Point,
  delta: Point,
): Outcome {
  const { rows } = draft;
  const index = draft.indexOf(elements[0]);
  const grabbed = rows[index];
  if (!grabbed) return undefined;
  if (grabbed.kind === 'operand' && !isFirstOperand(rows, index) && elements.length === 1)
    return movingBorder(draft, index, (rest) =>
      draft.gapAt(draft.heightOf(grabbed) + delta.y, rest),
    );
  // A message that is held by its label goes where its line does.
  const line = grabbed.kind === 'message' ? draft.boxOf(grabbed.id) : undefined;
  const y = Math.max(point.y, line ? line.y + delta.y : -Infinity);
  const [start, end] = draft.wholeCallAt(index);
  const isAmongOwn = draft.gapAt(y) > start && draft.gapAt(y) <= end;
  const carried = carriedBy(draft, elements, (at) =>
    isAmongOwn ? draft.blockAt(at) : draft.wholeCallAt(at),
  );
  const rest = rows.filter((row) => !carried.has(row));
  const block = rows
    .filter((row) => carried.has(row))
    .map((row) => (row === grabbed ? shifted(draft, row, point.x, delta.x) : row));
  return placing(draft, rest, draft.gapAt(y, rest), block);
}

export function steppingRows(
  draft: Draft,
  elements: readonly RecordId[],
  direction: Point,
): Outcome {
  const { rows } = draft;
  const index = draft.indexOf(elements[0]);
  const row = rows[index];
  if (!row) return undefined;
  if (direction.y === 0) {
    const ids = draft.lifelines.map(({ id }) => id);
    const [own = ''] = lifelinesOn(row);
    const x = draft.xOf(ids[ids.indexOf(own) + direction.x] ?? own);
    return draft.outcome('Move', rows.with(index, shifted(draft, row, x, x - draft.xOf(own))));
  }
  if (row.kind === 'operand' && !isFirstOperand(rows, index) && elements.length === 1)
    return movingBorder(draft, index, (rest) => gapAfterStep(rest, index, direction.y));
  const carried = carriedBy(draft, elements, (at) => draft.wholeCallAt(at));
  const rest = rows.filter((one) => !carried.has(one));
  const home = rows.findIndex((one) => carried.has(one));
  if (home < 0) return undefined;
  return placing(
    draft,
    rest,
    gapAfterStep(rest, home, direction.y),
    rows.filter((one) => carried.has(one)),
  );
}

/** From then on it keeps the length that it is given, unless that is the natural one. */
function resizingExecution(
  draft: Draft,
  id: RecordId,
  kind: 'start' | 'finish',
  y: number,
): Outcome {
  const [start, finish] = draft.stored.filter((row) => row.id === id);
  const moved = kind === 'start' ? start : finish;
  if (!start || !finish || !moved) return undefined;
  const fixed = draft.stored.filter((row) => row.id === id || draft.rows.includes(row));
  const rest = fixed.filter((row) => row !== moved);
  // It snaps to a message that it is just above.
  const wish = draft.gapAt(y + SIDEWAYS / 4, rest);
  const gap =
    kind === 'start'
      ? Math.min(wish, rest.indexOf(finish))
      : Math.max(wish, rest.indexOf(start) + 1);
  const isStill =
    gap === fixed.indexOf(moved) || (kind === 'start' && callOf(rest, gap) !== undefined);
  return draft.outcome(
    'Resize execution',
    isStill ? draft.rows : rest.toSpliced(gap, 0, { ...moved }),
  );
}

/** It covers the lifelines from its other side up to `x`, and at least one. */
function recovering(draft: Draft, index: number, side: 'e' | 'w', x: number): Outcome {
  const row = draft.rows[index];
  if (!row || !('covered' in row)) return undefined;
  const ids = draft.lifelines.map(({ id }) => id);
  const own = ids.filter((id) => row.covered.length === 0 || row.covered.includes(id));
  const anchor = draft.xOf(own.at(side === 'e' ? 0 : -1) ?? '');
  const covered =
    side === 'e'
      ? draft.lifelinesWithin(anchor, Math.max(x, anchor))
      : draft.lifelinesWithin(Math.min(x, anchor), anchor);
  if (covered.join() === own.join()) return draft.outcome('Resize', draft.rows);
  const over = row.kind === 'note' && ({ placement: 'over' } as const);
  return draft.outcome('Resize', draft.rows.with(index, { ...row, ...over, covered }));
}

export function resizing(
  draft: Draft,
  id: RecordId,
  side: 'n' | 'e' | 's' | 'w',
  { x, y }: Point,
): Outcome {
  const index = draft.indexOf(id);
  if (side === 'e' || side === 'w') return recovering(draft, index, side, x);
  if (draft.rows[index]?.kind === 'start')
    return resizingExecution(draft, id, side === 'n' ? 'start' : 'finish', y);
  if (!isFirstOperand(draft.rows, index + 1)) return undefined;
  const border = side === 'n' ? index : closingAfter(draft.rows, index);
  return movingBorder(draft, border, (rest) => draft.gapAt(y, rest));
}
