import { DamageError } from '../errors';
import { checkLimit } from '../limits';
import type { DocumentRecord, RecordId } from '../records';
import { finish, portion, stepThrough, type Steps } from '../steps';
import { faultOf } from '../store/integrity';
import { endsOnLine, unfoundedEnds } from '../store/line-chains';
import { faultOfShape } from './schema';

/** Throws unless the records make a sound document: every reference resolves, with no cycle. */
export function* verifying(records: readonly DocumentRecord[]): Steps {
  checkLimit('records', records.length);
  const byId = new Map<RecordId, DocumentRecord>();
  const refuse = (record: DocumentRecord, fault: string | undefined): void => {
    if (fault) throw new DamageError(`${record.kind} "${record.id}": ${fault}`);
  };
  const shapes = stepThrough(records, (record) => {
    refuse(record, byId.has(record.id) ? 'its id is used twice' : faultOfShape(record));
    byId.set(record.id, record);
  });
  yield* portion(shapes, 0, 0.7);
  const riders: DocumentRecord[] = [];
  const references = stepThrough(records, (record) => {
    refuse(record, faultOf(byId, record));
    // Its ends have just been looked up, so this costs far less now than in a pass of its own.
    if (endsOnLine(byId, record)) riders.push(record);
  });
  yield* portion(references, 0.7, 1);
  for (const { edge, fault } of unfoundedEnds(byId, riders)) refuse(edge, fault);
}

export function verifyRecords(records: readonly DocumentRecord[]): void {
  finish(verifying(records));
}
