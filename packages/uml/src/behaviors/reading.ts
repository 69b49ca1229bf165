// What readers and writers of files need to know of state machines and activities.

export { columns as swimlanes } from '../activities/containers';
export { waitsForTime } from '../activities/kinds';
export { pinView } from '../activities/shapes';
export { actionText } from '../activities/text';
export { isConnectionPoint, isInternal, kindOfPseudostate } from '../states/kinds';
export { STATE_BEHAVIORS, stateLines, stateTitle } from '../states/state-text';
export { TIMED } from './events';
export { clausesText, parseClauses, type Clauses } from './syntax';
