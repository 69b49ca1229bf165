import { UNPLACED, captionOf, type ConnectionPart } from '@armature/core';
import {
  EXTENT,
  add,
  boxOutline,
  centerOf,
  inflate,
  pointIn,
  polylineTouchesRect,
  rectAt,
  scale,
  simplify,
  subtract,
  tidyPoint,
  transformOutline,
  translateRect,
  translation,
  type Point,
  type Polyline,
  type Rect,
} from '@armature/geometry';
import { EDGE_ENDS, set, type EdgeEnd, type Edit, type Fields } from '@armature/model';
import { SHAPE_GAP, type Algorithm } from '../algorithms';
import { loopPortsOf } from '../elk/loops';
import { axisOf, pinAt, placeOf } from '../units/pins';
import { linesAt, type Tie } from '../units/ties';
import { allUnits, cornerOf, isSymbol, type Unit } from '../units/units';
import { rounded, wholeSize, type Places } from './places';
import { isCrowded, landed, type FixedTip, type Landing } from './tips';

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

/** Gives the lines of a finished layout their routes. */
export class LineEdits {
  private readonly landings = new Map<Unit, Landing>();

  constructor(private readonly places: Places) {}

  of(ties: readonly Tie[], algorithm: Algorithm): Edit[] {
    const tieOf = new Map(ties.map((tie) => [tie.line, tie]));
    const ways = this.waysOf(ties);
    const shapes = allUnits(this.places.units).filter(({ members }) => members.length === 0);
    const rooms = new Map(shapes.map((unit) => [unit, this.places.roomAt(unit)]));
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
        const sides = facingSides(
          this.places.roomAt(tie.source),
          this.places.roomAt(tie.target),
          algorithm,
        );
        const [sourcePort, targetPort] = sides.map((side, index) =>
          isSymbol((index === 0 ? tie.source : tie.target).node) ? side : undefined,
        );
        return { ...UNPLACED, router: 'avoiding', sourcePort, targetPort };
      }
      return { ...UNPLACED, ...this.routingOf(tie, ways.get(tie)) };
    };
    return linesAt(this.places.units)
      .filter((line) => !line.isLocked)
      .map((line) => set(line.id, fieldsOf(line)));
  }

  private landingOf(unit: Unit): Landing {
    const { node, isSized, room } = unit;
    const [movement, caption] = [this.places.movementOf(node), captionOf(node)];
    const landing = this.landings.get(unit) ?? {
      outline: isSized
        ? boxOutline(rectAt(this.places.originOf(node), wholeSize(room)))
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
    const center = add(subtract(this.places.originOf(unit.node), unit.inset), placeOf(pin, sized));
    const heading = scale(pin.outward, pin.leadsInward ? -1 : 1);
    const reach = pin.item.bounds[EXTENT[axisOf(pin)]] / 2;
    return { point: add(center, scale(heading, reach)), heading };
  }

  /** A free end goes along with the node at the other end. */
  private freeEndOf(line: ConnectionPart): Fields {
    const { source, target } = line.endNodes;
    const shift = subtract(
      this.places.movementOf(source ?? target),
      this.places.movementOf(line.parent),
    );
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
      const origin = add(cornerOf(way.within), this.places.shift);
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
    const origin = this.places.originOf(line.parent);
    const route = landed(way, endAt('source'), endAt('target'))?.map((point) =>
      tidyPoint(subtract(point, origin)),
    );
    if (line.router !== 'curved' || !route) return { router: 'avoiding', route };
    return { bendpoints: route.length > 2 ? route.slice(1, -1) : undefined };
  }
}
