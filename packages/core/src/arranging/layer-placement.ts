import {
  EDGE_ENDS,
  find,
  isView,
  type Change,
  type DocumentRecord,
  type RecordId,
  type ViewRecord,
} from '@armature/model';
import type { Command } from '../commands/command';
import { upkeep } from '../commands/upkeep';
import type { EditDomain } from '../editor/domain';
import type { Patch } from '../policies/patches';
import { currentLayers, layersOf, type LayerId } from './layers';

type Lookup = (id: RecordId) => DocumentRecord | undefined;

function layerHolding(id: RecordId | undefined, get: Lookup): LayerId {
  let view: ViewRecord | undefined;
  for (let at = id === undefined ? undefined : get(id); isView(at); at = get(at.parent)) view = at;
  return view?.layer;
}

/**
 * Puts the views that have just come to the top level on a layer. A new one goes to the current
 * layer. One that was taken out of something, or was made to hold others, stays on theirs.
 */
export function placeOnLayers(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const { store } = domain;
  const arrivals: ViewRecord[] = [];
  changes.forEach(({ before, after }) => {
    if (!isView(after) || after.parent === before?.parent) return;
    // Most diagrams have no layers.
    if (after.layer !== undefined || store.ownedBy(after.parent).length > 0) arrivals.push(after);
  });
  if (arrivals.length === 0) return undefined;
  const former = new Map(changes.map(({ id, before }) => [id, before]));
  const getFormer: Lookup = (id) => (former.has(id) ? former.get(id) : store.get(id));
  const patches = new Map<RecordId, LayerId>();

  function layerFor(view: ViewRecord): LayerId {
    if (!getFormer(view.id)) {
      const adopted = store
        .viewsIn(view.id)
        .findLast(({ id, kind }) => kind === 'node' && getFormer(id));
      return adopted ? layerHolding(adopted.id, getFormer) : currentLayers(domain).of(view.parent);
    }
    if (view.kind !== 'edge') return layerHolding(view.id, getFormer);
    // A connection that has come out of a container must not fall behind either of its ends.
    const ofEnds = EDGE_ENDS.map((end) => layerHolding(view[end], getFormer));
    const candidates = [...ofEnds, layerHolding(view.id, getFormer)];
    return layersOf(store, view.parent).findLast(({ id }) => candidates.includes(id))?.id;
  }

  for (const view of arrivals) {
    if (!find(store, 'diagram', view.parent)) {
      if (view.layer !== undefined) patches.set(view.id, undefined);
    } else if (view.layer === undefined && getFormer(view.parent)) {
      const layer = layerFor(view);
      if (layer !== undefined) patches.set(view.id, layer);
    }
  }
  if (patches.size === 0) return undefined;
  return upkeep([...patches].map(([id, layer]): Patch => [id, { layer }]));
}
