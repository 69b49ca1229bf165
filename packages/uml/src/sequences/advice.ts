// What keeps an interaction whole, however its elements are edited.

import {
  destroy,
  find,
  orderBetween,
  resourceOf,
  set,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type ElementRequest,
  type ModelReader,
} from '@armature/api';
import { add, newElement, rename } from '../editing/writing';
import { elementOf, elementsOf, isA, ownerOf, typeIdOf } from '../model';
import { referring } from './model/parts';
import { EVENTS, interactionAround } from './model/reading';
import { ownRoleOf } from './typing/lifelines';

type Hook = (
  element: ElementRecord,
  model: ModelReader,
  request: ElementRequest,
) => readonly Edit[];

function on(
  metaclass: string,
  when: 'before' | 'after',
  kind: ElementRequest['kind'],
  hook: Hook,
): ElementAdvice {
  return {
    id: `uml.sequences.${metaclass}.${kind}`,
    type: typeIdOf(metaclass),
    isInheritable: true,
    [when]: (request: ElementRequest, model: ModelReader) =>
      request.kind === kind ? hook(request.element, model, request) : undefined,
  };
}

function destroying(elements: readonly (ElementRecord | undefined)[]): Edit[] {
  return elements.flatMap((one) => (one ? [destroy(one.id)] : []));
}

/** Those that have this element as a value of one of these properties. */
function usersOf(
  model: ModelReader,
  { id }: ElementRecord,
  properties: readonly string[],
): ElementRecord[] {
  return model
    .referrersOf(id)
    .filter((one) => one.kind === 'element')
    .filter(({ references }) => properties.some((name) => references?.[name]?.includes(id)));
}

/** Executions go first, so that none looks for a new finish. */
function goingWithLifeline(lifeline: ElementRecord, model: ModelReader): Edit[] {
  const covering = usersOf(model, lifeline, ['covered']);
  const kinds = ['ExecutionSpecification', 'OccurrenceSpecification', 'StateInvariant'];
  const going = kinds.flatMap((kind) => covering.filter((one) => isA(one, kind)));
  return destroying([...going, ownRoleOf(model, lifeline)]);
}

/** An execution whose reply has gone finishes by itself, in the same place if it can. */
function withOwnFinish(
  execution: ElementRecord,
  model: ModelReader,
  request: ElementRequest,
): Edit[] {
  const lost =
    request.kind === 'destroyReference' &&
    request.fields.references &&
    'finish' in request.fields.references
      ? find(model, 'element', request.lost)
      : undefined;
  if (!lost || !model.get(execution.id) || !elementOf(model, execution, 'start')) return [];
  const next = model.ownedBy(execution.parent).find(({ order }) => order > execution.order);
  const order =
    lost.parent === execution.parent ? lost.order : orderBetween(execution.order, next?.order);
  const fields = referring({ covered: execution.references?.['covered'], execution: execution.id });
  const finish = newElement('ExecutionOccurrenceSpecification', ownerOf(model, execution), {
    ...fields,
    order,
  });
  return [add(finish), set(execution.id, referring({ finish: finish.id }))];
}

function isRenaming(
  request: ElementRequest,
): request is Extract<ElementRequest, { fields: object }> {
  return request.kind === 'set' && 'name' in request.fields;
}

/** UML wants a message to have the name of its operation or signal. */
const renamingUsers: Hook = (element, model, request) =>
  isRenaming(request)
    ? usersOf(model, element, ['signature', 'refersTo'])
        .filter(
          (one) =>
            (isA(one, 'Message') || isA(one, 'InteractionUse')) && !resourceOf(model, one.id),
        )
        .flatMap((one) => rename(one, element.name))
    : [];

/** It would leave behind the lifelines, events or messages that it is tied to. */
function staying(metaclass: string): ElementAdvice {
  return {
    id: `uml.sequences.${metaclass}.move`,
    type: typeIdOf(metaclass),
    isInheritable: true,
    veto(request, model) {
      const { element } = request;
      if (request.kind !== 'move' || isA(element, 'Interaction')) return undefined;
      const [from, to] = [element, { ...element, ...request.fields }].map((one) =>
        interactionAround(model, one),
      );
      return from?.id === to?.id
        ? undefined
        : 'It cannot leave its interaction. Cut and paste it instead.';
    },
  };
}

export const ADVICE: readonly ElementAdvice[] = [
  ...['Lifeline', 'Message', 'InteractionFragment'].map(staying),
  on('Lifeline', 'before', 'destroyDependents', goingWithLifeline),
  on('Lifeline', 'before', 'set', (lifeline, model, request) => {
    const role = ownRoleOf(model, lifeline);
    return role && isRenaming(request) ? rename(role, request.fields.name) : [];
  }),
  on('Message', 'before', 'destroyDependents', (message, model) =>
    destroying(
      EVENTS.flatMap((name) => elementsOf(model, message, name)).filter(
        (event) => usersOf(model, event, EVENTS).length === 1,
      ),
    ),
  ),
  on('OccurrenceSpecification', 'before', 'destroyDependents', (event, model) =>
    destroying(usersOf(model, event, ['start', ...EVENTS])),
  ),
  on('ExecutionSpecification', 'after', 'destroyElement', (execution, model) =>
    destroying(
      ['start', 'finish']
        .flatMap((name) => elementsOf(model, execution, name))
        .filter((one) => isA(one, 'ExecutionOccurrenceSpecification'))
        .filter((one) => usersOf(model, one, ['start', 'finish']).length === 0),
    ),
  ),
  on('ExecutionSpecification', 'after', 'destroyReference', withOwnFinish),
  on('InteractionOperand', 'after', 'destroyElement', (operand, model) => {
    const fragment = ownerOf(model, operand);
    return fragment && isA(fragment, 'CombinedFragment') && !elementOf(model, fragment, 'operand')
      ? [destroy(fragment.id)]
      : [];
  }),
  ...['Operation', 'Signal', 'Interaction'].map((kind) => on(kind, 'after', 'set', renamingUsers)),
];
