import { compareSiblings } from '../order';
import type { DocumentRecord, RecordId } from '../records';

const NONE: readonly never[] = [];
/** Changes in the midst of a longer list are gathered, since each would shift all the rest. */
const LONGEST_SHIFTED = 256;
/** Past this many gathered changes, the list is built afresh. */
const MOST_SHIFTS = 8;

interface Replacement<Child> {
  readonly before: Child | undefined;
  readonly after: Child | undefined;
}

/** Where the record is, or would be, among its sorted siblings. */
function positionAmong(sorted: readonly DocumentRecord[], record: DocumentRecord): number {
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

/** Returns whether the change could be made without shifting any other child. */
function changeInPlace<Child extends DocumentRecord>(
  list: Child[],
  before: Child | undefined,
  after: Child | undefined,
): boolean {
  const last = list[list.length - 1];
  if (before && after) {
    if (before.order !== after.order) return false;
    list[positionAmong(list, before)] = after;
  } else if (after) {
    if (last && compareSiblings(last, after) > 0) return false;
    list.push(after);
  } else {
    if (last !== before) return false;
    list.pop();
  }
  return true;
}

function shift<Child extends DocumentRecord>(
  list: Child[],
  { before, after }: Replacement<Child>,
): void {
  if (before) list.splice(positionAmong(list, before), 1);
  if (after) list.splice(positionAmong(list, after), 0, after);
}

/** Sorted lists of records, by parent. */
export class ChildLists<Child extends DocumentRecord> {
  private readonly lists = new Map<RecordId | undefined, Child[]>();
  /** By parent, and then by child. */
  private readonly gathered = new Map<RecordId | undefined, Map<RecordId, Replacement<Child>>>();

  of(parent: RecordId | undefined): readonly Child[] {
    if (this.gathered.size > 0) this.catchUp(parent);
    return this.lists.get(parent) ?? NONE;
  }

  replace(before: Child | undefined, after: Child | undefined): void {
    if (before && after && before.parent === after.parent) {
      return this.replaceIn(before.parent, before, after);
    }
    if (before) this.replaceIn(before.parent, before, undefined);
    if (after) this.replaceIn(after.parent, undefined, after);
  }

  /** Enters all that was gathered, so that no list holds on to a record that is gone. */
  settle(): void {
    for (const parent of this.gathered.keys()) this.catchUp(parent);
  }

  private replaceIn(
    parent: RecordId | undefined,
    before: Child | undefined,
    after: Child | undefined,
  ): void {
    let list = this.lists.get(parent);
    if (!list) this.lists.set(parent, (list = []));
    if (this.gathered.has(parent)) return this.gather(parent, { before, after });
    if (!changeInPlace(list, before, after)) {
      if (list.length > LONGEST_SHIFTED) this.gather(parent, { before, after });
      else shift(list, { before, after });
    }
    if (list.length === 0) this.lists.delete(parent);
  }

  private gather(parent: RecordId | undefined, replacement: Replacement<Child>): void {
    let changes = this.gathered.get(parent);
    if (!changes) this.gathered.set(parent, (changes = new Map()));
    const { before, after } = replacement;
    const id = (before ?? after)?.id ?? '';
    const earlier = changes.get(id);
    changes.set(id, earlier ? { before: earlier.before, after } : replacement);
  }

  private catchUp(parent: RecordId | undefined): void {
    const changes = this.gathered.get(parent);
    if (!changes) return;
    this.gathered.delete(parent);
    let list = this.lists.get(parent) ?? [];
    if (changes.size <= MOST_SHIFTS) {
      for (const change of changes.values()) shift(list, change);
    } else {
      list = list.filter(({ id }) => !changes.has(id));
      for (const { after } of changes.values()) if (after) list.push(after);
      list.sort(compareSiblings);
    }
    if (list.length > 0) this.lists.set(parent, list);
    else this.lists.delete(parent);
  }
}
