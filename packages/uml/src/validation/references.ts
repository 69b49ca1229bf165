import { find, resourceOf, type ElementRecord, type Finding, type Validator } from '@armature/api';
import {
  APPLICATION,
  elementsOf,
  isA,
  isUnresolved,
  metaclassOf,
  STEREOTYPE,
  type MetaProperty,
  type Metaclass,
  type Reader,
} from '../model';
import { inWords, isKnown, kindOf, named, rule, withArticle } from './rule';

/** Such an address is of a library that comes with another tool, and not of a file that is lost. */
const LIBRARY_ADDRESS = /^(pathmap|https?|platform:\/plugin):?\//;

/**
 * What a library or a profile lacks is listed once, since the model is sound and may use it a
 * thousand times.
 */
function unresolved(
  model: Reader,
  element: ElementRecord,
  role: string,
  target: ElementRecord,
): Finding {
  const address = String(resourceOf(model, target.id)?.attributes?.['uri'] ?? '');
  if (LIBRARY_ADDRESS.test(address)) {
    const message = `It is used here, but is in the library “${address}”, which was not found.`;
    return { element: target.id, severity: 'warning', message };
  }
  const where = address ? ` in “${address}”` : '';
  if (role === STEREOTYPE) {
    return { element: target.id, message: `It is applied here, but was not found${where}.` };
  }
  const what = target.name ? `, “${target.name}”,` : '';
  return {
    element: element.type === APPLICATION ? element.parent : element.id,
    message: `Its ${inWords(role)}${what} was not found${where}.`,
  };
}

const unresolvedReferences: Validator = {
  id: 'uml.resolvedReferences',
  check(element, { model }) {
    if (!element.references || !(element.type === APPLICATION || metaclassOf(element))) {
      return undefined;
    }
    return Object.entries(element.references).flatMap(([role, ids = []]) =>
      ids
        .flatMap((id) => model.get(id) ?? [])
        .filter(isUnresolved)
        .map((target) => unresolved(model, element, role, target)),
    );
  },
};

const required = new Map<Metaclass, MetaProperty[]>();

/** An association's ends have a rule of their own. */
function requiredReferencesOf(metaclass: Metaclass): MetaProperty[] {
  const properties =
    required.get(metaclass) ??
    [...metaclass.properties.values()].filter(
      ({ storage, lower, name }) => storage === 'reference' && lower > 0 && name !== 'memberEnd',
    );
  required.set(metaclass, properties);
  return properties;
}

export const referenceRules = [
  unresolvedReferences,

  rule('requiredReferences', 'Element', (element, model) => {
    const metaclass = metaclassOf(element);
    const missing = (metaclass ? requiredReferencesOf(metaclass) : []).filter(
      (property) => elementsOf(model, element, property).length === 0,
    );
    // One that is only missing because its subset is would say the same thing twice.
    return missing
      .filter((wide) => !missing.some((narrow) => narrow !== wide && narrow.isWithin(wide)))
      .map(({ name }) => `It has no ${inWords(name)}.`);
  }),

  rule('referenceTypes', 'Element', (element, model) =>
    Object.entries(element.references ?? {}).flatMap(([role, ids = []]) => {
      const type = metaclassOf(element)?.properties.get(role)?.type;
      return ids.map((id) => {
        const target = find(model, 'element', id);
        if (!type || !isKnown(target) || !metaclassOf(target) || isA(target, type))
          return undefined;
        const [actual, wanted] = [kindOf(target), inWords(type)].map(withArticle);
        return `Its ${inWords(role)}, ${named(target)}, is ${actual} and not ${wanted}.`;
      });
    }),
  ),
];
