// What comparing and merging must know of UML's elements.

import { find, type MergeRules } from '@armature/api';
import { KEYWORD, STEREOTYPE, containmentOf, isA, metaclassOf } from '../model';
import { isImplied } from '../text/type-names';

export const elementVersioning: MergeRules = {
  holdsOne: (element, reference) =>
    metaclassOf(element)?.properties.get(reference)?.isMany === false,

  seatOf(element, model) {
    const { parent, name, attributes } = element;
    if (isImplied(element)) return `${parent} implies ${name}`;
    if (isA(element, 'Parameter') && attributes?.['direction'] === 'return')
      return `${parent} returns`;
    const owner = find(model, 'element', parent);
    const property = owner && containmentOf(owner, element);
    return property && !property.isMany ? `${parent} ${property.name}` : undefined;
  },

  isIncidental: (element, attribute) =>
    attribute === undefined
      ? isImplied(element)
      : attribute.startsWith('$') && attribute !== KEYWORD,
};

export const applicationVersioning: MergeRules = {
  // Only the profile knows which tags take several values, so two single ones are put to the user.
  holdsOne: () => true,
  seatOf: ({ parent, references }) => `${parent} applies ${references?.[STEREOTYPE]?.join()}`,
};
