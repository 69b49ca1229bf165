import {
  type AssistantOffer,
  type AssistantProvider,
  type FarEndQuery,
  type ProviderContext,
  type RelationshipQuery,
} from '@armature/api';
import { LINK, METACLASS } from '../editing/specializations';
import { METACLASSES, isA, typeIdOf } from '../model';
import { anchor, isNote } from '../notation/notes';
import { LISTS } from '../notation/rows';
import { ASSOCIATIONS, NOTES, OFFERS, PACKAGE_RELATIONSHIPS, type Offers } from './kinds';
import { LABELS } from './palette';

const types = (...metaclasses: string[]): string[] => metaclasses.map(typeIdOf);

const ANCHOR: AssistantOffer = { edge: anchor.id, label: 'Note anchor' };

/** The first that a shape conforms to counts. */
const CONTENTS: readonly (readonly [metaclass: string, contents: readonly string[]])[] = [
  ['Stereotype', types('Property', 'Constraint')],
  ['Enumeration', types('EnumerationLiteral')],
  ['PrimitiveType', []],
  ['Signal', types('Property')],
  ...['Class', 'Interface', 'DataType'].map(
    (one) => [one, types('Property', 'Operation')] as const,
  ),
  ['InstanceSpecification', types('Slot')],
  ['Package', types('Class', 'Interface', 'Enumeration', 'Package')],
];

function offersOn({ diagram }: ProviderContext): Offers | undefined {
  return OFFERS[diagram?.type ?? ''];
}

function popupTypes({ element, view }: ProviderContext): AssistantOffer[] {
  const [, contents = []] =
    (view?.kind === 'node' && CONTENTS.find(([kind]) => isA(element, kind))) || [];
  return contents.map((type) => ({ element: type, label: LABELS[type] }));
}

/** A member's row has no handles: those of its class serve. */
function isRow({ element, view, model }: RelationshipQuery): boolean {
  const isListed = Object.values(LISTS).some(({ id }) => id === model.get(view.parent)?.type);
  return isListed || isA(element, 'TemplateSignature');
}

function relationships(query: RelationshipQuery): AssistantOffer[] {
  const { element, other } = query;
  if (isRow(query) || isNote(element) || isNote(other?.element)) return [];
  if (isA(element, 'Package')) return PACKAGE_RELATIONSHIPS;
  return isA(element, 'InstanceSpecification') ? [LINK] : [...(offersOn(query)?.lines ?? [])];
}

/** The likeliest first. Those that the relationship would refuse are left out by the menu. */
function farEnds({ relationship, end, element, diagram }: FarEndQuery): string[] {
  if (relationship === anchor.id) return isNote(element) ? types('Class') : [];
  if (relationship === LINK) return types('InstanceSpecification');
  if (relationship === typeIdOf('Extension'))
    return [end === 'source' ? METACLASS : typeIdOf('Stereotype')];
  if (relationship === typeIdOf('InterfaceRealization'))
    return types(end === 'source' ? 'Interface' : 'Class');
  if (!relationship.startsWith('uml.') || !element) return [];
  if (relationship === typeIdOf('Generalization') || isA(element, 'Package')) return [element.type];
  if (diagram?.type === 'profile') return types('Stereotype');
  return ASSOCIATIONS.includes(relationship)
    ? types('Class', 'Interface', 'Enumeration')
    : types('Class', 'Interface');
}

const PICKABLE = [...METACLASSES.values()]
  .filter(
    (one) =>
      ['Classifier', 'Package'].some((kind) => one.conformsTo(kind)) ||
      one.name === 'InstanceSpecification',
  )
  .filter((one) => !one.conformsTo('Association') && !one.conformsTo('Behavior'))
  .map(({ name }) => typeIdOf(name));

/** Whatever is drawn, on any diagram, can have a note. */
export const noteAssistant: AssistantProvider = {
  id: 'uml.notes',
  priority: 'low',
  when: { elementTypes: [typeIdOf('Element')] },
  relationships(query) {
    const { element, other } = query;
    // A handle beside a lifeline or a fragment would be in the way of what is drawn there.
    if (query.view.derived) return [];
    return !isRow(query) && (!other || isNote(element) || isNote(other.element)) ? [ANCHOR] : [];
  },
  farEnds: ({ relationship, element }) =>
    relationship === anchor.id && !isNote(element) ? NOTES : [],
};

/** For the class diagram and its like. */
export const assistant: AssistantProvider = {
  id: 'uml',
  when: { elementTypes: [typeIdOf('Element')], diagramTypes: Object.keys(OFFERS) },
  popupTypes,
  relationships,
  farEnds,
  existing: ({ model }) =>
    PICKABLE.flatMap((type) => model.elementsOfType(type)).filter(({ name }) => name),
  relatedBy: ({ element }) =>
    isA(element, 'Package')
      ? PACKAGE_RELATIONSHIPS
      : types('Association', 'Generalization', 'InterfaceRealization', 'Dependency'),
};
