import { centerOf, distance, type Point } from '@armature/geometry';
import type { NodePart } from '../diagram/node-part';
import { isCompartment, wholeOf } from './compartments';

/** Where a line that is aimed at a node might end: on it, on a border item, or on its whole. */
function possibleEnds(node: NodePart, point: Point): NodePart[] {
  const gapTo = ({ bounds }: NodePart): number => distance(centerOf(bounds), point);
  const items = node.borderItems.filter(({ isHidden }) => !isHidden);
  const whole = wholeOf(node);
  return [
    ...(isCompartment(node) ? [] : [node]),
    ...items.sort((a, b) => gapTo(a) - gapTo(b)),
    ...(whole ? possibleEnds(whole, point) : []),
  ];
}

/**
 * The first of a node's possible ends that does not refuse a line. If all do, one whose reason is
 * not merely the node's own, since that tells the user more.
 */
export function bestEnd(
  node: NodePart,
  point: Point,
  refusalAt: (end: NodePart) => string | undefined,
): NodePart {
  const ends = possibleEnds(node, point);
  const [first = node] = ends;
  const usual = ends.length > 1 ? refusalAt(first) : undefined;
  if (usual === undefined) return first;
  const willing = ends.find((end) => refusalAt(end) === undefined);
  return willing ?? ends.find((end) => refusalAt(end) !== usual) ?? first;
}
