// Annotations and vendors' extensions, some of which hold parts of the model.

import type { XmlElement } from '../../xml';
import { statedTypeOf } from '../files/xmi-file';
import { ECORE, OWN_EXTENDER } from '../kept';
import { localNameOf } from '../markup';
import type { Draft } from './draft';
import type { Unit } from './unit';

const BOUNDS = new Set(['lowerValue', 'upperValue']);

export function isDiagram(source: XmlElement): boolean {
  return (statedTypeOf(source)?.endsWith('Diagram') ?? false) && !isApplication(source);
}

export function isBaseEnd(name: string): boolean {
  return name.startsWith('base_');
}

/** Whether it applies a stereotype. */
export function isApplication({ name, attributes, children }: XmlElement): boolean {
  if (!name.includes(':')) return false;
  return Object.keys(attributes).some(isBaseEnd) || children.some((one) => isBaseEnd(one.name));
}

function isWrapper({ name, attributes: { extender }, children }: XmlElement): boolean {
  if (name !== 'xmi:Extension') return false;
  const isOfModel = (child: XmlElement): boolean =>
    child.name === 'modelExtension' && child.children.every((one) => BOUNDS.has(one.name));
  return (
    extender === OWN_EXTENDER ||
    extender === ECORE ||
    (children.length > 0 && children.every(isOfModel))
  );
}

/**
 * With the content of those extensions that only wrap features: ours, Eclipse's round its
 * annotations, and MagicDraw's round a bound that is the default.
 */
export function unwrapped(source: XmlElement): XmlElement {
  if (!source.children.some(isWrapper)) return source;
  const attributes = { ...source.attributes };
  const children = source.children.flatMap((child) => {
    if (!isWrapper(child)) return child;
    if (child.attributes['extender'] === ECORE) return child.children;
    for (const more of child.children) Object.assign(attributes, more.attributes);
    return child.children.flatMap((more) => more.children);
  });
  return { ...source, attributes, children };
}

/** Hands the diagrams and applications in an extension to the unit, and returns what is left. */
export function withoutModelContent(
  extension: XmlElement,
  owner: Draft,
  unit: Unit,
): XmlElement | undefined {
  if (localNameOf(extension.name) === 'Documentation') return undefined;
  // That is how Eclipse UML2 1.x applies a stereotype.
  if (extension.attributes['source'] === 'appliedStereotypes') {
    for (const source of extension.children) unit.applications.push({ source, owner });
    return undefined;
  }
  const diagrams = extension.children
    .flatMap((child) => (child.name === 'modelExtension' ? child.children : child))
    .filter((child) => child.name !== 'references' && isDiagram(child));
  for (const source of diagrams) unit.diagrams.push({ source, owner });
  const isForDiagrams = diagrams.length > 0 || extension.attributes['source'] === 'uml2.diagrams';
  return isForDiagrams ? undefined : extension;
}
