import {
  ORIGIN,
  add,
  boundsOfPoints,
  flatten,
  freeEnd,
  inflate,
  intersects,
  pointAlong,
  polylineTouchesRect,
  union,
  type Path,
  type Point,
  type Polyline,
  type Rect,
  type RouteEnd,
  type RouteProblem,
} from '@armature/geometry';
import {
  DRAWING_LIMITS,
  EDGE_ENDS,
  type EdgeEnd,
  type EdgeRecord,
  type RouterName,
} from '@armature/model';
import { extentOf } from '../figures/extent';
import { group, type Figure } from '../figures/figure';
import type { LabelFrame } from '../figures/label-figure';
import { largestSizeIn } from '../figures/label-gauge';
import type { EndNodes } from '../routing/avoiding/world';
import { routeEndOn, shiftedEnd } from '../routing/route-ends';
import { solveRoute, usesRightAngles } from '../routing/solve';
import type { Drawing } from '../scene/visual';
import {
  lineExtent,
  lineFigure,
  lineLabelFrame,
  lineReach,
  lineSketch,
  routePath,
} from './edge-look';
import { NodePart } from './node-part';
import { ViewPart } from './view-part';

const NO_POINTS: Polyline = [];

/** The one part of a connection. It is a child of the container that its record names. */
export class ConnectionPart extends ViewPart<EdgeRecord> {
  private cachedRouter: RouterName | undefined;
  private cachedReach: number | undefined;
  private cachedEnds: EndNodes | undefined;
  private cachedSkeleton: Polyline | undefined;
  private cachedRoute: Polyline | undefined;
  private cachedAvoidsShapes: boolean | undefined;
  /** Connections can end on each other, so walks from one to the next must notice a ring. */
  private isVisiting = false;
  private lastWave: number | undefined;

  get router(): RouterName {
    return (this.cachedRouter ??= this.domain.notation.routerOf(this.record));
  }

  get bendpoints(): Point[] {
    return (this.record.bendpoints ?? []).map((point) => add(point, this.parentOrigin));
  }

  /** Whether the avoiding router looks after it. It does not follow chains of lines on lines. */
  get avoidsShapes(): boolean {
    return (this.cachedAvoidsShapes ??=
      this.router === 'avoiding' &&
      !this.isHidden &&
      (this.record.bendpoints?.length ?? 0) <= DRAWING_LIMITS.avoidingBendpoints &&
      !this.linesAtEnds.some(({ linesAtEnds }) => linesAtEnds.length > 0));
  }

  /** The connections that it ends on, as a rider. */
  get linesAtEnds(): ConnectionPart[] {
    return EDGE_ENDS.map((end) => this.endPart(end)).filter(
      (part) => part instanceof ConnectionPart,
    );
  }

  get endNodes(): EndNodes {
    this.canvas.routing.hasRoutes = true;
    return (this.cachedEnds ??= { source: this.nodeAt('source'), target: this.nodeAt('target') });
  }

  get problem(): RouteProblem {
    return this.problemThrough(this.record.bendpoints);
  }

  /** The route as its router found it, before it gives way to others. */
  get skeleton(): Polyline {
    const avoiding = this.canvas.routing.avoidingRouteOf(this);
    if (avoiding) return avoiding;
    this.cachedSkeleton ??= this.visit(() => solveRoute(this.router, this.problem));
    return this.cachedSkeleton ?? [this.parentOrigin, this.parentOrigin];
  }

  /** The corners of the line, from source to target. */
  get route(): Polyline {
    this.canvas.routing.settle();
    return (this.cachedRoute ??= this.canvas.routing.separated(this));
  }

  /** The line as drawn: for a curve, points along it. */
  get points(): Polyline {
    return this.router === 'curved' ? flatten(this.silhouette).flat() : this.route;
  }

  get bounds(): Rect {
    return boundsOfPoints(this.points);
  }

