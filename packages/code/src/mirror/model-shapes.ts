import { find, resourceOf, type ElementRecord, type ModelReader } from '@armature/model';
import { boundsOf, isMerelyImplied, oneLine, parametersOf, valueText } from '@armature/uml/editing';
import { KEYWORD, elementOf, elementsOf, isA, metaclassOf } from '@armature/uml/model';
import { isType, textAt } from './marks';
import {
  NO_TRAITS,
  UNTYPED,
  type Shape,
  type Slot,
  type Traits,
  type TypeKey,
  type TypeShape,
  type Typing,
} from './shapes';

function keyOf(model: ModelReader, type: ElementRecord): TypeKey {
  const { id, name = '' } = type;
  const isMereName = resourceOf(model, id) !== undefined || isMerelyImplied(model, type);
  return isMereName ? { name } : { id, name };
}

export function typingOf(model: ModelReader, element: ElementRecord | undefined): Typing {
  if (!element) return UNTYPED;
  const type = find(model, 'element', element.references?.['type']?.[0]);
  const { lower = 1, upper = 1 } = boundsOf(model, element) ?? {};
  const isMany = upper > 1;
  return {
    type: type && keyOf(model, type),
    count: isMany ? 'many' : lower === 0 ? 'optional' : 'one',
    isOrdered: isMany && element.attributes?.['isOrdered'] === true,
    allowsRepeats: isMany && element.attributes?.['isUnique'] === false,
  };
}

export function initializerOf(model: ModelReader, element: ElementRecord): string | undefined {
  return oneLine(valueText(model, elementOf(model, element, 'defaultValue'))) || undefined;
}

function slotOf(model: ModelReader, element: ElementRecord): Slot {
  const { name = '' } = element;
  return { name, typing: typingOf(model, element), initializer: initializerOf(model, element) };
}

function traitsOf(element: ElementRecord, usualVisibility?: string): Traits {
  const is = (flag: string): boolean => element.attributes?.[flag] === true;
  return {
    visibility: textAt(element, 'visibility') ?? usualVisibility,
    isStatic: is('isStatic'),
    isAbstract: is('isAbstract'),
    isFinal: is('isReadOnly') || is('isFinalSpecialization'),
  };
}

/** The generalizations, or the realizations, that start at a type. */
export function linksFrom(model: ModelReader, id: string, metaclass: string): ElementRecord[] {
  return model
    .referrersOf(id)
    .filter(
      (one): one is ElementRecord =>
        one.kind === 'element' && one.source === id && isA(one, metaclass),
    );
}

function shapeOfType(model: ModelReader, type: ElementRecord): TypeShape {
  const targetsOf = (metaclass: string): TypeKey[] =>
    linksFrom(model, type.id, metaclass)
      .flatMap(({ target }) => find(model, 'element', target) ?? [])
      .map((target) => keyOf(model, target));
  const signature = elementOf(model, type, 'ownedTemplateSignature');
  const typeParameters = (signature ? elementsOf(model, signature, 'parameter') : []).map(
    (parameter) => {
      const bound = elementOf(model, parameter, 'constrainingClassifier');
      const name = elementOf(model, parameter, 'parameteredElement')?.name ?? '';
      return { name, bound: bound && keyOf(model, bound) };
    },
  );
  return {
    feature: 'class',
    metaclass: metaclassOf(type)?.name ?? '',
    keyword: textAt(type, KEYWORD),
    name: type.name ?? '',
    traits: traitsOf(type, 'public'),
    typeParameters,
    extended: targetsOf('Generalization'),
    implemented: targetsOf('Realization'),
  };
}

/** Of a type or a member. */
export function shapeOf(model: ModelReader, element: ElementRecord): Shape {
  if (isType(element)) return shapeOfType(model, element);
  const { name = '', parent: owner } = element;
  if (isA(element, 'EnumerationLiteral')) {
    const bare = { name, typing: UNTYPED, initializer: undefined, traits: NO_TRAITS };
    return { feature: 'field', metaclass: 'EnumerationLiteral', owner, ...bare };
  }
  const traits = traitsOf(element);
  if (!isA(element, 'Operation')) {
    return { feature: 'field', metaclass: 'Property', owner, traits, ...slotOf(model, element) };
  }
  const [parameters, result] = parametersOf(model, element);
  return {
    feature: 'method',
    metaclass: 'Operation',
    owner,
    name: name === find(model, 'element', owner)?.name ? '' : name,
    traits,
    parameters: parameters.map((parameter) => slotOf(model, parameter)),
    result: typingOf(model, result),
  };
}
