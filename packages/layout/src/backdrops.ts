import { NodePart, comparePaintOrder } from '@armature/core';
import { containsRect, inflate } from '@armature/geometry';

const LEAST_MARGIN = 2;

/**
 * For each sibling that others lie on, those others. People draw a frame round some shapes, or put
 * a badge on one, without making it their container.
 */
export function loadsOf(siblings: readonly NodePart[]): Map<NodePart, NodePart[]> {
  const candidates = new Set(siblings.filter((node) => node.childNodes.length === 0));
  const loads = new Map<NodePart, NodePart[]>();
  for (const node of siblings) {
    const bearer = node.canvas.scene
      .resting(node.bounds)
      .map(({ part }) => part)
      .filter((part) => part instanceof NodePart)
      .filter((other) => candidates.has(other) && comparePaintOrder(other, node) < 0)
      // Of two connected shapes, neither is a mere frame or badge.
      .filter((other) => other.connections.length === 0 || node.connections.length === 0)
      .findLast(({ bounds }) => containsRect(bounds, inflate(node.bounds, LEAST_MARGIN)));
    if (bearer) loads.set(bearer, [...(loads.get(bearer) ?? []), node]);
  }
  return loads;
}
