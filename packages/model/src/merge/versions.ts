import { ORIGIN, add, type Point } from '@armature/geometry';
import type { DocumentRecord, RecordId } from '../records';
import { MAX_NESTING } from '../store/integrity';

export type Side = 'ours' | 'theirs';
export const SIDES: readonly Side[] = ['ours', 'theirs'];

export function opposite(side: Side): Side {
  return side === 'ours' ? 'theirs' : 'ours';
}

/** Something as the common ancestor has it, and as each side does. */
export type Three<Value> = Readonly<Record<Side | 'base', Value>>;

export function mapThree<From, To>(three: Three<From>, map: (one: From) => To): Three<To> {
  return { base: map(three.base), ours: map(three.ours), theirs: map(three.theirs) };
}

export function listUnder<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** One version's records by id. Unlike a store it costs little to make, and need not be sound. */
export class Version {
  readonly records = new Map<RecordId, DocumentRecord>();
  private children: Map<RecordId | undefined, RecordId[]> | undefined;

  constructor(records: Iterable<DocumentRecord>) {
    for (const record of records) this.records.set(record.id, record);
  }

  get(id: RecordId | undefined): DocumentRecord | undefined {
    return id === undefined ? undefined : this.records.get(id);
  }

  /** In no order. Records may be replaced after the first call, but not given other parents. */
  childrenOf(parent: RecordId | undefined): DocumentRecord[] {
    if (!this.children) {
      this.children = new Map();
      for (const record of this.records.values())
        listUnder(this.children, record.parent, record.id);
    }
    return (this.children.get(parent) ?? []).flatMap((id) => this.get(id) ?? []);
  }
}

/** As much of a document as comparing it takes. */
export type Tree = Pick<Version, 'get' | 'childrenOf'>;

/** The record, and then those round it. */
export function lineageOf(tree: Tree, id: RecordId | undefined): DocumentRecord[] {
  const lineage: DocumentRecord[] = [];
  for (let at = tree.get(id); at && lineage.length <= MAX_NESTING; at = tree.get(at.parent)) {
    lineage.push(at);
  }
  return lineage;
}

/** Where a node's corner is on its diagram. */
export function originOf(tree: Tree, id: RecordId): Point {
  return lineageOf(tree, id).reduce(
    (sum, one) => (one.kind === 'node' ? add(sum, one) : sum),
    ORIGIN,
  );
}
