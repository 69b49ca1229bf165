import {
  BEND_COST,
  CLEARANCE,
  boundsOfPoints,
  containsRect,
  fannedOut,
  headingOf,
  inflate,
  isObstructed,
  lengthOf,
  respaced,
  routeAvoiding,
  routeOrthogonally,
  runEnters,
  runsOf,
  samePoint,
  tidyPoint,
  type Point,
  type Polyline,
  type Rect,
  type RouteProblem,
  type Spoke,
  type Surroundings,
} from '@armature/geometry';
import { DRAWING_LIMITS, type RecordId } from '@armature/model';
import type { NodePart } from '../../diagram/node-part';
import { mayDetourRound } from './detours';
import { sameLine, type Plan } from './plan';
import type { World } from './world';

/** A shape that comes this near to a line pushes it away. */
const PUSHING_DISTANCE = 6;
/** A line this near to a shape may be there because of it. */
const DETOUR_DISTANCE = 45;
/** A line keeps its route unless another is this much better. */
const WORTHWHILE_GAIN = 10;

type Task = Omit<Plan, 'route'>;

function costOf(route: Polyline): number {
  return lengthOf(route) + BEND_COST * route.length;
}

function fromTarget(problem: RouteProblem): RouteProblem {
  const { source, target, bendpoints } = problem;
  return { ...problem, source: target, target: source, bendpoints: bendpoints.toReversed() };
}

/**
 * One pass of the avoiding router. It is told what has changed since the routes were at rest,
 * and moves only the lines that this affects. The world's lines show its work as it goes.
 */
export class Rerouting {
  /** The lines that are no longer as they were at rest. */
  private readonly plans = new Map<RecordId, Plan>();
  private readonly tasks = new Map<RecordId, Task>();
  /** These came along with the shapes about them, and have been checked where they now are. */
  private readonly offered = new Set<RecordId>();
  /** For each node, the sides that have gained or lost a line. */
  private readonly sides = new Map<NodePart, Point[]>();
  /** The shapes that have too many lines for each to be given a place of its own. */
  private readonly crowded = new Set<NodePart>();

  constructor(
    private readonly world: World,
    private readonly resting: ReadonlyMap<RecordId, Plan>,
  ) {}

  /** For a line that has gone: those that shared its sides close up. */
  vacate(plan: Plan): void {
    this.noteSides(plan);
  }

  reroute(id: RecordId, task: Task): void {
    this.noteSides(this.planOf(id));
    this.plans.delete(id);
    this.world.lines.set(id, undefined);
    this.tasks.set(id, task);
  }

  /** As `reroute`, but no other line makes room for it. */
  routeAlone(id: RecordId, task: Task): void {
    this.adopt(id, { ...task, route: routeAvoiding(task.problem, this.surroundingsOf(id, task)) });
  }

  /** For a line that has stayed where it was, though its ends may have new parts. */
  keep(id: RecordId, plan: Plan): void {
    if (!this.plans.has(id)) this.plans.set(id, plan);
  }

  /** Gives a line a route that it already has from elsewhere, unless something is in the way. */
  offer(id: RecordId, plan: Plan): void {
    const surroundings = this.surroundingsOf(id, plan);
    const { enclosure } = surroundings;
    const strays = enclosure && !containsRect(enclosure, boundsOfPoints(plan.route));
    if (strays || isObstructed(plan.route, plan.problem, surroundings)) this.reroute(id, plan);
    else this.adopt(id, plan);
    this.offered.add(id);
  }

  /** Pushes aside the lines that a shape has come down on. */
  shapeArrived(box: Rect): void {
    for (const [id, plan] of this.plansNear(box, PUSHING_DISTANCE)) {
      const surroundings = this.surroundingsOf(id, plan);
      if (isObstructed(plan.route, plan.problem, surroundings, PUSHING_DISTANCE)) {
        this.reroute(id, plan);
      }
    }
  }

  /** Lets lines that went round a shape take the room that it has left. */
  shapeLeft(box: Rect): void {
    for (const [id, plan] of this.plansNear(box, DETOUR_DISTANCE)) {
      const surroundings = this.surroundingsOf(id, plan);
      const isClear = (line: Polyline): boolean => !isObstructed(line, plan.problem, surroundings);
      if (!mayDetourRound(plan.route, box, isClear)) continue;
      const route = routeAvoiding(plan.problem, surroundings);
      const usesRoom = runsOf(route).some((run) => runEnters(run, box, CLEARANCE));
      if (usesRoom && costOf(route) < costOf(plan.route) - WORTHWHILE_GAIN) this.reroute(id, plan);
    }
  }

  /** For a line that had no way round: one may have opened. */
  retry(id: RecordId, plan: Plan): void {
    if (this.tasks.has(id) || this.offered.has(id)) return;
    const surroundings = this.surroundingsOf(id, plan);
    const route = routeAvoiding(plan.problem, surroundings);
    if (!isObstructed(route, plan.problem, surroundings)) this.reroute(id, plan);
  }

