import {
  ORIGIN,
  about,
  add,
  centerOf,
  interpolate,
  perpendicular,
  pointAlong,
  pointIn,
  rectAt,
  rotation,
  scale,
  subtract,
  clamp,
  transformPoint,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { EdgeEnd, LabelPosition } from '@armature/model';
import { ancestorsOf, isCollapsed, isNode, type Cell } from './cells';
import { withinLimits } from './geometry';
import { rotationOf, type NodeLook } from './look/node';
import { outlineOf } from './look/stock';
import { drawnRouteOf, type DrawnRoute } from './routes/drawn';
import { fixedPointOf, terminalAt, type Terminal } from './routes/terminal';

/** How far from the other end a free end lies when the file gives it no place. */
const STUB = 40;
/** Edges can end on edges, which can end on edges. This bounds the chain. */
const LONGEST_CHAIN = 50;

/** Where a page's cells lie, in diagram coordinates. Each place is worked out when first needed. */
export class Layout {
  private readonly boxes = new Map<Cell, Rect>();
  private readonly routes = new Map<Cell, DrawnRoute>();
  private readonly beingRouted = new Set<Cell>();

  constructor(private readonly lookOf: (node: Cell) => NodeLook) {}

  /** Of a vertex, before any rotation. */
  boxOf(cell: Cell): Rect {
    const box = this.boxes.get(cell) ?? rectAt(withinLimits(this.positionOf(cell)), cell.geometry);
    this.boxes.set(cell, box);
    return box;
  }

  routeOf(edge: Cell): DrawnRoute {
    let route = this.routes.get(edge);
    if (route) return route;
    const isKnotted = this.beingRouted.has(edge) || this.beingRouted.size > LONGEST_CHAIN;
    if (isKnotted) return this.route(edge, (end) => this.freeTerminal(edge, end, ORIGIN));
    this.beingRouted.add(edge);
    route = this.route(edge, (end) => this.terminalOf(edge, end));
    this.beingRouted.delete(edge);
    this.routes.set(edge, route);
    return route;
  }

  forgetRoute(edge: Cell): void {
    this.routes.delete(edge);
  }

  /** Where a label lies on an edge. It is the edge's own, or a vertex inside the edge. */
  labelPositionOf(edge: Cell, label: Cell): LabelPosition {
    const { isRelative, x, y, offset } = label.geometry;
    if (isRelative) return { along: clamp((x + 1) / 2, 0, 1), across: y, offset };
    const { points } = this.routeOf(edge);
    const [start = ORIGIN, end = start] = [points[0], points.at(-1)];
    const anchor =
      label === edge ? interpolate(start, end, 0.5) : add(this.originOf(edge), { x, y });
    return { along: 0.5, offset: subtract(add(anchor, offset), pointAlong(points, 0.5).point) };
  }

  /** The point that a cell's own coordinates are measured from. */
  private originOf({ parent }: Cell): Point {
    if (!parent) return ORIGIN;
    return parent.kind === 'vertex' ? this.boxOf(parent) : this.originOf(parent);
  }

  private positionOf(cell: Cell): Point {
    const { parent, geometry } = cell;
    if (parent?.kind === 'edge') {
      const { along, across = 0, offset = ORIGIN } = this.labelPositionOf(parent, cell);
      const { point, heading } = pointAlong(this.routeOf(parent).points, along);
      return add(add(point, scale(perpendicular(heading), -across)), offset);
    }
    if (!geometry.isRelative || parent?.kind !== 'vertex')
      return add(this.originOf(cell), geometry);

    // A relative child, such as a port, is carried round when its parent is rotated.
    const frame = this.boxOf(parent);
    const half = { x: geometry.width / 2, y: geometry.height / 2 };
    const center = add(add(pointIn(frame, geometry), geometry.offset), half);
    const turn = about(centerOf(frame), rotation(rotationOf(parent.style)));
    return subtract(transformPoint(turn, center), half);
  }

  private route(edge: Cell, terminalOf: (end: EdgeEnd) => Terminal): DrawnRoute {
    const origin = this.originOf(edge);
    const [source, target] = [terminalOf('source'), terminalOf('target')];
    return drawnRouteOf({
      source,
      target,
      waypoints: edge.geometry.waypoints.map((point) => add(point, origin)),
      style: edge.style,
      isLoop: source.shape !== undefined && edge.source === edge.target,
    });
  }

  private terminalOf(edge: Cell, end: EdgeEnd): Terminal {
    const cell = edge[end];
    if (!cell) {
      const other = edge[end === 'source' ? 'target' : 'source'];
      return this.freeTerminal(edge, end, other?.kind === 'vertex' ? this.boxOf(other) : ORIGIN);
    }
    if (cell.kind === 'edge') return terminalAt(pointAlong(this.routeOf(cell).points, 0.5).point);
    if (!isNode(cell)) return terminalAt(centerOf(this.boxOf(cell)));

    const shown = ancestorsOf(cell).findLast((at) => isNode(at) && isCollapsed(at)) ?? cell;
    const box = this.boxOf(shown);
    const shape = { box, outline: outlineOf(this.lookOf(shown), box), style: shown.style };
    const point = shown === cell ? fixedPointOf(edge.style, end, shape) : undefined;
    return point ? terminalAt(point, shape) : { shape, bounds: shape.outline.bounds };
  }

  private freeTerminal(edge: Cell, end: EdgeEnd, near: Point): Terminal {
    const point = edge.geometry[`${end}Point`];
    if (point) return terminalAt(add(point, this.originOf(edge)));
    return terminalAt({ x: near.x + (end === 'source' ? -STUB : STUB), y: near.y - STUB });
  }
}
