// The kinds of pseudostate, and the submachine state.

import type { ElementRecord, SpecializationType } from '@armature/api';
import { ICONS } from '../editing/icons';
import { titleOf } from '../editing/words';
import { elementOf, isA, typeIdOf, type Reader } from '../model';

export const PSEUDOSTATE_KINDS = [
  'initial',
  'choice',
  'junction',
  'fork',
  'join',
  'shallowHistory',
  'deepHistory',
  'entryPoint',
  'exitPoint',
  'terminate',
] as const;

export type PseudostateKind = (typeof PSEUDOSTATE_KINDS)[number];

export const SUBMACHINE_STATE = 'uml.SubmachineState';

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The id of its element type. */
export const pseudostateType = (kind: PseudostateKind): string =>
  `uml.${capitalized(kind)}Pseudostate`;

export const pseudostateName = (kind: PseudostateKind): string =>
  kind === 'initial' ? 'Initial State' : titleOf(capitalized(kind));

/** Nothing for any other element. */
export function kindOfPseudostate(element: ElementRecord | undefined): PseudostateKind | undefined {
  if (!isA(element, 'Pseudostate')) return undefined;
  return PSEUDOSTATE_KINDS.find((kind) => kind === element?.attributes?.['kind']) ?? 'initial';
}

/** Whether it belongs to a state or a machine itself, and not to a region. */
export function isConnectionPoint(element: ElementRecord | undefined): boolean {
  const kind = kindOfPseudostate(element);
  return kind === 'entryPoint' || kind === 'exitPoint' || isA(element, 'ConnectionPointReference');
}

export function isInternal(transition: ElementRecord): boolean {
  return isA(transition, 'Transition') && transition.attributes?.['kind'] === 'internal';
}

export function isSubmachineState(model: Reader, element: ElementRecord | undefined): boolean {
  return elementOf(model, element, 'submachine') !== undefined;
}

export const PSEUDOSTATE_TYPES: readonly SpecializationType[] = PSEUDOSTATE_KINDS.map((kind) => ({
  id: pseudostateType(kind),
  name: pseudostateName(kind),
  icon: ICONS[capitalized(kind)],
  specializes: [typeIdOf('Pseudostate')],
  ...(kind !== 'initial' && { attributes: { kind } }),
  matches: (element) => kindOfPseudostate(element) === kind,
}));

/** A vertex that is put in a state or a machine is passed on to its first region. */
export function isForRegion(owner: ElementRecord, child: ElementRecord): boolean {
  const hasRegions = isA(owner, 'State') || isA(owner, 'StateMachine');
  const isVertex = isA(child, 'Vertex') && !isConnectionPoint(child);
  return hasRegions && (isVertex || isA(child, 'Transition'));
}

/** Tools number regions by themselves, and show no such name. */
export function hasOwnName({ name = '' }: ElementRecord): boolean {
  return !/^(Region ?\d*)?$/.test(name);
}
