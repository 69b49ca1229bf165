import { NodePart, captionOf, type ConnectionPart, type EditPart } from '@armature/core';
import {
  EXTENT,
  ORIGIN,
  add,
  boxOutline,
  centerOf,
  inflate,
  intersects,
  pointIn,
  polylineTouchesRect,
  rectAt,
  roundPoint,
  scale,
  simplify,
  subtract,
  tidyPoint,
  transformOutline,
  translateRect,
  translation,
  unionOfAll,
  type Point,
  type Polyline,
  type Rect,
  type Size,
} from '@armature/geometry';
import { EDGE_ENDS, set, type EdgeEnd, type Edit, type Fields } from '@armature/model';
import { SHAPE_GAP, type Algorithm } from './algorithms';
import { growthOf } from './growth';
import { loopPortsOf } from './loops';
import { axisOf, pinAt, placeOf } from './pins';
import { isCrowded, landed, type FixedTip, type Landing } from './tips';
import {
  allUnits,
  cornerOf,
  isSymbol,
  linesAt,
  roomOf,
  unitFinder,
  type Tie,
  type Unit,
} from './units';

/** Whatever was placed by hand suited the old arrangement. */
const UNPLACED: Fields = {
  bendpoints: undefined,
  sourcePort: undefined,
  targetPort: undefined,
  route: undefined,
  labelPosition: undefined,
};

/** ELK gives one level as both 267.5 and 267.4999…, which must not be rounded apart. */
function rounded(point: Point): Point {
  return roundPoint(tidyPoint(point));
}

function wholeSize({ width, height }: Size): Size {
  return { width: Math.ceil(width), height: Math.ceil(height) };
}

/** The middle of a side of each, in fractions of it. */
function facingSides(from: Rect, to: Rect, algorithm: Algorithm): [Point, Point] {
  const axis = algorithm === 'left' || algorithm === 'right' ? 'x' : 'y';
  const leaving = Number(centerOf(from)[axis] < centerOf(to)[axis]);
  const middle = { x: 0.5, y: 0.5 };
  return [
    { ...middle, [axis]: leaving },
    { ...middle, [axis]: 1 - leaving },
  ];
}

/** Turns a finished layout of some siblings into edits. */
export class LayoutEdits {
  private readonly find: (part: EditPart | undefined) => Unit | undefined;
  /** From the layout's own coordinates to the diagram's. */
  private readonly shift: Point;
  private readonly landings = new Map<Unit, Landing>();

  constructor(private readonly units: readonly Unit[]) {
    this.find = unitFinder(units);
    this.shift = this.shiftIntoPlace();
  }

  ofNodes(): Edit[] {
    const cornerFor = (node: NodePart): Point =>
      tidyPoint(subtract(this.originOf(node), this.originOf(node.parent)));
    const edits = allUnits(this.units).flatMap(({ node, riders, isSized, room }) => [
      set(node.id, { ...cornerFor(node), ...(isSized && wholeSize(room)) }),
      ...riders.map((rider) => set(rider.id, cornerFor(rider))),
    ]);
    return [...edits, ...growthOf(this.units[0]?.node.parentNode, this.extent())];
  }

