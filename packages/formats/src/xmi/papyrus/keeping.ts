// Keeps a `.notation` file's own XML with the model, so that an export can give it back.

import { viewIdOf, type Sketch } from '@armature/drafting';
import { find, type Store } from '@armature/model';
import type { XmlElement } from '../../xml';
import { printed } from '../../xml-printing';
import type { XmiFile } from '../files/xmi-file';
import { prefixOf, visitAll } from '../markup';
import type { ModelFiles } from '../model/model-files';
import { FIRST_OWNER, LOOKS, lookOf, sequenceLookOf } from './looks';

/** Stands for the model's own file in an address, since an export may give that any name. */
export const OWN_FILE = 'armature:model';
/** The same, in an address that led to no element. Such a one is never thought to have been deleted. */
export const OWN_FILE_UNCHECKED = 'armature:unchecked';

function declarationsFor(source: XmlElement, { namespaces }: XmiFile): Record<string, string> {
  const prefixes = new Set<string>();
  visitAll(source, ({ name, attributes }) => {
    const types = [attributes['xmi:type'] ?? '', attributes['xsi:type'] ?? ''];
    for (const one of [name, ...types, ...Object.keys(attributes)]) prefixes.add(prefixOf(one));
  });
  const declared = [...namespaces].filter(([prefix]) => prefix !== '' && prefixes.has(prefix));
  return Object.fromEntries(declared.map(([prefix, uri]) => [`xmlns:${prefix}`, uri]));
}

/** One of the things at the top of the file, as XML that stands alone. */
export function keptNotationOf(source: XmlElement, notation: XmiFile, files: ModelFiles): string {
  const addressOf = (href: string): string => {
    const fragment = href.slice(href.indexOf('#') + 1);
    const [reference] = files.referencesIn(files.main, { ...source, attributes: { href } });
    if (!files.isOwn(reference) || href.startsWith('#')) return href;
    return `${files.main.byId.has(fragment) ? OWN_FILE : OWN_FILE_UNCHECKED}#${fragment}`;
  };
  const readdressed = (element: XmlElement): XmlElement => {
    const { href } = element.attributes;
    return {
      ...element,
      attributes:
        href === undefined ? element.attributes : { ...element.attributes, href: addressOf(href) },
      children: element.children.map(readdressed),
    };
  };
  const { attributes, ...rest } = readdressed(source);
  const { 'xmi:version': _, ...own } = attributes;
  return printed({ ...rest, attributes: { ...declarationsFor(source, notation), ...own } });
}

/** Notes what the views of a diagram that has just been drawn from kept XML are like. */
export function rememberLooks(sketch: Sketch, model: Store): void {
  const { imported, shapes, lines } = sketch;
  const diagram = find(model, 'diagram', sketch.id);
  if (imported?.xml === undefined || !diagram) return;
  const looks =
    sketch.kind === 'sequence'
      ? [[imported.id, sequenceLookOf(model, diagram)]]
      : [...shapes, ...lines].flatMap(({ key }) => {
          const look = lookOf(model, viewIdOf(sketch, key));
          return look ? [[key, look]] : [];
        });
  const attributes = { [LOOKS]: JSON.stringify(looks), [FIRST_OWNER]: diagram.parent ?? '' };
  model.transact('outside', (tx) => tx.set(sketch.id, { imported: { ...imported, attributes } }));
}
