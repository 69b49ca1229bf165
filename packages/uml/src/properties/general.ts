// The General tab: what is most often changed about each kind of element.

import type { EdgeEnd, ElementRecord, FieldSpec, ModelReader } from '@armature/api';
import { isNavigable, navigabilityEdits } from '../editing/associations';
import { setData } from '../editing/writing';
import { elementOf, elementsOf, flagOf, isA, memberEndsOf, textOf } from '../model';
import { NAMED_ICONS, iconEdits, ownIconOf } from '../profiles/icons';
import { expressionOf, languageOf, specificationEdits } from '../text/constraints';
import { instanceEdits } from '../text/instances';
import { multiplicityEdits, operationEdits, typeEdits } from '../text/member-edits';
import { operationText } from '../text/members';
import { orReason, spelled } from '../text/syntax';
import { templateEdits, templateText } from '../text/templates';
import { typesSeenFrom } from '../text/type-names';
import {
  boundsEdits,
  boundsOf,
  boundsText,
  defaultValueEdits,
  oneLine,
  valueText,
} from '../text/values';
import { plainField } from './table';
import { namesOf } from './values';

export const type: FieldSpec = {
  id: 'type',
  label: 'Type',
  choices: (element, model) => namesOf(typesSeenFrom(model, element, () => true)),
  read: (element, model) => elementOf(model, element, 'type')?.name,
  write: (element, text, model) => typeEdits(text, element, model),
};

export const multiplicity: FieldSpec = {
  id: 'multiplicity',
  label: 'Multiplicity',
  choices: () => ['1', '0..1', '0..*', '1..*'],
  read: (element, model) => boundsText(boundsOf(model, element)),
  write: (element, text, model) => multiplicityEdits(text, element, model),
};

const defaultValue: FieldSpec = {
  id: 'default',
  label: 'Default',
  read: (element, model) => oneLine(valueText(model, elementOf(model, element, 'defaultValue'))),
  write: (element, text, model) =>
    defaultValueEdits(model, element, text.trim(), elementOf(model, element, 'type')),
};

const signature: FieldSpec = {
  id: 'signature',
  label: 'Signature',
  control: 'code',
  read: (element, model) => operationText(model, element, 'typed'),
  write: (element, text, model) => operationEdits(oneLine(text), element, model),
};

const template: FieldSpec = {
  id: 'template',
  label: 'Template',
  read: (element, model) =>
    templateText(model, elementOf(model, element, 'ownedTemplateSignature')),
  write: (element, text, model) => orReason(() => templateEdits(text, element, model)),
};

const classifiers: FieldSpec = {
  ...plainField('InstanceSpecification-classifier', 'Class')[0],
  id: 'classifier',
  label: 'Class',
  read: (element, model) =>
    elementsOf(model, element, 'classifier')
      .map(({ name }) => spelled(name))
      .join(', '),
  write: (element, text, model) =>
    orReason(() => instanceEdits(`${spelled(element.name)}: ${text}`, element, model)),
};

const constraint: FieldSpec[] = [
  {
    id: 'language',
    label: 'Language',
    choices: () => ['OCL', 'English'],
    read: (element, model) => languageOf(model, element),
    write: (element, text, model) => specificationEdits(model, element, 'language', text.trim()),
  },
  {
    id: 'expression',
    label: 'Expression',
    control: 'code',
    read: (element, model) => expressionOf(model, element),
    write: (element, text, model) => specificationEdits(model, element, 'body', text),
  },
];

const body: FieldSpec = {
  id: 'body',
  label: 'Text',
  control: 'lines',
  read: (element, model) => textOf(model, element, 'body'),
  write: (element, text) => setData(element, 'body', text || undefined),
};

const icon: FieldSpec = {
  id: 'icon',
  label: 'Icon',
  choices: () => Object.keys(NAMED_ICONS),
  read(element, model) {
    const path = ownIconOf(model, element);
    return Object.keys(NAMED_ICONS).find((name) => NAMED_ICONS[name] === path) ?? path;
  },
  write: (element, text, model) => iconEdits(model, element, text.trim()),
};

