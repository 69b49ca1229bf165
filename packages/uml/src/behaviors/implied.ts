// Events, signals and behaviours that were made only because a label named them go with their last use.

import {
  destroy,
  find,
  resourceOf,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type ElementRequest,
  type ModelReader,
} from '@armature/api';
import { isA, typeIdOf } from '../model';
import { isImplied, packageAround } from '../text/type-names';

/** By the metaclass that has them. */
const USES: Readonly<Record<string, string>> = {
  Trigger: 'event',
  SignalEvent: 'signal',
  CallEvent: 'operation',
  SendSignalAction: 'signal',
  CallBehaviorAction: 'behavior',
  State: 'submachine',
};

/** An event's expression and a machine's empty region came with it. */
function isUntouched(model: ModelReader, element: ElementRecord): boolean {
  return model
    .ownedBy(element.id)
    .every(
      (part) =>
        isA(part, 'ValueSpecification') ||
        (isA(part, 'Region') && model.ownedBy(part.id).length === 0),
    );
}

function unusedBut(model: ModelReader, user: ElementRecord, property: string): Edit[] {
  const used = find(model, 'element', user.references?.[property]?.[0]);
  const isLitter =
    used !== undefined &&
    isImplied(used) &&
    !resourceOf(model, used.id) &&
    isUntouched(model, used) &&
    model.referrersOf(used.id).every(({ id }) => id === user.id);
  return isLitter ? [destroy(used.id)] : [];
}

function isLettingGo(request: ElementRequest, property: string): boolean {
  if (request.kind !== 'set') return request.kind === 'destroyDependents';
  const { references = {} } = request.fields;
  const [old] = request.element.references?.[property] ?? [];
  return property in references && references[property]?.[0] !== old;
}

/** A trigger with no name, and an implied event, say nothing without what they refer to. */
function isBereft(request: ElementRequest, property: string): boolean {
  const { element } = request;
  const isLost = request.kind === 'destroyReference' && !element.references?.[property];
  return isLost && (isA(element, 'Trigger') ? !element.name : isImplied(element));
}

function tidying(metaclass: string, property: string): ElementAdvice {
  /** What a `set` is about to let go of, which can be destroyed only after it. */
  const pending = new WeakMap<object, Edit[]>();
  return {
    id: `uml.implied.${metaclass}`,
    type: typeIdOf(metaclass),
    isInheritable: true,
    before(request, model) {
      if (!isLettingGo(request, property)) return undefined;
      const edits = unusedBut(model, request.element, property);
      if (request.kind !== 'set') return edits;
      pending.set(request.fields, edits);
      return undefined;
    },
    after(request, model) {
      if (request.kind === 'set') return pending.get(request.fields);
      const { id } = request.element;
      return model.get(id) && isBereft(request, property) ? [destroy(id)] : undefined;
    },
  };
}

/** What is pasted from another document is given to the diagram's owner, which can hold no event. */
const pastedEvents: ElementAdvice = {
  id: 'uml.pastedEvents',
  type: typeIdOf('PackageableElement'),
  isInheritable: true,
  amend({ kind, element }, model) {
    const isStray = kind === 'duplicate' && (isA(element, 'Event') || isImplied(element));
    const home = isStray ? packageAround(model, element) : undefined;
    return home && home.id !== element.parent ? { parent: home.id } : undefined;
  },
};

export const IMPLIED_ADVICE: readonly ElementAdvice[] = [
  ...Object.entries(USES).map(([metaclass, property]) => tidying(metaclass, property)),
  pastedEvents,
];
