import {
  type AssistantOffer,
  type AssistantProvider,
  type ElementRecord,
  type FarEndQuery,
  type ProviderContext,
  type RelationshipQuery,
} from '@armature/api';
import { LINK, METACLASS } from '../editing/specializations';
import { METACLASSES, isA, typeIdOf } from '../model';
import { anchor, isNote } from '../notation/notes';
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
function isMember(element: ElementRecord | undefined): boolean {
  return ['Feature', 'EnumerationLiteral', 'Slot', 'TemplateSignature'].some((kind) =>
    isA(element, kind),
  );
}

function relationships(query: RelationshipQuery): AssistantOffer[] {
  const { element, other, view } = query;
  if (isMember(element) || view.type === 'uml.rule') return [];
  if (isNote(element) || isNote(other?.element)) return [ANCHOR];
  const own = isA(element, 'Package')
    ? PACKAGE_RELATIONSHIPS
    : isA(element, 'InstanceSpecification')
      ? [LINK]
      : (offersOn(query)?.lines ?? []);
  return [...own, ...(other ? [] : [ANCHOR])];
}

/** The likeliest first. Those that the relationship would refuse are left out by the menu. */
function farEnds({ relationship, end, element, diagram }: FarEndQuery): string[] {
  if (relationship === anchor.id) return isNote(element) ? types('Class') : NOTES;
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

export const assistant: AssistantProvider = {
  id: 'uml',
  when: { elementTypes: [typeIdOf('Element')] },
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
