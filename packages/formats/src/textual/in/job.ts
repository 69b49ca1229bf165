import type { ImportLayout } from '@armature/core';
import type { Studio } from '@armature/drafting';
import type { RecordId } from '@armature/model';
import type { Remarks } from './source';

/** One diagram that is to be drawn, in a studio of its own. */
export interface Job {
  /** The diagram's. The ids of all else are derived from it. */
  readonly id: RecordId;
  readonly name: string;
  readonly order: string;
  readonly format: string;
  readonly studio: Studio;
  readonly layOut: ImportLayout | undefined;
  readonly remarks: Remarks;
}
