// Where an element may be, and what it is called when nobody has said.

import {
  find,
  type ElementAdvice,
  type ElementFields,
  type ElementRecord,
  type ElementRequest,
  type ModelReader,
} from '@armature/api';
import {
  OWNED_AS,
  containmentOf,
  containmentsFor,
  isA,
  metaclassOf,
  ownedAsFor,
  ownersOf,
  rootPackageOf,
  typeIdOf,
  type Reader,
} from '../model';
import { isForRegion } from '../states/kinds';
import { withArticle } from './words';

/** These belong to the very element that they are put in. Others go to the nearest that can hold them. */
const MEMBERS = ['Feature', 'EnumerationLiteral', 'Slot', 'Parameter', 'Pin'];
const NAMED_BY_DEFAULT = [
  'Class',
  'Interface',
  'DataType',
  'Signal',
  'Package',
  'Actor',
  'UseCase',
  'Artifact',
  'Collaboration',
];
/** A shape widens to its first name, and does not shrink again. */
const SHORT_STEMS: Readonly<Record<string, string>> = {
  DeploymentSpecification: 'Spec',
  ExecutionEnvironment: 'Environment',
};

function canHold(owner: ElementRecord | undefined, child: ElementRecord): boolean {
  return !!owner && (containmentOf(owner, child) !== undefined || isForRegion(owner, child));
}

function homeFor(model: Reader, element: ElementRecord): ElementRecord | undefined {
  const given = find(model, 'element', element.parent);
  if (!given || MEMBERS.some((kind) => isA(element, kind))) return given;
  const candidates = [given, ...ownersOf(model, given), rootPackageOf(model)];
  return candidates.find((owner) => canHold(owner, element)) ?? given;
}

/** The first of `Class1`, `Class2` and so on that no sibling has. */
export function freeName(
  model: Reader,
  parent: string | undefined,
  stem: string,
  first: number,
): string {
  const taken = new Set(
    model.ownedBy(parent).map((one) => (one.kind === 'element' ? one.name : '')),
  );
  let number = first;
  while (taken.has(`${stem}${number}`)) number++;
  return `${stem}${number}`;
}

function defaultName(model: Reader, element: ElementRecord): string | undefined {
  const { name, parent, source } = element;
  const isParameter = isA(find(model, 'element', parent), 'TemplateParameter');
  const isNamed = NAMED_BY_DEFAULT.some((kind) => isA(element, kind)) && !isParameter;
  if (name !== undefined) return undefined;
  if (element.type === typeIdOf('InstanceSpecification') && !source)
    return freeName(model, parent, 'object', 1);
  const { name: kind = '' } = metaclassOf(element) ?? {};
  return isNamed ? freeName(model, parent, SHORT_STEMS[kind] ?? kind, 1) : undefined;
}

/** A true copy is not the element of the file that its original came from, and needs its own name. */
function asCopy(model: Reader, copy: ElementRecord, original: string): ElementFields | undefined {
  if (copy.id === original) return undefined;
  const { name, parent } = copy;
  const isTaken = model.ownedBy(parent).some((one) => one.kind === 'element' && one.name === name);
  const isRenamed =
    name && isTaken && isA(copy, 'PackageableElement') && !isA(copy, 'ValueSpecification');
  return {
    imported: undefined,
    ...(isRenamed && { name: freeName(model, parent, name.replace(/\d+$/, ''), 2) }),
  };
}

/** The element is held as it was, if its new owner has such a property. */
function rehoused(
  model: Reader,
  element: ElementRecord,
  parent: string | undefined,
): ElementFields | undefined {
  const [from, to] = [element.parent, parent].map((id) => find(model, 'element', id));
  const [outer, inner] = [metaclassOf(to), metaclassOf(element)];
  if (!outer || !inner || (element.attributes?.[OWNED_AS] === undefined && from === to))
    return undefined;
  const possible = containmentsFor(outer, inner);
  const former = from && containmentOf(from, element)?.name;
  const { name = '' } = possible.find((one) => one.name === former) ?? possible[0] ?? {};
  const ownedAs = ownedAsFor(outer, inner, name);
  return ownedAs === element.attributes?.[OWNED_AS]
    ? undefined
    : { attributes: { [OWNED_AS]: ownedAs } };
}

/** Where it is not said, a property of an association class is an attribute, and not an end. */
function asAttribute(model: Reader, element: ElementRecord): ElementFields | undefined {
  const isUnsaid = isA(element, 'Property') && element.attributes?.[OWNED_AS] === undefined;
  const isAmbiguous = isUnsaid && isA(find(model, 'element', element.parent), 'AssociationClass');
  return isAmbiguous ? { attributes: { [OWNED_AS]: 'ownedAttribute' } } : undefined;
}

function refusalOfOwner(
  model: Reader,
  element: ElementRecord,
  parent: string | undefined,
): string | undefined {
  const owner = find(model, 'element', parent);
  const kind = metaclassOf(element)?.name ?? '';
  if (!owner) {
    const isRoot = isA(element, 'PackageableElement') || isA(element, 'Comment');
    return isRoot ? undefined : `${withArticle(kind, 'A')} cannot stand alone.`;
  }
  if (canHold(owner, element)) return undefined;
  const ownerKind = metaclassOf(owner)?.name;
  return `${ownerKind ? withArticle(ownerKind, 'A') : 'That'} cannot hold ${withArticle(kind)}.`;
}

function refusalOfMove(
  model: Reader,
  element: ElementRecord,
  parent: string | undefined,
): string | undefined {
  if (parent === element.parent) return undefined;
  if (element.type === typeIdOf('Model') && parent !== undefined) return NESTED_MODEL;
  if (parent === undefined && !isA(element, 'Package')) return 'Only a package can be a root.';
  return refusalOfOwner(model, element, parent);
}

const NESTED_MODEL = 'A model can only be a root. Use a package within it.';

function veto(request: ElementRequest, model: ModelReader): string | undefined {
  const { element } = request;
  if (request.kind === 'move') {
    return 'parent' in request.fields
      ? refusalOfMove(model, element, request.fields.parent)
      : undefined;
  }
  if (request.kind === 'set' && request.fields.name && !isA(element, 'NamedElement')) {
    return `${withArticle(metaclassOf(element)?.name ?? '', 'A')} has no name.`;
  }
  if (request.kind === 'duplicate') return refusalOfOwner(model, element, element.parent);
  if (request.kind !== 'createElement') return undefined;
  const metaclass = metaclassOf(element);
  if (metaclass?.isAbstract) return `${metaclass.name} is abstract. Choose one of its kinds.`;
  if (metaclass?.name === 'Model' && element.parent !== undefined) return NESTED_MODEL;
  return refusalOfOwner(model, element, element.parent);
}

export const ownership: ElementAdvice = {
  id: 'uml.ownership',
  type: typeIdOf('Element'),
  isInheritable: true,
  veto,

  amend(request, model) {
    const { element } = request;
    if (request.kind === 'duplicate') return asCopy(model, element, request.original);
    if (request.kind === 'move') {
      return 'parent' in request.fields
        ? rehoused(model, element, request.fields.parent)
        : undefined;
    }
    if (request.kind !== 'createElement' && request.kind !== 'createRelationship') return undefined;
    const parent = request.kind === 'createElement' ? homeFor(model, element)?.id : element.parent;
    const placed = { ...element, parent };
    const name = defaultName(model, placed);
    return {
      ...(parent !== element.parent && { parent }),
      ...(name && { name }),
      ...asAttribute(model, placed),
    };
  },
};
