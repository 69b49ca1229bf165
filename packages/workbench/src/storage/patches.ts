import type { DocumentRecord, RecordId } from '@armature/model';

/** What has changed in a stored document since the revision before. */
export interface Patch {
  /** Whole records, new or changed. */
  readonly written: readonly DocumentRecord[];
  readonly removed: readonly RecordId[];
}

/** `latest` has each changed record as it is now, and `undefined` for one that is gone. */
export function patchOf(latest: ReadonlyMap<RecordId, DocumentRecord | undefined>): Patch {
  const written: DocumentRecord[] = [];
  const removed: RecordId[] = [];
  latest.forEach((record, id) => (record ? written.push(record) : removed.push(id)));
  return { written, removed };
}

/** `patches` are the oldest first. */
export function patched(
  records: readonly DocumentRecord[],
  patches: readonly Patch[],
): DocumentRecord[] {
  const latest = new Map<RecordId, DocumentRecord | undefined>();
  for (const { written, removed } of patches) {
    for (const record of written) latest.set(record.id, record);
    for (const id of removed) latest.set(id, undefined);
  }
  return records.filter(({ id }) => !latest.has(id)).concat(patchOf(latest).written);
}
