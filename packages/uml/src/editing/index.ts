// What another package needs in order to edit a model, and to word its members.

export { attributeEdits, operationEdits, roleEdits } from '../text/member-edits';
export { parametersOf } from '../text/members';
export { unquote } from '../text/syntax';
export { templateText } from '../text/templates';
export { IMPLIED, isImplied, isMerelyImplied } from '../text/type-names';
export { boundsOf, boundsText, oneLine, valueText } from '../text/values';
export { isNavigable, navigabilityEdits, roleNameFor } from './associations';
export { add, newElement } from './writing';
