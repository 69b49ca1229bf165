import { ViewPart } from '../diagram/view-part';
import { actions } from '../editor/actions';
import { followUps } from '../editor/domain';
import { withPrecedence, type Extension } from '../extension/facet';
import { Role, providePolicy } from '../parts/policy';
import { keepCanonical } from './canonical';
import { deleteFromModel, elementComponentPolicy } from './deleting';
import { followRelationships } from './relationship-views';
import { resourceType } from './resources';
import { elementTypes } from './types';

export type { Derivation } from './derivations';
export { cutCommand } from './deleting';
export { ownerPathOf, typeNameOf } from './names';
export { asShown, present } from './presentation';
export type { TypeRegistry } from './registry';
export * from './types';
export { viewAdvice, type ViewAdvice, type ViewChange } from './view-rules';
export { factoryFor, viewTypeFor, viewsOfElement, type ViewFactory } from './view-types';

/** Keeps views in step with the elements that they show. */
export const elementViews: Extension = [
  actions.of(deleteFromModel),
  elementTypes.of(resourceType),
  // Ahead of the stock policy, and of the follow-ups that measure what these make.
  withPrecedence('low', [
    providePolicy(Role.component, ViewPart, elementComponentPolicy, ({ model }) => !!model.element),
    followUps.of(keepCanonical, followRelationships),
  ]),
];
