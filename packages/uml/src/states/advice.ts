// Keeps a state machine's elements where UML has them, however they are made or moved.

import {
  destroy,
  set,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type ElementRequest,
  type ModelReader,
  type SpecializationType,
} from '@armature/api';
import { behaviorAround } from '../behaviors/diagrams';
import { numbering } from '../behaviors/names';
import { Rewrite } from '../behaviors/rewrite';
import { reshaping } from '../behaviors/views';
import { ICONS } from '../editing/icons';
import { freeName } from '../editing/ownership';
import { add, newElement, setReferences } from '../editing/writing';
import { elementOf, elementsOf, isA, ownerOf, typeIdOf, type Reader } from '../model';
import { packageAround } from '../text/type-names';
import {
  SUBMACHINE_STATE,
  hasOwnName,
  isForRegion,
  isInternal,
  isSubmachineState,
  kindOfPseudostate,
} from './kinds';
import { VERTEX_SHAPES, pseudostateShape } from './shapes';
import { writeSubmachine } from './state-text';

const PLACINGS = ['createElement', 'duplicate', 'move'];

/** The owner that a request would give its element. */
function newOwnerOf(request: ElementRequest, model: Reader): ElementRecord | undefined {
  if (!PLACINGS.includes(request.kind)) return undefined;
  return ownerOf(model, { ...request.element, ...('fields' in request && request.fields) });
}

function refusalOfContents(request: ElementRequest, model: ModelReader): string | undefined {
  const { element } = request;
  const owner = newOwnerOf(request, model);
  // A copy is no worse than its original, which another tool may have made.
  if (!owner || (request.kind === 'duplicate' && !isForRegion(owner, element))) return undefined;
  if (isA(owner, 'FinalState')) return 'A final state can hold nothing.';
  if (isA(element, 'ConnectionPointReference')) {
    return isSubmachineState(model, owner) ? undefined : 'Put it on a submachine state.';
  }
  return isSubmachineState(model, owner)
    ? 'A submachine state has its contents in its own state machine.'
    : undefined;
}

function intoRegion({ kind, element }: ElementRequest, model: ModelReader): Edit[] | undefined {
  const owner = PLACINGS.includes(kind) ? ownerOf(model, element) : undefined;
  if (!owner || !isForRegion(owner, element)) return undefined;
  const known = elementOf(model, owner, 'region');
  const region = known ?? newElement('Region', owner);
  return [...(known ? [] : [add(region)]), set(element.id, { parent: region.id })];
}

/** A state is simple again when its only region, which nobody has drawn or named, is empty. */
export function pruning(model: Reader, state: ElementRecord | undefined): Edit[] {
  const [region, other] = state && isA(state, 'State') ? elementsOf(model, state, 'region') : [];
  if (!region || other || hasOwnName(region)) return [];
  const isUnused = model.ownedBy(region.id).length + model.referrersOf(region.id).length === 0;
  return isUnused ? [destroy(region.id)] : [];
}

const vertices: ElementAdvice = {
  id: 'uml.vertices',
  type: typeIdOf('Vertex'),
  isInheritable: true,
  veto: refusalOfContents,
  after(request, model) {
    const region = ownerOf(model, request.element);
    const isDeleted = request.kind === 'destroyElement' && !request.isDependent;
    return isDeleted
      ? pruning(model, region && ownerOf(model, region))
      : intoRegion(request, model);
  },
};

const regions: ElementAdvice = {
  id: 'uml.regions',
  type: typeIdOf('Region'),
  veto: (request, model) =>
    request.kind === 'duplicate' ? undefined : refusalOfContents(request, model),
  amend: ({ kind, element: { name, parent } }, model) =>
    kind === 'createElement' && name === undefined
      ? { name: freeName(model, parent, 'Region', 1) }
      : undefined,
};

const machines: ElementAdvice = {
  id: 'uml.stateMachines',
  type: typeIdOf('StateMachine'),
  isInheritable: true,
  after: ({ kind, element }) =>
    kind === 'configure' ? [add(newElement('Region', element))] : undefined,
};

