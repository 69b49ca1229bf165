// Keeps the ends that a relationship's record restates in step with UML's own properties.

import {
  find,
  mirroring,
  resourceOf,
  set,
  type Edit,
  type ElementAdvice,
  type ElementRecord,
  type ElementRequest,
  type ModelReader,
} from '@armature/api';
import {
  elementOf,
  elementsOf,
  endsOf,
  isA,
  metaclassOf,
  ownerOf,
  rootPackageOf,
  typeIdOf,
  type Reader,
} from '../model';
import { packageAround } from '../text/type-names';
import { kindOf } from './relationship-kinds';
import { withArticle } from './words';
import { setReferences } from './writing';

/** What users know an abstract metaclass by. */
const KNOWN_AS: Readonly<Record<string, string>> = {
  Classifier: 'a class, an interface or another type',
  BehavioredClassifier: 'a class',
  NamedElement: 'something that has a name',
  InstanceSpecification: 'an instance',
  Class: 'a metaclass',
  Vertex: 'a state or a pseudostate',
  ActivityNode: 'an action or another node of an activity',
  ConnectableElement: 'a part or a port',
  DeployedArtifact: 'an artifact',
  DeploymentTarget: 'a node',
  PackageableElement: 'a component, a class or the like',
};

function nameOfKind(relationship: ElementRecord): string {
  const { name = '' } = metaclassOf(relationship) ?? {};
  return withArticle(name === 'InstanceSpecification' ? 'Link' : name, 'A');
}

function refusalOfEnds(request: ElementRequest, model: Reader): string | undefined {
  const { element, ends } = request;
  const kind = kindOf(element);
  // A copy is no worse than its original, which another tool may have made.
  if (!ends || !kind || request.kind === 'duplicate') return undefined;
  for (const [side, verb] of [
    ['source', 'start'],
    ['target', 'end'],
  ] as const) {
    const wanted = kind.joins[side];
    if (!ends[side] || isA(ends[side], wanted)) continue;
    return `${nameOfKind(element)} must ${verb} on ${KNOWN_AS[wanted] ?? withArticle(wanted)}.`;
  }
  return kind.refusal?.(model, ends, element);
}

function refusalOfChange(request: ElementRequest, model: Reader): string | undefined {
  const { element } = request;
  const references = request.kind === 'set' ? (request.fields.references ?? {}) : {};
  const losesType = 'type' in references && !references['type']?.length;
  const association = losesType ? elementOf(model, element, 'association') : undefined;
  return association?.source ? 'The end of an association needs a type.' : undefined;
}

/** The relationship whose ends follow from this element, which may be itself. */
function relationshipBehind(model: Reader, element: ElementRecord): ElementRecord | undefined {
  if (isA(element, 'Property')) return elementOf(model, element, 'association');
  if (isA(element, 'ConnectorEnd')) return ownerOf(model, element);
  return isA(element, 'InstanceValue')
    ? ownerOf(model, ownerOf(model, element) ?? element)
    : element;
}

function restated(model: Reader, element: ElementRecord): Edit[] {
  const relationship = relationshipBehind(model, element);
  const ends = relationship && endsOf(model, relationship);
  if (!relationship) return [];
  if (!ends) {
    // An association that gets a third end is no longer a line, which no advice would allow.
    const isNary = relationship.source && elementsOf(model, relationship, 'memberEnd').length > 2;
    return isNary
      ? [mirroring(set(relationship.id, { source: undefined, target: undefined }))]
      : [];
  }
  const isSame = ends.source === relationship.source && ends.target === relationship.target;
  // A link has no direction, so it stays the way round that it was drawn.
  const isTurned = ends.source === relationship.target && ends.target === relationship.source;
  return isSame || (isTurned && isA(relationship, 'InstanceSpecification'))
    ? []
    : [set(relationship.id, ends)];
}

function written(model: Reader, relationship: ElementRecord): Edit[] {
  const [source, target] = [relationship.source, relationship.target].map((id) =>
    find(model, 'element', id),
  );
  const stated = endsOf(model, relationship);
  if (!source || !target || (stated?.source === source.id && stated.target === target.id))
    return [];
  return kindOf(relationship)?.write(model, relationship, { source, target }) ?? [];
}

/** Moving a relationship that its source owns, or the end that a class owns, is reconnecting it. */
function followingMove(model: Reader, element: ElementRecord): Edit[] {
  const { id, source, parent } = element;
  if (source !== undefined) {
    return parent !== source && kindOf(element)?.isOwnedBySource
      ? [set(id, { source: parent })]
      : [];
  }
  const [opposite, owner] = [elementOf(model, element, 'opposite'), ownerOf(model, element)];
  const isAttribute = isA(element, 'Property') && !elementOf(model, element, 'owningAssociation');
  const isOwnAssociation = parent === elementOf(model, element, 'association')?.id;
  return opposite && owner && isAttribute && !isOwnAssociation
    ? setReferences(model, opposite, 'type', [owner])
    : [];
}

function containerFor({ element, ends }: ElementRequest, model: ModelReader): string | undefined {
  const kind = kindOf(element);
  if (!kind || !ends?.source || !ends.target) return undefined;
  if (kind.isOwnedBySource) return ends.source.id;
  if (kind.ownerFor) return kind.ownerFor(model, { source: ends.source, target: ends.target })?.id;
  const own = [ends.source, ends.target].find(({ id }) => !resourceOf(model, id));
  return ((own && packageAround(model, ownerOf(model, own) ?? own)) ?? rootPackageOf(model))?.id;
}

export const relationships: ElementAdvice = {
  id: 'uml.relationships',
  type: typeIdOf('Element'),
  isInheritable: true,
  findContainer: containerFor,
  veto: (request, model) => refusalOfEnds(request, model) ?? refusalOfChange(request, model),

  // Before, so that the advice of a specialization finds the ends made.
  before: ({ kind, element }, model) =>
    kind === 'configure' ? written(model, element) : undefined,

  after({ kind, element }, model) {
    if (!model.get(element.id)) return undefined;
    if (kind === 'reorient') return written(model, element);
    if (kind === 'move') return followingMove(model, element);
    return kind === 'set' || kind === 'createElement' ? restated(model, element) : undefined;
  },
};
