// The relationships of use cases, components and deployments.

import { set, type Edit, type ElementRecord, type Ends } from '@armature/api';
import { elementOf, elementsOf, isA, type Pair, type Reader } from '../model';
import { isRepeated, notItself, quoted, storing, type RelationshipKind } from './relationship-kind';
import { add, newElement, setReferences } from './writing';

/** Directly or not, and leaving one inclusion out, as when that is turned round. */
export function includedBy(
  model: Reader,
  useCase: ElementRecord,
  left?: ElementRecord,
): ElementRecord[] {
  const next = (one: ElementRecord): ElementRecord[] =>
    elementsOf(model, one, 'include')
      .filter(({ id }) => id !== left?.id)
      .flatMap((include) => elementsOf(model, include, 'addition'));
  const included = new Set(next(useCase));
  for (const one of included) next(one).forEach((further) => included.add(further));
  return [...included];
}

function refusalOfInclude(model: Reader, ends: Ends, self: ElementRecord): string | undefined {
  const { source, target } = ends;
  if (!source || !target) return undefined;
  if (source.id === target.id) return 'A use case cannot include itself.';
  if (includedBy(model, target, self).some(({ id }) => id === source.id))
    return `${quoted(target)} includes ${quoted(source)}, so this would make a cycle.`;
  return isRepeated(model, ends, self, 'include')
    ? `${quoted(source)} already includes ${quoted(target)}.`
    : undefined;
}

/** An extension needs a place in what it extends: its first, or a new one named after the extension. */
function extendEnds(model: Reader, extend: ElementRecord, ends: Pair<ElementRecord>): Edit[] {
  const { source, target } = ends;
  const kept = elementsOf(model, extend, 'extensionLocation').filter(
    ({ parent }) => parent === target.id,
  );
  const first =
    elementOf(model, target, 'extensionPoint') ??
    newElement('ExtensionPoint', target, { name: source.name ?? 'extension' });
  const extensionLocation = (kept.length > 0 ? kept : [first]).map(({ id }) => id);
  return [
    ...(model.get(first.id) ? [] : [add(first)]),
    set(extend.id, { references: { extendedCase: [target.id], extensionLocation } }),
  ];
}

/** An end that gets another role is on no part's port, until a view says which. */
function connectorEnds(model: Reader, connector: ElementRecord, ends: Pair<ElementRecord>): Edit[] {
  const present = elementsOf(model, connector, 'end');
  return [ends.source, ends.target].flatMap((role, index) => {
    const [end, references] = [present[index], { role: [role.id] }];
    if (!end) return add(newElement('ConnectorEnd', connector, { references }));
    const isSame = setReferences(model, end, 'role', [role]).length === 0;
    return isSame ? [] : set(end.id, { references: { ...references, partWithPort: undefined } });
  });
}

/** Of an artifact, on one node. */
export function deploymentsOf(
  model: Reader,
  artifact: ElementRecord,
  node: ElementRecord,
): ElementRecord[] {
  const joins = (deployment: ElementRecord): boolean =>
    elementsOf(model, deployment, 'client').some(({ id }) => id === node.id);
  return model
    .referrersOf(artifact.id)
    .filter((one): one is ElementRecord => isA(one, 'Deployment'))
    .filter(joins);
}

function refusalOfDeployment(model: Reader, ends: Ends, self: ElementRecord): string | undefined {
  const { source, target } = ends;
  if (!source || !target) return undefined;
  return deploymentsOf(model, source, target).some(({ id }) => id !== self.id)
    ? `${quoted(source)} is already deployed on ${quoted(target)}.`
    : undefined;
}

/** Association's own kind makes and keeps the ends of these, so only their rules are here. */
export function refusalOfAssociation(
  model: Reader,
  { source, target }: Ends,
  association: ElementRecord,
): string | undefined {
  const ends = [source, target].filter((end) => end !== undefined);
  if (isA(association, 'CommunicationPath'))
    return ends.every((end) => isA(end, 'Node')) ? undefined : 'A communication path joins nodes.';
  if (!source || !target) return undefined;
  if (ends.every((end) => isA(end, 'Actor')))
    return 'Two actors cannot be associated. Draw a generalization, or a use case between them.';
  if (!ends.every((end) => isA(end, 'UseCase'))) return undefined;
  const [mine = [], theirs = []] = ends.map((end) => elementsOf(model, end, 'subject'));
  const areApart = mine.length + theirs.length > 0 && !mine.some((one) => theirs.includes(one));
  return areApart
    ? undefined
    : 'Use cases of one subject cannot be associated. Draw an include or an extend.';
}

export const STRUCTURE_KINDS: readonly RelationshipKind[] = [
  {
    metaclass: 'Include',
    joins: { source: 'UseCase', target: 'UseCase' },
    isOwnedBySource: true,
    refusal: refusalOfInclude,
    write: storing({ addition: 'target' }),
  },
  {
    metaclass: 'Extend',
    joins: { source: 'UseCase', target: 'UseCase' },
    isOwnedBySource: true,
    refusal: notItself('A use case cannot extend itself.'),
    write: extendEnds,
  },
  {
    metaclass: 'Connector',
    joins: { source: 'ConnectableElement', target: 'ConnectableElement' },
    write: connectorEnds,
  },
  {
    metaclass: 'ComponentRealization',
    joins: { source: 'Classifier', target: 'Component' },
    ownerFor: (_, { target }) => target,
    refusal: notItself('A component cannot realize itself.'),
    write: storing({ client: 'source', supplier: 'target', realizingClassifier: 'source' }),
  },
  {
    metaclass: 'Deployment',
    joins: { source: 'DeployedArtifact', target: 'DeploymentTarget' },
    ownerFor: (_, { target }) => target,
    refusal: refusalOfDeployment,
    write: storing({ client: 'target', supplier: 'source', deployedArtifact: 'source' }),
  },
  {
    metaclass: 'Manifestation',
    joins: { source: 'Artifact', target: 'PackageableElement' },
    isOwnedBySource: true,
    refusal: (model, ends, self) =>
      isRepeated(model, ends, self, 'manifestation')
        ? 'It manifests that already.'
        : notItself('An artifact cannot manifest itself.')?.(model, ends, self),
    write: storing({ client: 'source', supplier: 'target', utilizedElement: 'target' }),
  },
];
