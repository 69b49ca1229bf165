import type { ConflictValue, DocumentRecord, RecordId } from '../records';
import { valueAt, valuesAt, withValues } from './clashes';
import type { Dispute, Draft } from './draft';
import { PLACE } from './geometry';
import type { Side } from './versions';

/** The records that are inside themselves, at or above this one. `clear` are known to have none. */
function cycleAbove({ records }: Draft, start: RecordId, clear: Set<RecordId>): RecordId[] {
  const path = new Set<RecordId>();
  let at: RecordId | undefined = start;
  for (; at !== undefined && !clear.has(at); at = records.get(at)?.parent) {
    if (path.has(at)) return [...path].slice([...path].indexOf(at)).sort();
    path.add(at);
  }
  for (const id of path) clear.add(id);
  return [];
}

/** Where one side has a record. A field that only the other side has is listed as cleared. */
export function placeOf({ versions }: Draft, id: RecordId, side: Side): ConflictValue[] {
  const both: (DocumentRecord | undefined)[] = [versions.ours.get(id), versions.theirs.get(id)];
  const paths = PLACE.filter((path) => both.some((one) => valueAt(one, path) !== undefined));
  const record = versions[side].get(id);
  return record ? valuesAt(record, paths) : [];
}

/** Where each side has moved something into the other's, all of those go where we have them. */
export function breakCycles(draft: Draft): Dispute[] {
  const { records, versions } = draft;
  const disputes: Dispute[] = [];
  const clear = new Set<RecordId>();
  const isDisputed = (id: RecordId): boolean => {
    const [ours, theirs] = [versions.ours.get(id), versions.theirs.get(id)];
    return !!ours && !!theirs && ours.parent !== theirs.parent;
  };
  for (const start of draft.differing) {
    for (;;) {
      const moved = cycleAbove(draft, start, clear).filter(isDisputed);
      const subject = moved.find((id) => records.get(id)?.parent !== versions.ours.get(id)?.parent);
      // With none, there is no cycle, or one that a side had already.
      if (subject === undefined) break;
      for (const id of moved) {
        const record = records.get(id);
        if (record) records.set(id, withValues(record, placeOf(draft, id, 'ours')));
      }
      const valuesOf = (side: Side): ConflictValue[] =>
        moved.flatMap((id) => placeOf(draft, id, side));
      disputes.push({
        type: 'cycle',
        subject,
        ours: { values: valuesOf('ours') },
        theirs: { values: valuesOf('theirs') },
      });
    }
  }
  return disputes;
}
