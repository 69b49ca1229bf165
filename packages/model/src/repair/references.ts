// Mends the references other than `parent`, once the tree is sound.

import { ORIGIN, add, subtract, type Point } from '@armature/geometry';
import { MAX_COORDINATE } from '../file/schema';
import { LIMITS } from '../limits';
import {
  EDGE_ENDS,
  REFERENCE_FIELDS,
  isView,
  type DocumentRecord,
  type EdgeEnd,
  type EdgeRecord,
  type ElementRecord,
  type RecordId,
  type References,
  type ViewRecord,
} from '../records';
import { REFERRED_KINDS } from '../store/integrity';
import { unfoundedEnds } from '../store/line-chains';
import type { Workpiece } from './workpiece';

/** How far beyond the rest of its line an end is put, if nothing tells where it was. */
const STUB_LENGTH = 80;

function originOf(id: RecordId, piece: Workpiece): Point {
  let origin: Point = ORIGIN;
  let at = piece.get(id);
  for (let depth = 0; at?.kind === 'node' && depth <= LIMITS.recordNesting; depth++) {
    origin = add(origin, at);
    at = piece.get(at.parent);
  }
  return origin;
}

/** Where a line leaves its other end for this one, from the corner of its parent. */
function departureFor(edge: EdgeRecord, end: EdgeEnd, piece: Workpiece): Point {
  const other = end === 'source' ? 'target' : 'source';
  const node = piece.get(edge[other]);
  if (node?.kind !== 'node') return edge[`${other}Point`] ?? ORIGIN;
  const corner = subtract(originOf(node.id, piece), originOf(edge.parent, piece));
  const { width = STUB_LENGTH, height = STUB_LENGTH } = node;
  return add(corner, { x: end === 'target' ? width : 0, y: height / 2 });
}

function inRange(coordinate: number): number {
  return Math.min(Math.max(coordinate, -MAX_COORDINATE), MAX_COORDINATE);
}

function freeEnd(id: RecordId, end: EdgeEnd, fault: string, piece: Workpiece): void {
  const edge = piece.get(id);
  if (edge?.kind !== 'edge') return;
  const [index, reach] = end === 'source' ? [0, -STUB_LENGTH] : [-1, STUB_LENGTH];
  const { x, y } = edge.bendpoints?.at(index) ?? departureFor(edge, end, piece);
  const point = edge.route?.at(index) ??
    edge[`${end}Point`] ?? { x: inRange(x + reach), y: inRange(y) };
  piece.set(id, { [end]: undefined, [`${end}Port`]: undefined, [`${end}Point`]: point });
  piece.note(edge, `${fault}, so that end was left free`);
}

function mendView(view: ViewRecord, piece: Workpiece): void {
  const references: References = view;
  for (const field of REFERENCE_FIELDS) {
    const id = references[field];
    const end = view.kind === 'edge' ? EDGE_ENDS.find((one) => one === field) : undefined;
    const needsEnd = view.kind === 'edge' && end !== undefined && !view[`${end}Point`];
    if (id === undefined && !needsEnd) continue;
    const found = piece.resolve(id, REFERRED_KINDS[field]);
    const isOwn = found?.id === view.id;
    if (found && !isOwn) {
      if (found.id !== id) piece.set(view.id, { [field]: found.id });
      continue;
    }
    const fault = isOwn ? `it was its own ${field}` : piece.faultOf(field, id);
    if (end) freeEnd(view.id, end, fault, piece);
    else {
      piece.set(view.id, { [field]: undefined });
      piece.note(view, `${fault}, so it now has none`);
    }
  }
  if (view.kind === 'node' && view.onBorder && piece.get(view.parent)?.kind !== 'node') {
    piece.set(view.id, { onBorder: undefined });
    piece.note(view, 'it is on the border of no shape, and now stands alone');
  }
}

function mendRelationship(element: ElementRecord, piece: Workpiece): void {
  if (element.source === undefined && element.target === undefined) return;
  const [source, target] = EDGE_ENDS.map((end) => piece.resolve(element[end], ['element'])?.id);
  const ends = { source, target };
  const broken = EDGE_ENDS.find((end) => ends[end] === undefined || ends[end] === element.id);
  piece.set(element.id, broken ? { source: undefined, target: undefined } : ends);
  if (!broken) return;
  const fault = ends[broken] ? `it was its own ${broken}` : piece.faultOf(broken, element[broken]);
  piece.note(element, `${fault}, so it is kept without its ends`);
}

function mendLists(element: ElementRecord, piece: Workpiece): void {
  if (!element.references) return;
  const lists = Object.entries(element.references).map(([name, ids = []]) => [
    name,
    ids.flatMap((id) => {
      const found = piece.resolve(id, ['element']);
      if (!found) piece.note(element, `${piece.faultOf(name, id)}, and was left out`);
      return found?.id ?? [];
    }),
  ]);
  piece.set(element.id, { references: Object.fromEntries(lists) });
}

export function mendReferences(record: DocumentRecord, piece: Workpiece): void {
  if (isView(record)) mendView(record, piece);
  if (record.kind !== 'element') return;
  mendRelationship(record, piece);
  mendLists(record, piece);
}

export function mendChains(piece: Workpiece): void {
  for (const { edge, end, fault } of unfoundedEnds(piece, piece.records())) {
    freeEnd(edge.id, end, fault, piece);
  }
}
