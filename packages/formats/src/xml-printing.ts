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

/** With no `indent`, all of it is on one line. */
export function printed({ name, attributes, children, text }: XmlElement, indent?: string): string {
  let start = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    start += ` ${key}="${escaped(value, /[&<>"\t\n\r]/g)}"`;
  }
  if (text === '' && children.length === 0) return `${start}/>`;

  // Indentation would become part of the text.
  const inner = indent === undefined || text !== '' ? undefined : `${indent}  `;
  const [beforeChild, beforeEnd] = inner === undefined ? ['', ''] : [`\n${inner}`, `\n${indent}`];
  let content = escaped(text, /[&<>\r]/g);
  for (const child of children) content += beforeChild + printed(child, inner);
  return `${start}>${content}${beforeEnd}</${name}>`;
}
