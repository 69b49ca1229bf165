// How UML's elements are listed in the model explorer, and what can be made in each there.

import { find, type ElementRecord, type MetamodelType, type ModelReader } from '@armature/api';
import { BEHAVIOR_CHILDREN, BEHAVIOR_ROWS } from '../behaviors/explorer';
import { OWNED_AS, isA, metaclassOf, textOf, typeIdOf } from '../model';
import { SEQUENCE_ROWS, isMereOccurrence } from '../sequences/explorer';
import { constraintText } from '../text/constraints';
import { instanceText, slotText } from '../text/instances';
import {
  abridged,
  attributeText,
  keywordsText,
  operationText,
  parameterText,
} from '../text/members';
import { templateText } from '../text/templates';
import { isImplied } from '../text/type-names';
import { valueText } from '../text/values';
import { titleOf } from './words';

const LONGEST_ROW = 80;

type Texts = readonly (readonly [
  metaclass: string,
  text: (model: ModelReader, element: ElementRecord) => string,
])[];

/** One that its source owns is listed beneath that, and need only say what it is and where it leads. */
function endsText(model: ModelReader, relationship: ElementRecord): string {
  const { source, target, parent } = relationship;
  const [from, to] = [source, target].map((id) => find(model, 'element', id)?.name ?? '');
  return source === parent
    ? `${titleOf(metaclassOf(relationship)?.name ?? '')}: ${to}`
    : `${from} → ${to}`;
}

/** The first that an element conforms to counts. */
const TEXTS: Texts = [
  ...BEHAVIOR_ROWS,
  ...SEQUENCE_ROWS,
  ['Property', (model, one) => attributeText(model, one, 'shown')],
  ['BehavioralFeature', (model, one) => operationText(model, one, 'shown')],
  ['Parameter', (model, one) => parameterText(model, one, 'shown')],
  ['Slot', (model, one) => slotText(model, one, 'shown')],
  ['EnumerationLiteral', (_, { name = '' }) => name],
  ['InstanceSpecification', (model, one) => instanceText(model, one, 'shown')],
  ['Constraint', (model, one) => one.name ?? constraintText(model, one)],
  ['Comment', (model, one) => textOf(model, one, 'body') ?? ''],
  ['ValueSpecification', valueText],
  ['TemplateSignature', templateText],
];

function rowText(element: ElementRecord, model: ModelReader): string | undefined {
  const [, text] = TEXTS.find(([metaclass]) => isA(element, metaclass)) ?? [];
  const named =
    element.name && [keywordsText(model, element), element.name].filter(Boolean).join(' ');
  const found = text?.(model, element) || named || (element.source && endsText(model, element));
  return found ? abridged(found, LONGEST_ROW) : undefined;
}

/** The bounds and the default of a member are in its own row, and an implied event in its trigger's. */
function hasRow(element: ElementRecord): boolean {
  const { attributes } = element;
  if (isMereOccurrence(element) || (isImplied(element) && isA(element, 'Event'))) return false;
  return !['lowerValue', 'upperValue', 'defaultValue'].some(
    (one) => one === attributes?.[OWNED_AS],
  );
}

const CHILDREN: Readonly<Record<string, readonly string[]>> = {
  ...BEHAVIOR_CHILDREN,
  Element: ['Comment'],
  Profile: ['Stereotype', 'Enumeration', 'DataType', 'PrimitiveType', 'Package', 'Comment'],
  Package: [
    'Package',
    'Class',
    'Interface',
    'Enumeration',
    'DataType',
    'PrimitiveType',
    'Signal',
    'InstanceSpecification',
    'Actor',
    'UseCase',
    'Component',
    'Collaboration',
    'Node',
    'Artifact',
    'Constraint',
    'Comment',
  ],
  Class: ['Property', 'Operation', 'Class', 'Enumeration', 'Constraint', 'Comment'],
  Interaction: ['Lifeline', 'Property', 'Constraint', 'Comment'],
  Actor: ['Constraint', 'Comment'],
  UseCase: ['ExtensionPoint', 'Constraint', 'Comment'],
  Component: [
    'Port',
    'Property',
    'Operation',
    'Component',
    'Interface',
    'Class',
    'Constraint',
    'Comment',
  ],
  Node: ['Node', 'Device', 'ExecutionEnvironment', 'Port', 'Property', 'Constraint', 'Comment'],
  Artifact: ['Artifact', 'Property', 'Operation', 'Constraint', 'Comment'],
  Classifier: ['Property', 'Operation', 'Constraint', 'Comment'],
  Enumeration: ['EnumerationLiteral', 'Operation', 'Comment'],
  Operation: ['Parameter', 'Constraint', 'Comment'],
};

export function explorerFacts(
  metaclass: string,
): Pick<MetamodelType, 'childTypes' | 'rowText' | 'hasRow'> {
  const childTypes = CHILDREN[metaclass]?.map(typeIdOf);
  return { ...(childTypes && { childTypes }), ...(metaclass === 'Element' && { rowText, hasRow }) };
}
