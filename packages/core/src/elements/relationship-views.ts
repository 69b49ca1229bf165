import {
  EDGE_ENDS,
  destroy,
  find,
  isView,
  performEdits,
  set,
  type Change,
  type EdgeRecord,
  type Edit,
  type ElementRecord,
  type ModelReader,
} from '@armature/model';
import { command, type Command } from '../commands/command';
import { EditLabel } from '../commands/labels';
import { edgePlacement } from '../diagram/edge-placement';
import { diagramHolding } from '../diagram/location';
import type { EditDomain } from '../editor/domain';
import { viewsOfElement } from './view-types';

function isReoriented({ before, after }: Change): boolean {
  if (before?.kind !== 'element' || after?.kind !== 'element') return false;
  return EDGE_ENDS.some((end) => before[end] !== after[end]);
}

/** The edits that make an edge join the views of its relationship's ends. */
export function catchingUp(
  model: ModelReader,
  edge: EdgeRecord,
  relationship: ElementRecord,
): Edit[] {
  const diagram = diagramHolding(model, edge.id);
  const edits: Edit[] = [];
  for (const end of EDGE_ENDS) {
    const [view, wanted] = [model.get(edge[end] ?? ''), relationship[end] ?? ''];
    if (isView(view) && view.element === wanted) continue;
    const heir = viewsOfElement(model, wanted).find(
      ({ id }) => diagramHolding(model, id) === diagram,
    );
    if (!heir) return [destroy(edge.id)];
    edits.push(set(edge.id, { [end]: heir.id, [`${end}Port`]: undefined }));
  }
  return edits;
}

/** A follow-up: the edges of a relationship that has a new end go there, or go if it is not shown. */
export function followRelationships(
  changes: readonly Change[],
  { store }: EditDomain,
): Command | undefined {
  const edges = new Set(
    changes.filter(isReoriented).flatMap(({ id }) => viewsOfElement(store, id)),
  );
  // A pasted line may have been copied before its relationship got a new end.
  for (const { id, before, after } of changes) {
    const edge = !before && after?.kind === 'edge' && after.element && find(store, 'edge', id);
    if (edge) edges.add(edge);
  }
  const edits = [...edges].flatMap((view) => {
    const relationship = find(store, 'element', view.element);
    const isDrawn = relationship?.source !== undefined && view.kind === 'edge';
    return isDrawn ? catchingUp(store, view, relationship) : [];
  });
  if (edits.length === 0) return undefined;
  return command(EditLabel.reconnect, (tx) => performEdits(edits, tx, [edgePlacement]));
}
