export type { Limits } from './budget';
export type { Completion, Completions } from './completion';
export { explain, OclError } from './errors';
export { checkSyntax, Ocl, type Expression } from './ocl';
export { tokenize, type Token } from './syntax/tokens';
export { commonTypeOf } from './types/conformance';
export type {
  Body,
  ClassType,
  EnumerationType,
  Metamodel,
  ModelType,
  Operation,
  Property,
} from './types/metamodel';
export {
  ANY,
  BOOLEAN,
  BUILT_IN_TYPES,
  COLLECTION_KINDS,
  collectionKind,
  collectionOf,
  INTEGER,
  REAL,
  STRING,
  typeName,
  UNLIMITED_NATURAL,
  type Type,
} from './types/types';
export { collect } from './values/collections';
export { toJson, toText, type Json } from './values/output';
export { typeOf } from './values/typing';
export {
  Collection,
  EnumerationLiteral,
  Invalid,
  ModelObject,
  Tuple,
  TypeValue,
  UNLIMITED,
  type Defined,
  type Value,
} from './values/values';
