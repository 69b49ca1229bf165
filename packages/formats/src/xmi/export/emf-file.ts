// The text of a file as EMF, and so Papyrus, would write it.

import type { XmlElement } from '../../xml';
import { printedFile } from '../../xml-habits';
import { ONE_LINE, escaped, type Spelling } from '../../xml-printing';
import { visitAll } from '../markup';

const IN_HEX: Readonly<Record<string, string>> = { '\t': '&#x9;', '\n': '&#xA;', '\r': '&#xD;' };

/** A `>` needs escaping only where it would seem to end a section of character data. */
function spelled(text: string, spaces: RegExp): string {
  return escaped(text, /[&<"]|(?<=\]\])>/g).replace(spaces, (space) => IN_HEX[space] ?? space);
}

const EMF: Spelling = {
  ...ONE_LINE,
  inAttribute: (value) => spelled(value, /[\t\n\r]/g),
  inText: (text) => spelled(text, /\r/g),
};

const FIRST = ['xmi:version', 'xmlns:xmi', 'xmlns:xsi'];
/** An export declares these in case they are needed. */
const SPARE_PREFIXES = ['xsi', 'ecore'];

function usesPrefix(root: XmlElement, prefix: string): boolean {
  const mark = `${prefix}:`;
  let isUsed = false;
  visitAll(root, ({ name, attributes }) => {
    isUsed ||= [name, ...Object.entries(attributes).flat()].some((text) => text.includes(mark));
  });
  return isUsed;
}

function withTidyDeclarations(root: XmlElement): XmlElement {
  const unused = SPARE_PREFIXES.filter((prefix) => !usesPrefix(root, prefix));
  const names = Object.keys(root.attributes).filter(
    (name) => !unused.some((prefix) => name === `xmlns:${prefix}`),
  );
  const declarations = names.filter((name) => name.startsWith('xmlns:')).sort();
  const inOrder = [...FIRST, ...declarations, ...names].filter((name) => names.includes(name));
  const attributes = inOrder.map((name) => [name, root.attributes[name]]);
  return { ...root, attributes: Object.fromEntries(attributes) };
}

export function emfFileOf(root: XmlElement, habits: string | undefined): string {
  return printedFile(withTidyDeclarations(root), { habits, usual: EMF, isDeclared: true });
}
