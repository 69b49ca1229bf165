// The names in XML, and a walk through its elements.

import type { XmlElement } from '../xml';

/** Itself first, and then all that it holds. */
export function visitAll(element: XmlElement, visit: (element: XmlElement) => void): void {
  visit(element);
  for (const child of element.children) visitAll(child, visit);
}

/** `uml:Class` gives `uml`. A name with no prefix gives the empty text. */
export function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')));
}

export function localNameOf(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** A model's name as that of a tag or an attribute: without what cannot be in one, as Eclipse does it. */
export function xmlNameOf(name: string): string {
  const kept = name.replaceAll(/[^\p{L}\d_]|[ªµº]/gu, '');
  return /^[\p{L}_]/u.test(kept) ? kept : `_${kept}`;
}

/** The same for all the ways in which tools turn a model's name into XML's. */
export function looseNameOf(name: string): string {
  return xmlNameOf(name).replaceAll('_', '').toLowerCase();
}
