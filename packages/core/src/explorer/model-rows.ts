// Which records the explorer lists, and as what.

import {
  RESOURCE,
  showableText,
  type DiagramRecord,
  type DocumentRecord,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import { elementNameOf } from '../elements/names';

export type RowRecord = ElementRecord | DiagramRecord;

/** A diagram that no element owns is left to the tabs. */
export function hasRow(
  { types, faults }: EditDomain,
  record: DocumentRecord | undefined,
): record is RowRecord {
  if (record?.kind !== 'element') return record?.kind === 'diagram' && record.parent !== undefined;
  const type = types.inherited(record.type, 'hasRow');
  return !type || faults.guard(type, 'listing an element', () => type.hasRow?.(record)) !== false;
}

export function rowTextOf(domain: EditDomain, record: RowRecord): string {
  if (record.kind === 'diagram') return showableText(record.name);
  const { types, faults, store } = domain;
  const type = types.inherited(record.type, 'rowText');
  const text = faults.guard(type, 'naming a row', () => type?.rowText?.(record, store));
  return showableText(
    typeof text === 'string' && text !== '' ? text : elementNameOf(domain, record),
  );
}

/** Its diagrams, then its elements, and at the top level last of all the resources. */
export function rowRecordsIn(domain: EditDomain, owner: RecordId | undefined): RowRecord[] {
  const [diagrams, elements, resources]: [RowRecord[], RowRecord[], RowRecord[]] = [[], [], []];
  for (const record of domain.store.ownedBy(owner)) {
    if (!hasRow(domain, record)) continue;
    if (record.kind === 'diagram') diagrams.push(record);
    else (record.type === RESOURCE ? resources : elements).push(record);
  }
  return diagrams.concat(elements, resources);
}
