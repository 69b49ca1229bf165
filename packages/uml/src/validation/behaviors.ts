import type { ElementRecord } from '@armature/api';
import { elementsOf, isA, textOf, type Reader } from '../model';
import { rule } from './rule';

function isInitial(model: Reader, vertex: ElementRecord): boolean {
  return isA(vertex, 'Pseudostate') && textOf(model, vertex, 'kind') === 'initial';
}

function includedBy(model: Reader, useCase: ElementRecord): ElementRecord[] {
  return elementsOf(model, useCase, 'include').flatMap((one) => elementsOf(model, one, 'addition'));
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

  rule('noInclusionCycle', 'UseCase', (useCase, model) => {
    const included = new Set(includedBy(model, useCase));
    for (const one of included) includedBy(model, one).forEach((next) => included.add(next));
    return [...included].some(({ id }) => id === useCase.id) && 'It includes itself.';
  }),
];
