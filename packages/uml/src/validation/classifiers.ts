import type { ElementRecord } from '@armature/api';
import {
  elementOf,
  elementsOf,
  flagOf,
  isA,
  lineageOf,
  metaclassOf,
  ownerOf,
  textOf,
  valuesOf,
  type Reader,
} from '../model';
import { isKnown, kindOf, named, rule, warning, withArticle } from './rule';

/** Whether it is the other or inherits from it, or else may, through something that is missing. */
export function mayInherit(
  model: Reader,
  specific: ElementRecord,
  general: ElementRecord,
): boolean {
  return lineageOf(model, specific).some((one) => one.id === general.id || !isKnown(one));
}

const inheritanceRules = [
  rule('noInheritanceCycle', 'Generalization', (generalization, model) => {
    const specific = ownerOf(model, generalization);
    const general = elementOf(model, generalization, 'general');
    if (!specific || !general) return undefined;
    const isCycle = lineageOf(model, general).some(({ id }) => id === specific.id);
    const through = general.id === specific.id ? '' : `, through ${named(general)}`;
    return isCycle && { element: specific.id, message: `It inherits from itself${through}.` };
  }),

  rule('generalOfSameKind', 'Generalization', (generalization, model) => {
    const specific = ownerOf(model, generalization);
    const general = elementOf(model, generalization, 'general');
    if (!specific || !isKnown(general) || isA(specific, metaclassOf(general)?.name ?? '')) {
      return undefined;
    }
    const [sub, base] = [specific, general].map((one) => withArticle(kindOf(one)));
    return `The general ${named(general)} is ${base}, which ${sub} cannot inherit from.`;
  }),

  rule('generalNotFinal', 'Generalization', (generalization, model) => {
    const general = elementOf(model, generalization, 'general');
    const isFinal = general && flagOf(model, general, 'isFinalSpecialization');
    return isFinal && `Nothing may inherit from ${named(general)}, which is final.`;
  }),
];

const featureRules = [
  rule('boundsInOrder', 'MultiplicityElement', (element, model) => {
    const [lower = 1, upper = 1] = ['lower', 'upper'].map((end) =>
      Number(valuesOf(model, element, end)[0]),
    );
    if (lower < 0 || lower === Infinity) return 'Its lower bound must be a number from 0 up.';
    return lower > upper && `Its lower bound, ${lower}, is above its upper bound, ${upper}.`;
  }),

  rule('interfaceFeaturesPublic', 'Feature', (feature, model) => {
    const visibility = textOf(model, feature, 'visibility') ?? 'public';
    const isHidden = visibility !== 'public' && isA(ownerOf(model, feature), 'Interface');
    return isHidden && warning(`It is ${visibility}, but the features of an interface are public.`);
  }),

  rule('oneResult', 'Operation', (operation, model) => {
    const results = elementsOf(model, operation, 'ownedParameter').filter(
      (parameter) => textOf(model, parameter, 'direction') === 'return',
    );
    return results.length > 1 && `It has ${results.length} return parameters, and may have one.`;
  }),

  rule('abstractOperation', 'Operation', (operation, model) => {
    const owner = flagOf(model, operation, 'isAbstract') ? ownerOf(model, operation) : undefined;
    const isConcrete = owner && isA(owner, 'Class') && !flagOf(model, owner, 'isAbstract');
    return isConcrete && warning(`It is abstract, but its class ${named(owner)} is not.`);
  }),

  rule('derivedUnion', 'Property', (property, model) => {
    const is = (flag: string): boolean => flagOf(model, property, flag);
    const isWrong = is('isDerivedUnion') && !(is('isDerived') && is('isReadOnly'));
    return isWrong && 'It is a derived union, and so must be derived and read-only.';
  }),

  rule('narrowedType', 'Property', (property, model) =>
    ['subsettedProperty', 'redefinedProperty'].flatMap((reference) =>
      elementsOf(model, property, reference).map((wider) => {
        const [type, widerType] = [property, wider].map((one) => elementOf(model, one, 'type'));
        if (!type || !isKnown(widerType) || mayInherit(model, type, widerType)) return undefined;
        const verb = reference === 'subsettedProperty' ? 'subsets' : 'redefines';
        return `It ${verb} ${named(wider)}, so its type must conform to ${named(widerType)}.`;
      }),
    ),
  ),
];

export const classifierRules = [...inheritanceRules, ...featureRules];
