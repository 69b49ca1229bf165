import { ORIGIN, add, subtract, tidyShift, type Point } from '@armature/geometry';
import {
  ancestorsOf,
  compareSiblings,
  edgesAt,
  find,
  viewsWithin,
  type Advice,
  type EdgeRecord,
  type ModelReader,
  type RecordId,
  type Transaction,
} from '@armature/model';

type EdgePoints = Pick<EdgeRecord, 'bendpoints' | 'route' | 'sourcePoint' | 'targetPoint'>;

/** The fields that put each of an edge's own points where `map` says. */
export function mappedPoints(edge: EdgePoints, map: (point: Point) => Point): EdgePoints {
  return {
    bendpoints: edge.bendpoints?.map((point) => map(point)),
    route: edge.route?.map((point) => map(point)),
    sourcePoint: edge.sourcePoint && map(edge.sourcePoint),
    targetPoint: edge.targetPoint && map(edge.targetPoint),
  };
}

export function shiftedPoints(edge: EdgePoints, delta: Point): EdgePoints {
  return mappedPoints(edge, (point) => tidyShift(point, delta));
}

function originOf(model: ModelReader, id: RecordId): Point {
  return [id, ...ancestorsOf(model, id)].reduce(
    (origin, ancestor) => add(origin, find(model, 'node', ancestor) ?? ORIGIN),
    ORIGIN,
  );
}

/** The nearest container of both ends. A free end counts as being where the edge is now. */
function homeOf(
  model: ModelReader,
  { id, parent, source = id, target = id }: EdgeRecord,
): RecordId {
  const ofSource = model.get(source)?.parent;
  if (ofSource !== undefined && ofSource === model.get(target)?.parent) return ofSource;
  const fromTarget = ancestorsOf(model, target);
  return ancestorsOf(model, source).find((ancestor) => fromTarget.includes(ancestor)) ?? parent;
}

/** Whether the edge's sibling that is, or holds, this end is a node in front of the edge. */
function isBehind(model: ModelReader, edge: EdgeRecord, end: RecordId | undefined): boolean {
  const view = end === undefined ? undefined : model.get(end);
  if (!view) return false;
  if (view.parent !== edge.parent) return isBehind(model, edge, view.parent);
  return view.kind === 'node' && compareSiblings(view, edge) > 0;
}

function place(tx: Transaction, edge: EdgeRecord | undefined): void {
  if (!edge) return;
  const parent = homeOf(tx, edge);
  if (parent !== edge.parent) {
    const delta = subtract(originOf(tx, edge.parent), originOf(tx, parent));
    tx.set(edge.id, { parent, layer: undefined, ...shiftedPoints(edge, delta) });
    for (const { id } of edgesAt(tx, edge.id)) place(tx, find(tx, 'edge', id));
  } else if (isBehind(tx, edge, edge.source) || isBehind(tx, edge, edge.target)) {
    tx.bringToFront(edge.id);
  }
}

/**
 * Whenever an edge gets an end, or an end gets a new parent, puts the edge in the nearest
 * container of both ends and in front of them. Its points stay where they are in the diagram.
 */
export const edgePlacement: Advice = {
  after(edit, { tx }) {
    if (edit.kind === 'create' && edit.record.kind === 'edge') {
      place(tx, find(tx, 'edge', edit.record.id));
    }
    if (edit.kind !== 'set') return;
    if ('source' in edit.fields || 'target' in edit.fields) place(tx, find(tx, 'edge', edit.id));
    if (edit.fields.parent === undefined) return;
    for (const { id } of [edit, ...viewsWithin(tx, edit.id)]) {
      for (const edge of edgesAt(tx, id)) place(tx, find(tx, 'edge', edge.id));
    }
  },
};
