import {
  parseUnverified,
  type Change,
  type DocumentData,
  type DocumentExtras,
  type DocumentRecord,
  type RecordId,
} from '@armature/model';

/** What has changed in a stored document since the revision before. */
export interface Patch extends DocumentExtras {
  /** Whole records, new or changed. */
  readonly written: readonly DocumentRecord[];
  readonly removed: readonly RecordId[];
}

/** Each record as it has come to be, and `undefined` for one that is gone. */
export type Latest = ReadonlyMap<RecordId, DocumentRecord | undefined>;

export function patchOf(changes: readonly Pick<Change, 'id' | 'after'>[]): Patch {
  return {
    written: changes.flatMap(({ after }) => after ?? []),
    removed: changes.filter(({ after }) => !after).map(({ id }) => id),
  };
}

export function sizeOf({ written, removed }: Patch): number {
  return written.length + removed.length;
}

/** `patches` are the oldest first, here as everywhere. */
export function latestIn(patches: readonly Patch[]): Latest {
  const latest = new Map<RecordId, DocumentRecord | undefined>();
  for (const { written, removed } of patches) {
    for (const record of written) latest.set(record.id, record);
    for (const id of removed) latest.set(id, undefined);
  }
  return latest;
}

/** A patch adds to the extensions' versions, and replaces what else it has of the header. */
export function patchedExtras(extras: DocumentExtras, patches: readonly Patch[]): DocumentExtras {
  return patches.reduce(
    (sum: DocumentExtras, { written: _written, removed: _removed, ...more }) => ({
      ...sum,
      ...more,
      extensions: { ...sum.extensions, ...more.extensions },
    }),
    extras,
  );
}

export function patched(
  { records, ...extras }: DocumentData,
  patches: readonly Patch[],
): DocumentData {
  const latest = latestIn(patches);
  const written = [...latest.values()].filter((record) => record !== undefined);
  return {
    ...patchedExtras(extras, patches),
    records: records.filter(({ id }) => !latest.has(id)).concat(written),
  };
}

/** A stored document's records, neither upgraded nor verified. */
export function dataOf(stored: { text: string; patches: readonly Patch[] }): DocumentData {
  return patched(parseUnverified(stored.text), stored.patches);
}
