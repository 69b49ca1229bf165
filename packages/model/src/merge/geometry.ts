// Where a record is, and how large. Much of that is derived, and so gives way without a conflict.

import { tidy } from '@armature/geometry';
import {
  EDGE_ENDS,
  type DocumentRecord,
  type EdgeRecord,
  type LabelRecord,
  type NodeRecord,
} from '../records';
import type { Path } from './clashes';
import { isAutomatic, isBand, isRefitted, isRow, keepsMiddle } from './derived';
import { eitherOf, type FieldMerge } from './field-merge';
import { SIDES, opposite, type Three, type Version } from './versions';

const PARENT: Path = ['parent'];
const ORDER: Path = ['order'];
const CORNER: Path[] = [['x'], ['y']];
const SIZE: Path[] = [['width'], ['height']];

/** What has a meaning only within a record's parent. */
export const PLACE: readonly Path[] = [
  PARENT,
  ORDER,
  ...CORNER,
  ['onBorder'],
  ['layer'],
  ['attributes', '$ownedAs'],
];

/** Two moves the same way among siblings agree, and the further one counts. */
function mergeOrder(merge: FieldMerge<DocumentRecord>, isDerived: boolean): void {
  if (!merge.isContested(ORDER)) return;
  const { base, ours, theirs } = merge.sides;
  const [low = '', high = ''] = [ours.order, theirs.order].sort();
  const isNew = !base || base.parent !== ours.parent;
  if (isNew || isDerived || low > base.order) merge.put(ORDER, high);
  else if (high < base.order) merge.put(ORDER, low);
}

export function mergePlace(merge: FieldMerge<DocumentRecord>, versions: Three<Version>): void {
  const { ours, theirs } = merge.sides;
  if (ours.parent === theirs.parent) {
    return mergeOrder(merge, ours.kind === 'edge' || isRow(versions.ours, ours));
  }
  const mover = merge.isChanged('ours', PARENT) ? 'ours' : 'theirs';
  const stayer = opposite(mover);
  const { base, [stayer]: stayed } = merge.sides;
  const hasOnlyGrown = base?.kind === 'node' && stayed.kind === 'node' && keepsMiddle(base, stayed);
  const deliberate = PLACE.filter(
    (path) => path !== ORDER && !(hasOnlyGrown && CORNER.includes(path)),
  );
  if (merge.isChanged(stayer, ...deliberate)) merge.clash('place', ...PLACE);
  else merge.take(mover, ...PLACE);
}

/** While a node is collapsed, the size that the other side has given it is the one to go back to. */
function mergeCollapsing(merge: FieldMerge<NodeRecord>): void {
  const { base, ours, theirs } = merge.sides;
  if (!base || !ours.collapsed === !theirs.collapsed) return;
  const toggler = !base.collapsed === !ours.collapsed ? 'theirs' : 'ours';
  const { [toggler]: toggled, [opposite(toggler)]: other } = merge.sides;
  merge.take(toggler, ...SIZE, ['expandedSize']);
  if (!toggled?.collapsed || !merge.isChanged(opposite(toggler), ...SIZE)) return;
  const { width = toggled.expandedSize?.width, height = toggled.expandedSize?.height } =
    other ?? {};
  if (width !== undefined && height !== undefined) merge.put(['expandedSize'], { width, height });
}

function mergeSize(merge: FieldMerge<NodeRecord>, versions: Three<Version>): void {
  const { base, ours, theirs } = merge.sides;
  const contested = (['width', 'height'] as const).filter((field) => merge.isContested([field]));
  if (contested.length === 0) return;
  const hasGrownTwice = (field: 'width' | 'height'): boolean =>
    Math.min(ours[field] ?? 0, theirs[field] ?? 0) > (base?.[field] ?? 0);
  const isContainer = ours.container ?? versions.ours.childrenOf(ours.id).length > 0;
  const isDerived =
    (isContainer && contested.every(hasGrownTwice)) ||
    SIDES.some(
      (side) =>
        isBand(versions[side], merge.sides[side]) ||
        isRefitted(versions.base, versions[side], merge.sides[side]),
    );
  if (!isDerived) return merge.clash('size', ...SIZE);
  for (const field of contested) merge.put([field], Math.max(ours[field] ?? 0, theirs[field] ?? 0));
}

function mergeCorner(merge: FieldMerge<NodeRecord>, versions: Three<Version>): void {
  const { base, ours, theirs } = merge.sides;
  const contested = (['x', 'y'] as const).filter((axis) => merge.isContested([axis]));
  if (contested.length === 0) return;
  if (SIDES.every((side) => isBand(versions[side], merge.sides[side]))) {
    for (const axis of contested) merge.put([axis], Math.max(ours[axis], theirs[axis]));
    return;
  }
  const grown = [ours, theirs].filter((node) => base && keepsMiddle(base, node));
  if (!base || grown.length === 0) return merge.clash('place', ...CORNER);
  merge.put(
    ['y'],
    grown.length > 1 ? Math.min(ours.y, theirs.y) : tidy(ours.y + theirs.y - base.y),
  );
}

export function mergeNodeGeometry(merge: FieldMerge<NodeRecord>, versions: Three<Version>): void {
  mergeCollapsing(merge);
  mergeSize(merge, versions);
  mergeCorner(merge, versions);
  // An attachment lapses by itself once the node is off its guide.
  if (merge.isContested(['guides'])) merge.put(['guides'], eitherOf(merge.at(['guides'])));
}

export function mergeLabelPosition(merge: FieldMerge<EdgeRecord | LabelRecord>): void {
  const path: Path = ['labelPosition'];
  if (!merge.isContested(path)) return;
  const [chooser, rival] = SIDES.filter((side) => !isAutomatic(merge.sides[side].labelPosition));
  if (!chooser) merge.put(path, eitherOf(merge.at(path)));
  else if (!rival) merge.take(chooser, path);
}

export function pathsOfEnd(end: string): Path[] {
  return [[end], [`${end}Point`], [`${end}Port`]];
}

export function mergeEdgeGeometry(merge: FieldMerge<EdgeRecord>): void {
  for (const end of EDGE_ENDS) merge.together(end, ...pathsOfEnd(end));
  // A line with no route is routed afresh.
  if (merge.isContested(['route'])) merge.put(['route'], undefined);
}
