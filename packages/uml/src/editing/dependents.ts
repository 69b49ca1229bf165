// What comes and goes with an element, beyond what it owns.

import {
  ancestorsOf,
  destroy,
  set,
  type DocumentRecord,
  type Edit,
  type ElementAdvice,
  type ElementFields,
  type ElementRecord,
  type ElementRequest,
  type ModelReader,
} from '@armature/api';
import { elementOf, elementsOf, isA, metaclassOf, ownersOf, typeIdOf, type Reader } from '../model';
import { isMerelyImplied } from '../text/type-names';
import { bringIn } from './writing';

/** These mean nothing without what they must refer to. Any other is kept, and validation says so. */
const NEEDY = [
  'Relationship',
  'Slot',
  'InstanceValue',
  'TemplateParameterSubstitution',
  'TemplateSignature',
  'ConnectorEnd',
];

function isBereft(
  model: Reader,
  element: ElementRecord,
  { references = {} }: ElementFields,
  lost: string,
): boolean {
  const properties = metaclassOf(element)?.properties;
  // What is going may still be found as something that the element owns.
  const isShort = (name: string): boolean =>
    elementsOf(model, element, name).filter(({ id }) => id !== lost).length <
    (properties?.get(name)?.lower ?? 0);
  return NEEDY.some((kind) => isA(element, kind)) && Object.keys(references).some(isShort);
}

function goingWith(model: Reader, element: ElementRecord): Edit[] {
  const type = isA(element, 'TypedElement') ? elementOf(model, element, 'type') : undefined;
  const isLastUse = type && isMerelyImplied(model, type) && model.referrersOf(type.id).length === 1;
  const ends = isA(element, 'Association') ? elementsOf(model, element, 'memberEnd') : [];
  return [...ends, ...(isLastUse ? [type] : [])].map(({ id }) => destroy(id));
}

/** A classifier takes the place of the type that its name had only implied. */
function absorbing(model: ModelReader, classifier: ElementRecord): Edit[] {
  if (!classifier.name || !isA(classifier, 'Classifier') || isMerelyImplied(model, classifier))
    return [];
  // A template's parameter is known only within that template.
  const [parameter, , template] = ownersOf(model, classifier);
  const isInScope = ({ id }: DocumentRecord): boolean =>
    !isA(parameter, 'TemplateParameter') || ancestorsOf(model, id).includes(template?.id ?? '');
  return ['DataType', 'PrimitiveType']
    .flatMap((metaclass) => model.elementsOfType(typeIdOf(metaclass)))
    .filter((type) => type.name === classifier.name && isMerelyImplied(model, type))
    .flatMap((type) => {
      const users = model.referrersOf(type.id);
      const retyped = users
        .filter(isInScope)
        .map(({ id }) => set(id, { references: { type: [classifier.id] } }));
      return retyped.length === users.length ? [...retyped, destroy(type.id)] : retyped;
    });
}

function referredBy(request: ElementRequest): string[] {
  const { references = {} } = 'fields' in request ? request.fields : request.element;
  return Object.values(references).flatMap((ids) => ids ?? []);
}

export const dependents: ElementAdvice = {
  id: 'uml.dependents',
  type: typeIdOf('Element'),
  isInheritable: true,

  before(request, model) {
    if (request.kind === 'destroyDependents') return goingWith(model, request.element);
    const mayRefer = ['createElement', 'createRelationship', 'set'].includes(request.kind);
    return mayRefer ? bringIn(model, referredBy(request)) : undefined;
  },

  after(request, model) {
    const { kind, element } = request;
    if (!model.get(element.id)) return undefined;
    if (request.kind === 'destroyReference') {
      return isBereft(model, element, request.fields, request.lost)
        ? [destroy(element.id)]
        : undefined;
    }
    const isNamed = kind === 'configure' || (request.kind === 'set' && 'name' in request.fields);
    return isNamed ? absorbing(model, element) : undefined;
  },
};
