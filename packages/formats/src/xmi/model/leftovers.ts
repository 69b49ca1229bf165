import type { XmlElement } from '../../xml';
import type { XmiFile } from '../files/xmi-file';
import { printed, xml } from '../../xml-printing';
import { prefixOf, visitAll } from '../markup';

/** Every export declares these. */
const STANDING_PREFIXES = new Set(['', 'xml', 'xmlns', 'xmi', 'xsi', 'uml', 'ecore']);

/** What an element has that is not UML. */
export class Leftovers {
  readonly attributes: [string, string][] = [];
  readonly children: XmlElement[] = [];

  /** As a `<kept>` element. Nothing if there is nothing to keep. */
  printed({ namespaces }: XmiFile): string | undefined {
    if (this.attributes.length === 0 && this.children.length === 0) return undefined;
    const prefixes = new Set<string>();
    visitAll(xml('kept', Object.fromEntries(this.attributes), this.children), (element) => {
      const type = element.attributes['xmi:type'] ?? element.attributes['xsi:type'] ?? '';
      for (const name of [element.name, type, ...Object.keys(element.attributes)]) {
        prefixes.add(prefixOf(name));
      }
    });
    const declarations = [...prefixes]
      .filter((prefix) => !STANDING_PREFIXES.has(prefix) && /^[\w.-]+$/.test(prefix))
      .map((prefix) => [`xmlns:${prefix}`, namespaces.get(prefix) ?? `urn:${prefix}`]);
    const attributes = Object.fromEntries([...declarations, ...this.attributes]);
    return printed(xml('kept', attributes, this.children));
  }
}
