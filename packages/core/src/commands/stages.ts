import { compose, type Change, type DocumentRecord, type RecordId } from '@armature/model';

/** What one transaction did. It leaves a sound document. A very large command runs in several. */
export type Stage = readonly Change[];

/** The stages that do `stages` and then `next`, and are no more in number. */
export function extended(stages: readonly Stage[], next: Stage): Stage[] {
  return [...stages.slice(0, -1), compose(stages.at(-1) ?? [], next)];
}

/** With one change for each record. */
export function netChangesOf(stages: readonly Stage[]): readonly Change[] {
  if (stages.length < 2) return stages[0] ?? [];
  const all = new Array<Change>().concat(...stages);
  // Among nothing but creations, or nothing but deletions, no record comes twice.
  const isPlain = all.every(({ before }) => !before) || all.every(({ after }) => !after);
  return isPlain ? all : compose([], all);
}

/**
 * The stages with each record that `made` has removed as it was at that moment, so that going back
 * the other way also brings back what others had done to it.
 */
export function withRemoved(stages: readonly Stage[], made: readonly Change[]): readonly Stage[] {
  const removed = new Map<RecordId, DocumentRecord | undefined>();
  for (const { id, before, after } of made) if (!after) removed.set(id, before);
  if (removed.size === 0) return stages;
  const seen = new Set<RecordId>();
  const repeated = new Set<RecordId>();
  for (const { id } of stages.flat()) (seen.has(id) ? repeated : seen).add(id);
  const update = (change: Change): Change => {
    const record = repeated.has(change.id) ? undefined : removed.get(change.id);
    if (!record || record === (change.before ?? change.after)) return change;
    return change.before ? { ...change, before: record } : { ...change, after: record };
  };
  return stages.map((stage) => stage.map(update));
}
