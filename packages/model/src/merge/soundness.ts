import { faultOfShape } from '../file/schema';
import type { DocumentRecord, RecordId } from '../records';
import { faultOf } from '../store/integrity';

/** Leaves out what a side had that was unsound already, and whatever rests on that. */
export function soundRecords(records: Map<RecordId, DocumentRecord>): DocumentRecord[] {
  for (let count = Infinity; records.size < count;) {
    count = records.size;
    for (const [id, record] of records) {
      if (faultOfShape(record) ?? faultOf(records, record)) records.delete(id);
    }
  }
  return [...records.values()];
}
