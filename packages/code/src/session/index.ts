export { roughDiagramsIn } from '../diagrams/rough';
export { SOURCE as TIE_TYPE } from '../mirror/marks';
export { isStrangerTo } from './strangers';
export { compareWithSource } from '../pending/differences';
export type { PendingEdit } from '../pending/pending';
export { SourceSession, type Connecting, type Reversing } from './session';
export { tieOf, type Tie } from './tie';
