// What is wrong with the order of an interaction's rows.

import type { RecordId } from '@armature/api';
import { lifelinesOn, type Row } from './steps';

export interface OrderFault {
  readonly row: RecordId;
  readonly lifeline: RecordId;
  readonly kind: 'createdLate' | 'usedAfterEnd';
}

/** What happened in an operand may not have happened at all, so it counts only within that. */
export function orderFaultsOf(rows: readonly Row[]): OrderFault[] {
  const faults: OrderFault[] = [];
  const scopes = [new Map<RecordId, 'living' | 'destroyed'>()];
  for (const row of rows) {
    if (row.kind === 'operand' || row.kind === 'close') scopes.pop();
    if (row.kind === 'operand' || row.kind === 'open') scopes.push(new Map(scopes.at(-1)));
    const states = scopes.at(-1);
    const isEvent =
      row.kind === 'message' || row.kind === 'invariant' || row.kind === 'destruction';
    if (!states || !isEvent) continue;
    for (const lifeline of new Set(lifelinesOn(row))) {
      const sort = row.kind === 'message' && row.to === lifeline ? row.sort : undefined;
      const state = states.get(lifeline);
      if (state === 'destroyed') faults.push({ row: row.id, lifeline, kind: 'usedAfterEnd' });
      else if (state && sort === 'createMessage')
        faults.push({ row: row.id, lifeline, kind: 'createdLate' });
      const ends = sort === 'deleteMessage' || row.kind === 'destruction';
      states.set(lifeline, ends ? 'destroyed' : (state ?? 'living'));
    }
  }
  return faults;
}

export function faultText({ kind }: OrderFault, name: string | undefined): string {
  const subject = name ? `“${name}”` : 'a lifeline';
  return kind === 'createdLate'
    ? `Nothing can happen to ${subject} before it is created.`
    : `Nothing can happen to ${subject} after it is destroyed.`;
}