  get silhouette(): Path {
    return routePath(this.route, this.router, this.style);
  }

  get labelFrame(): LabelFrame {
    return lineLabelFrame(this.points, this.record.labelPosition, this.style);
  }

  /** The room that the connection's own label takes. Undefined if it has none. */
  get labelBounds(): Rect | undefined {
    const label = this.drawLabel();
    return label && extentOf(label);
  }

  /** Whether its middle segments make way for those of other connections. */
  get takesLanes(): boolean {
    const { router, record } = this;
    return (
      usesRightAngles(router, record) &&
      !record.bendpoints?.length &&
      !this.isHidden &&
      !this.avoidsShapes
    );
  }

  override get isHidden(): boolean {
    if (super.isHidden) return true;
    const { source, target } = this.endNodes;
    // From a collapsed container to something that it hides.
    const isFoldedAway =
      source !== undefined && source === target && this.record.source !== this.record.target;
    return isFoldedAway || source?.isHidden === true || target?.isHidden === true;
  }

  override get isLifted(): boolean {
    const { feedback, carrier } = this.canvas;
    if (carrier.isLoaded && carrier.stretches(this)) return true;
    if (!feedback.hasPreviews) return false;
    return super.isLifted || EDGE_ENDS.some((end) => this.nodeAt(end)?.isLifted);
  }

  /** The part at one end. Nothing if that end is free. */
  endPart(end: EdgeEnd): ViewPart | undefined {
    const { source, target } = this.record;
    return this.canvas.viewPart(end === 'source' ? source : target);
  }

  /** Where the line ends. */
  tipAt(end: EdgeEnd): Point {
    return this.route.at(end === 'source' ? 0 : -1) ?? ORIGIN;
  }

  /** The route that this connection would take with these as its record's bendpoints. */
  routeThrough(bendpoints?: Polyline): Polyline {
    return solveRoute(this.router, this.problemThrough(bendpoints));
  }

  private get hasOwnFigure(): boolean {
    return 'figure' in this.domain.notation.edgeType(this.model.type);
  }

  /** Whether only its figure tells how far its ink is from its route. */
  private get leavesRoute(): boolean {
    return this.router === 'curved' || this.style.shadow || this.hasOwnFigure;
  }

  draw(): Drawing | undefined {
    if (this.isHidden) return undefined;
    const line = lineFigure(
      this.route,
      this.router,
      this.style,
      this.domain.notation,
      this.canvas.routing.jumpsOf(this),
      this.domain.notation.edgeType(this.model.type),
    );
    const text = this.drawLabel();
    return { figure: text ? group([line, text]) : line, origin: this.figureOrigin };
  }

  override measure(): Rect | undefined {
    if (this.isHidden) return undefined;
    const { route, style, router } = this;
    const mayJump = router === 'avoiding' && style.jumps;
    const curve = this.leavesRoute ? extentOf(this.visual.figure) : undefined;
    const bounds = curve ?? boundsOfPoints(route);
    const line = lineExtent(route, bounds, style, this.domain.notation, mayJump);
    const labelBounds = this.record.label ? this.labelBounds : undefined;
    return labelBounds ? union(line, labelBounds) : line;
  }

  override sketch(least: number): Figure | undefined {
    const { style, record } = this;
    const textSize = record.label ? largestSizeIn(record.label, style) : 0;
    if (Math.max(style.arrowSize, textSize) >= least || this.hasOwnFigure) return undefined;
    return lineSketch(this.route, this.router, style);
  }

  /** The box of a long line is mostly empty. */
  override mayShowIn(region: Rect): boolean {
    const { minX, minY, maxX, maxY } = this.visual;
    const isShort = maxX - minX < region.width || maxY - minY < region.height;
    if (isShort || this.leavesRoute) return true;
    const reach = (this.cachedReach ??= lineReach(this.style, this.domain.notation));
    if (polylineTouchesRect(this.route, inflate(region, reach))) return true;
    const labelBounds = this.record.label ? this.labelBounds : undefined;
    return labelBounds !== undefined && intersects(labelBounds, region);
  }

