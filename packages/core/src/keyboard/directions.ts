import {
  NO_SIZE,
  ORIGIN,
  centerOf,
  containsRect,
  dot,
  inflate,
  intersection,
  perpendicular,
  rectAt,
  scale,
  subtract,
  translateRect,
  type Point,
} from '@armature/geometry';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import { NodePart } from '../diagram/node-part';
import type { EditPart } from '../parts/edit-part';

export const ARROWS: ReadonlyMap<string, Point> = new Map([
  ['ArrowLeft', { x: -1, y: 0 }],
  ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }],
  ['ArrowDown', { x: 0, y: 1 }],
]);

/** In diagram units. The search for a node looks this far at first, and then ever farther. */
const FIRST_SIGHT = 256;

/** The Manhattan distance, if `to` lies in the 90° sector round `direction`. Without one, anywhere. */
function distanceToward(from: Point, to: Point, direction: Point | undefined): number {
  const offset = subtract(to, from);
  if (direction) {
    const ahead = dot(offset, direction);
    if (ahead <= 0 || Math.abs(dot(offset, perpendicular(direction))) > ahead) return Infinity;
  }
  return Math.abs(offset.x) + Math.abs(offset.y);
}

export function nearestToward<Item>(
  from: Point,
  direction: Point | undefined,
  items: readonly Item[],
  pointOf: (item: Item) => Point,
  limit = Number.MAX_VALUE,
): Item | undefined {
  let [nearest, least]: [Item | undefined, number] = [undefined, limit];
  for (const item of items) {
    const gap = distanceToward(from, pointOf(item), direction);
    if (gap < least) [nearest, least] = [item, gap];
  }
  return nearest;
}

/** Goes by the nodes' centres. */
export function nearestNode(
  canvas: DiagramViewer,
  from: Point,
  direction: Point | undefined,
  isWanted: (node: NodePart) => boolean,
): NodePart | undefined {
  const { bounds: everything } = canvas.scene;
  if (!everything) return undefined;
  for (let sight = FIRST_SIGHT; ; sight *= 2) {
    const region = inflate(rectAt(from, NO_SIZE), sight);
    // Only the half that lies ahead is searched.
    const ahead = intersection(region, translateRect(region, scale(direction ?? ORIGIN, sight)));
    const isLastLook = containsRect(region, everything) || !Number.isFinite(sight);
    const nodes = canvas
      .nodesIn(ahead ?? region)
      .filter((node) => node.isSelectable && isWanted(node));
    const limit = isLastLook ? undefined : sight;
    const nearest = nearestToward(from, direction, nodes, ({ bounds }) => centerOf(bounds), limit);
    if (nearest || isLastLook) return nearest;
  }
}

export function nearestChild(
  canvas: DiagramViewer,
  parent: EditPart | undefined,
  from: Point,
  direction?: Point,
): NodePart | undefined {
  if (!(parent instanceof NodePart)) {
    return nearestNode(canvas, from, direction, (node) => node.parent === parent);
  }
  const children = parent.childNodes.filter((node) => node.isSelectable);
  return nearestToward(from, direction, children, ({ bounds }) => centerOf(bounds));
}