const required: FieldSpec = {
  id: 'required',
  label: 'Required',
  control: 'flag',
  read: (element, model) => flagOf(model, element, 'isRequired'),
  write(element, text, model) {
    const end = elementOf(model, element, 'ownedEnd');
    return end ? boundsEdits(model, end, text === 'true' ? { lower: 1, upper: 1 } : undefined) : [];
  },
};

const navigable: FieldSpec = {
  id: 'navigable',
  label: 'Navigable',
  control: 'flag',
  read(end, model) {
    const association = elementOf(model, end, 'association');
    return association !== undefined && isNavigable(end, association);
  },
  write(end, text, model) {
    const association = elementOf(model, end, 'association');
    return association ? navigabilityEdits(model, end, association, text === 'true') : [];
  },
};

const visibility = plainField('NamedElement-visibility', 'Visibility');
const aggregation = plainField('Property-aggregation', 'Aggregation');
const ordered = plainField('MultiplicityElement-isOrdered', 'Ordered');
const collection = [...ordered, ...plainField('MultiplicityElement-isUnique', 'Unique')];
const isStatic = plainField('Feature-isStatic', 'Static');
const isAbstract = plainField('Classifier-isAbstract', 'Abstract');

/** The first that an element conforms to counts. */
const FIELDS: readonly (readonly [metaclass: string, fields: readonly FieldSpec[]])[] = [
  ['Extension', [required]],
  ['Stereotype', [icon, ...isAbstract]],
  ['Class', [...visibility, template, ...isAbstract, ...plainField('Class-isActive', 'Active')]],
  ['Association', plainField('Association-isDerived', 'Derived')],
  ['Classifier', [...visibility, template, ...isAbstract]],
  ['Package', plainField('Package-URI', 'URI')],
  [
    'Property',
    [
      ...visibility,
      type,
      multiplicity,
      defaultValue,
      ...aggregation,
      ...isStatic,
      ...plainField('StructuralFeature-isReadOnly', 'Read-only'),
      ...plainField('Property-isDerived', 'Derived'),
      ...plainField('Property-isID', 'Identifier'),
      ...collection,
    ],
  ],
  [
    'Operation',
    [
      ...visibility,
      signature,
      ...isStatic,
      ...isAbstract,
      ...plainField('Operation-isQuery', 'Query'),
    ],
  ],
  [
    'Parameter',
    [
      ...plainField('Parameter-direction', 'Direction'),
      type,
      multiplicity,
      defaultValue,
      ...collection,
    ],
  ],
  ['EnumerationLiteral', []],
  ['InstanceSpecification', [classifiers]],
  ['Constraint', constraint],
  ['Comment', [body]],
  ['PackageImport', plainField('PackageImport-visibility', 'Visibility')],
  [
    'ElementImport',
    [
      ...plainField('ElementImport-alias', 'Alias'),
      ...plainField('ElementImport-visibility', 'Visibility'),
    ],
  ],
];

const END_FIELDS = [
  ...plainField('NamedElement-name', 'Role'),
  multiplicity,
  ...aggregation,
  navigable,
  ...ordered,
];

/** The fields of one member end, for the association that is selected. */
function endFields(association: ElementRecord, side: EdgeEnd, given: ModelReader): FieldSpec[] {
  const endOf = (one: ElementRecord, model: ModelReader): ElementRecord =>
    memberEndsOf(model, one)?.[side] ?? one;
  const typeName = elementOf(given, endOf(association, given), 'type')?.name ?? '';
  return END_FIELDS.map((field) => ({
    ...field,
    id: `${side}.${field.id}`,
    group: `${side === 'source' ? 'Source' : 'Target'} end: ${typeName}`,
    read: (one, model) => field.read(endOf(one, model), model),
    write: (one, text, model) => field.write?.(endOf(one, model), text, model) ?? [],
  }));
}

export function generalFields(element: ElementRecord, model: ModelReader): readonly FieldSpec[] {
  const [, fields = []] = FIELDS.find(([metaclass]) => isA(element, metaclass)) ?? [];
  const hasEnds =
    isA(element, 'Association') && !isA(element, 'Extension') && memberEndsOf(model, element);
  return hasEnds
    ? [...fields, ...endFields(element, 'source', model), ...endFields(element, 'target', model)]
    : fields;
}
