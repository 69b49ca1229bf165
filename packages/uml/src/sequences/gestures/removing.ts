// Deleting what happens in an interaction.

import type { RecordId } from '@armature/api';
import { callOf } from '../model/executions';
import { closingAfter, openingBefore, type Row } from '../model/steps';
import type { Draft, Outcome } from './draft';

/** A call takes along the execution that it began. */
export function withoutRows(rows: readonly Row[], ids: readonly RecordId[]): Row[] {
  const going = new Set(ids);
  rows.forEach(({ id }, index) => going.has(callOf(rows, index)?.id ?? '') && going.add(id));
  return rows.filter(({ id }) => !going.has(id));
}

/** The ids of the operands of the fragment that opens at this index. */
export function operandsOf(rows: readonly Row[], opening: number): RecordId[] {
  const operands: RecordId[] = [];
  for (let at = opening + 1, row; (row = rows[at]) && row.kind !== 'close'; at++) {
    if (row.kind === 'operand') operands.push(row.id);
    if (row.kind === 'open') at = closingAfter(rows, at);
  }
  return operands;
}

/** What a fragment or an operand holds is kept. It joins the operand before, or else the next. */
export function deletingRow(draft: Draft, index: number): Outcome {
  const { rows } = draft;
  const row = rows[index];
  if (!row) return undefined;
  if (row.kind !== 'open' && row.kind !== 'operand')
    return draft.outcome('Delete', withoutRows(rows, [row.id]));
  const opening = row.kind === 'open' ? index : openingBefore(rows, index);
  const operands = operandsOf(rows, opening);
  if (row.kind === 'open' || operands.length === 1)
    return draft.outcome('Delete', withoutRows(rows, [rows[opening]?.id ?? '', ...operands]));
  const heir = index === opening + 1 ? rows[draft.indexOf(operands[1])] : undefined;
  const rest = rows.filter((one) => one !== heir);
  return draft.outcome('Delete', rest.toSpliced(index, 1, ...(heir ? [heir] : [])));
}
