import {
  boundsOfPoints,
  inflate,
  intersects,
  isObstructed,
  routeAvoiding,
  routeOrthogonally,
  sameRect,
  tidyPoint,
  type Polyline,
  type Rect,
  type RouteProblem,
} from '@armature/geometry';
import { sameValue, type RecordId } from '@armature/model';
import type { ConnectionPart } from '../../diagram/connection-part';
import type { NodePart } from '../../diagram/node-part';
import { routeMoved } from './jumps';
import { carriedOver, fits, sameLine, shifted, stretched, type Plan } from './plan';
import { Rerouting } from './rerouting';
import type { Shape } from './shape-index';
import { World, type EndNodes } from './world';

/** A gesture that moves more than this is sketched, and routed only when it ends. */
const MOST_LIVE_LINES = 40;
const MOST_LIVE_NODES = 100;
/** A shape that leaves from this near to a trapped line may have been one of its walls. */
const TRAP_REACH = 500;
/** A line and its rider could else keep moving each other for ever. */
const MOST_RIDER_ROUNDS = 2;

/** The parts of one canvas. */
export interface Parts {
  node(id: RecordId): NodePart | undefined;
  line(id: RecordId): ConnectionPart | undefined;
  /** Whether a large drag is carrying some of them. */
  isCarrying(): boolean;
}

interface RestingPlan extends Plan {
  /** The record's route when the plan was made. A command that sets another means it. */
  readonly saved: Polyline | undefined;
}

function roomOf(shape: Shape | undefined): Rect[] {
  return [shape?.box, shape?.text].filter((box) => box !== undefined);
}

function isSameRoom(a: readonly Rect[], b: readonly Rect[]): boolean {
  return a.length === b.length && a.every((box) => b.some((other) => sameRect(box, other)));
}

function savedRouteOf(line: ConnectionPart): Polyline | undefined {
  const { route } = line.record;
  return route && shifted(route, line.parentOrigin).map(tidyPoint);
}

/**
 * Keeps the routes of the avoiding router. Each update starts from how things were at rest, so
 * what a drag shows depends only on where it is now, and is just what dropping there saves.
 */
export class Avoidance {
  readonly world: World;

  private readonly resting = new Map<RecordId, RestingPlan>();
  private plans: ReadonlyMap<RecordId, Plan> = new Map();
  /** The lines at rest that run through a shape, for want of a way round. */
  private readonly trapped = new Set<RecordId>();
  private readonly sketches = new Map<RecordId, Polyline>();

  // What has changed since the last update, and since the last rest.
  private readonly staleNodes = new Set<RecordId>();
  private readonly staleLines: Set<RecordId>;
  private readonly touchedLines = new Set<RecordId>();
  private readonly restingRoom = new Map<RecordId, readonly Rect[]>();
  private isStale = true;

  constructor(
    private readonly parts: Parts,
    nodes: readonly NodePart[],
    lines: readonly ConnectionPart[],
  ) {
    this.world = new World(nodes, (id) => {
      const line = parts.line(id);
      return line?.avoidsShapes ? line : undefined;
    });
    this.staleLines = new Set(lines.map(({ id }) => id));
  }

  /** How many shapes and lines it has yet to look at. */
  get backlog(): number {
    return this.world.shapes.backlog + this.staleLines.size;
  }

  nodeChanged(id: RecordId): void {
    this.staleNodes.add(id);
    this.isStale = true;
  }

  lineChanged(id: RecordId): void {
    this.staleLines.add(id);
    this.isStale = true;
  }

  routeOf(id: RecordId): Polyline | undefined {
    return this.sketches.get(id) ?? this.world.lines.routeOf(id);
  }

  /** The route that a new line would take. */
  routeFor(ends: EndNodes, problem: RouteProblem): Polyline {
    return routeAvoiding(problem, this.world.surroundingsOf(ends));
  }

  /** Reroutes whatever the changes since the last rest affect. */
  update(): void {
    if (!this.isStale) return;
    this.isStale = false;
    if (this.isLargeGesture()) this.sketch();
    else this.reroute();
    this.redrawChanges();
  }

  /** Takes the saved routes as they are. Only a line that has none that fits is routed. */
  trustSavedRoutes(): void {
    this.isStale = false;
    this.catchUp();
    this.restingRoom.clear();
    const unrouted: ConnectionPart[] = [];
    const ridersLast = [...this.touchedLines].sort(
      (a, b) => Number(this.isRider(a)) - Number(this.isRider(b)),
    );
    for (const id of ridersLast) {
      const line = this.world.avoidingLine(id);
      if (!line) this.setResting(id, undefined);
      else if (!this.trust(line)) unrouted.push(line);
    }
    this.touchedLines.clear();
    // These stay touched, and so are saved by the next command.
    for (const { id } of unrouted) this.touchedLines.add(id);
    if (unrouted.length > 0) this.reroute();
    this.redrawChanges();
  }

