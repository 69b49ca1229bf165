import { diagramTypes, enclosures, fieldSections, validators, type FieldSpec } from '@armature/api';
import { includedBy } from '../editing/structure-relationships';
import { elementOf, elementsOf, isA, lineageOf, typeIdOf } from '../model';
import { diagramType } from '../notation/diagrams';
import type { Family } from '../notation/family';
import { offersOn } from '../offers/family-offers';
import { plainField } from '../properties/table';
import { orReason } from '../text/syntax';
import { isKnown, named, rule } from '../validation/rule';
import { conditionEdits, extendConditionText, locationsEdits, locationsText } from './extend-text';
import { USE_CASE_LINES } from './lines';
import { USE_CASE_SHAPES } from './shapes';
import { subjects } from './subjects';

const PARTIES = ['UseCase', 'Actor'];

const offers = offersOn('useCase', {
  shapes: ['Actor', 'UseCase', 'Subject', 'Package', 'ExtensionPoint'],
  lines: [
    { line: 'Association', source: PARTIES, target: PARTIES },
    { line: 'Include', source: ['UseCase'], target: ['UseCase'] },
    { line: 'Extend', source: ['UseCase'], target: ['UseCase'] },
    { line: 'Generalization', source: PARTIES, target: PARTIES },
    { line: 'Dependency', source: PARTIES, target: PARTIES },
  ],
  contents: [
    ['UseCase', ['ExtensionPoint']],
    ['Actor', []],
    ['Classifier', ['UseCase']],
    ['Package', ['UseCase', 'Actor', 'Package']],
  ],
});

const EXTEND_FIELDS: readonly FieldSpec[] = [
  {
    id: 'extensionLocation',
    label: 'Extension points',
    read: (extend, model) => locationsText(model, extend),
    write: (extend, text, model) => orReason(() => locationsEdits(text, extend, model)),
  },
  {
    id: 'condition',
    label: 'Condition',
    read: (extend, model) => extendConditionText(model, extend),
    write: (extend, text, model) => conditionEdits(text, extend, model),
  },
];

const SUBJECTS_FIELD = plainField('UseCase-subject', 'Subjects');

const fields = fieldSections.of({
  id: 'uml.useCases',
  tab: 'general',
  when: { elementTypes: ['UseCase', 'Extend'].map(typeIdOf) },
  fields: (element) => (isA(element, 'Extend') ? EXTEND_FIELDS : SUBJECTS_FIELD),
});

const rules = validators.of(
  rule(
    'noInclusionCycle',
    'UseCase',
    (useCase, model) =>
      includedBy(model, useCase).some(({ id }) => id === useCase.id) && 'It includes itself.',
  ),

  rule('extensionLocations', 'Extend', (extend, model) => {
    const base = elementOf(model, extend, 'extendedCase');
    if (!isKnown(base)) return undefined;
    const owners = lineageOf(model, base).map(({ id }) => id);
    return elementsOf(model, extend, 'extensionLocation')
      .filter((point) => isKnown(point) && !owners.includes(point.parent ?? ''))
      .map((point) => `Its extension point, ${named(point)}, is not one of ${named(base)}.`);
  }),
);

export const useCases: Family = {
  nodes: USE_CASE_SHAPES,
  lines: USE_CASE_LINES,
  extension: [
    diagramTypes.of({ ...diagramType('useCase', 'Use case diagram', 'UseCase'), flow: 'right' }),
    subjects,
    enclosures(...USE_CASE_SHAPES.filter((type) => type.isContainer).map(({ id }) => id)),
    offers,
    fields,
    rules,
  ],
};
