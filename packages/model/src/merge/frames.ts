// Positions are measured from a parent's corner. So the numbers in a record change though nothing
// has moved: when a group grows to the left, or a line gets another parent. Before they are
// compared, the three versions are restated so that they all measure from the same corners.

import { ORIGIN, subtract, tidy, tidyShift, type Point } from '@armature/geometry';
import type { DocumentRecord, EdgeRecord, NodeRecord, RecordId } from '../records';
import { find } from '../store/reader';
import { withFields } from '../store/values';
import { isBand } from './derived';
import { eitherOf } from './field-merge';
import { SIDES, mapThree, originOf, type Three, type Tree, type Version } from './versions';

export const EXTENTS = { x: 'width', y: 'height' } as const;
export type Axis = keyof typeof EXTENTS;
const VERSIONS = ['base', ...SIDES] as const;

function shifted(record: DocumentRecord, delta: Point): DocumentRecord {
  const shift = (point: Point): Point => tidyShift(point, delta);
  if (record.kind === 'node') return record.onBorder ? record : { ...record, ...shift(record) };
  if (record.kind !== 'edge') return record;
  const { bendpoints, route, sourcePoint, targetPoint } = record;
  return withFields(record, {
    bendpoints: bendpoints?.map(shift),
    route: route?.map(shift),
    sourcePoint: sourcePoint && shift(sourcePoint),
    targetPoint: targetPoint && shift(targetPoint),
  });
}

/** How far a side has moved a container's near border, while some of its contents stayed put. */
export function driftOf(base: Tree, side: Tree, before: NodeRecord, axis: Axis): number {
  const after = find(side, 'node', before.id);
  if (after?.parent !== before.parent || after[EXTENTS[axis]] === before[EXTENTS[axis]]) return 0;
  const movementOf = (id: RecordId): number =>
    tidy(originOf(side, id)[axis] - originOf(base, id)[axis]);
  const hasStayed = (child: DocumentRecord): boolean =>
    child.kind === 'node' &&
    !isBand(side, child) &&
    base.get(child.id)?.parent === before.id &&
    movementOf(child.id) === 0;
  const drift = movementOf(before.id);
  return drift !== 0 && side.childrenOf(before.id).some(hasStayed) ? drift : 0;
}

function moveBorder(version: Version, id: RecordId, axis: Axis, by: number): void {
  const node = find(version, 'node', id);
  const extent = node?.[EXTENTS[axis]];
  if (!node || extent === undefined || by === 0) return;
  const fields = { [axis]: tidy(node[axis] + by), [EXTENTS[axis]]: Math.max(tidy(extent - by), 0) };
  version.records.set(id, withFields(node, fields));
  for (const child of version.childrenOf(id)) {
    version.records.set(child.id, shifted(child, { ...ORIGIN, [axis]: -by }));
  }
}

function alignCorners(versions: Three<Version>): void {
  const moves: [id: RecordId, axis: Axis, drifts: Three<number>][] = [];
  for (const node of versions.base.records.values()) {
    if (node.kind !== 'node') continue;
    for (const axis of ['x', 'y'] as const) {
      const drifts = mapThree(versions, (version) => driftOf(versions.base, version, node, axis));
      if (drifts.ours !== 0 || drifts.theirs !== 0) moves.push([node.id, axis, drifts]);
    }
  }
  for (const [id, axis, drifts] of moves) {
    const common = Math.min(drifts.ours || Infinity, drifts.theirs || Infinity);
    for (const name of VERSIONS) moveBorder(versions[name], id, axis, common - drifts[name]);
  }
}

/** A line's parent follows from its ends, so either side's will do. */
function alignParents(versions: Three<Version>, id: RecordId): void {
  const { base, ours, theirs } = mapThree(versions, (version) => find(version, 'edge', id));
  if (!base || !ours || !theirs || ours.parent === theirs.parent) return;
  const parents = mapThree({ base, ours, theirs }, ({ parent }) =>
    parent === base.parent ? '' : parent,
  );
  const mover = eitherOf(parents) === parents.ours ? 'ours' : 'theirs';
  const { parent, order, layer } = mover === 'ours' ? ours : theirs;
  const rehome = (version: Version, edge: EdgeRecord): void => {
    const measurer = versions[mover].get(edge.parent) ? versions[mover] : version;
    const delta = subtract(originOf(measurer, edge.parent), originOf(versions[mover], parent));
    version.records.set(id, withFields(shifted(edge, delta), { parent, order, layer }));
  };
  rehome(versions.base, base);
  if (mover === 'ours') rehome(versions.theirs, theirs);
  else rehome(versions.ours, ours);
}

export function alignFrames(versions: Three<Version>): void {
  alignCorners(versions);
  for (const { id, kind } of versions.base.records.values())
    if (kind === 'edge') alignParents(versions, id);
}
