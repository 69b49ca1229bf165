import { sameValue, type DocumentData } from '@armature/model';

/**
 * Another format spells records in its own way, which a merge would take for edits. This gives
 * `changed` with each record that is still as in `reread` put back as it is in `written`, where
 * `reread` is what the file gave just after `written` was saved to it.
 */
export function respelled(
  changed: DocumentData,
  reread: DocumentData,
  written: DocumentData,
): DocumentData {
  const asRead = new Map(reread.records.map((record) => [record.id, record]));
  const asWritten = new Map(written.records.map((record) => [record.id, record]));
  const records = changed.records.map((record) =>
    sameValue(record, asRead.get(record.id)) ? (asWritten.get(record.id) ?? record) : record,
  );
  return {
    ...changed,
    records: [...records, ...written.records.filter(({ id }) => !asRead.has(id))],
  };
}
