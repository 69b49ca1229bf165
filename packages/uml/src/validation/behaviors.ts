import type { ElementRecord } from '@armature/api';
import { elementsOf, isA, textOf, type Reader } from '../model';
import { rule } from './rule';

function isInitial(model: Reader, vertex: ElementRecord): boolean {
  return isA(vertex, 'Pseudostate') && textOf(model, vertex, 'kind') === 'initial';
}

export const behaviorRules = [
  rule('oneInitialState', 'Region', (region, model) => {
    const { length } = elementsOf(model, region, 'subvertex').filter((one) =>
      isInitial(model, one),
    );
    return length > 1 && `It has ${length} initial states, and may have one.`;
  }),

  rule('oneInitialTransition', 'Pseudostate', (vertex, model) => {
    const leaving = isInitial(model, vertex) ? elementsOf(model, vertex, 'outgoing') : [];
    return leaving.length > 1 && 'Only one transition may leave an initial state.';
  }),

  rule('finalStateIsFinal', 'FinalState', (state, model) => {
    return (
      elementsOf(model, state, 'outgoing').length > 0 && 'No transition may leave a final state.'
    );
  }),
];
