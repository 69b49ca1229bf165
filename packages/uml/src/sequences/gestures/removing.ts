// Deleting what happens in an interaction.

import { destroy, type RecordId } from '@armature/api';
import { callOf } from '../model/executions';
import {
  lifelinesOn,
  rowsFrom,
  stepsFrom,
  type Operand,
  type Row,
  type Step,
} from '../model/steps';
import type { Draft, Outcome } from './draft';

/** A call takes along the execution that it began. */
export function withoutRows(rows: readonly Row[], ids: readonly RecordId[]): Row[] {
  const going = new Set(ids);
  rows.forEach(({ id }, index) => going.has(callOf(rows, index)?.id ?? '') && going.add(id));
  return rows.filter(({ id }) => !going.has(id));
}

/** What a fragment or an operand holds is kept. It joins the operand before, or else the next. */
function withoutBorders(steps: readonly Step[], going: ReadonlySet<RecordId>): Step[] {
  return steps.flatMap((step): Step[] => {
    if (step.kind !== 'fragment') return [step];
    const operands: Operand[] = [];
    let loose: Step[] = [];
    for (const operand of step.operands) {
      const held = [...loose, ...withoutBorders(operand.steps, going)];
      const isGoing = going.has(operand.id) || going.has(step.id);
      const heir = isGoing ? operands.pop() : { ...operand, steps: [] };
      if (heir) operands.push({ ...heir, steps: [...heir.steps, ...held] });
      loose = heir ? [] : held;
    }
    const isKept = operands.length > 0 || (step.operands.length === 0 && !going.has(step.id));
    return isKept ? [{ ...step, operands }] : loose;
  });
}

/** A lifeline takes along what happens on it, but not what also covers others, nor a note. */
export function deleting(draft: Draft, elements: readonly RecordId[]): Outcome {
  if (elements.every((id) => id === draft.interaction.id))
    return 'The frame goes with its diagram. To delete the interaction, choose “Delete from model”.';
  const going = new Set(elements);
  const isGoing = (row: Row): boolean =>
    row.kind !== 'open' &&
    row.kind !== 'operand' &&
    row.kind !== 'close' &&
    (going.has(row.id) || (!('covered' in row) && lifelinesOn(row).some((id) => going.has(id))));
  const rest = withoutRows(
    draft.rows,
    draft.rows.filter(isGoing).map(({ id }) => id),
  );
  const edits = draft.editsFor(rowsFrom(withoutBorders(stepsFrom(rest), going)));
  if (typeof edits === 'string') return edits;
  const lifelines = elements.filter((id) => draft.isLifeline(id));
  return { label: 'Delete', edits: [...edits, ...lifelines.map(destroy)] };
}
