import {
  InputError,
  LIMITS,
  LimitError,
  checkLimit,
  excessOver,
  finish,
  type Steps,
} from '@armature/model';
import { SaxesParser } from 'saxes';

export type Attributes = Readonly<Record<string, string>>;

export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  /** The text directly inside it, unless that only indents its children. */
  text: string;
  readonly line: number;
}

/** In UTF-16 units. */
const TEXT_PER_STEP = 100_000;

/** XML forbids these, but they get into labels by pasting, and draw.io drops them too. */
const CONTROL_CHARACTERS =
  // oxlint-disable-next-line no-control-regex
  /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|&#(?:0*(?:[0-8]|1[124-9]|2\d|3[01])|x0*(?:[0-8bcef]|1[\da-f]));/gi;

/** The text is decoded already, and a declaration that is not at the very start does no harm. */
const DECLARATION = /<\?xml\s[^<>]*\?>/;

function cleaned(text: string): string {
  return text
    .replace(DECLARATION, (declaration) => declaration.replaceAll(/[^\n]/g, ' '))
    .replaceAll(CONTROL_CHARACTERS, '');
}

/** A parser whose faults are `InputError`s. It expands no entity that a DTD declares. */
function strictParser(explain: (fault: string) => string): SaxesParser {
  const parser = new SaxesParser();
  parser.on('error', ({ message }) => {
    const fault = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    throw new InputError(`line ${parser.line}: ${explain(fault)}`);
  });
  return parser;
}

function malformed(fault: string): string {
  return `the XML is not well formed (${fault})`;
}

export function cutShort(text: string): InputError {
  return new InputError(`line ${text.trimEnd().split('\n').length}: the file is cut short`);
}

/** The parser takes all that follows a stray `&` for a name, and so blames the wrong place. */
function unfinished(text: string): InputError {
  const markup = text.replaceAll(/<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)/g, (skipped) =>
    skipped.replaceAll('&', ' '),
  );
  const stray = markup.search(/&(?![#\w]*(?:;|\s*$))/);
  if (stray < 0) return cutShort(text);
  const line = markup.slice(0, stray).split('\n').length;
  return new InputError(`line ${line}: ${malformed('an & must be written as &amp;')}`);
}

/** Refuses text with too many start tags, before any element is made. */
function checkElementCount(text: string): void {
  if (text.length < 3 * LIMITS.parsedItems) return;
  let count = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    if (text[at + 1] !== '/') checkLimit('parsedItems', ++count);
  }
}

export function* parsingXml(source: string): Steps<XmlElement> {
  checkElementCount(source);
  const text = cleaned(source);
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 1 };
  const open = [document];
  const parser = strictParser((fault) => {
    if (fault.includes('entity name')) throw unfinished(text);
    return malformed(fault);
  });
  const addText = (content: string): void => {
    (open.at(-1) ?? document).text += content;
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > LIMITS.xmlNesting) {
      throw new LimitError(`line ${parser.line}: ${excessOver('xmlNesting')}`);
    }
    const element = { name, attributes, children: [], text: '', line: parser.line };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const closed = open.pop();
    if (closed && closed.children.length > 0 && closed.text.trim() === '') closed.text = '';
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  for (let start = 0; start < text.length; start += TEXT_PER_STEP) {
    if (start > 0) yield start / text.length;
    parser.write(text.slice(start, start + TEXT_PER_STEP));
  }

  const [root] = document.children;
  if (!root || open.length > 1) throw unfinished(text);
  return root;
}

export function parseXml(source: string): XmlElement {
  return finish(parsingXml(source));
}

/** The root's attributes alone. What follows its start tag need not be well formed. */
export function rootAttributesOf(source: string): Attributes {
  const text = cleaned(source);
  const parser = strictParser(malformed);
  let found: Attributes | undefined;
  parser.on('opentag', ({ attributes }) => (found ??= attributes));
  for (const [piece] of text.matchAll(/[^>]*>/gy)) {
    parser.write(piece);
    if (found) return found;
  }
  throw cutShort(text);
}

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

export function childrenNamed(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

/** Runs `work`, and says in any `InputError` which part of the file it was reading. */
export function within<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const joint = /^(?:line|page) /.test(error.message) ? ',' : ':';
    throw new InputError(`${place}${joint} ${error.message}`, { cause: error });
  }
}
