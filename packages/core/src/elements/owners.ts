// Which element owns which.

import {
  ancestorsOf,
  find,
  set,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';
import { lockRefusal } from '../arranging/lock-refusal';
import type { EditDomain } from '../editor/domain';
import { Council } from './council';
import { endsOf, lacksEnd } from './requests';
import type { ElementFields, ElementRequest } from './types';
import { viewsOfElement } from './view-types';

/** The innermost element that holds both ends. */
function commonOwner(
  { source = '', target = '' }: ElementRecord,
  model: ModelReader,
): RecordId | undefined {
  const ofTarget = ancestorsOf(model, target);
  return ancestorsOf(model, source).find((owner) => ofTarget.includes(owner));
}

/** For a new element, if it is to have another owner than it was given. */
export function ownerFor(
  council: Council,
  request: ElementRequest,
  model: ModelReader,
): ElementFields | undefined {
  if (lacksEnd(request)) return undefined;
  const { element, ends } = request;
  const isValid = !ends || council.veto(request) === undefined;
  const named = isValid ? council.container(request) : undefined;
  const parent = named ?? element.parent ?? (ends && commonOwner(element, model));
  return parent === element.parent ? undefined : { parent };
}

/** The owner that a relationship would get if it were made now. */
function homeOf(
  domain: EditDomain,
  element: ElementRecord,
  model: ModelReader,
): RecordId | undefined {
  const request = {
    kind: 'createRelationship',
    type: element.type,
    element,
    ends: endsOf(element, model),
  } as const;
  return new Council(domain, request, model).container(request) ?? commonOwner(element, model);
}

function relationshipsAround(model: ModelReader, id: RecordId): ElementRecord[] {
  const own = model
    .referrersOf(id)
    .filter((record) => record.kind === 'element')
    .filter(({ source, target }) => source === id || target === id);
  return [...own, ...model.ownedBy(id).flatMap((child) => relationshipsAround(model, child.id))];
}

/**
 * The relationships whose owner may have to change with a request, lest they be destroyed with one
 * that no longer holds their ends. One that someone has put elsewhere stays there.
 */
export function relationshipsFollowing(
  domain: EditDomain,
  { kind, element }: ElementRequest,
  model: ModelReader,
): RecordId[] {
  const moved = kind === 'move' ? relationshipsAround(model, element.id) : [];
  return [...new Set(kind === 'reorient' ? [element] : moved)]
    .filter((relationship) => relationship.parent === homeOf(domain, relationship, model))
    .map(({ id }) => id);
}

export function rehomings(
  domain: EditDomain,
  ids: readonly RecordId[],
  model: ModelReader,
): Edit[] {
  return ids.flatMap((id) => {
    const relationship = find(model, 'element', id);
    const parent = relationship && homeOf(domain, relationship, model);
    return parent === relationship?.parent ? [] : [set(id, { parent })];
  });
}

/** An element that is one thing with its view is locked with it. */
function lockOn(
  { types }: EditDomain,
  id: RecordId | undefined,
  model: ModelReader,
): string | undefined {
  const element = find(model, 'element', id);
  if (!element || !types.belongsToView(element)) return undefined;
  return viewsOfElement(model, element.id)
    .map((view) => lockRefusal(model, view.id))
    .find((refusal) => refusal !== undefined);
}

/** What no type can allow. */
export function structuralRefusal(
  domain: EditDomain,
  request: ElementRequest,
  model: ModelReader,
): string | undefined {
  const { id, parent } = request.element;
  if ([request.ends?.source?.id, request.ends?.target?.id].includes(id)) {
    return 'A relationship cannot end on itself.';
  }
  if (request.kind === 'set') return lockOn(domain, id, model);
  if (request.kind === 'createElement') return lockOn(domain, parent, model);
  const owner = request.kind === 'move' ? request.fields.parent : undefined;
  const isLoop = owner !== undefined && [owner, ...ancestorsOf(model, owner)].includes(id);
  return isLoop ? 'An element cannot go inside itself.' : undefined;
}
