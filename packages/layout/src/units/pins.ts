import { outwardOf, type NodePart } from '@armature/core';
import {
  AXES,
  EXTENT,
  add,
  centerOf,
  otherAxis,
  pointIn,
  rectAt,
  subtract,
  ORIGIN,
  type Axis,
  type Point,
  type Size,
} from '@armature/geometry';
import { EDGE_ENDS, type EdgeEnd } from '@armature/model';
import type { Direction } from '../algorithms';
import type { Tie } from './ties';
import type { Unit } from './units';

/** Between two border items of a container that is made smaller. */
const ITEM_GAP = 14;

/** A border item that a line ends on. It keeps its place on its node, so a layout goes by it. */
export interface Pin {
  readonly item: NodePart;
  /** The way that it faces. */
  readonly outward: Point;
  /** Whether the line runs inside the item's node. */
  readonly leadsInward: boolean;
}

export function holds(outer: Unit, inner: Unit | undefined): boolean {
  return inner !== undefined && (inner.parent === outer || holds(outer, inner.parent));
}

/** Nothing unless this end is on a border item of the unit's own node. */
export function pinAt(tie: Tie, end: EdgeEnd): Pin | undefined {
  const item = tie.line.endNodes[end];
  const outward = item?.parentNode === tie[end].node ? outwardOf(item) : undefined;
  const other = end === 'source' ? tie.target : tie.source;
  return item && outward && { item, outward, leadsInward: holds(tie[end], other) };
}

export function isPinned(tie: Tie): boolean {
  return EDGE_ENDS.some((end) => pinAt(tie, end));
}

/** The axis along which a line meets the pin. */
export function axisOf({ outward }: Pick<Pin, 'outward'>): Axis {
  return outward.x === 0 ? 'y' : 'x';
}

/** The centre of a pin, from the corner of its unit's room as that now is. */
export function placeOf({ item, outward }: Pin, { node, room, inset, isSized }: Unit): Point {
  if (!isSized) return add(inset, subtract(centerOf(item.bounds), node.bounds));
  const axis = axisOf({ outward });
  const fractions = { ...ORIGIN, ...item.model.onBorder, [axis]: outward[axis] > 0 ? 1 : 0 };
  return pointIn(rectAt(ORIGIN, room), fractions);
}

/** The least size at which a node's border items stay apart. It is never more than it has. */
export function roomForItems({ borderItems, bounds }: NodePart): Size {
  const [width = 0, height = 0] = AXES.map((along) => {
    const across = otherAxis(along);
    const needs = [-1, 1].flatMap((side) => {
      const items = borderItems.filter((item) => outwardOf(item)?.[across] === side);
      const levels = items.map(({ model }) => model.onBorder?.[along] ?? 0).sort((a, b) => a - b);
      const pitch = Math.max(...items.map((item) => item.bounds[EXTENT[along]])) + ITEM_GAP;
      return levels.slice(1).map((level, at) => pitch / (level - (levels[at] ?? 0)));
    });
    return Math.min(Math.max(0, ...needs), bounds[EXTENT[along]]);
  });
  return { width, height };
}

function directionAt({ outward, leadsInward }: Pin, end: EdgeEnd): Direction {
  const sign = (end === 'source') === leadsInward ? -1 : 1;
  if (outward.x !== 0) return sign * outward.x > 0 ? 'right' : 'left';
  return sign * outward.y > 0 ? 'down' : 'up';
}

/** The way that these lines run where they meet pins, if most of their ends agree on one. */
export function flowOf(ties: readonly Tie[]): Direction | undefined {
  const counts = new Map<Direction, number>();
  for (const tie of ties) {
    for (const end of EDGE_ENDS) {
      const pin = pinAt(tie, end);
      const direction = pin && directionAt(pin, end);
      if (direction) counts.set(direction, (counts.get(direction) ?? 0) + 1);
    }
  }
  return [...counts].find(([, count]) => count > ties.length)?.[0];
}