  /** Routes the lines that need it, the shortest first, as they have the least choice. */
  finish(): ReadonlyMap<RecordId, Plan> {
    const spanOf = ({ problem: { source, target } }: Task): number =>
      lengthOf([source.outline.bounds, target.outline.bounds]);
    const tasks = [...this.tasks].sort(([a, first], [b, second]) => {
      return spanOf(first) - spanOf(second) || (a < b ? -1 : 1);
    });
    const routed: typeof tasks = [];
    for (const [id, task] of tasks) {
      if (this.isCrowded(task.ends.source) || this.isCrowded(task.ends.target)) {
        this.adopt(id, { ...task, route: routeOrthogonally(task.problem) });
        continue;
      }
      routed.push([id, task]);
      const plan = { ...task, route: routeAvoiding(task.problem, this.surroundingsOf(id, task)) };
      this.adopt(id, plan);
      this.noteSides(plan);
    }
    this.fanOutSides();
    for (const [id, task] of routed) {
      const route = this.world.lines.routeOf(id) ?? [];
      const surroundings = this.surroundingsOf(id, task);
      if (route.length < 4 || isObstructed(route, task.problem, surroundings)) continue;
      const spaced = respaced(route, task.problem, surroundings);
      if (sameLine(route, spaced)) continue;
      this.adjust(id, spaced);
      // A new lane can call for another order of the ends.
      this.noteSides(this.planOf(id));
    }
    this.fanOutSides();
    this.tasks.clear();
    return this.plans;
  }

  private isCrowded(node: NodePart | undefined): boolean {
    if (!node) return false;
    if (this.crowded.has(node)) return true;
    const count = this.world.lines.within(inflate(node.bounds, 1)).length;
    // The pieces of line near it are quick to count, and are never fewer than its own lines.
    const isCrowded =
      count >= DRAWING_LIMITS.linesAtShape &&
      this.world.attachmentsAt(node).length >= DRAWING_LIMITS.linesAtShape;
    if (isCrowded) this.crowded.add(node);
    return isCrowded;
  }

  private planOf(id: RecordId): Plan | undefined {
    return this.plans.get(id) ?? this.resting.get(id);
  }

  private surroundingsOf(id: RecordId, { ends }: Task): Surroundings {
    return this.world.surroundingsOf(ends, new Set([id]));
  }

  private adopt(id: RecordId, plan: Plan): void {
    const route = plan.route.map(tidyPoint);
    this.plans.set(id, { ...plan, route });
    this.world.lines.set(id, route);
  }

  private adjust(id: RecordId, route: Polyline): void {
    const plan = this.planOf(id);
    if (plan && !sameLine(plan.route, route)) this.adopt(id, { ...plan, route });
  }

  private plansNear(box: Rect, reach: number): [RecordId, Plan][] {
    const owners = this.world.lines.within(inflate(box, reach)).map(({ owner }) => owner);
    return [...new Set(owners)].sort().flatMap((id): [RecordId, Plan][] => {
      const plan = !this.offered.has(id) && this.world.avoidingLine(id) && this.planOf(id);
      return plan ? [[id, plan]] : [];
    });
  }

  private noteSides(plan: Plan | undefined): void {
    if (!plan) return;
    const { ends, route } = plan;
    const used = [
      [ends.source, headingOf(route)],
      [ends.target, headingOf(route.toReversed())],
    ] as const;
    for (const [node, heading] of used) {
      if (!node?.isActive || !heading) continue;
      const known = this.sides.get(node) ?? [];
      if (!known.some((other) => samePoint(other, heading)))
        this.sides.set(node, [...known, heading]);
    }
  }

  private fanOutSides(): void {
    for (const [node, headings] of this.sides) {
      if (this.crowded.has(node)) continue;
      for (const heading of headings) this.fanOut(node, heading);
    }
    this.sides.clear();
  }

  private fanOut(node: NodePart, heading: Point): void {
    const members = this.world.attachmentsAt(node).flatMap((attachment) => {
      const [plan, leaving] = [this.planOf(attachment.line.id), headingOf(attachment.route)];
      return plan && leaving && samePoint(leaving, heading) ? [{ ...attachment, plan }] : [];
    });
    const ids = new Set(members.map(({ line }) => line.id));
    const spokes = members.map(({ end, route, plan }): Spoke => ({
      route,
      problem: end === 'source' ? plan.problem : fromTarget(plan.problem),
      surroundings: this.world.surroundingsOf(plan.ends, ids),
    }));
    const routes = fannedOut(spokes, heading);
    members.forEach(({ line, end }, index) => {
      const route = routes[index];
      if (route) this.adjust(line.id, end === 'source' ? route : route.toReversed());
    });
  }
}
