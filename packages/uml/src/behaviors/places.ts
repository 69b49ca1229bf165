// Where nodes lie, from their records alone.

import {
  ancestorsOf,
  clamp,
  find,
  type ElementRecord,
  type ModelReader,
  type NodeRecord,
  type Point,
  type RecordId,
  type Rect,
  type Size,
} from '@armature/api';

/** A node that is yet to be made has no order key. */
export type Placed = Omit<NodeRecord, 'order'>;

/** How near to a border a shape must be put, to stick to it. */
const REACH = 14;

export function shownBy(model: ModelReader, id: RecordId | undefined): ElementRecord | undefined {
  return find(model, 'element', find(model, 'node', id)?.element);
}

export function nodesIn(model: ModelReader, id: RecordId): NodeRecord[] {
  return model.viewsIn(id).filter((view) => view.kind === 'node');
}

/** A node or a diagram, if it is a node, and the nodes round it. */
export function nodesFrom(model: ModelReader, id: RecordId): NodeRecord[] {
  return [id, ...ancestorsOf(model, id)].flatMap((one) => find(model, 'node', one) ?? []);
}

/** The top left corner of a node, in the diagram. */
function originOf(model: ModelReader, id: RecordId): Point {
  return nodesFrom(model, id).reduce((sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }), {
    x: 0,
    y: 0,
  });
}

/** The fields that give a node another parent, and leave it where it is seen. */
export function movedTo(
  model: ModelReader,
  node: Placed,
  parent: RecordId,
): Pick<NodeRecord, 'parent' | 'x' | 'y'> {
  const [from, to] = [originOf(model, node.parent), originOf(model, parent)];
  return { parent, x: node.x + from.x - to.x, y: node.y + from.y - to.y };
}

/** In the diagram. A size that is left open counts as `usual`. */
export function boxOf(model: ModelReader, node: Placed, usual?: Size): Rect {
  const { x, y } = originOf(model, node.parent);
  const { width = usual?.width ?? 0, height = usual?.height ?? 0 } = node;
  return { x: x + node.x, y: y + node.y, width, height };
}

/** How far a point is outside a box, or less than nothing if it is within. */
export function gapBetween({ x, y }: Point, box: Rect): number {
  return Math.max(box.x - x, x - box.x - box.width, box.y - y, y - box.y - box.height);
}

export function sideOf({ x, y }: Point): 'left' | 'right' | 'top' | 'bottom' {
  const least = Math.min(x, 1 - x, y, 1 - y);
  if (least === x) return 'left';
  if (least === 1 - x) return 'right';
  return least === y ? 'top' : 'bottom';
}

/** The `onBorder` that is nearest to a point. */
export function borderSpot(point: Point, box: Rect): Point {
  const share = (part: number, whole: number): number =>
    Math.round(clamp(part / (whole || 1), 0, 1) * 1000) / 1000;
  const [x, y] = [share(point.x - box.x, box.width), share(point.y - box.y, box.height)];
  const isBeside = Math.min(x, 1 - x) * box.width <= Math.min(y, 1 - y) * box.height;
  return isBeside ? { x: Math.round(x), y } : { x, y: Math.round(y) };
}

/** The shape that a new node is put in or next to, among those that could have it on their border. */
export function borderHostOf(
  model: ModelReader,
  node: Placed,
  center: Point,
  canHost: (element: ElementRecord) => boolean,
): NodeRecord | undefined {
  const beside = nodesIn(model, node.parent).filter(
    (one) => gapBetween(center, boxOf(model, one)) <= REACH,
  );
  return [...beside, ...nodesFrom(model, node.parent)].find(({ id, locked }) => {
    const element = shownBy(model, id);
    return element !== undefined && !locked && canHost(element);
  });
}
