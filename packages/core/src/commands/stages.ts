import { compose, type Change } from '@armature/model';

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
