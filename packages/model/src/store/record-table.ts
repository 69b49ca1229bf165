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
  private readonly referrers = new Map<RecordId, RecordId[]>();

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
    return this.referrers.get(id)?.flatMap((referrer) => this.get(referrer) ?? []) ?? NONE;
  }

  /** Sets a record, or with `undefined` removes it. */
  write(id: RecordId, after: DocumentRecord | undefined): void {
    const before = this.get(id);
    if (after) this.writableShard(id).set(id, after);
    else this.writableShard(id).delete(id);

    this.views.replace(isView(before) ? before : undefined, isView(after) ? after : undefined);
    this.others.replace(isView(before) ? undefined : before, isView(after) ? undefined : after);
    this.indexReferences(id, referredIds(before), referredIds(after));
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

  private indexReferences(id: RecordId, before: RecordId[], after: RecordId[]): void {
    for (const dropped of before.filter((other) => !after.includes(other))) {
      const list = this.referrers.get(dropped) ?? [];
      list.splice(list.lastIndexOf(id), 1);
      if (list.length === 0) this.referrers.delete(dropped);
    }
    for (const gained of after.filter((other) => !before.includes(other))) {
      const list = this.referrers.get(gained);
      if (list) list.push(id);
      else this.referrers.set(gained, [id]);
    }
  }
}

function referredIds(record: DocumentRecord | undefined): RecordId[] {
  return record ? [...new Set(referencesOf(record).map(([, id]) => id))] : [];
}