  /**
   * Does a part of `trustSavedRoutes` ahead of it, for at most so many shapes or lines. Returns
   * whether there is little left for that to do.
   */
  prepareToTrust(most: number): boolean {
    if (!this.world.shapes.prepare(most)) return false;
    if (this.staleNodes.size > 0 || this.staleLines.size <= most) return true;
    let count = 0;
    for (const id of this.staleLines) {
      if (++count > most) break;
      this.staleLines.delete(id);
      const line = this.parts.line(id);
      // One that ends on another line, or has no route that fits, has to wait for the rest.
      if (!line || line.linesAtEnds.length > 0) this.touchedLines.add(id);
      else if (!line.avoidsShapes) this.enterOther(line);
      else if (!this.trust(line)) this.touchedLines.add(id);
    }
    this.redrawChanges();
    return false;
  }

  /** Makes what is shown the new state of rest. Returns the plans that this changes. */
  rest(): ReadonlyMap<RecordId, Plan> {
    this.update();
    const { plans } = this;
    for (const id of this.touchedLines) {
      if (!this.world.avoidingLine(id)) this.setResting(id, undefined);
    }
    for (const [id, plan] of plans) {
      this.setResting(id, { ...plan, saved: this.parts.line(id)?.record.route });
    }
    this.plans = new Map();
    this.touchedLines.clear();
    this.restingRoom.clear();
    return plans;
  }

  /** For when those plans have been written to their records, which changes none of their routes. */
  saved(): void {
    // A line that has lost its bends joins a fan, in which others then make way.
    for (const line of [...this.staleLines].flatMap((id) => this.parts.line(id) ?? [])) {
      if (!line.avoidsShapes) this.enterOther(line);
    }
    this.staleLines.clear();
  }

  /** Returns whether the line has a saved route that fits. */
  private trust(line: ConnectionPart): boolean {
    const { id, problem, endNodes: ends, record } = line;
    const saved = savedRouteOf(line);
    const route = saved && fits(saved, problem) ? saved : undefined;
    this.setResting(id, route && { ends, problem, route, saved: record.route });
    this.world.lines.set(id, route);
    return route !== undefined;
  }

  /** For a line that it does not look after, but keeps its own lines clear of. */
  private enterOther(line: ConnectionPart): void {
    this.setResting(line.id, undefined);
    this.world.lines.set(line.id, line.isHidden ? undefined : line.points);
  }

  private setResting(id: RecordId, plan: RestingPlan | undefined): void {
    this.resting.delete(id);
    this.trapped.delete(id);
    if (!plan) return;
    this.resting.set(id, plan);
    if (isObstructed(plan.route, plan.problem, this.world.surroundingsOf(plan.ends)))
      this.trapped.add(id);
  }

  private isRider(id: RecordId): boolean {
    return (this.world.avoidingLine(id)?.linesAtEnds.length ?? 0) > 0;
  }

  private isLargeGesture(): boolean {
    if (this.parts.isCarrying()) return true;
    if (this.staleLines.size <= MOST_LIVE_LINES && this.staleNodes.size <= MOST_LIVE_NODES)
      return false;
    for (const id of this.staleNodes) {
      if (this.parts.node(id)?.isLifted) return true;
    }
    return false;
  }

  private sketch(): void {
    for (const id of this.staleLines) {
      this.touchedLines.add(id);
      this.world.lines.set(id, undefined);
      const [line, plan] = [this.world.avoidingLine(id), this.resting.get(id)];
      if (!line) continue;
      const { problem } = line;
      this.sketches.set(id, (plan && carriedOver(plan, problem)) ?? routeOrthogonally(problem));
    }
    this.staleLines.clear();
  }

  /** Puts the routed lines back at rest, and brings all else in the world up to date. */
  private catchUp(): void {
    const { shapes, lines } = this.world;
    for (const id of this.staleNodes) {
      if (!this.restingRoom.has(id)) this.restingRoom.set(id, roomOf(shapes.get(id)));
      shapes.update(id, this.parts.node(id));
    }
    this.staleNodes.clear();
    for (const id of this.plans.keys()) lines.set(id, this.resting.get(id)?.route);
    this.plans = new Map();
    this.sketches.clear();
    for (const id of this.staleLines) this.touchedLines.add(id);
    this.staleLines.clear();
    for (const id of this.touchedLines) {
      const line = this.parts.line(id);
      if (line?.avoidsShapes) lines.set(id, this.resting.get(id)?.route);
      else lines.set(id, line && !line.isHidden ? line.points : undefined);
    }
  }