  ofLines(ties: readonly Tie[], algorithm: Algorithm): Edit[] {
    const tieOf = new Map(ties.map((tie) => [tie.line, tie]));
    const ways = this.waysOf(ties);
    const shapes = allUnits(this.units).filter(({ members }) => members.length === 0);
    const rooms = new Map(shapes.map((unit) => [unit, this.roomAt(unit)]));
    /** Between the middles of its shapes, or else of the sides that face each other. */
    const straightWayOf = ({ source, target }: Tie, triesSides: boolean): Fields | undefined => {
      const [from, to] = [rooms.get(source), rooms.get(target)];
      if (!from || !to) return undefined;
      const isClear = (sight: Polyline): boolean =>
        [...rooms.values()].every(
          (room) =>
            room === from ||
            room === to ||
            !polylineTouchesRect(sight, inflate(room, SHAPE_GAP / 4)),
        );
      if (isClear([centerOf(from), centerOf(to)])) return UNPLACED;
      const [sourcePort, targetPort] = facingSides(from, to, algorithm);
      return triesSides && isClear([pointIn(from, sourcePort), pointIn(to, targetPort)])
        ? { ...UNPLACED, sourcePort, targetPort }
        : undefined;
    };
    const fieldsOf = (line: ConnectionPart): Fields => {
      const tie = tieOf.get(line);
      if (line.problem.isLoop)
        return { ...UNPLACED, router: 'avoiding', ...loopPortsOf(line, algorithm) };
      if (line.linesAtEnds.length > 0)
        return { ...UNPLACED, ...this.freeEndOf(line), router: 'avoiding' };
      if (!tie) return { bendpoints: undefined, route: undefined, ...this.freeEndOf(line) };
      const isStraightByType = line.domain.notation.edgeType(line.model.type).router === 'straight';
      const mayStay = isStraightByType || (algorithm === 'force' && line.router === 'straight');
      const straight = mayStay ? straightWayOf(tie, isStraightByType) : undefined;
      if (straight) return isStraightByType ? { ...straight, router: undefined } : straight;
      if (EDGE_ENDS.some((end) => isSymbol(tie[end].node))) {
        const sides = facingSides(this.roomAt(tie.source), this.roomAt(tie.target), algorithm);
        const [sourcePort, targetPort] = sides.map((side, index) =>
          isSymbol((index === 0 ? tie.source : tie.target).node) ? side : undefined,
        );
        return { ...UNPLACED, router: 'avoiding', sourcePort, targetPort };
      }
      return { ...UNPLACED, ...this.routingOf(tie, ways.get(tie)) };
    };
    return linesAt(this.units)
      .filter((line) => !line.isLocked)
      .map((line) => set(line.id, fieldsOf(line)));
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

  private roomAt(unit: Unit): Rect {
    return rectAt(add(cornerOf(unit), this.shift), unit.room);
  }

  private extent(): Rect | undefined {
    return unionOfAll(this.units.map((unit) => this.roomAt(unit)));
  }

  private movementOf(part: EditPart | undefined): Point {
    const unit = this.find(part);
    return unit ? subtract(rounded(add(this.roomAt(unit), unit.inset)), unit.node.bounds) : ORIGIN;
  }

  /** Where a node's corner will be in the diagram. */
  private originOf(part: EditPart | undefined): Point {
    return part instanceof NodePart ? add(part.bounds, this.movementOf(part)) : ORIGIN;
  }

  private landingOf(unit: Unit): Landing {
    const { node, isSized, room } = unit;
    const [movement, caption] = [this.movementOf(node), captionOf(node)];
    const landing = this.landings.get(unit) ?? {
      outline: isSized
        ? boxOutline(rectAt(this.originOf(node), wholeSize(room)))
        : transformOutline(node.outline, translation(movement)),
      caption: caption && translateRect(caption, movement),
      tips: new Set(),
    };
    this.landings.set(unit, landing);
    return landing;
  }

  private tipAt(tie: Tie, end: EdgeEnd): FixedTip | undefined {
    const [unit, pin] = [tie[end], pinAt(tie, end)];
    if (!pin) return undefined;
    const sized = { ...unit, room: rectAt(unit.room, wholeSize(unit.room)) };
    const center = add(subtract(this.originOf(unit.node), unit.inset), placeOf(pin, sized));
    const heading = scale(pin.outward, pin.leadsInward ? -1 : 1);
    const reach = pin.item.bounds[EXTENT[axisOf(pin)]] / 2;
    return { point: add(center, scale(heading, reach)), heading };
  }

  /** A free end goes along with the node at the other end. */
  private freeEndOf(line: ConnectionPart): Fields {
    const { source, target } = line.endNodes;
    const shift = subtract(this.movementOf(source ?? target), this.movementOf(line.parent));
    const fields = EDGE_ENDS.flatMap((end) => {
      const point = line.model[`${end}Point`];
      return point ? [{ [`${end}Point`]: tidyPoint(add(point, shift)) }] : [];
    });
    return fields[0] ?? {};
  }

  /** The layout's own lines in the diagram, for the ties that it drew from node to node. */
  private waysOf(ties: readonly Tie[]): Map<Tie, Polyline> {
    const ways = new Map<Tie, Polyline>();
    for (const tie of ties) {
      const { line, source, target, way } = tie;
      const meetsUnit = (end: EdgeEnd): boolean =>
        line.endNodes[end] === tie[end].node || pinAt(tie, end) !== undefined;
      if (!way || !EDGE_ENDS.every(meetsUnit)) continue;
      const origin = add(cornerOf(way.within), this.shift);
      const points = simplify(way.points.map((point) => rounded(add(point, origin))));
      ways.set(tie, points);
      this.landingOf(source).tips.add(points[0] ?? origin);
      this.landingOf(target).tips.add(points.at(-1) ?? origin);
    }
    return ways;
  }

  /** With no route of the layout's own, the avoiding router finds one. */
  private routingOf(tie: Tie, way: Polyline = []): Fields {
    const { line } = tie;
    const endAt = (end: EdgeEnd): FixedTip | Landing =>
      this.tipAt(tie, end) ?? this.landingOf(tie[end]);
    const isLeftToRouter = EDGE_ENDS.some((end) => isCrowded(this.landingOf(tie[end])));
    if (isLeftToRouter && line.router !== 'curved') return { router: 'avoiding' };
    const origin = this.originOf(line.parent);
    const route = landed(way, endAt('source'), endAt('target'))?.map((point) =>
      tidyPoint(subtract(point, origin)),
    );
    if (line.router !== 'curved' || !route) return { router: 'avoiding', route };
    return { bendpoints: route.length > 2 ? route.slice(1, -1) : undefined };
  }
}
