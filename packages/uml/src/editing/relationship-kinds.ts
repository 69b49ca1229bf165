// For each kind of relationship: what it may join, who owns it, and which properties hold its ends.

import { destroy, set, type Edit, type ElementRecord, type Ends } from '@armature/api';
import {
  METAMODEL,
  elementOf,
  elementsOf,
  extendedMetaclassesOf,
  isA,
  metaclassOf,
  ownersOf,
  type Pair,
  type Reader,
} from '../model';
import { associationEnds, extensionEnds, linkEnds, retypedEnds } from './associations';
import { BEHAVIOR_KINDS } from './behavior-relationships';
import { isRepeated, notItself, quoted, storing, type RelationshipKind } from './relationship-kind';
import { STRUCTURE_KINDS, refusalOfAssociation } from './structure-relationships';
import { withArticle } from './words';
import { add, newElement } from './writing';

/** What a classifier would inherit from if one generalization were not there, as when that is turned round. */
function ancestorsWithout(
  model: Reader,
  classifier: ElementRecord,
  left: ElementRecord,
): Set<string> {
  const found = new Map([[classifier.id, classifier]]);
  for (const one of found.values()) {
    const others = elementsOf(model, one, 'generalization').filter(({ id }) => id !== left.id);
    for (const general of others.flatMap((other) => elementsOf(model, other, 'general')))
      found.set(general.id, general);
  }
  return new Set(found.keys());
}

function refusalOfGeneralization(
  model: Reader,
  ends: Ends,
  self: ElementRecord,
): string | undefined {
  const { source, target } = ends;
  if (!source || !target) return undefined;
  const [specific = '', general = ''] = [source, target].map((one) => metaclassOf(one)?.name);
  if (source.id === target.id) return `${withArticle(specific, 'A')} cannot inherit from itself.`;
  if (!isA(source, general) || isA(source, 'Stereotype') !== isA(target, 'Stereotype')) {
    const hint = general === 'Interface' ? ' Draw an interface realization.' : '';
    return `${withArticle(specific, 'A')} cannot inherit from ${withArticle(general)}.${hint}`;
  }
  if (ancestorsWithout(model, target, self).has(source.id)) {
    return `${quoted(target)} inherits from ${quoted(source)}, so this would make a cycle.`;
  }
  const isKnown = isRepeated(model, ends, self, 'generalization');
  return isKnown ? `${quoted(source)} already inherits from ${quoted(target)}.` : undefined;
}

function refusalOfExtension(
  model: Reader,
  { source, target }: Ends,
  self: ElementRecord,
): string | undefined {
  if (target && target.parent !== METAMODEL.root) return 'An extension must end on a metaclass.';
  const isUnchanged = self.source === source?.id && model.get(self.id) !== undefined;
  const isKnown =
    source && !isUnchanged && extendedMetaclassesOf(model, source).includes(target?.name ?? '');
  return isKnown ? `${quoted(source)} already extends ${target?.name}.` : undefined;
}

/** A profile must import the metaclasses that it extends, or the whole metamodel. */
function metaclassImport(model: Reader, { source, target }: Pair<ElementRecord>): Edit[] {
  const profile = ownersOf(model, source).find((owner) => isA(owner, 'Profile'));
  if (!profile || elementOf(model, profile, 'metamodelReference')) return [];
  if (elementsOf(model, profile, 'metaclassReference').some((one) => one.target === target.id))
    return [];
  const references = { importedElement: [target.id] };
  return [add(newElement('ElementImport', profile, { references }, 'metaclassReference'))];
}

const hasEnds = (model: Reader, association: ElementRecord): boolean =>
  elementsOf(model, association, 'memberEnd').length > 0;

/** The more specific come first. */
const KINDS: readonly RelationshipKind[] = [
  ...BEHAVIOR_KINDS,
  ...STRUCTURE_KINDS,
  {
    metaclass: 'Extension',
    joins: { source: 'Stereotype', target: 'Class' },
    refusal: refusalOfExtension,
    write: (model, one, ends) => [
      ...(hasEnds(model, one) ? retypedEnds(model, one, ends) : extensionEnds(one, ends)),
      ...metaclassImport(model, ends),
    ],
  },
  {
    metaclass: 'Association',
    joins: { source: 'Classifier', target: 'Classifier' },
    refusal: refusalOfAssociation,
    write: (model, one, ends) =>
      hasEnds(model, one) ? retypedEnds(model, one, ends) : associationEnds(one, ends),
  },
  {
    metaclass: 'Generalization',
    joins: { source: 'Classifier', target: 'Classifier' },
    isOwnedBySource: true,
    refusal: refusalOfGeneralization,
    write: storing({ general: 'target' }),
  },
  {
    metaclass: 'InterfaceRealization',
    joins: { source: 'BehavioredClassifier', target: 'Interface' },
    isOwnedBySource: true,
    refusal: (model, ends, self) =>
      isRepeated(model, ends, self, 'interfaceRealization')
        ? 'It realizes that interface already.'
        : undefined,
    write: storing({ client: 'source', supplier: 'target', contract: 'target' }),
  },
  {
    metaclass: 'Substitution',
    joins: { source: 'Classifier', target: 'Classifier' },
    isOwnedBySource: true,
    write: storing({ client: 'source', supplier: 'target', contract: 'target' }),
  },
  {
    metaclass: 'Dependency',
    joins: { source: 'NamedElement', target: 'NamedElement' },
    write: storing({ client: 'source', supplier: 'target' }),
  },
  {
    metaclass: 'PackageImport',
    joins: { source: 'Namespace', target: 'Package' },
    isOwnedBySource: true,
    refusal: notItself('A package cannot import itself.'),
    write: storing({ importedPackage: 'target' }),
  },
  {
    metaclass: 'PackageMerge',
    joins: { source: 'Package', target: 'Package' },
    isOwnedBySource: true,
    refusal: notItself('A package cannot merge itself.'),
    write: storing({ mergedPackage: 'target' }),
  },
  {
    metaclass: 'ElementImport',
    joins: { source: 'Namespace', target: 'PackageableElement' },
    isOwnedBySource: true,
    write: storing({ importedElement: 'target' }),
  },
  {
    metaclass: 'ProfileApplication',
    joins: { source: 'Package', target: 'Profile' },
    isOwnedBySource: true,
    write: storing({ appliedProfile: 'target' }),
  },
  {
    metaclass: 'TemplateBinding',
    joins: { source: 'Classifier', target: 'Classifier' },
    isOwnedBySource: true,
    refusal: (model, { target }) =>
      target && !elementOf(model, target, 'ownedTemplateSignature')
        ? `${quoted(target)} is no template. Give it parameters in its name, as in “List<T>”.`
        : undefined,
    write(model, binding, { target }) {
      const signatures = elementsOf(model, target, 'ownedTemplateSignature');
      const formals = signatures.flatMap((one) => elementsOf(model, one, 'parameter'));
      const strays = elementsOf(model, binding, 'parameterSubstitution').filter(
        (one) => !elementsOf(model, one, 'formal').some((formal) => formals.includes(formal)),
      );
      return [
        set(binding.id, { references: { signature: signatures.map(({ id }) => id) } }),
        ...strays.map(({ id }) => destroy(id)),
      ];
    },
  },
  {
    metaclass: 'InstanceSpecification',
    joins: { source: 'InstanceSpecification', target: 'InstanceSpecification' },
    write: linkEnds,
  },
];

export function kindOf(relationship: ElementRecord): RelationshipKind | undefined {
  return KINDS.find(({ metaclass }) => isA(relationship, metaclass));
}
