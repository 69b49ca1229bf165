// Completes the elements of an activity, and keeps them in step with each other.

import {
  destroy,
  find,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type ElementRequest,
  type ModelReader,
  type SpecializationType,
} from '@armature/api';
import { behaviorAround } from '../behaviors/diagrams';
import { writeTriggers } from '../behaviors/events';
import { numbering } from '../behaviors/names';
import { Rewrite } from '../behaviors/rewrite';
import { reshaping } from '../behaviors/views';
import { ICONS } from '../editing/icons';
import { withArticle } from '../editing/words';
import { add, newElement, rename, setData, setReferences } from '../editing/writing';
import {
  OWNED_AS,
  containmentsFor,
  elementOf,
  elementsOf,
  isA,
  metaclassOf,
  ownedAsFor,
  ownedElementsOf,
  ownerOf,
  textOf,
  typeIdOf,
  type MetaProperty,
  type Reader,
} from '../model';
import { OUTPUT_PARAMETER, TIME_EVENT_ACTION, waitsForTime } from './kinds';
import { acceptEventAction, timeEventAction } from './shapes';

/** An action's list of such pins, or else the first of its single ones that is vacant. */
function seatFor(model: Reader, pin: ElementRecord): MetaProperty | undefined {
  const action = ownerOf(model, pin);
  const [outer, inner] = [metaclassOf(action), metaclassOf(pin)];
  if (!action || !outer || !inner) return undefined;
  const seats = containmentsFor(outer, inner).filter(({ type }) => type.endsWith('Pin'));
  return seats.find(({ isMany }) => isMany) ?? seats.find((one) => !elementOf(model, action, one));
}

const pins: ElementAdvice = {
  id: 'uml.pins',
  type: typeIdOf('Pin'),
  isInheritable: true,
  amend({ kind, element }, model) {
    const isUnsaid = kind === 'createElement' && element.attributes?.[OWNED_AS] === undefined;
    const [outer, inner] = [metaclassOf(ownerOf(model, element)), metaclassOf(element)];
    const seat = isUnsaid ? seatFor(model, element) : undefined;
    const ownedAs = seat && outer && inner && ownedAsFor(outer, inner, seat.name);
    return ownedAs ? { attributes: { [OWNED_AS]: ownedAs } } : undefined;
  },
  veto(request, model) {
    const { kind, element } = request;
    if (kind !== 'createElement' && kind !== 'duplicate' && kind !== 'move') return undefined;
    const action = ownerOf(model, { ...element, ...('fields' in request && request.fields) });
    if (!action || !isA(action, 'Action')) return 'Put a pin on an action.';
    const side = isA(element, 'InputPin') ? 'input' : 'output';
    return kind !== 'createElement' || seatFor(model, element)
      ? undefined
      : `${withArticle(metaclassOf(action)?.name ?? '', 'A')} can have no further ${side} pin.`;
  },
};

/** UML demands a pin for the object that is called, or sent to. */
function withTarget(metaclass: string): ElementAdvice {
  return {
    id: `uml.target.${metaclass}`,
    type: typeIdOf(metaclass),
    after: ({ kind, element }) =>
      kind === 'configure'
        ? [add(newElement('InputPin', element, { name: 'target' }, 'target'))]
        : undefined,
  };
}

/** An action that waits for a time is an hourglass. */
const awaited: ElementAdvice = {
  id: 'uml.awaitedEvents',
  type: typeIdOf('Trigger'),
  after(request, model) {
    const action = ownerOf(model, request.element);
    const isSettled =
      request.kind === 'destroyElement'
        ? !request.isDependent
        : ['createElement', 'set'].includes(request.kind);
    if (!isSettled || !action || !isA(action, 'AcceptEventAction')) return undefined;
    const wanted = waitsForTime(model, action) ? timeEventAction : acceptEventAction;
    return reshaping(model, action, [acceptEventAction, timeEventAction], wanted);
  },
};

function withParameter(model: Reader, node: ElementRecord, like?: ElementRecord): Edit[] {
  const direction = like && textOf(model, like, 'direction');
  const fields = {
    ...(node.name && { name: node.name }),
    ...(node.references?.['type'] && { references: { type: node.references['type'] } }),
    ...(direction && direction !== 'in' && { attributes: { direction } }),
  };
  const parameter = newElement('Parameter', behaviorAround(model, node), fields, 'ownedParameter');
  return [add(parameter), ...setReferences(model, node, 'parameter', [parameter])];
}