const submachines: ElementAdvice = {
  id: 'uml.submachines',
  type: typeIdOf('State'),
  veto(request, model) {
    const { element } = request;
    const [wanted] = (request.kind === 'set' && request.fields.references?.['submachine']) || [];
    if (wanted === undefined) return undefined;
    if (wanted === behaviorAround(model, element)?.id)
      return 'A state machine cannot be its own submachine.';
    return elementOf(model, element, 'region')
      ? 'A state that holds others cannot have a submachine too.'
      : undefined;
  },
};

const pseudostates: ElementAdvice = {
  id: 'uml.pseudostates',
  type: typeIdOf('Pseudostate'),
  after({ kind, element }, model) {
    const shape = kind === 'set' ? kindOfPseudostate(element) : undefined;
    return shape && reshaping(model, element, VERTEX_SHAPES, pseudostateShape(shape));
  },
};

/** The entry and exit points of the machine that a reference's state stands for. */
export function pointsFor(model: Reader, reference: ElementRecord): ElementRecord[] {
  const machine = elementOf(model, ownerOf(model, reference), 'submachine');
  return machine ? elementsOf(model, machine, 'connectionPoint') : [];
}

export function referringTo(
  model: Reader,
  reference: ElementRecord,
  point: ElementRecord | undefined,
): Edit[] {
  return ['entry', 'exit'].flatMap((side) => {
    const isOfSide = point !== undefined && kindOfPseudostate(point) === `${side}Point`;
    return setReferences(model, reference, side, isOfSide ? [point] : []);
  });
}

/** A new reference takes the first point that its state has none for. */
const references: ElementAdvice = {
  id: 'uml.connectionPointReferences',
  type: typeIdOf('ConnectionPointReference'),
  after({ kind, element }, model) {
    if (kind !== 'configure' || element.references) return undefined;
    const isFree = ({ id }: ElementRecord): boolean =>
      model.referrersOf(id).every(({ parent }) => parent !== element.parent);
    return referringTo(model, element, pointsFor(model, element).find(isFree));
  },
};

/** One that is made internal becomes a line of its state's text, in place of a loop. */
const transitions: ElementAdvice = {
  id: 'uml.transitions',
  type: typeIdOf('Transition'),
  isInheritable: true,
  veto(request, model) {
    const { source, target } = request.element;
    const isWanted = request.kind === 'set' && request.fields.attributes?.['kind'] === 'internal';
    return isWanted && (source !== target || !isA(model.get(source ?? ''), 'State'))
      ? 'Only a transition from a state to itself can be internal.'
      : undefined;
  },
  after(request, model) {
    const { element } = request;
    const isChanged = request.kind === 'set' && 'kind' in (request.fields.attributes ?? {});
    if (!isChanged || !isInternal(element)) return intoRegion(request, model);
    const lines = model.referrersOf(element.id).filter(({ kind }) => kind === 'edge');
    return lines.map(({ id }) => ({ kind: 'destroy', id, isDependent: true }));
  },
};

export const submachineState: SpecializationType = {
  id: SUBMACHINE_STATE,
  name: 'Submachine State',
  icon: ICONS['SubmachineState'],
  specializes: [typeIdOf('State')],
  matches: (state, model) => isSubmachineState(model, state),
  advice: {
    after({ kind, element }, model) {
      if (kind !== 'configure' || isSubmachineState(model, element)) return undefined;
      const name = freeName(model, packageAround(model, element)?.id, 'Submachine', 1);
      const edits = Rewrite.of(model, element, (one) => writeSubmachine(one, element, name));
      return typeof edits === 'string' ? undefined : edits;
    },
  },
};

export const STATE_ADVICE: readonly ElementAdvice[] = [
  vertices,
  regions,
  machines,
  submachines,
  pseudostates,
  references,
  transitions,
  numbering('State', 'State'),
];
