export { withValues } from './clashes';
export { mergeDocuments, type Conflict, type Merged, type MergeOptions } from './documents';
export { editedFieldsOf, isBand, isRow } from './derived';
export { SIDES, Version, type Side } from './versions';
