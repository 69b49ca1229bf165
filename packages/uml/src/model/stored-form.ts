// How UML's elements are kept as records. docs/uml.md describes it, and saved files depend on it.

import { find, type DocumentRecord, type ElementRecord, type ModelReader } from '@armature/api';
import {
  METACLASSES,
  containmentsFor,
  usualContainment,
  type MetaProperty,
  type Metaclass,
} from '../metamodel';

/** As much of a document as reading UML needs. */
export type Reader = Pick<ModelReader, 'get' | 'ownedBy' | 'referrersOf'>;

/** The attribute that names the property by which an element is owned, unless that is the usual one. */
export const OWNED_AS = '$ownedAs';
/** The attribute that marks a stand-in for an element of another file that was not found. */
export const UNRESOLVED = '$unresolved';

/** The attribute that holds a word, such as `record`, to show in place of a classifier's own keyword. */
export const KEYWORD = '$keyword';

/** The attribute with the URL of the feature of source code that an element follows. */
export const FEATURE = '$feature';

/** The attribute that marks a root whose defaults are source code, to be kept just as they are typed. */
export const CODE = '$code';

export function typeIdOf(metaclass: string): string {
  return `uml.${metaclass}`;
}

const BY_TYPE_ID = new Map([...METACLASSES.values()].map((one) => [typeIdOf(one.name), one]));

/** Nothing for a record that is no element of UML. */
export function metaclassOf(
  record: Pick<DocumentRecord, 'kind' | 'type'> | undefined,
): Metaclass | undefined {
  return record?.kind === 'element' ? BY_TYPE_ID.get(record.type) : undefined;
}

/** Whether it is an element of this metaclass, or of a subtype. */
export function isA(record: DocumentRecord | undefined, metaclass: string): boolean {
  return metaclassOf(record)?.conformsTo(metaclass) ?? false;
}

function isUml(record: DocumentRecord | undefined): record is ElementRecord {
  return metaclassOf(record) !== undefined;
}

/** Nothing for a root, even one that lies in a resource. */
export function ownerOf(
  model: Pick<Reader, 'get'>,
  { parent }: ElementRecord,
): ElementRecord | undefined {
  const owner = find(model, 'element', parent);
  return isUml(owner) ? owner : undefined;
}

/** From its owner up to its root. */
export function ownersOf(model: Pick<Reader, 'get'>, element: ElementRecord): ElementRecord[] {
  const owners: ElementRecord[] = [];
  for (let at = ownerOf(model, element); at; at = ownerOf(model, at)) owners.push(at);
  return owners;
}

export function holdsCode(model: Pick<Reader, 'get'>, element: ElementRecord): boolean {
  return ownersOf(model, element).some(({ attributes }) => attributes?.[CODE] === true);
}

/** In order. With no owner, the document's own roots. */
export function ownedElementsOf(
  model: Pick<Reader, 'ownedBy'>,
  owner?: ElementRecord,
): ElementRecord[] {
  return model.ownedBy(owner?.id).filter(isUml);
}

/** At any depth, each before what it owns. With no owner, all that the document itself defines. */
export function* elementsWithin(
  model: Pick<Reader, 'ownedBy'>,
  owner?: ElementRecord,
): Generator<ElementRecord> {
  const waiting = ownedElementsOf(model, owner).reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    yield next;
    for (const child of ownedElementsOf(model, next).reverse()) waiting.push(child);
  }
}

/** The document's first root that is a package, be it a model, a profile or a plain one. */
export function rootPackageOf(model: Pick<Reader, 'ownedBy'>): ElementRecord | undefined {
  return ownedElementsOf(model).find((root) => isA(root, 'Package'));
}

/** The property of `owner` that holds `child`. Nothing if it has none that can. */
export function containmentOf(
  owner: ElementRecord,
  child: ElementRecord,
): MetaProperty | undefined {
  const [outer, inner] = [metaclassOf(owner), metaclassOf(child)];
  if (!outer || !inner) return undefined;
  const possible = containmentsFor(outer, inner);
  const stated = child.attributes?.[OWNED_AS];
  return (stated !== undefined && possible.find(({ name }) => name === stated)) || possible[0];
}

/** What `$ownedAs` must be for a child to be held by this property. */
export function ownedAsFor(
  owner: Metaclass,
  child: Metaclass,
  property: string,
): string | undefined {
  return usualContainment(owner, child)?.name === property ? undefined : property;
}

export function isUnresolved(element: ElementRecord): boolean {
  return element.attributes?.[UNRESOLVED] === true;
}
