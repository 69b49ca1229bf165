import { compareSiblings } from '../order';
import {
  isView,
  referencesOf,
  type DocumentRecord,
  type RecordId,
  type ViewRecord,
} from '../records';
import type { ModelReader } from './reader';

/** The records, spread over many maps so that an edit copies only the maps that it touches. */
export type Shards = readonly ReadonlyMap<RecordId, DocumentRecord>[];

const SHARD_COUNT = 256;
const NONE: readonly never[] = [];

function shardOf(id: RecordId): number {
  let hash = 0;
  for (let index = 0; index < id.length; index++) hash = (hash * 31 + id.charCodeAt(index)) | 0;
  return (hash >>> 0) % SHARD_COUNT;
}

/** Sorted lists of records, by parent. */
class ChildLists<Child extends DocumentRecord> {
  private readonly lists = new Map<RecordId | undefined, Child[]>();

  of(parent: RecordId | undefined): readonly Child[] {
    return this.lists.get(parent) ?? NONE;
  }

  replace(before: Child | undefined, after: Child | undefined): void {
    if (before) {
      const list = this.lists.get(before.parent) ?? [];
      const index = positionIn(list, before);
      if (after && after.parent === before.parent && after.order === before.order) {
        list[index] = after;
        return;
      }
      list.splice(index, 1);
      if (list.length === 0) this.lists.delete(before.parent);
    }
    if (after) {
      const list = this.lists.get(after.parent);
      if (list) list.splice(positionIn(list, after), 0, after);
      else this.lists.set(after.parent, [after]);
    }
  }
}

function positionIn(sorted: readonly DocumentRecord[], record: DocumentRecord): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const other = sorted[middle];
    if (other && compareSiblings(other, record) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each record, those that refer to it. */
class Referrers {
  private readonly members = new Map<RecordId, Map<RecordId, DocumentRecord>>();
  /** Made on demand, so that neither a write nor a repeated read walks a busy record's list. */
  private readonly lists = new Map<RecordId, readonly DocumentRecord[]>();

  of(id: RecordId): readonly DocumentRecord[] {
    const members = this.members.get(id);
    if (!members) return NONE;
    const list = this.lists.get(id) ?? [...members.values()];
    this.lists.set(id, list);
    return list;
  }

  replace(before: DocumentRecord | undefined, after: DocumentRecord | undefined): void {
    const referred = after ? referencesOf(after).map(([, id]) => id) : [];
    if (before) {
      for (const [, id] of referencesOf(before)) {
        if (!referred.includes(id)) this.drop(id, before);
      }
    }
    if (after) referred.forEach((id) => this.enter(id, after));
  }

  private enter(id: RecordId, referrer: DocumentRecord): void {
    this.members.set(id, (this.members.get(id) ?? new Map()).set(referrer.id, referrer));
    this.lists.delete(id);
  }

  private drop(id: RecordId, referrer: DocumentRecord): void {
    const members = this.members.get(id);
    members?.delete(referrer.id);
    if (members?.size === 0) this.members.delete(id);
    this.lists.delete(id);
  }
}

/** The records and the indexes derived from them, kept in step on every write. */
export class RecordTable implements ModelReader {
  private readonly shards = Array.from(
    { length: SHARD_COUNT },
    () => new Map<RecordId, DocumentRecord>(),
  );
  /** The shards that no snapshot shares, and that can therefore be written in place. */
  private readonly unshared = new Set<number>();
  private readonly views = new ChildLists<ViewRecord>();
  private readonly others = new ChildLists<DocumentRecord>();
  private readonly referrers = new Referrers();

  get(id: RecordId): DocumentRecord | undefined {
    return this.shards[shardOf(id)]?.get(id);
  }

  viewsIn(parent: RecordId): readonly ViewRecord[] {
    return this.views.of(parent);
  }

  ownedBy(parent?: RecordId): readonly DocumentRecord[] {
    return this.others.of(parent);
  }

  referrersOf(id: RecordId): readonly DocumentRecord[] {
    return this.referrers.of(id);
  }

  /** Sets a record, or with `undefined` removes it. */
  write(id: RecordId, after: DocumentRecord | undefined): void {
    const before = this.get(id);
    if (after) this.writableShard(id).set(id, after);
    else this.writableShard(id).delete(id);

    this.views.replace(isView(before) ? before : undefined, isView(after) ? after : undefined);
    this.others.replace(isView(before) ? undefined : before, isView(after) ? undefined : after);
    this.referrers.replace(before, after);
  }

  /** The records as they are now. Later writes leave it untouched. */
  snapshot(): Shards {
    this.unshared.clear();
    return [...this.shards];
  }

  private writableShard(id: RecordId): Map<RecordId, DocumentRecord> {
    const index = shardOf(id);
    const shard = this.shards[index];
    if (shard && this.unshared.has(index)) return shard;
    this.unshared.add(index);
    return (this.shards[index] = new Map(shard));
  }
}
