import { find, type ElementRecord } from '@armature/model';
import type { EditDomain } from '../editor/domain';

/** The name of the most specific type that an element matches. */
export function typeNameOf({ types, store }: EditDomain, element: ElementRecord): string {
  return types.typesOf(element, store)[0]?.name ?? element.type;
}

/** An element with no name goes by its ends if it is a relationship, and else by its type. */
export function elementNameOf(domain: EditDomain, element: ElementRecord): string {
  const ownNameOf = (named: ElementRecord): string =>
    named.name?.trim() || typeNameOf(domain, named);
  const source = find(domain.store, 'element', element.source);
  const target = find(domain.store, 'element', element.target);
  if (element.name?.trim() || !source || !target) return ownNameOf(element);
  return `${ownNameOf(source)} → ${ownNameOf(target)}`;
}
