import { randomId } from '../ids';
import { orderBetween } from '../order';
import type { DocumentRecord } from '../records';
import type { PlainObject } from '../store/values';

export const FORMAT_NAME = 'armature';
export const FORMAT_VERSION = 1;

/** What a file holds beside the records that this version understands. Saved back as it was. */
export interface DocumentExtras {
  /** The version of each extension whose data the document holds. */
  readonly extensions?: Readonly<Record<string, number>>;
  readonly unknownHeader?: PlainObject;
  readonly unknownRecords?: readonly PlainObject[];
}

export interface DocumentData extends DocumentExtras {
  readonly records: readonly DocumentRecord[];
}

export const FREEFORM = 'freeform';

export function blankDocument(): DocumentData {
  const order = orderBetween();
  return {
    records: [{ id: randomId(), kind: 'diagram', type: FREEFORM, name: 'Diagram 1', order }],
  };
}
