// EMF refuses a file that refers to something which is not there.

import type { XmlElement } from '../../xml';
import { idOf } from '../files/xmi-file';
import { visitAll } from '../markup';
import { removeChildren, setAttributes } from './view-xml';

/** The attributes that name a view of the same file, without which their own view makes no sense. */
const NEEDED = ['source', 'target', 'element'];
/** And those that list some. */
const LISTING = ['references', 'eObjectValue', 'eObjectListValue'];

function isView({ name }: XmlElement): boolean {
  return name === 'children' || name === 'edges' || name.includes(':');
}

/**
 * Takes out the views of what is gone, the lines that end on those, and each other mention of them.
 * `isGone` is asked about addresses.
 */
export function prune(file: XmlElement, isGone: (href: string) => boolean): void {
  const dangles = ({ attributes: { href } }: XmlElement): boolean =>
    href !== undefined && isGone(href);
  const showsWhatIsGone = ({ children }: XmlElement): boolean =>
    children.some((child) =>
      child.attributes['name'] === 'BASE_ELEMENT'
        ? child.children.some(dangles)
        : child.name === 'element' && dangles(child),
    );

  const ids = new Set<string | undefined>();
  const lacksAnEnd = ({ attributes }: XmlElement): boolean =>
    NEEDED.some((name) => name in attributes && !ids.has(attributes[name]));
  for (let hasShrunk = true; hasShrunk;) {
    ids.clear();
    visitAll(file, (element) => ids.add(idOf(element)));
    hasShrunk = false;
    visitAll(file, (parent) => {
      const { length } = parent.children;
      removeChildren(
        parent,
        (child) => isView(child) && (showsWhatIsGone(child) || lacksAnEnd(child)),
      );
      hasShrunk ||= parent.children.length < length;
    });
  }
  visitAll(file, (element) => {
    removeChildren(element, dangles);
    for (const name of LISTING.filter((one) => one in element.attributes)) {
      const left = element.attributes[name]
        ?.split(/\s+/)
        .filter((id) => ids.has(id) || /[#:/]/.test(id));
      setAttributes(element, { [name]: left?.join(' ') || undefined });
    }
  });
}
