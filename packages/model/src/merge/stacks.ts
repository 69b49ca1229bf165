// A table's rows, a row's cells, lanes and compartments lie edge to edge, and fill their parent. If
// both sides have added or resized some, they are laid edge to edge again.

import { tidy } from '@armature/geometry';
import type { NodeRecord, RecordId } from '../records';
import { find } from '../store/reader';
import { withFields } from '../store/values';
import { isBand, isNear } from './derived';
import type { Draft } from './draft';
import { EXTENTS, type Axis } from './frames';
import { mergeLists } from './lists';
import { Version, lineageOf, mapThree } from './versions';

function bandsIn(version: Version, parent: RecordId, axis: Axis): NodeRecord[] {
  return version
    .childrenOf(parent)
    .filter((child) => child.kind === 'node')
    .filter(({ onBorder }) => !onBorder)
    .sort((a, b) => a[axis] - b[axis] || (a.id < b.id ? -1 : 1));
}

function isStacked(version: Version, id: RecordId, axis: Axis): boolean {
  const [bands, extent] = [bandsIn(version, id, axis), EXTENTS[axis]];
  const ends = [...bands.slice(1).map((band) => band[axis]), find(version, 'node', id)?.[extent]];
  return (
    bands.length > 0 &&
    bands.every((band, index) => isNear(band[axis] + (band[extent] ?? NaN), ends[index]))
  );
}

function restack({ versions, records }: Draft, merged: Version, id: RecordId, axis: Axis): void {
  const [extent, breadth] =
    axis === 'x' ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const bands = bandsIn(merged, id, axis);
  const sequences = mapThree(versions, (version) => bandsIn(version, id, axis));
  const sequence = mergeLists(mapThree(sequences, (list) => list.map((band) => band.id)));
  const ranks = new Map(sequence?.map((one, rank) => [one, rank]));
  if (bands.every((band) => ranks.has(band.id))) {
    bands.sort((a, b) => (ranks.get(a.id) ?? 0) - (ranks.get(b.id) ?? 0));
  }
  const write = (node: NodeRecord, fields: Partial<NodeRecord>): void => {
    for (const table of [records, merged.records]) table.set(node.id, withFields(node, fields));
  };

  const across = axis === 'x' ? 'y' : 'x';
  const widest = bands.reduce((most, band) => Math.max(most, band[breadth] ?? 0), 0);
  let end = Math.max(sequences.ours[0]?.[axis] ?? 0, sequences.theirs[0]?.[axis] ?? 0);
  for (const band of bands) {
    write(band, { [axis]: end, [breadth]: widest });
    end = tidy(end + (band[extent] ?? 0));
  }
  const [parent, [first]] = [find(merged, 'node', id), bands];
  if (parent && first) write(parent, { [extent]: end, [breadth]: tidy(first[across] + widest) });
}

export function restackBands(draft: Draft): void {
  const { differing, records, deleted, versions } = draft;
  const parents = new Set<RecordId>();
  for (const id of differing) {
    const node = find(records, 'node', id);
    if (node && (isBand(versions.ours, node) || isBand(versions.theirs, node)))
      parents.add(node.parent);
  }
  if (parents.size === 0) return;

  const merged = new Version([...records.values()].filter(({ id }) => !deleted.has(id)));
  const depthOf = (id: RecordId): number => lineageOf(merged, id).length;
  for (const id of [...parents].sort((a, b) => depthOf(b) - depthOf(a))) {
    for (const axis of ['y', 'x'] as const) {
      const isStack = (version: Version): boolean =>
        isStacked(version, id, axis) &&
        bandsIn(version, id, axis).every((band) => isBand(version, band));
      if (isStack(versions.ours) && isStack(versions.theirs) && !isStacked(merged, id, axis)) {
        restack(draft, merged, id, axis);
        break;
      }
    }
  }
}
