// Places next to a shape.

import { add, pointIn, rectAt, scale, type Point } from '@armature/geometry';
import { isGroup } from '../arranging/group-type';
import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';
import { outwardOf } from '../structure/border-routing';
import type { KnownEnd } from './choices';

/** In diagram units: how far from a shape a click on its handle puts the next. */
const NEXT_GAP = 70;
const NEXT_ROOM = { width: 150, height: 100 };
const NEXT_STEPS = [0, 1, -1, 2, -2, 3, -3, 4, -4];

/** A shape that is more than the ground that others lie on. */
export function isSolid(part: EditPart | undefined): boolean {
  return part instanceof NodePart && !part.isContainer && !isGroup(part);
}

/** The way from a shape to its handle: inbound on the left, and outbound on the right. */
export function sideOf({ node, end }: KnownEnd): Point {
  return outwardOf(node) ?? { x: end === 'source' ? 1 : -1, y: 0 };
}

export function pointBeside(known: KnownEnd, gap: number): Point {
  const side = sideOf(known);
  const border = pointIn(known.node.outline.bounds, { x: (side.x + 1) / 2, y: (side.y + 1) / 2 });
  return add(border, scale(side, gap));
}

/** The nearest place beside a shape, on its handle's side, where a usual shape would cover no other. */
export function freePointBeside(known: KnownEnd): Point {
  const [side, start] = [sideOf(known), pointBeside(known, NEXT_GAP)];
  const across = { x: Math.abs(side.y) * NEXT_ROOM.width, y: Math.abs(side.x) * NEXT_ROOM.height };
  const isFree = (point: Point): boolean => {
    const corner = {
      x: point.x + ((side.x - 1) * NEXT_ROOM.width) / 2,
      y: point.y + ((side.y - 1) * NEXT_ROOM.height) / 2,
    };
    return !known.node.canvas.nodesIn(rectAt(corner, NEXT_ROOM)).some(isSolid);
  };
  const points = NEXT_STEPS.map((step) => add(start, scale(across, step)));
  return points.find(isFree) ?? start;
}
