// What each kind of diagram offers to make. The palette and the assistants both follow this.

import {
  AGGREGATION,
  COMPOSITION,
  DIRECTED_ASSOCIATION,
  LINK,
  METACLASS,
} from '../editing/specializations';
import { typeIdOf } from '../model';

const types = (...metaclasses: string[]): string[] => metaclasses.map(typeIdOf);

const CLASSIFIERS = types(
  'Class',
  'Interface',
  'Enumeration',
  'DataType',
  'PrimitiveType',
  'Signal',
);
export const NOTES = types('Comment', 'Constraint');
export const ASSOCIATIONS = [
  typeIdOf('Association'),
  DIRECTED_ASSOCIATION,
  AGGREGATION,
  COMPOSITION,
];
export const PACKAGE_RELATIONSHIPS = types('Dependency', 'PackageImport', 'PackageMerge');

/** Element types, in the order that they are offered in. */
export interface Offers {
  readonly shapes: readonly string[];
  readonly members: readonly string[];
  readonly lines: readonly string[];
}

const CLASS_OFFERS: Offers = {
  shapes: [...CLASSIFIERS, ...types('Package', 'InstanceSpecification'), ...NOTES],
  members: types('Property', 'Operation', 'EnumerationLiteral'),
  lines: [
    ...ASSOCIATIONS,
    ...types(
      'Generalization',
      'InterfaceRealization',
      'Dependency',
      'Usage',
      'AssociationClass',
      'TemplateBinding',
    ),
  ],
};

/** By the type of the diagram. */
export const OFFERS: Readonly<Record<string, Offers>> = {
  class: CLASS_OFFERS,
  freeform: CLASS_OFFERS,
  package: {
    shapes: [...types('Package', 'Class', 'Interface'), ...NOTES],
    members: [],
    lines: [...PACKAGE_RELATIONSHIPS, ...types('Usage', 'ElementImport')],
  },
  object: {
    shapes: [...types('InstanceSpecification', 'Class'), ...NOTES],
    members: types('Slot'),
    lines: [LINK, typeIdOf('Dependency')],
  },
  profile: {
    shapes: [
      typeIdOf('Stereotype'),
      METACLASS,
      ...types('Enumeration', 'DataType', 'PrimitiveType'),
      ...NOTES,
    ],
    members: types('Property', 'EnumerationLiteral'),
    lines: [...types('Extension', 'Generalization'), DIRECTED_ASSOCIATION],
  },
};
