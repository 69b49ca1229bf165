// Copying a package of another document into this one, and bringing the copy up to date.

import {
  RESOURCE,
  create,
  derivedId,
  destroy,
  find,
  mirroring,
  readerOf,
  resourceOf,
  set,
  type Edit,
  type ElementRecord,
  type Library,
  type ModelReader,
  type RecordId,
} from '@armature/api';
import { UNRESOLVED, ownersOf, type Reader } from '../model';
import { renamingEdits } from './renaming';

/** A package, such as a profile, as another document has it. */
export interface Offer {
  readonly library: Library;
  readonly source: ModelReader;
  readonly root: ElementRecord;
}

function withContents(model: Reader, element: ElementRecord): ElementRecord[] {
  const children = model.ownedBy(element.id).filter((child) => child.kind === 'element');
  return [element, ...children.flatMap((child) => withContents(model, child))];
}

/** Those of a library's own packages that pass a test, at any depth. */
export function offersIn(library: Library, isWanted: (one: ElementRecord) => boolean): Offer[] {
  const source = readerOf(library);
  return ['uml.Profile', 'uml.Model', 'uml.Package']
    .flatMap((type) => source.elementsOfType(type))
    .filter((root) => !resourceOf(source, root.id) && isWanted(root))
    .map((root) => ({ library, source, root }));
}

/** The id that an element has in its own file, however many times it has been copied. */
function originOf({ id, imported }: ElementRecord): string {
  return imported?.id ?? id;
}

/** The ids of our own files are unique, so a copy of one is told by those alone. */
function isOfOurs({ imported }: ElementRecord): boolean {
  return imported?.format === 'armature' && (imported.id?.length ?? 0) > 8;
}

