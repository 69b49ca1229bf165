import { MERGED_FIELDS, type DocumentRecord, type NodeRecord, type RecordId } from '../records';
import { isPlainObject, keysOfEither, ownField, sameValue } from './values';

/** A creation has no `before`, and a deletion no `after`. */
export interface Change {
  readonly id: RecordId;
  readonly before: DocumentRecord | undefined;
  readonly after: DocumentRecord | undefined;
}

/** `load` replaces the whole document. `outside` is any writer but the command stack. */
export type ChangeOrigin = 'command' | 'undo' | 'redo' | 'load' | 'outside';

/** What one transaction did, with one change for each record that it touched. */
export interface ChangeSet {
  readonly origin: ChangeOrigin;
  readonly changes: readonly Change[];
}

/** The nodes that the changes have made, as far as they meet a condition. */
export function createdNodes(
  changes: readonly Change[],
  condition: (node: NodeRecord) => boolean,
): NodeRecord[] {
  const nodes: NodeRecord[] = [];
  changes.forEach(({ before, after }) => {
    if (!before && after?.kind === 'node' && condition(after)) nodes.push(after);
  });
  return nodes;
}

/** Whether it changes nothing of a node but its place in its parent. */
export function isOnlyMove({ before, after }: Change): boolean {
  if (before?.kind !== 'node' || after?.kind !== 'node') return false;
  return sameValue({ ...before, x: after.x, y: after.y }, after);
}

/** The changes that turn one version of a document's records into another. */
export function changesBetween(
  former: readonly DocumentRecord[],
  latter: readonly DocumentRecord[],
): Change[] {
  const unmatched = new Map(former.map((record) => [record.id, record]));
  const changes: Change[] = [];
  for (const after of latter) {
    const before = unmatched.get(after.id);
    unmatched.delete(after.id);
    if (!sameValue(before, after)) changes.push({ id: after.id, before, after });
  }
  unmatched.forEach((before, id) => changes.push({ id, before, after: undefined }));
  return changes;
}

export function invert(changes: readonly Change[]): Change[] {
  return changes.map(invertOne).reverse();
}

/** The changes that do `first` and then `second`. */
export function compose(first: readonly Change[], second: readonly Change[]): Change[] {
  const byId = new Map(first.map((change) => [change.id, change]));
  for (const change of second) {
    const earlier = byId.get(change.id);
    const before = earlier ? replay(invertOne(earlier), change.before) : change.before;
    byId.set(change.id, { ...change, before });
  }
  return [...byId.values()].filter(({ before, after }) => !sameValue(before, after));
}

function invertOne({ id, before, after }: Change): Change {
  return { id, before: after, after: before };
}

function replayValue(before: unknown, after: unknown, current: unknown): unknown {
  if (sameValue(before, after)) return current;
  if (sameValue(before, current)) return after;
  return current;
}

/** Replays field by field, and within the merged fields key by key. */
function replayFields(before: unknown = {}, after: unknown = {}, current: unknown = {}): unknown {
  if (!isPlainObject(before) || !isPlainObject(after) || !isPlainObject(current)) return current;
  const entries = [...keysOfEither(after, current)]
    .map((key): [string, unknown] => {
      const replayOne = MERGED_FIELDS.some((field) => field === key) ? replayFields : replayValue;
      return [key, replayOne(ownField(before, key), ownField(after, key), ownField(current, key))];
    })
    .filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/**
 * The record that results from making a change again on `current`. A field that someone else
 * has replaced since keeps their value, and a record that they deleted stays deleted.
 */
export function replay(
  { before, after }: Change,
  current: DocumentRecord | undefined,
): DocumentRecord | undefined {
  if (current === before || !after) return after;
  if (!before || !current) return current;
  // Every field comes from one of two versions of the same record.
  return replayFields(before, after, current) as DocumentRecord;
}
