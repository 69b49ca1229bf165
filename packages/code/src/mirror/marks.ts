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

export const TYPE_METACLASSES = ['Class', 'Interface', 'Enumeration', 'DataType'];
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

export function listAt(element: ElementRecord | undefined, name: string): readonly string[] {
  const value = element?.attributes?.[name];
  return Array.isArray(value) ? value.map(String) : [];
}

export function setList(tx: Transaction, name: string, items: readonly string[]): void {
  const source = sourceOf(tx);
  if (source) tx.set(source.id, { attributes: { [name]: items.length > 0 ? items : undefined } });
}

/** The features whose elements the user has deleted: by their URLs, the ids that those had. */
export function removalsIn(model: ModelReader): Map<string, RecordId> {
  const entries = listAt(sourceOf(model), 'removed').map((entry) => {
    const space = entry.indexOf(' ');
    return [entry.slice(space + 1), entry.slice(0, space)] as const;
  });
  return new Map(entries);
}

export function setRemovals(tx: Transaction, removals: ReadonlyMap<string, RecordId>): void {
  setList(
    tx,
    'removed',
    [...removals].map(([url, id]) => `${id} ${url}`),
  );
}
