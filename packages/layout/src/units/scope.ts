import {
  NodePart,
  commonParent,
  outermost,
  subtreeOf,
  type DiagramViewer,
  type EditPart,
} from '@armature/core';
import { contentsOf, isFreeContainer } from './units';

function isMovable(part: EditPart): part is NodePart {
  if (!(part instanceof NodePart) || part.model.derived) return false;
  return !part.isBorderItem && !part.isHidden && !part.isLocked;
}

export function movableChildrenOf(parent: EditPart | undefined): NodePart[] {
  return parent?.children.filter(isMovable) ?? [];
}

/** The nearest part that holds them all, and whose children lie where they are put. */
function holderOf(nodes: readonly NodePart[]): NodePart | undefined {
  const canHold = (node: NodePart): boolean => isFreeContainer(node) && !node.type.lanes;
  const parent = commonParent(nodes);
  let holder = parent instanceof NodePart ? parent : undefined;
  while (holder && !canHold(holder)) holder = holder.parentNode;
  return holder;
}

/**
 * The siblings that a layout should move: the selected shapes if there are several, a selected
 * container's contents, or else the whole diagram. A shape that lies deeper brings its container.
 */
export function layoutScope(canvas: DiagramViewer): NodePart[] {
  const selected = outermost(canvas.selection.parts.filter(isMovable));
  const [only] = selected;
  const isCompartment = selected.length === 1 && only?.parentNode?.type.compartments?.length;
  // A compartment cannot move, and its node would move whole.
  if (isCompartment && contentsOf(only).length > 0) return movableChildrenOf(only);
  const isChosen = selected.length > 1 || selected.some((node) => contentsOf(node).length > 0);
  const siblings = movableChildrenOf(
    (isChosen ? holderOf(selected) : undefined) ?? canvas.contents,
  );
  const chosen = new Set<EditPart>(selected);
  return isChosen
    ? siblings.filter((node) => [...subtreeOf(node)].some((part) => chosen.has(part)))
    : siblings;
}