  /** Forgets the route but not the skeleton: a neighbour has come or gone. */
  invalidateRoute(): void {
    this.cachedRoute = undefined;
    this.canvas.endLabels.forget(this.model.source, this.model.target);
    super.invalidateWithin();
  }

  /** For the avoiding router, which has moved the line. */
  routeChanged(): void {
    this.invalidateRoute();
    this.refreshConnections();
  }

  jumpsChanged(): void {
    this.canvas.scene.invalidate(this.visual);
  }

  override invalidate(): void {
    const { routing } = this.canvas;
    if (routing.wave === undefined) routing.inWave(() => this.invalidate());
    else if (routing.wave !== this.lastWave) {
      this.lastWave = routing.wave;
      this.visit(() => super.invalidate());
    }
  }

  override detach(): void {
    this.canvas.routing.lineChanged(this);
    this.canvas.endLabels.forget(this.model.source, this.model.target);
    super.detach();
    this.canvas.routing.fanChanged(this.model);
  }

  protected override invalidateWithin(): void {
    this.cachedRouter = undefined;
    this.cachedReach = undefined;
    this.cachedEnds = undefined;
    this.cachedSkeleton = undefined;
    this.cachedAvoidsShapes = undefined;
    this.invalidateRoute();
    this.canvas.routing.lineChanged(this);
  }

  protected override refreshVisual(): void {
    const before = this.model;
    this.canvas.endLabels.forget(before.source, before.target);
    super.refreshVisual();
    if (before.style?.jumps !== this.model.style?.jumps || before.router !== this.model.router)
      this.canvas.routing.jumpStyleChanged(this);
    if (before !== this.model) this.canvas.routing.fanChanged(before);
    this.canvas.routing.fanChanged(this.model);
  }

  private visit<Result>(work: () => Result): Result | undefined {
    if (this.isVisiting) return undefined;
    this.isVisiting = true;
    try {
      return work();
    } finally {
      this.isVisiting = false;
    }
  }

  /** The node that shows at one end: a collapsed container stands in for what it holds. */
  private nodeAt(end: EdgeEnd): NodePart | undefined {
    const part = this.endPart(end);
    if (!(part instanceof NodePart)) return undefined;
    let shown = part;
    for (let at = part; at.parentNode; at = at.parentNode) {
      if (at.isFoldedIn) shown = at.parentNode;
    }
    return shown;
  }

  private problemThrough(bendpoints: Polyline | undefined): RouteProblem {
    const { record, parentOrigin } = this;
    const { source, target } = this.endNodes;
    const edge = bendpoints === record.bendpoints ? record : { ...record, bendpoints };
    return {
      source: this.routeEnd('source', source),
      target: this.routeEnd('target', target),
      bendpoints: bendpoints?.map((point) => add(point, parentOrigin)) ?? NO_POINTS,
      isLoop: source !== undefined && source === target,
      fanIndex: this.canvas.routing.fans.indexOf(edge),
    };
  }

  private routeEnd(end: EdgeEnd, node: NodePart | undefined): RouteEnd {
    const part = node ?? this.endPart(end);
    const resting = node
      ? routeEndOn(node, this.record, end, this.router)
      : freeEnd(this.freeTip(end, part));
    const { carrier } = this.canvas;
    const isPulled = carrier.isLoaded && part?.isCarried && !this.isCarried;
    return isPulled ? shiftedEnd(resting, carrier.delta) : resting;
  }

  private freeTip(end: EdgeEnd, part: ViewPart | undefined): Point {
    if (part instanceof ConnectionPart) return pointAlong(part.skeleton, 0.5).point;
    return add(this.record[`${end}Point`] ?? ORIGIN, this.parentOrigin);
  }
}
