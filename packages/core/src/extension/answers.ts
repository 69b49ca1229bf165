// What an extension's hook returns may be anything, since not every extension is type-checked.
// Each of these throws on nonsense, and is called within `Faults.guard` so that its owner is named.

import type { Rect } from '@armature/geometry';
import {
  faultOfShape,
  isPlainObject,
  orderBetween,
  type DocumentRecord,
  type Edit,
  type NewRecord,
} from '@armature/model';

const EDIT_KINDS = new Set<unknown>(['create', 'set', 'destroy']);
const ANY_ORDER = orderBetween();

/** Any falsy answer is no opinion, so that `isWrong && 'Why not.'` will do for a veto. */
export function expecting<Answer>(
  what: string,
  answer: Answer | undefined,
  isSound: (answer: Answer) => boolean,
): Answer | undefined {
  if (!answer) return undefined;
  if (!isSound(answer)) throw new Error(`its answer is not ${what}`);
  return answer;
}

export function checkedReason(answer: string | undefined): string | undefined {
  return expecting('a reason', answer, (reason) => typeof reason === 'string');
}

/** Throws unless a record with these fields could be saved. */
export function checkShape(record: DocumentRecord | NewRecord): void {
  const complete = { ...record, order: record.order || ANY_ORDER };
  const fault = faultOfShape(complete);
  if (fault !== undefined) throw new Error(fault);
}

export function checkedEdits(answer: readonly Edit[] | undefined): readonly Edit[] | undefined {
  const isEdit = (edit: Edit): boolean => isPlainObject(edit) && EDIT_KINDS.has(edit.kind);
  const edits = expecting(
    'a list of edits',
    answer,
    (list) => Array.isArray(list) && list.every(isEdit),
  );
  for (const edit of edits ?? []) if (edit.kind === 'create') checkShape(edit.record);
  return edits;
}

export function checkedEditsOrReason(
  answer: readonly Edit[] | string | undefined,
): readonly Edit[] | string | undefined {
  return typeof answer === 'string' ? answer : checkedEdits(answer);
}

export function isFiniteRect({ x, y, width, height }: Rect): boolean {
  return Number.isFinite(x + y + width + height);
}
