// To keep what the document has is to change nothing. So where both sides have settled a conflict,
// one each way, the side that changed something would win unless the choices are compared.

import type { ConflictRecord, ConflictValue } from '../records';
import { sameValue } from '../store/values';
import { valuesAt, withValues, type Path } from './clashes';
import type { Draft } from './draft';
import { listUnder } from './versions';

export function settledByBoth({ versions: { base, ours, theirs } }: Draft): ConflictRecord[] {
  return [...base.records.values()]
    .filter((record) => record.kind === 'conflict')
    .filter(({ id }) => !ours.get(id) && !theirs.get(id));
}

function pathsById(values: readonly ConflictValue[]): Map<string, Path[]> {
  const paths = new Map<string, Path[]>();
  for (const { id, field, key } of values)
    if (field !== undefined) listUnder(paths, id, [field, key]);
  return paths;
}

/** Makes a clash of the values that the sides have chosen differently. */
export function reopenClashes(draft: Draft, settled: readonly ConflictRecord[]): void {
  const { versions, records, clashes } = draft;
  const clashing = new Set(clashes.map(({ id }) => id));
  for (const conflict of settled.filter(({ type }) => type !== 'deletion')) {
    for (const [id, paths] of pathsById(conflict.ours.values ?? [])) {
      const [own, other, merged] = [
        versions.ours.get(id),
        versions.theirs.get(id),
        records.get(id),
      ];
      if (!own || !other || !merged || clashing.has(id)) continue;
      const [ours, theirs] = [valuesAt(own, paths), valuesAt(other, paths)];
      if (sameValue(ours, theirs)) continue;
      records.set(id, withValues(merged, ours));
      clashes.push({ id, aspect: conflict.id, ours, theirs, subject: conflict.subject });
    }
  }
}
