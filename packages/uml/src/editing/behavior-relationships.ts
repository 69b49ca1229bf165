// Transitions, and the edges of activities.

import type { ElementRecord, Ends } from '@armature/api';
import { holdsObjects } from '../activities/kinds';
import { behaviorAround } from '../behaviors/diagrams';
import { elementOf, elementsOf, isA, ownerOf, ownersOf, type Pair, type Reader } from '../model';
import { isInternal, kindOfPseudostate } from '../states/kinds';
import { storing, type RelationshipKind } from './relationship-kind';

/** The owners that both ends have, innermost first. */
function sharedOwners(model: Reader, { source, target }: Pair<ElementRecord>): ElementRecord[] {
  const ofTarget = ownersOf(model, target).map(({ id }) => id);
  return ownersOf(model, source).filter(({ id }) => ofTarget.includes(id));
}

function areApart(model: Reader, source: ElementRecord, target: ElementRecord): boolean {
  return behaviorAround(model, source)?.id !== behaviorAround(model, target)?.id;
}

function hasOther(
  model: Reader,
  node: ElementRecord,
  property: 'incoming' | 'outgoing',
  self: ElementRecord,
): boolean {
  return elementsOf(model, node, property).some(({ id }) => id !== self.id);
}

const SINGLE_EXITS: Readonly<Record<string, string | undefined>> = {
  initial: 'Only one transition may leave an initial state.',
  shallowHistory: 'Only one transition may leave a history.',
  deepHistory: 'Only one transition may leave a history.',
  join: 'Only one transition may leave a join.',
};

function refusalOfTransition(
  model: Reader,
  { source, target }: Ends,
  self: ElementRecord,
): string | undefined {
  const [from, to] = [kindOfPseudostate(source), kindOfPseudostate(target)];
  if (isA(source, 'FinalState')) return 'No transition may leave a final state.';
  if (from === 'terminate') return 'No transition may leave a terminate node.';
  if (to === 'initial') return 'No transition may enter an initial state.';
  const single = SINGLE_EXITS[from ?? ''];
  if (source && single && hasOther(model, source, 'outgoing', self)) return single;
  if (target && to === 'fork' && hasOther(model, target, 'incoming', self))
    return 'Only one transition may enter a fork.';
  if (!source || !target) return undefined;
  if (source.id === target.id)
    return isA(source, 'State') ? undefined : 'Only a state can have a transition to itself.';
  if (isInternal(self)) return 'An internal transition stays within its state.';
  if (areApart(model, source, target)) return 'A transition stays within one state machine.';
  const [shared] = sharedOwners(model, { source, target });
  const isInRegion = (end: ElementRecord): boolean =>
    ownersOf(model, end).some((one) => isA(one, 'Region') && one.parent === shared?.id);
  return isInRegion(source) && isInRegion(target)
    ? 'These regions run side by side, so no transition may join them.'
    : undefined;
}

/** The innermost region round both ends. A point on the machine's own border lies in none. */
function regionFor(model: Reader, ends: Pair<ElementRecord>): ElementRecord | undefined {
  const outermost = [ends.source, ends.target].map((end) =>
    ownersOf(model, end).findLast((one) => isA(one, 'Region')),
  );
  return (
    sharedOwners(model, ends).find((one) => isA(one, 'Region')) ??
    outermost.find(Boolean) ??
    elementOf(model, behaviorAround(model, ends.source), 'region')
  );
}

/** The pins of a structured node lead inward too. */
function isPlainPin(model: Reader, node: ElementRecord | undefined, metaclass: string): boolean {
  return !!node && isA(node, metaclass) && !isA(ownerOf(model, node), 'StructuredActivityNode');
}

function refusalOfFlow(
  model: Reader,
  { source, target }: Ends,
  self: ElementRecord,
): string | undefined {
  if (isA(source, 'FinalNode')) return 'No flow may leave a final node.';
  if (isA(target, 'InitialNode')) return 'No flow may enter an initial node.';
  if (isPlainPin(model, source, 'InputPin')) return 'No flow may leave an input pin.';
  if (isPlainPin(model, target, 'OutputPin')) return 'No flow may enter an output pin.';
  const isJoining = isA(source, 'JoinNode') || isA(source, 'MergeNode');
  if (source && isJoining && hasOther(model, source, 'outgoing', self))
    return `Only one flow may leave a ${isA(source, 'JoinNode') ? 'join' : 'merge'}.`;
  if (target && isA(target, 'ForkNode') && hasOther(model, target, 'incoming', self))
    return 'Only one flow may enter a fork. Put a join or a merge before it.';

  if (isA(self, 'ControlFlow') && (holdsObjects(source) || holdsObjects(target)))
    return 'Only an object flow can meet an object or a pin.';
  if (isA(self, 'ObjectFlow')) {
    if (isA(source, 'InitialNode')) return 'An initial node starts a control flow, with no object.';
    if (isA(source, 'ExecutableNode') || isA(target, 'ExecutableNode'))
      return 'An object flow meets an action at a pin.';
  }
  if (!source || !target) return undefined;
  if (source.id === target.id && !isA(source, 'ExecutableNode'))
    return 'Only an action can have a flow to itself.';
  return areApart(model, source, target) ? 'A flow stays within one activity.' : undefined;
}

const write = storing({ source: 'source', target: 'target' });

export const BEHAVIOR_KINDS: readonly RelationshipKind[] = [
  {
    metaclass: 'Transition',
    joins: { source: 'Vertex', target: 'Vertex' },
    ownerFor: regionFor,
    refusal: refusalOfTransition,
    write,
  },
  {
    metaclass: 'ActivityEdge',
    joins: { source: 'ActivityNode', target: 'ActivityNode' },
    ownerFor: (model, ends) =>
      sharedOwners(model, ends).find(
        (one) => isA(one, 'StructuredActivityNode') || isA(one, 'Activity'),
      ),
    refusal: refusalOfFlow,
    write,
  },
];
