import { NodePart, captionOf, type EditPart } from '@armature/core';
import { ORIGIN, centerOf, subtract, union, type Point, type Rect } from '@armature/geometry';
import { captionsOf, hasLines, loadsOf } from './backdrops';

/** A node as a layout moves it. It takes its border items and compartments along. */
export interface Unit {
  readonly node: NodePart;
  readonly parent: Unit | undefined;
  /** What is laid out within it. */
  members: readonly Unit[];
  /** Siblings that lie on it or caption it, and keep their places there. */
  readonly riders: readonly NodePart[];
  /** Whether the layout decides its size. */
  isSized: boolean;
  /** The room that it takes, with all that it takes along, from the corner of its parent's room. */
  room: Rect;
  /** From the corner of that room to the node's own. */
  readonly inset: Point;
}

/** Whether its children lie where they are put. */
export function isFreeContainer({ isContainer, type }: NodePart): boolean {
  return isContainer && !type.layout && !type.compartments?.length;
}

/** What is laid out within a node. Groups, tables and collapsed containers move whole. */
export function contentsOf(node: NodePart): NodePart[] {
  if (!isFreeContainer(node) || node.isCollapsed) return [];
  if (node.childNodes.some((child) => child.isLocked)) return [];
  // Hidden children get a place too, or they would be left outside.
  return node.innerNodes;
}

/** A symbol of one size that names its own connection points. A layout ends lines only on those. */
export function isSymbol({ type }: NodePart): boolean {
  return type.resizes === 'never' && type.ports !== undefined;
}

export function roomOf(node: NodePart): Rect {
  const { bounds } = node.outline;
  const caption = isSymbol(node) ? captionOf(node) : undefined;
  if (caption) {
    // In the middle of its room, it is level with the lines that are laid out to that.
    const { x, y } = centerOf(bounds);
    const mirrored = {
      ...caption,
      x: 2 * x - caption.x - caption.width,
      y: 2 * y - caption.y - caption.height,
    };
    return union(bounds, union(caption, mirrored));
  }
  const items = node.borderItems.filter(({ isHidden }) => !isHidden).map(roomOf);
  return items.reduce((room, item) => union(room, item), union(bounds, captionOf(node) ?? bounds));
}

/** A frame round connected shapes is laid out as a container. Any other load just rides along. */
export function unitsOf(siblings: readonly NodePart[], container?: Unit): Unit[] {
  const loads = loadsOf(siblings);
  const borne = new Set([...loads.values()].flat());
  const loose = siblings.filter((node) => !borne.has(node) && !loads.has(node));
  const captions = captionsOf(loose.filter((node) => contentsOf(node).length === 0));
  const wholeLoadOf = (node: NodePart): NodePart[] =>
    (loads.get(node) ?? []).flatMap((load) => [load, ...wholeLoadOf(load)]);

  function unitOf(node: NodePart, parent: Unit | undefined): Unit {
    const children = contentsOf(node);
    const load = wholeLoadOf(node);
    const isFrame = load.some(hasLines);
    const isSized = isFrame || children.length > 0;
    const beside = captions.get(node) ?? [];
    const room = isSized
      ? node.bounds
      : beside.reduce((all, caption) => union(all, caption.bounds), roomOf(node));
    const riders = isFrame ? [] : [...load, ...beside];
    const unit: Unit = {
      node,
      parent,
      members: [],
      riders,
      isSized,
      room,
      inset: subtract(node.bounds, room),
    };
    const framed = isFrame ? (loads.get(node) ?? []) : [];
    unit.members = [...unitsOf(children, unit), ...framed.map((inner) => unitOf(inner, unit))];
    return unit;
  }

  const carried = new Set([...borne, ...[...captions.values()].flat()]);
  return siblings.filter((node) => !carried.has(node)).map((node) => unitOf(node, container));
}

export function allUnits(units: readonly Unit[]): Unit[] {
  return units.flatMap((unit) => [unit, ...allUnits(unit.members)]);
}

/** The corner of a unit's room, from the corner of the whole layout. */
export function cornerOf(unit: Unit | undefined): Point {
  if (!unit) return ORIGIN;
  const { x, y } = cornerOf(unit.parent);
  return { x: x + unit.room.x, y: y + unit.room.y };
}

/** Finds the unit that moves a part. */
export function unitFinder(
  units: readonly Unit[],
): (part: EditPart | undefined) => Unit | undefined {
  const byNode = new Map<EditPart, Unit>(
    allUnits(units).flatMap((unit) =>
      [unit.node, ...unit.riders].map((node) => [node, unit] as const),
    ),
  );
  const find = (part: EditPart | undefined): Unit | undefined =>
    part && (byNode.get(part) ?? find(part.parent));
  return find;
}