function isOnlyNodeOf(model: Reader, node: ElementRecord, parameter: ElementRecord): boolean {
  return model.referrersOf(parameter.id).every(({ id }) => id === node.id);
}

/** A parameter and its node are one thing to the user. */
function keepingParameter(request: ElementRequest, model: ModelReader): Edit[] | undefined {
  const { kind, element: node } = request;
  const parameter = elementOf(model, node, 'parameter');
  if (!parameter) return kind === 'configure' ? withParameter(model, node) : undefined;
  if (request.kind === 'set') {
    const { fields } = request;
    const isTyped = 'type' in (fields.references ?? {});
    return [
      ...('name' in fields ? rename(parameter, node.name) : []),
      ...(isTyped ? setReferences(model, parameter, 'type', elementsOf(model, node, 'type')) : []),
    ];
  }
  if (request.kind === 'destroyElement') {
    const isOwn = !request.isDependent && isOnlyNodeOf(model, node, parameter);
    return isOwn ? [destroy(parameter.id)] : undefined;
  }
  const isShared = parameter.parent !== node.parent || !isOnlyNodeOf(model, node, parameter);
  return kind === 'duplicate' && isShared ? withParameter(model, node, parameter) : undefined;
}

const parameterNodes: ElementAdvice = {
  id: 'uml.parameterNodes',
  type: typeIdOf('ActivityParameterNode'),
  veto(request, model) {
    const owner = ownerOf(model, {
      ...request.element,
      ...('fields' in request && request.fields),
    });
    const isPlaced = request.kind === 'createElement' || request.kind === 'move';
    return isPlaced && isA(owner, 'StructuredActivityNode')
      ? 'A parameter belongs to the activity itself.'
      : undefined;
  },
  after: keepingParameter,
};

/** An activity lists its outermost partitions, beside owning them. */
const partitions: ElementAdvice = {
  id: 'uml.partitions',
  type: typeIdOf('ActivityPartition'),
  after({ kind, element }, model) {
    const isPlaced = ['createElement', 'duplicate', 'move'].includes(kind);
    const activity = isPlaced ? behaviorAround(model, element, 'Activity') : undefined;
    if (!activity) return undefined;
    const outermost = ownedElementsOf(model, activity).filter((one) => one.type === element.type);
    return setReferences(model, activity, 'partition', outermost);
  },
};

export const ACTIVITY_ADVICE: readonly ElementAdvice[] = [
  pins,
  withTarget('SendSignalAction'),
  withTarget('CallOperationAction'),
  awaited,
  parameterNodes,
  partitions,
  numbering('OpaqueAction', 'Action'),
  numbering('CallBehaviorAction', 'Call'),
  numbering('CallOperationAction', 'Call'),
  numbering('SendSignalAction', 'Send'),
  numbering('AcceptEventAction', 'Accept'),
  numbering('CentralBufferNode', 'Object'),
  numbering('DataStoreNode', 'Store'),
  numbering('ActivityParameterNode', 'parameter'),
  numbering('ActivityPartition', 'Partition'),
];

export const ACTIVITY_TYPES: readonly SpecializationType[] = [
  {
    id: TIME_EVENT_ACTION,
    name: 'Time Event',
    icon: ICONS['TimeEvent'],
    specializes: [typeIdOf('AcceptEventAction')],
    matches: (action, model) => waitsForTime(model, action),
    advice: {
      after({ kind, element }, model) {
        if (kind !== 'configure') return undefined;
        const edits = Rewrite.of(model, element, (rewrite) => {
          rewrite.push(rename(element, undefined));
          writeTriggers(rewrite, element, ['after(1 s)']);
        });
        return typeof edits === 'string' ? undefined : edits;
      },
    },
  },
  {
    id: OUTPUT_PARAMETER,
    name: 'Output Parameter',
    icon: ICONS['OutputParameter'],
    specializes: [typeIdOf('ActivityParameterNode')],
    matches(node, model) {
      const parameter = elementOf(model, node, 'parameter');
      return parameter !== undefined && textOf(model, parameter, 'direction') === 'out';
    },
    advice: {
      after({ kind, element }, model) {
        const node = kind === 'configure' ? find(model, 'element', element.id) : undefined;
        const parameter = elementOf(model, node, 'parameter');
        return parameter && setData(parameter, 'direction', 'out');
      },
    },
  },
];
