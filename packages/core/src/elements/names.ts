import { ancestorsOf, find, type DocumentRecord, type ElementRecord } from '@armature/model';
import type { EditDomain } from '../editor/domain';

/** The name of the most specific type that an element matches. */
export function typeNameOf({ types, store }: EditDomain, element: ElementRecord): string {
  return types.typesOf(element, store)[0]?.name ?? element.type;
}

function ownNameOf(domain: EditDomain, element: ElementRecord): string {
  return element.name?.trim() || typeNameOf(domain, element);
}

/** A nameless end, such as a terminal, is told from its like by its owner. */
export function endNameOf(domain: EditDomain, end: ElementRecord): string {
  const owner = end.name?.trim() ? undefined : find(domain.store, 'element', end.parent);
  const name = ownNameOf(domain, end);
  return owner ? `${ownNameOf(domain, owner)}.${name}` : name;
}

/** An element with no name goes by its ends if it is a relationship, and else by its type. */
export function elementNameOf(domain: EditDomain, element: ElementRecord): string {
  const source = find(domain.store, 'element', element.source);
  const target = find(domain.store, 'element', element.target);
  if (element.name?.trim() || !source || !target) return ownNameOf(domain, element);
  return `${endNameOf(domain, source)} → ${endNameOf(domain, target)}`;
}

/** The names of the elements round a record, outermost first. */
export function ownerPathOf(domain: EditDomain, { id }: DocumentRecord): string {
  return ancestorsOf(domain.store, id)
    .flatMap((owner) => find(domain.store, 'element', owner) ?? [])
    .map((owner) => ownNameOf(domain, owner))
    .reverse()
    .join(' › ');
}
