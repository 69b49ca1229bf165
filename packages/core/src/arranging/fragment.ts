import { ORIGIN, tidyShift, type Point } from '@armature/geometry';
import {
  REFERENCE_FIELDS,
  create,
  find,
  ordersAt,
  randomId,
  set,
  withFields,
  type AssetRecord,
  type Edit,
  type ElementRecord,
  type Fields,
  type ModelReader,
  type RecordId,
  type References,
  type ViewRecord,
} from '@armature/model';
import { shiftedPoints } from '../diagram/edge-placement';
import type { EditDomain } from '../editor/domain';
import { elementCopies, elementsBehind } from '../elements/copying';

/** The parent of a fragment's outermost views. */
export const FRAGMENT_ROOT = 'fragment';

/** Some views, cut loose from their diagram, with all that they refer to. */
export interface Fragment {
  /** Back to front, each after its parent. The outermost are in diagram coordinates. */
  readonly views: readonly ViewRecord[];
  /** The assets and elements that the views show, each after its parent. */
  readonly resources: readonly (AssetRecord | ElementRecord)[];
}

export interface Destination {
  readonly parent: RecordId;
  /** From the fragment's coordinates to the parent's own. */
  readonly shift: Point;
  /** For the outermost nodes, back to front. Without them the copies go in front. */
  readonly orders?: readonly string[] | undefined;
}

export function rootsOf({ views }: Fragment): ViewRecord[] {
  return views.filter(({ parent }) => parent === FRAGMENT_ROOT);
}

/** The fields that move a view by some distance. */
export function shiftedFields(view: ViewRecord, delta: Point): Fields {
  if (view.kind === 'node') return tidyShift(view, delta);
  return view.kind === 'edge' ? shiftedPoints(view, delta) : {};
}

/** The view as an outermost one of a fragment, free of its layer, its guides and its lock. */
export function asRoot(view: ViewRecord, parentOrigin: Point = ORIGIN): ViewRecord {
  const loose = { parent: FRAGMENT_ROOT, layer: undefined, locked: undefined };
  return withFields(view, { ...shiftedFields(view, parentOrigin), ...loose });
}

/** `views` are as a fragment holds them, and refer to no view beside each other. */
export function fragmentFrom(views: readonly ViewRecord[], model: ModelReader): Fragment {
  const assetIds = new Set(views.map((view) => (view.kind === 'node' ? view.asset : undefined)));
  const assets = [...assetIds].flatMap((id) => find(model, 'asset', id) ?? []);
  const resources = [...assets, ...elementsBehind(views, model)];
  const unguided = (view: ViewRecord): ViewRecord =>
    view.kind === 'node' && view.guides ? withFields(view, { guides: undefined }) : view;
  return { views: views.map(unguided), resources };
}

/** The view under its new id, and with every reference that `newIds` knows of renamed. */
export function renamed(view: ViewRecord, newIds: ReadonlyMap<RecordId, RecordId>): ViewRecord {
  const rename = (id: RecordId): RecordId => newIds.get(id) ?? id;
  const references: References = view;
  const copy = { ...view, id: rename(view.id), parent: rename(view.parent) };
  // The store checks each of these on any kind of view, even where it means nothing.
  for (const field of REFERENCE_FIELDS) {
    const id = references[field];
    if (id !== undefined) Object.assign(copy, { [field]: rename(id) });
  }
  return copy;
}

/** Nodes come first, so that each connection finds its ends. Locks come last, once all is in. */
export function creationEdits(views: readonly ViewRecord[]): Edit[] {
  const nodes = views.filter(({ kind }) => kind === 'node');
  const lines = views.filter(({ kind }) => kind !== 'node');
  return [
    ...[...nodes, ...lines].map((view) => create({ ...view, locked: undefined })),
    ...views.filter(({ locked }) => locked).map(({ id }) => set(id, { locked: true })),
  ];
}

/** Edits that add a copy of a fragment, under new ids. What the document has already is shared. */
export function insertionEdits(
  fragment: Fragment,
  { parent, shift, orders }: Destination,
  domain: EditDomain,
): Edit[] {
  const { store: model } = domain;
  const newIds = new Map(fragment.views.map(({ id }) => [id, randomId()]));
  const elements = fragment.resources.filter((resource) => resource.kind === 'element');
  const elementEdits = elementCopies(domain, fragment.views, elements, parent, newIds);
  const assetEdits = fragment.resources.flatMap((resource): Edit[] => {
    if (resource.kind === 'element') return [];
    if (find(model, 'asset', resource.id)?.url === resource.url) return [];
    // Keeping the id where it is free lets the next paste share the picture.
    const id = model.get(resource.id) ? randomId() : resource.id;
    newIds.set(resource.id, id);
    return [create({ ...resource, id, order: undefined })];
  });

  const siblings = model.viewsIn(parent);
  const inFront = ordersAt(siblings, siblings.length, rootsOf(fragment).length).reverse();
  const given = orders?.toReversed();
  const views = fragment.views.map((view) => {
    const copy = renamed(view, newIds);
    if (view.parent !== FRAGMENT_ROOT) return copy;
    const order = (view.kind === 'node' ? given?.pop() : undefined) ?? inFront.pop();
    return withFields(copy, { ...shiftedFields(copy, shift), parent, order });
  });
  return [...assetEdits, ...elementEdits, ...creationEdits(views)];
}
