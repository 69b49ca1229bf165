// Comparing and merging versions of a document. None of it is needed until there are two.

export { Comparison } from './comparison';
export { conflictMarks } from './conflict-marks';
export { wordConflict } from './conflict-words';
export type { Difference } from './difference';
export { markKindOf, type MarkKind } from './marks';
export { mergeVersions } from './merging';
export { outlineOf } from './outline';
export type { PlacedMark } from './placing';
export { revealRecord } from './revealing';
export { conflictsIn } from './reconciling';
export { settling } from './settling';
export { ShownDifferences } from './shown-differences';
export { respelled } from './respelling';
