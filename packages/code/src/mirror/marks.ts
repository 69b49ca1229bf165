// What ties a model to its source. docs/code.md describes it, and saved files depend on it.

import {
  find,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
} from '@armature/model';
import { FEATURE, isA, typeIdOf } from '@armature/uml/model';

/** The type of the one record, within the root, that says where the source is. */
export const SOURCE = 'code.source';

export { FEATURE };
/** The attribute with the fingerprint of what the source last said, and a member's order key. */
export const READ = '$read';
/** The attribute with the path of the file that declares a type. */
export const FILE = '$file';
/** The attribute that marks a package, or a dependency between two, as following from the types. */
export const FOLLOWS = '$follows';

const TYPE_METACLASSES = ['Class', 'Interface', 'Enumeration', 'DataType'];
const MEMBER_METACLASSES = ['Property', 'Operation', 'EnumerationLiteral'];

const TYPE_IDS = new Set(TYPE_METACLASSES.map(typeIdOf));
const MEMBER_IDS = new Set(MEMBER_METACLASSES.map(typeIdOf));

export function sourceOf(model: ModelReader): ElementRecord | undefined {
  return model.elementsOfType(SOURCE)[0];
}

export function textAt(element: ElementRecord | undefined, name: string): string | undefined {
  const value = element?.attributes?.[name];
  return typeof value === 'string' ? value : undefined;
}

export function urlOf(element: ElementRecord | undefined): string | undefined {
  return textAt(element, FEATURE);
}

/** The URL of the class that a member is of, or a class's own. */
export function classUrlOf(url: string): string {
  const [signature] = url.slice(url.indexOf(':', 'feature:'.length) + 1).split('//', 1);
  return `feature:class:${signature}`;
}

/** Whether it is of a metaclass that a type of the source can have. */
export function isType(element: ElementRecord | undefined): boolean {
  return TYPE_IDS.has(element?.type ?? '');
}

/** The end that an association owns is none. */
export function isMember(model: Pick<ModelReader, 'get'>, element: ElementRecord): boolean {
  return MEMBER_IDS.has(element.type) && isType(find(model, 'element', element.parent));
}

/** The type of node that shows an element of this metaclass. */
export function shapeTypeOf(metaclass: string): string {
  return `uml.${metaclass.charAt(0).toLowerCase()}${metaclass.slice(1)}`;
}

export function allTypesIn(model: ModelReader): ElementRecord[] {
  return [...TYPE_IDS].flatMap((type) => model.elementsOfType(type));
}

export function childrenOf(model: ModelReader, id: RecordId): ElementRecord[] {
  return model.ownedBy(id).filter((record) => record.kind === 'element');
}

export function membersOf(model: ModelReader, type: RecordId): ElementRecord[] {
  return childrenOf(model, type).filter((child) => MEMBER_IDS.has(child.type));
}

/** The package that a type lies in, however deeply it is nested. */
export function packageOf(model: ModelReader, element: ElementRecord): ElementRecord | undefined {
  let owner = find(model, 'element', element.parent);
  while (owner && !isA(owner, 'Package')) owner = find(model, 'element', owner.parent);
  return owner;
}

/** In place of a fingerprint: the element must be read from the source again. */
export const UNREAD = '-';

export interface Reading {
  readonly fingerprint: string | undefined;
  /** If a member's is another now, the user has moved it. */
  readonly order: string | undefined;
}

export function readingOf(element: ElementRecord | undefined): Reading {
  const [fingerprint, order] = textAt(element, READ)?.split(' ') ?? [];
  return { fingerprint, order };
}

export function readingText({ fingerprint, order }: Reading): string {
  return [fingerprint, order].filter(Boolean).join(' ');
}

/**
 * The features whose elements the user has deleted: by their URLs, the ids that those had. Each is
 * an attribute of its own, so that undoing one deletion is not upset by what befalls another.
 */
export function removalsIn(model: ModelReader): Map<string, RecordId> {
  const entries = Object.entries(sourceOf(model)?.attributes ?? {});
  return new Map(
    entries.filter(([key]) => key.startsWith('feature:')).map(([url, id]) => [url, String(id)]),
  );
}

export function isRemoved(model: ModelReader, url: string): boolean {
  return sourceOf(model)?.attributes?.[url] !== undefined;
}

/** With no id, the feature counts as removed no longer. */
export function setRemoval(tx: Transaction, url: string, id: RecordId | undefined): void {
  const source = sourceOf(tx);
  if (source) tx.set(source.id, { attributes: { [url]: id } });
}
