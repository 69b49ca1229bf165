import { centerOf, scale, subtract, type Point } from '@armature/geometry';
import type { NodePart } from '../diagram/node-part';
import { holds } from '../parts/ancestry';
import { nearestSide } from './border-geometry';

/** Whether a line from a border item to another node runs inside the item's parent. */
export function leadsInward(item: NodePart, other: NodePart | undefined): boolean {
  const host = item.parentNode;
  if (!host || !other || !holds(host, other)) return false;
  const isSibling = other.parent === host && other.isBorderItem;
  return !isSibling || host.isOpenContainer;
}

/** The way that a border item faces: away from its parent. Nothing for any other node. */
export function outwardOf(item: NodePart): Point | undefined {
  const frame = item.isBorderItem ? item.parentNode?.bounds : undefined;
  return frame && nearestSide(subtract(centerOf(item.bounds), frame), frame);
}

/** Where a line meets a border item, in fractions of the item's box. */
export function borderPortOf(item: NodePart, other: NodePart | undefined): Point | undefined {
  const outward = outwardOf(item);
  if (!outward) return undefined;
  const { x, y } = scale(outward, leadsInward(item, other) ? -0.5 : 0.5);
  return { x: 0.5 + x, y: 0.5 + y };
}
