import type { NodePart } from '@armature/core';
import {
  add,
  intersects,
  rectAt,
  translateRect,
  unionOfAll,
  type Point,
  type Rect,
} from '@armature/geometry';
import { set, type Edit } from '@armature/model';
import { paddingOf } from '../units/padding';
import { movableChildrenOf } from '../units/scope';

/** How far a container's growth pushes a shape that lies to its right, or below it. */
function pushOn({ x, y }: Rect, before: Rect, after: Rect): Point {
  return {
    x: x >= before.x + before.width ? after.width - before.width : 0,
    y: y >= before.y + before.height ? after.height - before.height : 0,
  };
}

/** The containers round a layout grow to hold it, and push aside what they would cover. */
export function growthOf(container: NodePart | undefined, contents: Rect | undefined): Edit[] {
  if (!container || !contents) return [];
  const { bounds } = container;
  const { right, bottom } = paddingOf(container);
  const width = Math.max(bounds.width, Math.ceil(contents.x + contents.width + right - bounds.x));
  const height = Math.max(
    bounds.height,
    Math.ceil(contents.y + contents.height + bottom - bounds.y),
  );
  if (width === bounds.width && height === bounds.height) return [];

  const grown = rectAt(bounds, { width, height });
  const resize = set(container.id, { width, height });
  // A pool restacks its lanes, and grows round them, by itself.
  if (container.parentNode?.type.lanes) return [resize];
  const pushes = movableChildrenOf(container.parent)
    .map((node) => ({ node, push: pushOn(node.bounds, bounds, grown) }))
    .filter(({ push }) => push.x > 0 || push.y > 0);
  const moves = pushes.some(({ node }) => intersects(node.bounds, grown)) ? pushes : [];
  const room = unionOfAll([
    grown,
    ...moves.map(({ node, push }) => translateRect(node.bounds, push)),
  ]);
  return [
    resize,
    ...moves.map(({ node, push }) => set(node.id, add(node.model, push))),
    ...growthOf(container.parentNode, room),
  ];
}
