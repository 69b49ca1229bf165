import { InputError, type Steps } from '@armature/model';
import { parsingXml, type XmlElement } from '../../xml';
import { habitsOf } from '../../xml-habits';
import { INERT_TYPE } from '../kept';
import { localNameOf, prefixOf, visitAll } from '../markup';

/** The prefixes that the reader goes by, whichever a file binds to these namespaces. */
const USUAL_PREFIXES: readonly (readonly [string, RegExp])[] = [
  ['xmi', /omg\.org\/(?:spec\/)?XMI\b/],
  ['xsi', /XMLSchema-instance$/],
  ['uml', /eclipse\.org\/uml2\/[\d.]+\/UML$|\/spec\/UML\/[\d.]+\/?(?:uml\.xml|UML\.xmi)?$/],
  ['uml', /\/[ce]mof\.xml$/],
];

/** A parsed file of XMI 2. */
export interface XmiFile {
  /** From the folder of the file that is being opened. */
  readonly uri: string;
  /** What `xmi:XMI` holds, or else the root alone. */
  readonly contents: readonly XmlElement[];
  /** By prefix. */
  readonly namespaces: ReadonlyMap<string, string>;
  /** Where each namespace is defined, as far as the file says. */
  readonly locations: ReadonlyMap<string, string>;
  /** How its text is spelled. */
  readonly habits: string | undefined;
}

function namespacesIn(root: XmlElement): Map<string, string> {
  const namespaces = new Map<string, string>();
  visitAll(root, ({ attributes }) => {
    for (const key in attributes) {
      if (!key.startsWith('xmlns')) continue;
      const prefix = key.slice('xmlns:'.length);
      if (!namespaces.has(prefix)) namespaces.set(prefix, attributes[key] ?? '');
    }
  });
  return namespaces;
}

function withPrefixes(element: XmlElement, usual: ReadonlyMap<string, string>): XmlElement {
  const renamed = (name: string): string => {
    const prefix = usual.get(prefixOf(name));
    return prefix && name.includes(':') ? `${prefix}:${localNameOf(name)}` : name;
  };
  const attributes = Object.entries(element.attributes).map(([written, value]) => {
    const key = renamed(written);
    return [key, key === 'xmi:type' || key === 'xsi:type' ? renamed(value) : value];
  });
  return {
    ...element,
    name: renamed(element.name),
    attributes: Object.fromEntries(attributes),
    children: element.children.map((child) => withPrefixes(child, usual)),
  };
}

function withUsualPrefixes(root: XmlElement, namespaces: ReadonlyMap<string, string>): XmlElement {
  const unusual = new Map<string, string>();
  for (const [prefix, namespace] of namespaces) {
    const [usual] = USUAL_PREFIXES.find(([, pattern]) => pattern.test(namespace)) ?? [];
    if (usual && usual !== prefix) unusual.set(prefix, usual);
  }
  return unusual.size > 0 ? withPrefixes(root, unusual) : root;
}

function restoreType({ attributes }: XmlElement): void {
  const type = attributes[INERT_TYPE];
  if (type === undefined) return;
  Object.assign(attributes, { 'xmi:type': type });
  Reflect.deleteProperty(attributes, INERT_TYPE);
}

function locationsIn({ attributes }: XmlElement): Map<string, string> {
  const pairs = (attributes['xsi:schemaLocation'] ?? '').matchAll(/(\S+)\s+(\S+)/g);
  return new Map([...pairs].map(([, namespace = '', location = '']) => [namespace, location]));
}

export function* parsingXmi(text: string, uri: string): Steps<XmiFile> {
  const written = yield* parsingXml(text);
  const version = written.attributes['xmi.version'];
  if (version?.startsWith('1')) {
    throw new InputError(
      `it is XMI ${version}, which holds UML 1. Export the model as XMI 2.1 or later`,
    );
  }
  const namespaces = namespacesIn(written);
  const root = withUsualPrefixes(written, namespaces);
  if (text.includes(`${INERT_TYPE}=`)) visitAll(root, restoreType);
  const contents = localNameOf(root.name) === 'XMI' ? root.children : [root];
  return { uri, contents, namespaces, locations: locationsIn(root), habits: habitsOf(text) };
}

/** Whether it was written with Eclipse UML2. */
export function isEclipse({ namespaces }: XmiFile): boolean {
  return [...namespaces.values()].some((one) => one.includes('eclipse.org/uml2/'));
}

export function idOf({ attributes }: XmlElement): string | undefined {
  return attributes['xmi:id'] || undefined;
}

/** With its prefix. A tag states a type only if it has a prefix. */
export function statedTypeOf({ name, attributes }: XmlElement): string | undefined {
  return (
    attributes['xmi:type'] ?? attributes['xsi:type'] ?? (name.includes(':') ? name : undefined)
  );
}

/** Where an element leads that only refers to another. An id has a `#` put before it. */
export function hrefOf({ attributes }: XmlElement): string | undefined {
  const id = attributes['xmi:idref'] ?? attributes['idref'];
  return attributes['href'] ?? (id === undefined ? undefined : `#${id}`);
}
