// A deletion stands unless the other side has edited what was deleted, or come to need it. Then all
// that went with it is brought back, and is one conflict.

import { needsOf, supportsOf } from '../needs';
import {
  EDGE_ENDS,
  isView,
  type ConflictValue,
  type DocumentRecord,
  type RecordId,
} from '../records';
import { sameValue } from '../store/values';
import { valueAt, valuesAt, withValues, type Path } from './clashes';
import { placeOf } from './cycles';
import { editedFieldsOf, isRow } from './derived';
import type { Dispute, Draft } from './draft';
import { pathsOfEnd } from './geometry';
import { listUnder, opposite, type Side } from './versions';

function referencePathsOf(record: DocumentRecord): Path[] {
  if (record.kind !== 'element') return isView(record) ? [['layer'], ['asset']] : [];
  return Object.keys(record.references ?? {}).map((name) => ['references', name]);
}

function idsAt(record: DocumentRecord | undefined, path: Path): unknown[] {
  return [valueAt(record, path) ?? []].flat();
}

/** One deletion that has been taken back. */
interface Revival {
  readonly deleter: Side;
  readonly members: RecordId[];
  readonly causes: Set<RecordId>;
}

class Reviver {
  readonly revivals: Revival[] = [];
  readonly revivalOf = new Map<RecordId, Revival>();
  /** The deleted records that went with each deleted record. */
  private readonly dependents = new Map<RecordId, DocumentRecord[]>();

  constructor(private readonly draft: Draft) {
    for (const id of draft.differing) {
      const record = draft.deleted.has(id) && draft.records.get(id);
      if (!record) continue;
      for (const support of supportsOf(record)) listUnder(this.dependents, support, record);
    }
  }

  /** Brings a record back if it is deleted, and notes the record on whose account. */
  demand(id: RecordId, cause: RecordId): void {
    const deleter = this.draft.deleted.get(id);
    if (deleter) this.revive(id, { deleter, members: [], causes: new Set() });
    this.revivalOf.get(id)?.causes.add(cause);
  }

  private revive(first: RecordId, revival: Revival): void {
    const { deleted, records } = this.draft;
    this.revivals.push(revival);
    const waiting = [first];
    for (let id = waiting.pop(); id !== undefined; id = waiting.pop()) {
      const record = records.get(id);
      if (!record || !deleted.delete(id)) continue;
      revival.members.push(id);
      this.revivalOf.set(id, revival);
      for (const need of needsOf(record)) waiting.push(need);
      for (const dependent of this.dependents.get(id) ?? []) {
        if (!supportsOf(dependent).some((support) => deleted.has(support)))
          waiting.push(dependent.id);
      }
    }
  }
}

/** A new row of a shape that is gone, or for a member that is, was nobody's doing. It goes too. */
function dropIdleRows({ differing, records, deleted, versions }: Draft): void {
  for (const id of differing) {
    const record = records.get(id);
    if (!record || versions.base.get(id)) continue;
    const deleter = supportsOf(record)
      .map((support) => deleted.get(support))
      .find(Boolean);
    if (deleter && isRow(versions[opposite(deleter)], record)) deleted.set(id, deleter);
  }
}

/** Puts back the references that a side lost only by deleting what is now back. */
function restoreReferences(draft: Draft, revivalOf: ReadonlyMap<unknown, Revival>): void {
  const { records, versions, deleted } = draft;
  const isGone = (id: unknown): boolean =>
    typeof id !== 'string' || !records.has(id) || deleted.has(id);
  for (const id of draft.differing) {
    const base = versions.base.get(id);
    for (const path of base ? referencePathsOf(base) : []) {
      const record = records.get(id);
      const old = idsAt(base, path);
      const { deleter } = old.map((one) => revivalOf.get(one)).find(Boolean) ?? {};
      if (!record || !deleter || !versions[deleter].get(id)) continue;
      const left = old.filter((one) => versions[deleter].get(String(one)));
      if (!sameValue(idsAt(versions[deleter].get(id), path), left)) continue;
      if (path[0] === 'layer' && record.parent !== base?.parent) continue;
      const kept = idsAt(versions[opposite(deleter)].get(id), path).filter((one) => !isGone(one));
      const value = path[0] === 'references' && kept.length > 0 ? kept : kept[0];
      records.set(id, withValues(record, [{ field: path[0], key: path[1], value }]));
    }
  }
}

/** What spares a record that the deleting side still has, and that the other has tied to the deleted. */
function untying(draft: Draft, id: RecordId, revival: Revival, reviver: Reviver): ConflictValue[] {
  const { deleter } = revival;
  const [own, tied] = [draft.versions[deleter].get(id), draft.versions[opposite(deleter)].get(id)];
  if (!own || !tied) return [];
  const isTied = (path: Path): boolean =>
    idsAt(tied, path).some((one) => reviver.revivalOf.get(String(one)) === revival);
  const ends = EDGE_ENDS.filter((end) => isTied([end])).flatMap(pathsOfEnd);
  const others = [['element'] as const, ...referencePathsOf(tied)].filter(isTied);
  const paths = [...ends, ...others].filter(
    (path) => (valueAt(own, path) ?? valueAt(tied, path)) !== undefined,
  );
  return [...(isTied(['parent']) ? placeOf(draft, id, deleter) : []), ...valuesAt(own, paths)];
}

function disputeOf(draft: Draft, revival: Revival, reviver: Reviver): Dispute {
  const { deleter, members, causes } = revival;
  const isRoot = (id: RecordId): boolean => {
    const record = draft.records.get(id);
    return !!record && !supportsOf(record).some((one) => reviver.revivalOf.get(one) === revival);
  };
  // The first is the nearest to what the other side touched.
  const roots = members.filter(isRoot);
  const [subject = ''] = [...roots, ...members];
  const needs = [...causes].sort();
  const values = needs.flatMap((id) => untying(draft, id, revival, reviver));
  const deleting = {
    deletes: roots.length > 0 ? roots : members,
    ...(values.length > 0 && { values }),
  };
  const [ours, theirs] = deleter === 'ours' ? [deleting, { needs }] : [{ needs }, deleting];
  return { type: 'deletion', subject, ours, theirs };
}

/** How a row looks is not worth keeping the row for. */
function isEdited({ versions }: Draft, record: DocumentRecord, deleter: Side): boolean {
  const keeper = versions[opposite(deleter)];
  return !isRow(keeper, record) && editedFieldsOf(versions.base, keeper, record.id).length > 0;
}

/**
 * `held` are the values that other conflicts keep. What those refer to must be there to be chosen.
 * A side that still has one of the `disputed` records has chosen to keep it.
 */
export function weighDeletions(
  draft: Draft,
  held: readonly ConflictValue[],
  disputed: readonly RecordId[],
): Dispute[] {
  const { records, deleted } = draft;
  if (deleted.size === 0) return [];
  dropIdleRows(draft);
  const deleters = new Map(deleted);
  const reviver = new Reviver(draft);
  for (const id of draft.differing) {
    const [record, deleter] = [records.get(id), deleters.get(id)];
    if (!record || record.kind === 'conflict') continue;
    if (!deleter) for (const need of needsOf(record)) reviver.demand(need, id);
    else if (isEdited(draft, record, deleter)) reviver.demand(id, id);
  }
  for (const id of disputed) reviver.demand(id, id);
  for (const value of held) {
    const record = records.get(value.id);
    for (const need of record ? needsOf(withValues(record, [value])) : [])
      reviver.demand(need, value.id);
  }
  restoreReferences(draft, reviver.revivalOf);
  return reviver.revivals.map((revival) => disputeOf(draft, revival, reviver));
}
