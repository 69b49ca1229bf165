export { valueAt, withValues } from './clashes';
export { editedFieldsOf, isAutomatic, isBand, isRow, keepsMiddle } from './derived';
export { mergeDocuments, type Conflict, type Merged, type MergeOptions } from './documents';
export { SIDES, lineageOf, listUnder, originOf, type Side, type Tree } from './versions';
export { driftOf } from './frames';
