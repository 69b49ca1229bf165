import { derivedId, type DocumentRecord, type RecordId } from '@armature/model';
import { FORMAT } from '../kept';
import { isReadBack } from '../record-ids';

type Identified = Pick<DocumentRecord, 'id' | 'imported'>;

/** draw.io looks its cells up in an array, whose own properties therefore cannot be ids. */
function isUsable(id: string): boolean {
  return /^[^\p{C}]+$/u.test(id) && !(id in Array.prototype);
}

/** Takes the wished id, or the first with a number after it that is free. */
export function claimId(wish: string, taken: Set<string>): string {
  let id = wish;
  for (let number = 2; taken.has(id); number++) id = `${wish}-${number}`;
  taken.add(id);
  return id;
}

/**
 * The id in the file for each record. One from draw.io gets its own back, and any other, a copy
 * too, its record's. `scope` is what the reader derived their ids from.
 */
export function idsFor(
  records: readonly Identified[],
  scope: string = FORMAT,
  taken = new Set<string>(),
): Map<RecordId, string> {
  const ids = new Map<RecordId, string>();
  for (const { id, imported } of records) {
    const wish = imported?.format === FORMAT ? imported.id : undefined;
    if (wish && !taken.has(wish) && isReadBack(id, scope, wish)) ids.set(id, claimId(wish, taken));
  }
  for (const { id } of records) {
    if (!ids.has(id)) ids.set(id, claimId(isUsable(id) ? id : derivedId(id), taken));
  }
  return ids;
}
