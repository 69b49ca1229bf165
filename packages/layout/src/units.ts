import {
  ConnectionPart,
  NodePart,
  captionOf,
  outermost,
  subtreeOf,
  type DiagramViewer,
  type EditPart,
} from '@armature/core';
import { ORIGIN, subtract, union, type Point, type Rect } from '@armature/geometry';

/** A node as a layout moves it. Groups, tables and collapsed containers move whole. */
export interface Unit {
  readonly node: NodePart;
  readonly parent: Unit | undefined;
  /** What is laid out within it. */
  readonly members: Unit[];
  /** The room that it takes, with any label beside it, from the corner of its parent's room. */
  room: Rect;
  /** From the corner of that room to the node's own. */
  readonly inset: Point;
}

/** A connection between two units. */
export interface Tie {
  readonly line: ConnectionPart;
  readonly source: Unit;
  readonly target: Unit;
  /** What the layout found for it, from the corner of the room of `within`. */
  way?: { readonly points: readonly Point[]; readonly within: Unit | undefined };
}

function isMovable(part: EditPart): part is NodePart {
  return part instanceof NodePart && !part.isHidden && !part.isLocked;
}

function isOpen(node: NodePart): boolean {
  const holdsLocked = node.childNodes.some((child) => child.isLocked);
  return node.isContainer && !node.isCollapsed && !node.type.layout && !holdsLocked;
}

/**
 * What a layout should move: the selected shapes if there are several, a selected container's
 * contents, or else the whole diagram. Each list holds siblings.
 */
export function layoutScope(canvas: DiagramViewer): NodePart[][] {
  const selected = outermost(canvas.selection.parts.filter(isMovable)).filter(
    ({ parentNode }) => !parentNode || (parentNode.isContainer && !parentNode.type.layout),
  );
  const isChosen =
    selected.length > 1 || selected.some((node) => isOpen(node) && node.childNodes.length > 0);
  const chosen = new Set(isChosen ? selected : canvas.contents?.children.filter(isMovable));
  const parents = new Set([...chosen].map(({ parent }) => parent));
  return [...parents].map(
    (parent) => parent?.children.filter(isMovable).filter((node) => chosen.has(node)) ?? [],
  );
}

export function roomOf(node: NodePart): Rect {
  const { bounds } = node.outline;
  return union(bounds, captionOf(node) ?? bounds);
}

export function unitOf(node: NodePart, parent?: Unit): Unit {
  const members = isOpen(node) ? node.childNodes.filter(isMovable) : [];
  const room = members.length > 0 ? node.bounds : roomOf(node);
  const unit: Unit = { node, parent, members: [], room, inset: subtract(node.bounds, room) };
  for (const member of members) unit.members.push(unitOf(member, unit));
  return unit;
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
  const byNode = new Map<EditPart, Unit>(allUnits(units).map((unit) => [unit.node, unit]));
  const find = (part: EditPart | undefined): Unit | undefined =>
    part && (byNode.get(part) ?? find(part.parent));
  return find;
}

/** The lines that end on anything in the units, but for those inside one that moves whole. */
export function linesAt(units: readonly Unit[]): ConnectionPart[] {
  const find = unitFinder(units);
  const lines = units
    .flatMap(({ node }) => [...subtreeOf(node)])
    .flatMap((part) => (part instanceof NodePart ? part.connections : []))
    .filter((part) => part instanceof ConnectionPart);
  return [...new Set(lines)].filter((line) => find(line.parent)?.members.length !== 0);
}

export function tiesAmong(units: readonly Unit[]): Tie[] {
  const find = unitFinder(units);
  return linesAt(units).flatMap((line) => {
    const [source, target] = [find(line.endNodes.source), find(line.endNodes.target)];
    return source && target && source !== target && !line.isHidden
      ? [{ line, source, target }]
      : [];
  });
}
