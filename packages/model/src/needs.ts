// What a record stands on.

import { isView, referredBy, type DocumentRecord, type RecordId, type References } from './records';

/** The records that this one is destroyed with. */
export function supportsOf(record: DocumentRecord): RecordId[] {
  const { source, target, element }: References =
    isView(record) || record.kind === 'element' ? record : {};
  return [record.parent, source, target, element].filter((id) => id !== undefined);
}

/** Those, and the ones that it could do without. */
export function needsOf(record: DocumentRecord): RecordId[] {
  if (record.kind === 'element') return [...supportsOf(record), ...referredBy(record)];
  const { layer, asset }: References = isView(record) ? record : {};
  return [...supportsOf(record), ...[layer, asset].filter((id) => id !== undefined)];
}
