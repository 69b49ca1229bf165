import { InputError } from '../errors';
import { verifyRecords } from '../file/verify';
import type { DocumentRecord } from '../records';
import { repairing } from '../repair';
import { finish } from '../steps';

/**
 * Mends, as in a damaged file, what a side had that was unsound already, and the few things that
 * two sound sides can get wrong between them, such as two lines that end on each other.
 */
export function soundRecords(records: readonly DocumentRecord[]): readonly DocumentRecord[] {
  try {
    verifyRecords(records);
    return records;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const mended = finish(repairing(records)).records;
  // Only records that are nested too deep cannot be mended.
  verifyRecords(mended);
  return mended;
}
