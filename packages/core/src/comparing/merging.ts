import {
  changesBetween,
  derivedId,
  isView,
  type Change,
  type DocumentData,
  type DocumentRecord,
  type MergeRules,
  type RecordId,
} from '@armature/model';
import { mergeDocuments, type Merged, type MergeOptions } from '@armature/model/merge';
import { renamed } from '../arranging/fragment';
import type { EditDomain } from '../editor/domain';
import { scratchDomain } from '../editor/scratch';
import { rulesFor } from './edition';
import { reachOf, reconcile } from './reconciling';

function rulesOf(domain: EditDomain): MergeRules {
  return {
    holdsOne: (element, name) => rulesFor(domain, element)?.holdsOne?.(element, name) ?? false,
    isIncidental: (element, name) =>
      rulesFor(domain, element)?.isIncidental?.(element, name) ?? false,
    seatOf: (element, model) => rulesFor(domain, element)?.seatOf?.(element, model),
  };
}

/** New views get ids that follow from what they show, so that merging twice gives the same bytes. */
function withChanges(
  records: readonly DocumentRecord[],
  changes: readonly Change[],
): DocumentRecord[] {
  const byId = new Map(records.map((record) => [record.id, record]));
  const newIds = new Map<RecordId, RecordId>();
  for (const { id, before, after } of changes) {
    if (before || !isView(after)) continue;
    const derived = derivedId(
      newIds.get(after.parent) ?? after.parent,
      after.type,
      after.element ?? '',
    );
    if (!byId.has(derived)) newIds.set(id, derived);
  }
  for (const { id, after } of changes) {
    if (after) byId.set(id, isView(after) ? renamed(after, newIds) : after);
    else byId.delete(id);
  }
  return [...byId.values()];
}

/**
 * As `mergeDocuments`, with the rules of the domain's languages, which must have been loaded. Views
 * are then brought into step with the merged elements. The domain's own document plays no part.
 */
export function mergeVersions(
  domain: EditDomain,
  base: DocumentData,
  ours: DocumentData,
  theirs: DocumentData,
  names: Pick<MergeOptions, 'ours' | 'theirs'> = {},
): Merged {
  const merged = mergeDocuments(base, ours, theirs, { ...names, rules: rulesOf(domain) });
  const { records } = merged.data;
  const [sinceOurs, sinceTheirs] = [
    changesBetween(ours.records, records),
    changesBetween(theirs.records, records),
  ];
  if (sinceOurs.length === 0 || sinceTheirs.length === 0) return merged;

  const scratch = scratchDomain(domain, records);
  const { store } = scratch;
  const reachedByOne = reachOf(store, sinceOurs);
  const ids = [...reachOf(store, sinceTheirs)].filter((id) => reachedByOne.has(id)).sort();
  const { changes } = store.transact('outside', (tx) => reconcile(scratch, tx, ids));
  return { ...merged, data: { ...merged.data, records: withChanges(records, changes) } };
}
