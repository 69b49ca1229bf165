export * from './edits/dependents';
export * from './edits/edit';
export * from './edits/forecast';
export * from './edits/perform';
export * from './emitter';
export * from './errors';
export * from './file/conflict-markers';
export * from './file/decode';
export * from './file/document';
export * from './file/parse';
export * from './file/quick-check';
export {
  FIELD_SCHEMAS,
  FIELD_SHORTCUTS,
  MAX_COORDINATE,
  faultOfShape,
  firstIssue,
} from './file/schema';
export * from './file/serialize';
export * from './file/verify';
export * from './ids';
export * from './label';
export * from './limits';
export type { MergeRules } from './merge/rules';
export { needsOf } from './needs';
export * from './order';
export * from './paragraphs';
export * from './queue';
export * from './records';
export * from './reordering';
export * from './resources';
export * from './steps';
export * from './store/change-set';
export { MAX_NESTING } from './store/integrity';
export * from './store/reader';
export * from './store/store';
export type { Transaction } from './store/transaction';
export { isPlainObject, sameValue, withFields, withoutUndefined } from './store/values';
export * from './style';
