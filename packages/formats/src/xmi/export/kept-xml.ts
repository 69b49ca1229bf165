// Puts back what an import kept.

import { parseXml, type XmlElement } from '../../xml';
import { idOf } from '../files/xmi-file';
import { ECORE } from '../kept';
import { xml } from '../../xml-printing';
import { visitAll } from '../markup';
import type { Export } from './export';
import type { TagBuilder } from './tag-builder';

const OLD_ECLIPSE_PACKAGE = /^(http:\/\/www\.eclipse\.org\/uml2\/)[2-4]\.\d\.\d(\/(?:UML|Types)#)/;

/** Declares the prefixes that it uses. */
export function keptXmlOf(text: string, { namespaces }: Export): XmlElement {
  const kept = parseXml(text);
  const attributes = Object.entries(kept.attributes).filter(([name, value]) => {
    if (!name.startsWith('xmlns:')) return true;
    namespaces.keep(name.slice('xmlns:'.length), value);
    return false;
  });
  return { ...kept, attributes: Object.fromEntries(attributes) };
}

/**
 * An annotation as it must be for today's model: a profile's definition extends the metamodel of
 * the file's version, and nothing refers to an element that has been deleted.
 */
export function refreshed(annotation: XmlElement, { addresses }: Export): XmlElement {
  const inside = new Set<string | undefined>();
  visitAll(annotation, (one) => inside.add(idOf(one)));
  const exists = (id: string): boolean =>
    inside.has(id) || addresses.isTaken(id) || /[#:]/.test(id);

  const refresh = (element: XmlElement): XmlElement => {
    const { references, href, ...others } = element.attributes;
    const left = references?.split(/\s+/).filter(exists).join(' ');
    const attributes = {
      ...others,
      ...(left && { references: left }),
      ...(href && { href: href.replace(OLD_ECLIPSE_PACKAGE, '$15.0.0$2') }),
    };
    return { ...element, attributes, children: element.children.map(refresh) };
  };
  return refresh(annotation);
}

/** `isPlain` says whether the dialect has a place for a child of that name. */
export function restore(
  text: string | undefined,
  tag: TagBuilder,
  context: Export,
  isPlain: (name: string) => boolean,
): void {
  if (text === undefined) return;
  const { isEclipse } = context.dialect;
  const { attributes, children } = keptXmlOf(text, context);
  for (const [name, value] of Object.entries(attributes)) {
    // A value that could not be read gives way to one that has been entered since.
    if (!(name in tag.attributes)) (isEclipse ? tag.more : tag).add(name, value);
  }
  for (const child of children) {
    if (child.name === 'eAnnotations') {
      const annotation = refreshed(child, context);
      tag.children.push(
        isEclipse ? annotation : xml('xmi:Extension', { extender: ECORE }, [annotation]),
      );
    } else {
      const hasPlace = !isEclipse || child.name === 'xmi:Extension' || isPlain(child.name);
      (hasPlace ? tag : tag.more).children.push(child);
    }
  }
}
