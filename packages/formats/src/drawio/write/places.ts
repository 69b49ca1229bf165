// Where a shape lies, and how large it is.

import {
  ORIGIN,
  about,
  centerOf,
  distance,
  pointIn,
  rectAt,
  rotation,
  subtract,
  tidy,
  transformPoint,
  type Point,
  type Rect,
} from '@armature/geometry';
import { sameValue } from '@armature/model';
import { isCollapsed, type Cell } from '../cells';
import { rotationOf } from '../look/node';
import type { Draft } from './draft';
import type { NodeSubject } from './subject';

/** Records round their numbers, so a smaller difference is no change. */
const ROUNDING = 0.02;
const BOX_KEYS = ['x', 'y', 'width', 'height'] as const;

export function isAbout(a: Point, b: Point): boolean {
  return distance(a, b) < ROUNDING;
}

/** A number that is right keeps its spelling. */
function patchNumbers(draft: Draft, wanted: Partial<Rect>): void {
  const pending = (): [string, number][] =>
    BOX_KEYS.flatMap((key) => {
      const value = wanted[key];
      const isRight = value === undefined || Math.abs(value - draft.cell.geometry[key]) < ROUNDING;
      return isRight ? [] : [[key, tidy(value)] as [string, number]];
    });
  // The position is read otherwise once a size is no longer negative.
  for (let round = 0; round < 2 && pending().length > 0; round++)
    draft.setGeometry(Object.fromEntries(pending()));
}

/** A relative child lies at fractions of its parent, and is carried round when that is rotated. */
function patchOffset(draft: Draft, box: Rect, parent: Cell): void {
  const { geometry } = draft.cell;
  const frame = rectAt(ORIGIN, parent.geometry);
  const unturn = about(centerOf(frame), rotation(-rotationOf(parent.style)));
  const corner = subtract(transformPoint(unturn, centerOf(box)), centerOf(rectAt(ORIGIN, box)));
  const offset = subtract(corner, pointIn(frame, geometry));
  if (!isAbout(offset, geometry.offset)) draft.setPoint('offset', offset);
}

export function patchPlace(draft: Draft, { box, record: { onBorder } }: NodeSubject): void {
  if (onBorder && draft.kept !== 'all') draft.setGeometry({ ...onBorder, relative: 1 });
  const { parent, geometry } = draft.cell;
  if (geometry.isRelative && parent?.kind === 'vertex') {
    patchNumbers(draft, { width: box.width, height: box.height });
    return patchOffset(draft, box, parent);
  }
  if (geometry.isRelative && !isAbout(box, geometry)) {
    draft.setGeometry({ relative: undefined });
    draft.setPoint('offset', undefined);
  }
  patchNumbers(draft, box);
}

/** Comes before `patchPlace`. The alternate bounds have whichever size is not shown. */
export function patchFolding(draft: Draft, { box, record }: NodeSubject): void {
  const { collapsed = false, expandedSize } = record;
  const { geometry } = draft.cell;
  if (collapsed !== isCollapsed(draft.cell)) {
    draft.set({ collapsed: collapsed ? 1 : undefined });
    if (!collapsed) draft.setAlternateBounds(rectAt(box, geometry));
  }
  if (collapsed && expandedSize && !sameValue(expandedSize, geometry.alternateSize))
    draft.setAlternateBounds(rectAt(box, expandedSize));
}
