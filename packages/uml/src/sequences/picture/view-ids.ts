/** The types of a sequence diagram's views. Documents store these. */
export const VIEWS = {
  frame: 'uml.interactionFrame',
  lifeline: 'uml.lifeline',
  execution: 'uml.execution',
  fragment: 'uml.combinedFragment',
  operand: 'uml.operand',
  use: 'uml.interactionUse',
  continuation: 'uml.continuation',
  invariant: 'uml.stateInvariant',
  destruction: 'uml.destruction',
  note: 'uml.sequenceNote',
  message: 'uml.message',
} as const;

export const SEQUENCE = 'sequence';
