// The element types that refine a metaclass: the kinds of association, and the link.

import type { Edit, ElementRecord, ModelReader, SpecializationType } from '@armature/api';
import {
  METAMODEL,
  elementOf,
  elementsOf,
  memberEndsOf,
  textOf,
  typeIdOf,
  type Reader,
} from '../model';
import { isNavigable, navigabilityEdits, roleNameFor } from './associations';
import { ICONS } from './icons';
import { rename, setData } from './writing';

export const DIRECTED_ASSOCIATION = 'uml.DirectedAssociation';
export const AGGREGATION = 'uml.Aggregation';
export const COMPOSITION = 'uml.Composition';
export const NARY_ASSOCIATION = 'uml.NaryAssociation';
export const LINK = 'uml.Link';
export const METACLASS = 'uml.Metaclass';

function onTargetEnd(
  edits: (model: Reader, end: ElementRecord, association: ElementRecord) => Edit[],
): SpecializationType['advice'] {
  return {
    after({ kind, element }, model) {
      const ends = kind === 'configure' ? memberEndsOf(model, element) : undefined;
      return ends && edits(model, ends.target, element);
    },
  };
}

/** It is drawn from the whole to the part, so the diamond is at its source. */
function wholeAndPart(id: string, name: string, aggregation: string): SpecializationType {
  return {
    id,
    name,
    icon: ICONS[name],
    specializes: [typeIdOf('Association')],
    matches: (association, model) =>
      association.type === typeIdOf('Association') &&
      elementsOf(model, association, 'memberEnd').some(
        (end) => textOf(model, end, 'aggregation') === aggregation,
      ),
    advice: onTargetEnd((_, end) => setData(end, 'aggregation', aggregation)),
  };
}

function isDirected(association: ElementRecord, model: ModelReader): boolean {
  const ends = elementsOf(model, association, 'memberEnd');
  const isPlain = ends.every((end) => textOf(model, end, 'aggregation') === 'none');
  return (
    isPlain &&
    association.type === typeIdOf('Association') &&
    ends.filter((end) => isNavigable(end, association)).length === 1
  );
}

export const SPECIALIZATIONS: readonly SpecializationType[] = [
  {
    id: DIRECTED_ASSOCIATION,
    name: 'Directed Association',
    icon: ICONS['DirectedAssociation'],
    specializes: [typeIdOf('Association')],
    matches: isDirected,
    advice: onTargetEnd((model, end, association) => {
      const [owner, type] = [elementOf(model, end, 'opposite'), end].map((one) =>
        elementOf(model, one, 'type'),
      );
      return [
        ...rename(end, roleNameFor(model, owner, type)),
        ...navigabilityEdits(model, end, association, true),
      ];
    }),
  },
  wholeAndPart(AGGREGATION, 'Aggregation', 'shared'),
  wholeAndPart(COMPOSITION, 'Composition', 'composite'),
  {
    id: NARY_ASSOCIATION,
    name: 'N-ary Association',
    specializes: [typeIdOf('Association')],
    matches: (association, model) => elementsOf(model, association, 'memberEnd').length > 2,
  },
  {
    id: LINK,
    name: 'Link',
    icon: ICONS['Association'],
    specializes: [typeIdOf('InstanceSpecification')],
    matches: ({ source }) => source !== undefined,
  },
  {
    id: METACLASS,
    name: 'Metaclass',
    icon: ICONS['Metaclass'],
    specializes: [typeIdOf('Class')],
    matches: ({ parent }) => parent === METAMODEL.root,
  },
];
