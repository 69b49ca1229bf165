import type { DocumentData, DocumentRecord, RecordId } from '@armature/model';

/** What has changed in a stored document since the revision before. */
export interface Patch {
  /** Whole records, new or changed. */
  readonly written: readonly DocumentRecord[];
  readonly removed: readonly RecordId[];
  /** As in a file's header, for the records that it writes. */
  readonly extensions?: DocumentData['extensions'];
}

/** `latest` has each changed record as it is now, and `undefined` for one that is gone. */
export function patchOf(latest: ReadonlyMap<RecordId, DocumentRecord | undefined>): Patch {
  const written: DocumentRecord[] = [];
  const removed: RecordId[] = [];
  latest.forEach((record, id) => (record ? written.push(record) : removed.push(id)));
  return { written, removed };
}

/** `patches` are the oldest first. */
export function patched(data: DocumentData, patches: readonly Patch[]): DocumentData {
  const latest = new Map<RecordId, DocumentRecord | undefined>();
  for (const { written, removed } of patches) {
    for (const record of written) latest.set(record.id, record);
    for (const id of removed) latest.set(id, undefined);
  }
  return {
    ...data,
    extensions: Object.assign({}, data.extensions, ...patches.map(({ extensions }) => extensions)),
    records: data.records.filter(({ id }) => !latest.has(id)).concat(patchOf(latest).written),
  };
}
