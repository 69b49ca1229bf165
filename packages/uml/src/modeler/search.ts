// One way of asking for elements, whether their model is open or only stored.

import { find, type ElementRecord, type RecordId } from '@armature/api';
import { applicationsOn, metaclassNamed, metaclassOf, ownersOf, type Reader } from '../model';
import { idOf, requireMetaclass, type ElementRef } from './references';

/** All that is given must hold. */
export interface ElementQuery {
  /** A name or a qualified name, exactly, or a pattern for the name. */
  readonly name?: string | RegExp;
  /** A metaclass, whose subtypes count too. */
  readonly type?: string;
  /**
   * An element, its id or its qualified name. What refers to it is found: the attributes that have
   * it as their type, its relationships, or the elements that carry it as a stereotype.
   */
  readonly refersTo?: ElementRef;
}

/** What a search knows of an element. */
export interface Summary {
  readonly id: RecordId;
  /** The metaclass. */
  readonly type: string;
  readonly name: string | undefined;
  readonly qualifiedName: string | undefined;
}

/** With what it refers to, by id and by qualified name. */
export interface Entry extends Summary {
  readonly referred: readonly string[];
}

type Lookup = Pick<Reader, 'get' | 'ownedBy'>;

function qualifiedNameOf(model: Lookup, element: ElementRecord | undefined): string | undefined {
  const path = element ? [...ownersOf(model, element).reverse(), element] : [];
  return element && path.every(({ name }) => name)
    ? path.map(({ name }) => name).join('::')
    : undefined;
}

/** The costly parts are worked out when they are read. */
export function entryOf(model: Lookup, element: ElementRecord): Entry {
  return {
    id: element.id,
    type: metaclassOf(element)?.name ?? '',
    name: element.name,
    get qualifiedName() {
      return qualifiedNameOf(model, element);
    },
    get referred() {
      return [element, ...applicationsOn(model, element)]
        .flatMap(({ source, target, references = {} }) => [
          source,
          target,
          ...Object.values(references).flat(),
        ])
        .flatMap((id) => [id, qualifiedNameOf(model, find(model, 'element', id))])
        .filter((key) => key !== undefined);
    },
  };
}

function hasName(entry: Entry, name: string | RegExp): boolean {
  if (typeof name !== 'string') return entry.name !== undefined && entry.name.search(name) >= 0;
  return entry.name === name || (name.includes('::') && entry.qualifiedName === name);
}

/** Another file has an element of the open document under an id of its own, but by the same name. */
export function matcherFor(
  open: Lookup,
  { name, type, refersTo }: ElementQuery,
): (entry: Entry) => boolean {
  if (type !== undefined) requireMetaclass(type);
  const key = refersTo === undefined ? undefined : idOf(refersTo);
  const keys = [key, qualifiedNameOf(open, find(open, 'element', key))];
  return (entry) =>
    (type === undefined || metaclassNamed(entry.type)?.conformsTo(type) === true) &&
    (name === undefined || hasName(entry, name)) &&
    (key === undefined || entry.referred.some((one) => keys.includes(one)));
}
