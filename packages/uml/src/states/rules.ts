import type { ElementRecord } from '@armature/api';
import { triggersText } from '../behaviors/events';
import { elementOf, elementsOf, isA, ownerOf, type Reader } from '../model';
import { isKnown, rule, warning } from '../validation/rule';
import { pointsFor } from './advice';
import { isInternal, kindOfPseudostate } from './kinds';

function initialsIn(model: Reader, region: ElementRecord): ElementRecord[] {
  return elementsOf(model, region, 'subvertex').filter(
    (one) => kindOfPseudostate(one) === 'initial',
  );
}

/** Whether a transition ends on the state itself, and so leaves it to each region where to begin. */
function isEnteredByDefault(model: Reader, state: ElementRecord): boolean {
  return elementsOf(model, state, 'incoming').some((one) => one.source !== state.id);
}

function faultOfBranching(model: Reader, vertex: ElementRecord): string | undefined {
  const [entering = 0, leaving = 0] = ['incoming', 'outgoing'].map(
    (side) => elementsOf(model, vertex, side).length,
  );
  const kind = kindOfPseudostate(vertex);
  if (kind === 'fork' && (entering !== 1 || leaving < 2))
    return 'A fork needs one transition in, and two or more out.';
  if (kind === 'join' && (entering < 2 || leaving !== 1))
    return 'A join needs two or more transitions in, and one out.';
  const isBranch = kind === 'choice' || kind === 'junction';
  return isBranch && (entering === 0 || leaving === 0)
    ? `A ${kind} needs a transition in, and one out.`
    : undefined;
}

export const stateRules = [
  rule('oneInitialState', 'Region', (region, model) => {
    const { length } = initialsIn(model, region);
    return length > 1 && `It has ${length} initial states, and may have one.`;
  }),

  rule('oneInitialTransition', 'Pseudostate', (vertex, model) => {
    const isInitial = kindOfPseudostate(vertex) === 'initial';
    const leaving = isInitial ? elementsOf(model, vertex, 'outgoing') : [];
    return leaving.length > 1 && 'Only one transition may leave an initial state.';
  }),

  rule('finalStateIsFinal', 'FinalState', (state, model) => {
    return (
      elementsOf(model, state, 'outgoing').length > 0 && 'No transition may leave a final state.'
    );
  }),

  rule('regionHasStart', 'State', (state, model) => {
    const lacksStart = (region: ElementRecord): boolean =>
      elementOf(model, region, 'subvertex') !== undefined && initialsIn(model, region).length === 0;
    return (
      elementsOf(model, state, 'region').some(lacksStart) &&
      isEnteredByDefault(model, state) &&
      warning('A transition ends on it, but it has no initial state to say where to begin.')
    );
  }),

  rule('branchesAreWhole', 'Pseudostate', (vertex, model) => {
    const fault = faultOfBranching(model, vertex);
    return fault && warning(fault);
  }),

  rule('noTriggerAfterPseudostate', 'Transition', (transition, model) => {
    const source = elementOf(model, transition, 'source');
    const kind = kindOfPseudostate(source);
    const region = source && ownerOf(model, source);
    // The event that creates an object may be named where its machine starts.
    const isCreation = kind === 'initial' && region && isA(ownerOf(model, region), 'StateMachine');
    return (
      kind !== undefined &&
      !isCreation &&
      triggersText(model, transition, 'shown') !== '' &&
      warning('It leaves a pseudostate, where no event is waited for.')
    );
  }),

  rule('internalTransitionStays', 'Transition', (transition) => {
    const { source, target } = transition;
    return isInternal(transition) && source !== target && 'It is internal, but leaves its state.';
  }),

  rule('referenceHasPoint', 'ConnectionPointReference', (reference, model) => {
    const point = elementOf(model, reference, 'entry') ?? elementOf(model, reference, 'exit');
    const machine = elementOf(model, ownerOf(model, reference), 'submachine');
    if (machine && !isKnown(machine)) return undefined;
    return (
      !pointsFor(model, reference).some(({ id }) => id === point?.id) &&
      warning('It stands for no entry or exit point of its state’s submachine.')
    );
  }),
];
