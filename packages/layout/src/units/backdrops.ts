import { NodePart, comparePaintOrder, subtreeOf, type EditPart } from '@armature/core';
import { centerOf, containsPoint, containsRect, inflate, intersects } from '@armature/geometry';

const LEAST_MARGIN = 2;
/** A text that is further than this from a shape is no caption of it. */
const CAPTION_REACH = 12;

export function hasLines(part: EditPart): boolean {
  return [...subtreeOf(part)].some(
    (inner) => inner instanceof NodePart && inner.connections.length > 0,
  );
}

/**
 * For each sibling that others lie on, those others. People draw a frame round some shapes, or put
 * a badge on one, without making it their container.
 */
export function loadsOf(siblings: readonly NodePart[]): Map<NodePart, NodePart[]> {
  const candidates = new Set(siblings.filter((node) => node.childNodes.length === 0));
  const loads = new Map<NodePart, NodePart[]>();
  for (const node of siblings) {
    const bearer = node.canvas
      .nodesIn(node.bounds)
      .filter((other) => candidates.has(other) && comparePaintOrder(other, node) < 0)
      // Of two connected shapes, neither is a mere frame or badge.
      .filter((other) => other.connections.length === 0 || !hasLines(node))
      .findLast(({ bounds }) => containsRect(bounds, inflate(node.bounds, LEAST_MARGIN)));
    if (bearer) loads.set(bearer, [...(loads.get(bearer) ?? []), node]);
  }
  return loads;
}

function isBareText({ style, record, childNodes }: NodePart): boolean {
  const isUnpainted = style.fill === 'none' && style.stroke === 'none';
  return isUnpainted && !!record.label && !record.asset && childNodes.length === 0;
}

/** For each of these siblings, the unconnected texts that lie just above or below it alone. */
export function captionsOf(siblings: readonly NodePart[]): Map<NodePart, NodePart[]> {
  const shapes = new Set<EditPart>(siblings.filter((node) => !isBareText(node)));
  const captions = new Map<NodePart, NodePart[]>();
  for (const text of siblings.filter((node) => isBareText(node) && !hasLines(node))) {
    const reach = inflate(text.bounds, CAPTION_REACH);
    const { x } = centerOf(text.bounds);
    const [shape, ...others] = text.canvas
      .nodesIn(reach)
      .filter((node) => shapes.has(node) && intersects(node.bounds, reach))
      .filter(({ bounds }) => containsPoint(bounds, { x, y: centerOf(bounds).y }))
      .filter(({ bounds }) => !intersects(bounds, inflate(text.bounds, -LEAST_MARGIN)));
    if (shape && others.length === 0) captions.set(shape, [...(captions.get(shape) ?? []), text]);
  }
  return captions;
}
