// What another package needs in order to edit a model, and to word its members.

export { parametersOf } from '../text/members';
export { isImplied, isMerelyImplied } from '../text/type-names';
export { boundsOf, oneLine, valueText } from '../text/values';
export { navigabilityEdits, roleNameFor } from './associations';
export { add, newElement } from './writing';
