// Comparing and merging versions of a document. None of it is needed until there are two.

export { Comparison } from './comparison';
export { wordConflict, type ConflictWords } from './conflict-words';
export type { Difference, DifferenceKind } from './difference';
export { markKindOf, marksOn, viewsFor, type DifferenceMark, type MarkKind } from './marks';
export { mergeVersions } from './merging';
export { outlineOf } from './outline';
export { revealRecord } from './revealing';
export { conflictsIn, settling } from './settling';
