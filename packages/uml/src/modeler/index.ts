// The modeler API. docs/modeler.md describes it.

export type { ConstraintResult, OclResult } from '../ocl';
export {
  defineProfile,
  type ProfileDefinition,
  type StereotypeDefinition,
} from '../profiles/definition';
export type { DiagramHelper, DiagramRef } from './diagrams';
export type { DocumentHelper, NewModelOptions } from './documents';
export type { ElementHelper, PropertyValue, PropertyValues } from './elements';
export { filters, whenSelected, type ElementFilter, type Filters } from './filters';
export type { ModelFile, ModelStorage, ModelerHost, PendingDocument } from './host';
export { UML_IDS } from './ids';
export type { IndexHelper, IndexHit, IndexResult } from './model-index';
export { createModeler, type Modeler, type OclHelper, type QueryHelper } from './modeler';
export type { ProfileHelper } from './profiles';
export type { ElementRef } from './references';
export type { ElementQuery, Summary } from './search';
export type { AsTyped, Typed } from './typed';
export type { UiHelper } from './ui';