  private reroute(): void {
    this.catchUp();
    const pass = new Rerouting(this.world, this.resting);
    for (const id of this.touchedLines) {
      if (!this.isRider(id)) this.review(id, pass);
    }
    const moves = [...this.restingRoom]
      .map(([id, before]) => ({ before, after: roomOf(this.world.shapes.get(id)) }))
      .filter(({ before, after }) => !isSameRoom(before, after));
    for (const box of moves.flatMap(({ after }) => after)) pass.shapeArrived(box);
    const vacated = moves.flatMap(({ before }) => before);
    for (const box of vacated) pass.shapeLeft(box);
    for (const id of this.trapped) {
      const plan = this.world.avoidingLine(id) && this.resting.get(id);
      const reach = plan && inflate(boundsOfPoints(plan.route), TRAP_REACH);
      if (plan && reach && vacated.some((box) => intersects(box, reach))) pass.retry(id, plan);
    }
    // Where a line ends on another is known only once that one is routed.
    const moved = [...pass.finish().keys()].flatMap((id) => this.parts.line(id)?.connections ?? []);
    for (const id of new Set([...this.touchedLines, ...moved.map((line) => line.id)])) {
      if (this.isRider(id)) this.review(id, pass);
    }
    this.plans = pass.finish();
    for (let round = 0; round <= MOST_RIDER_ROUNDS; round++) {
      const adrift = this.ridersAdrift();
      if (adrift.length === 0) break;
      for (const { id, endNodes: ends, problem } of adrift) {
        if (round < MOST_RIDER_ROUNDS) pass.reroute(id, { ends, problem });
        else pass.routeAlone(id, { ends, problem });
      }
      this.plans = pass.finish();
    }
  }

  /** A line may have made room for its own rider at a shape, and so have left that rider's tip behind. */
  private ridersAdrift(): ConnectionPart[] {
    return [...this.plans].flatMap(([id, plan]) => {
      const line = this.isRider(id) ? this.world.avoidingLine(id) : undefined;
      if (!line) return [];
      // Even by less than `fits` allows, or the next look at it would move it once more.
      const hasSlipped = line.bendpoints.length === 0 && !carriedOver(plan, line.problem);
      return hasSlipped || !fits(plan.route, line.problem) ? line : [];
    });
  }

  /** Decides whether a line that may have changed keeps its route. */
  private review(id: RecordId, pass: Rerouting): void {
    const [line, plan] = [this.world.avoidingLine(id), this.resting.get(id)];
    if (!line) return plan && pass.vacate(plan);
    const { problem, endNodes: ends, record } = line;
    const saved = savedRouteOf(line);
    const isReplaced = !saved || (record.route !== plan?.saved && !sameLine(saved, plan?.route));
    const given = saved && fits(saved, problem) ? saved : undefined;
    const route = !plan || isReplaced ? given : carriedOver(plan, problem);
    // A node gets a new part when it changes parents, and then there are other shapes to avoid.
    const hasNewEnds = ends.source !== plan?.ends.source || ends.target !== plan?.ends.target;

    if (!route) pass.reroute(id, { ends, problem: plan ? stretched(plan, problem) : problem });
    else if (route === plan?.route && !hasNewEnds) pass.keep(id, { ends, problem, route });
    else pass.offer(id, { ends, problem, route });
  }

  /**
   * The lines that end on a rerouted one move with it. That reroutes nothing in its turn, or a line
   * could flee from its own rider for ever.
   */
  private redrawChanges(): void {
    const { isStale, staleLines } = this;
    const waiting = staleLines.size;
    this.redrawMoved();
    this.isStale = isStale;
    if (staleLines.size === waiting) return;
    for (const line of [...staleLines].slice(waiting).flatMap((id) => this.parts.line(id) ?? [])) {
      if (!line.avoidsShapes) this.enterOther(line);
    }
    this.redrawMoved();
  }

  private redrawMoved(): void {
    const { world } = this;
    for (const [id, before] of world.lines.takeFormerRoutes()) {
      const after = world.lines.routeOf(id);
      const [line, hasMoved] = [world.avoidingLine(id), !sameValue(before, after)];
      // Even if it is back where it was, a line that ends on it has seen it at rest in between.
      if (hasMoved || line?.connections.length) line?.routeChanged();
      if (hasMoved) routeMoved(id, world, before, after);
    }
  }
}
