import {
  FREEFORM,
  InputError,
  Store,
  diagramsOf,
  orderBetween,
  ordersAt,
  parseUnverified,
  serializeDocument,
  verifyRecords,
  viewsWithin,
  type DocumentRecord,
  type ViewRecord,
} from '@armature/model';
import type { Configuration } from '../../extension/configuration';
import { upgraded, withVersions } from '../../extension/versions';
import { FRAGMENT_ROOT, asRoot, fragmentFrom, rootsOf, type Fragment } from '../fragment';
import { layersOf } from '../layers';

/** The records of a document whose one diagram shows the fragment. */
export function fragmentRecords(fragment: Fragment): DocumentRecord[] {
  // The outermost views may have come from different parents, each with order keys of its own.
  const orders = ordersAt([], 0, rootsOf(fragment).length).reverse();
  const views = fragment.views.map((view) =>
    view.parent === FRAGMENT_ROOT ? { ...view, order: orders.pop() ?? view.order } : view,
  );
  const name = 'Copied shapes';
  return [
    { id: FRAGMENT_ROOT, kind: 'diagram', type: FREEFORM, name, order: orderBetween() },
    ...views,
    ...fragment.resources,
  ];
}

/** Outside the editor a fragment is an `.armature` file, and so is read back just as strictly. */
export function serializeFragment(fragment: Fragment, config: Configuration): string {
  return serializeDocument(withVersions(config, { records: fragmentRecords(fragment) }));
}

function assertSelfContained(views: readonly ViewRecord[]): void {
  const ids = new Set(views.map(({ id }) => id));
  const ends = views.flatMap((view) => (view.kind === 'edge' ? [view.source, view.target] : []));
  if (ends.some((end) => end !== undefined && !ids.has(end))) {
    throw new InputError('a connection leads out of its diagram');
  }
}

/** All of the first diagram that shows anything. The records must make a sound document. */
export function fragmentOfDocument(records: readonly DocumentRecord[]): Fragment {
  const store = new Store(records);
  const diagram = diagramsOf(store).find(({ id }) => store.viewsIn(id).length > 0);
  if (!diagram) throw new InputError('it holds no shapes');
  const layers = [undefined, ...layersOf(store, diagram.id).map(({ id }) => id)];
  const views = store
    .viewsIn(diagram.id)
    .toSorted((a, b) => layers.indexOf(a.layer) - layers.indexOf(b.layer))
    .flatMap((root) => [asRoot(root), ...viewsWithin(store, root.id)])
    .map((view) => (view.layer === undefined ? view : { ...view, layer: undefined }));
  assertSelfContained(views);
  return fragmentFrom(views, store);
}

/** Throws an `InputError` unless the text is a sound `.armature` file with some shape in it. */
export function parseFragment(text: string, config: Configuration): Fragment {
  const { records } = upgraded(config, parseUnverified(text));
  verifyRecords(records);
  return fragmentOfDocument(records);
}
