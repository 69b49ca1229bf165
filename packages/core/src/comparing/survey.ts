import type { RecordId } from '@armature/model';
import type { Pair } from './difference';
import type { Movements } from './movements';

/** What is worked out once for all the records of a comparison. */
export interface Survey extends Pair {
  readonly movements: Movements;
  readonly refitted: ReadonlySet<RecordId>;
  /** For each, whether it is now later among its siblings. */
  readonly reordered: ReadonlyMap<RecordId, boolean>;
}