function fileStemOf(uri: unknown): string {
  return String(uri).replace(/^.*\//, '').replace(/\..*$/, '');
}

/** The resource that holds an earlier copy of what is offered, or stand-ins for it. */
export function earlierCopyOf(
  model: ModelReader,
  { library, root }: Offer,
): ElementRecord | undefined {
  return model.elementsOfType(RESOURCE).find((resource) => {
    const uri = resource.attributes?.['uri'];
    const isSameRoot = (one: ElementRecord): boolean =>
      one.type === root.type &&
      (one.name === root.name || one.attributes?.[UNRESOLVED] === true) &&
      (originOf(one) === originOf(root) ||
        (!isOfOurs(one) && fileStemOf(uri) === fileStemOf(library.uri)));
    // A renamed profile is told by its id, unless that is one which many files have, such as `_0`.
    const isRenamed = (one: ElementRecord): boolean =>
      originOf(one) === originOf(root) && originOf(root).length > 8;
    return withContents(model, resource).some((one) => isSameRoot(one) || isRenamed(one));
  });
}

function pathOf(model: Reader, element: ElementRecord): string | undefined {
  const path = [element, ...ownersOf(model, element).slice(0, -1)];
  return path.every(({ name }) => name)
    ? JSON.stringify([element.type, ...path.map(({ name }) => name)])
    : undefined;
}

/** For each element of the source, the copy that the document has: the one with its id, or else its name. */
function counterparts(
  model: Reader,
  old: readonly ElementRecord[],
  source: Reader,
  fresh: readonly ElementRecord[],
): Map<RecordId, ElementRecord> {
  const spare = new Set(old);
  const found = new Map<RecordId, ElementRecord>();
  const keyings = [
    (_: Reader, one: ElementRecord) => originOf(one),
    pathOf,
    (_: Reader, one: ElementRecord) =>
      one.type === 'uml.Stereotype' || one.type === 'uml.Profile'
        ? `${one.type} ${one.name}`
        : undefined,
  ];
  for (const keyOf of keyings) {
    const byKey = new Map([...spare].map((one) => [keyOf(model, one), one]));
    for (const element of fresh.filter(({ id }) => !found.has(id))) {
      const key = keyOf(source, element);
      const match = key === undefined ? undefined : byKey.get(key);
      if (match && spare.delete(match)) found.set(element.id, match);
    }
  }
  return found;
}

function keysCleared(old: object | undefined): Record<string, undefined> {
  return Object.fromEntries(Object.keys(old ?? {}).map((key) => [key, undefined]));
}

function writing(model: Reader, copy: ElementRecord): Edit {
  const old = find(model, 'element', copy.id);
  if (!old) return create(copy);
  const { type, parent, order, name, source, target, imported } = copy;
  const attributes = { ...keysCleared(old.attributes), ...copy.attributes };
  const references = { ...keysCleared(old.references), ...copy.references };
  return set(old.id, {
    type,
    parent,
    order,
    name,
    source,
    target,
    imported,
    attributes,
    references,
  });
}

/** What the source takes from further files comes along as it is, unless the document has it. */
function borrowedBy(model: Reader, source: ModelReader): ElementRecord[] {
  return source
    .elementsOfType(RESOURCE)
    .flatMap((resource) => withContents(source, resource))
    .filter(({ id }) => !model.get(id));
}

/** What is gone from the source goes here too, unless the document's own records need it. */
function retiring(model: Reader, gone: readonly ElementRecord[], resource: RecordId): Edit[] {
  const isNeeded = ({ id }: ElementRecord): boolean =>
    model.referrersOf(id).some((one) => one.kind === 'element' && !resourceOf(model, one.id));
  const goneIds = new Set(gone.map(({ id }) => id));
  const standIns = gone.filter(isNeeded).map(({ id, parent = '' }) =>
    set(id, {
      attributes: { [UNRESOLVED]: true },
      ...(goneIds.has(parent) && { parent: resource }),
    }),
  );
  return [...standIns, ...gone.filter((one) => !isNeeded(one)).map(({ id }) => destroy(id))];
}

/**
 * The edits that give the document a read-only copy of all that the offer's file defines, and the
 * way from an id there to the copy's. An earlier copy is updated, and what was entered for it is kept.
 */
export function mirrorEdits(
  model: ModelReader,
  offer: Offer,
): [edits: Edit[], copyOf: (id: RecordId) => RecordId] {
  const { library, source, root } = offer;
  const earlier = earlierCopyOf(model, offer);
  const resource = earlier?.id ?? derivedId('resource', library.uri, originOf(root));
  const old = earlier ? withContents(model, earlier).slice(1) : [];
  const fresh = source
    .ownedBy()
    .filter((one) => one.kind === 'element')
    .filter(({ type }) => type !== RESOURCE)
    .flatMap((one) => withContents(source, one));
  const matches = counterparts(model, old, source, fresh);
  const newIds = new Map(
    fresh.map(({ id }) => [id, matches.get(id)?.id ?? derivedId(resource, id)]),
  );
  const renamed = (id: RecordId): RecordId => newIds.get(id) ?? id;

  const copies = fresh.map((element): ElementRecord => {
    const lists = Object.entries(element.references ?? {}).map(([name, ids]) => [
      name,
      ids?.map(renamed),
    ]);
    return {
      ...element,
      id: renamed(element.id),
      parent: element.parent === undefined ? resource : renamed(element.parent),
      ...(element.source &&
        element.target && { source: renamed(element.source), target: renamed(element.target) }),
      ...(element.references && { references: Object.fromEntries(lists) }),
      imported: element.imported ?? { format: 'armature', id: element.id },
    };
  });
  const kept = new Set(matches.values());
  const holder = {
    id: resource,
    kind: 'element',
    type: RESOURCE,
    name: root.name ?? library.name,
    attributes: { uri: library.uri },
  } as const;
  const mirrored = [
    ...borrowedBy(model, source).map((one) =>
      create(one.parent === undefined ? { ...one, order: undefined } : one),
    ),
    ...(earlier ? [] : [create(holder)]),
    ...copies.map((copy) => writing(model, copy)),
    ...retiring(
      model,
      old.filter((one) => !kept.has(one)),
      resource,
    ),
  ];
  const renamings = fresh.flatMap(({ id, name }) => {
    const before = matches.get(id);
    return before && name && before.name !== name ? [{ element: before, name }] : [];
  });
  return [[...renamingEdits(model, renamings), ...mirrored.map(mirroring)], renamed];
}
