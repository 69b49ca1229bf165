import { NodePart, type EditPart } from '@armature/core';
import {
  ORIGIN,
  add,
  inflate,
  intersects,
  rectAt,
  roundPoint,
  subtract,
  tidyPoint,
  unionOfAll,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import { SHAPE_GAP } from '../algorithms';
import { cornerOf, roomOf, unitFinder, type Unit } from '../units/units';

/** ELK gives one level as both 267.5 and 267.4999…, which must not be rounded apart. */
export function rounded(point: Point): Point {
  return roundPoint(tidyPoint(point));
}

export function wholeSize({ width, height }: Size): Size {
  return { width: Math.ceil(width), height: Math.ceil(height) };
}

/** Where a finished layout of some siblings puts things, in the diagram's coordinates. */
export class Places {
  /** From the layout's own coordinates to the diagram's. */
  readonly shift: Point;

  private readonly find: (part: EditPart | undefined) => Unit | undefined;

  constructor(readonly units: readonly Unit[]) {
    this.find = unitFinder(units);
    this.shift = this.shiftIntoPlace();
  }

  roomAt(unit: Unit): Rect {
    return rectAt(add(cornerOf(unit), this.shift), unit.room);
  }

  extent(): Rect | undefined {
    return unionOfAll(this.units.map((unit) => this.roomAt(unit)));
  }

  movementOf(part: EditPart | undefined): Point {
    const unit = this.find(part);
    return unit ? subtract(rounded(add(this.roomAt(unit), unit.inset)), unit.node.bounds) : ORIGIN;
  }

  /** Where a node's corner will be in the diagram. */
  originOf(part: EditPart | undefined): Point {
    return part instanceof NodePart ? add(part.bounds, this.movementOf(part)) : ORIGIN;
  }

  /** The layout starts where its shapes did, unless it would then cover shapes that stay. */
  private shiftIntoPlace(): Point {
    const nodes = new Set(this.units.map(({ node }) => node));
    const before = unionOfAll([...nodes].map(roomOf)) ?? ORIGIN;
    const after = unionOfAll(this.units.map(({ room }) => room)) ?? ORIGIN;
    let shift = rounded(subtract(before, after));
    const others = (this.units[0]?.node.parent?.children ?? [])
      .filter((part) => part instanceof NodePart)
      .filter((node) => !this.find(node) && !node.isHidden)
      .map(roomOf)
      // A backdrop that they already lay on is not in the way.
      .filter((room) => ![...nodes].every((node) => intersects(room, node.bounds)));
    for (;;) {
      const rooms = this.units.map(({ room }) =>
        inflate(rectAt(add(room, shift), room), SHAPE_GAP / 4),
      );
      const overlaps = rooms.flatMap((room) =>
        others
          .filter((other) => intersects(room, other))
          .map((other) => other.x + other.width - room.x),
      );
      if (overlaps.length === 0) return shift;
      shift = add(shift, {
        x: Math.ceil(overlaps.reduce((a, b) => Math.max(a, b))) + SHAPE_GAP,
        y: 0,
      });
    }
  }
}
