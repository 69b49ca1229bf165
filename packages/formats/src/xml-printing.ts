// Making and printing XML.

import type { Attributes, XmlElement } from './xml';

/** XML 1.0 has no way to write these. */
export const UNWRITABLE =
  // oxlint-disable-next-line no-control-regex
  /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\ud800-\udfff]/gu;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** `special` finds the characters that must be escaped where the text goes. */
export function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => ESCAPES[character] ?? character);
}

export function xml(
  name: string,
  attributes: Attributes = {},
  children: XmlElement[] = [],
  text = '',
): XmlElement {
  return { name, attributes, children, text, line: 0 };
}

/** How XML is spelled, where that makes no difference to what it says. */
export interface Spelling {
  /** For one level. Without it, all is on one line. */
  readonly indent?: string | undefined;
  /** What ends a tag that has no content. */
  readonly emptyEnd: string;
  inAttribute(value: string): string;
  inText(text: string): string;
}

export const ONE_LINE: Spelling = {
  emptyEnd: '/>',
  inAttribute: (value) => escaped(value, /[&<>"\t\n\r]/g),
  inText: (text) => escaped(text, /[&<>\r]/g),
};

/** `margin` is the line break and the indentation that come before the element. */
function printedAt(element: XmlElement, spelling: Spelling, margin: string | undefined): string {
  const { name, attributes, children, text } = element;
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    start += ` ${key}="${spelling.inAttribute(value)}"`;
  }
  if (text === '' && children.length === 0) return start + spelling.emptyEnd;

  // Indentation would become part of the text.
  const outer = text === '' ? margin : undefined;
  const inner = outer && outer + spelling.indent;
  let content = spelling.inText(text);
  for (const child of children) content += (inner ?? '') + printedAt(child, spelling, inner);
  return `${start}>${content}${outer ?? ''}</${name}>`;
}

export function printed(element: XmlElement, spelling = ONE_LINE): string {
  return printedAt(element, spelling, spelling.indent === undefined ? undefined : '\n');
}
