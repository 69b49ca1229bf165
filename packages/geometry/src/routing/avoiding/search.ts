import FlatQueue from 'flatqueue';
import { pointOn } from '../../axis';
import type { Point } from '../../point';
import type { Network, Track } from './network';
import { TOLERANCE, axisOf } from './runs';

// Costs are in units of length: a route goes this much further to save one bend or crossing.
export const BEND_COST = 50;
const CROSSING_COST = 15;
const CRAMPED_COST = 60;

/** Among more tracks than this, the search settles for a way that may cost `HASTE` times the best. */
const LARGE_NETWORK = 200;
const HASTE = 1.1;

/** A place to begin or end, and the way in which the line travels there. */
export interface Gate {
  readonly point: Point;
  readonly heading: Point;
  readonly cost: number;
  /** How far the line should run straight before it arrives here. */
  readonly runUp?: number;
}

export interface Way<G extends Gate> {
  readonly start: G;
  readonly corners: readonly Point[];
  readonly goal: G;
}

/** Being on a track, from some position onward. */
interface Step<G> {
  readonly track: Track;
  readonly sign: number;
  /** The position, measured in the direction of travel. */
  readonly progress: number;
  /** The cost as if the track had been entered at zero, which makes its steps comparable. */
  readonly baseCost: number;
  readonly start: G;
  readonly previous: Step<G> | undefined;
  /** Set if the step ends the way. */
  readonly goal: G | undefined;
}

/** The fewest bends from a point and heading to another, `dx` and `dy` away, with nothing between. */
export function fewestBends(heading: Point, dx: number, dy: number, arrival: Point): number {
  const ahead = dx * heading.x + dy * heading.y;
  const alignment = heading.x * arrival.x + heading.y * arrival.y;
  if (alignment < 0) return 2;
  if (alignment === 0) {
    const approach = dx * arrival.x + dy * arrival.y;
    return ahead > -TOLERANCE && approach > -TOLERANCE ? 1 : 3;
  }
  if (ahead < -TOLERANCE) return 4;
  return Math.abs(dx * heading.y - dy * heading.x) < TOLERANCE ? 0 : 2;
}

function estimate(
  { axis, level }: Track,
  sign: number,
  position: number,
  goals: readonly Gate[],
): number {
  const { x, y } = pointOn(axis, position, level);
  const heading = pointOn(axis, sign, 0);
  let least = Infinity;
  for (const goal of goals) {
    const dx = goal.point.x - x;
    const dy = goal.point.y - y;
    const bends = fewestBends(heading, dx, dy, goal.heading);
    least = Math.min(least, Math.abs(dx) + Math.abs(dy) + bends * BEND_COST + goal.cost);
  }
  return least;
}

function cornersBefore(last: Step<unknown>): Point[] {
  const corners: Point[] = [];
  for (let step = last; step.previous; step = step.previous) {
    if (!step.goal)
      corners.unshift(pointOn(step.track.axis, step.sign * step.progress, step.track.level));
  }
  return corners;
}

/** Each track has a lane for either direction. */
function laneOf(track: Track, sign: number): number {
  return 2 * track.index + (sign > 0 ? 1 : 0);
}

/** A* over whole tracks: a step is a turn, and its successors are all the turns further on. */
class Search<G extends Gate> {
  private readonly queue = new FlatQueue<Step<G>>();
  private readonly stepsByLane: (Step<G>[] | undefined)[];
  private readonly goals: readonly G[];
  private readonly haste: number;
  private readonly goalTracks: readonly (Track | undefined)[];

  constructor(
    private readonly network: Network,
    goals: readonly G[],
  ) {
    this.stepsByLane = Array<undefined>(2 * network.size).fill(undefined);
    this.haste = network.size > LARGE_NETWORK ? HASTE : 1;
    this.goals = goals.filter((goal) => this.trackOf(goal));
    this.goalTracks = this.goals.map((goal) => this.trackOf(goal));
  }

  from(starts: readonly G[]): Way<G> | undefined {
    for (const start of this.goals.length > 0 ? starts : []) {
      const track = this.trackOf(start);
      if (!track) continue;
      const { axis } = track;
      this.enter(track, start.heading[axis], start.point[axis], start.cost, start, undefined);
    }
    for (let step = this.queue.pop(); step; step = this.queue.pop()) {
      if (step.goal) return { start: step.start, corners: cornersBefore(step), goal: step.goal };
      this.advance(step);
    }
    return undefined;
  }

  private trackOf({ point, heading }: Gate): Track | undefined {
    return this.network.trackThrough(point, axisOf(heading));
  }

  /** The cost of travel is the difference of this between two positions. */
  private toll(track: Track, sign: number, position: number): number {
    return sign * (position + CROSSING_COST * this.network.crossingsBefore(track, position));
  }

  /** Queues a step, unless the track has been entered no later and no dearer. */
  private enter(
    track: Track,
    sign: number,
    position: number,
    cost: number,
    start: G,
    previous: Step<G> | undefined,
  ): void {
    const progress = sign * position;
    const baseCost = cost - this.toll(track, sign, position);
    const rivals = (this.stepsByLane[laneOf(track, sign)] ??= []);
    for (const rival of rivals) {
      if (rival.progress <= progress && rival.baseCost <= baseCost + TOLERANCE) return;
    }
    const step = { track, sign, progress, baseCost, start, previous, goal: undefined };
    rivals.push(step);
    this.queue.push(step, cost + this.haste * estimate(track, sign, position, this.goals));
  }

  /** How far a step goes before its track ends, or a better step takes over. */
  private limitOf(step: Step<G>): number {
    const { track, sign, progress, baseCost } = step;
    let limit = sign > 0 ? track.to : -track.from;
    for (const rival of this.stepsByLane[laneOf(track, sign)] ?? []) {
      if (rival.baseCost < baseCost - TOLERANCE) limit = Math.min(limit, rival.progress);
      else if (rival.progress < progress && rival.baseCost <= baseCost + TOLERANCE)
        return -Infinity;
    }
    return limit;
  }

  private advance(step: Step<G>): void {
    const { track, sign, progress, baseCost, start } = step;
    const limit = this.limitOf(step);
    if (limit < progress - TOLERANCE) return;
    if (this.goalTracks.includes(track)) this.arrive(step);

    // Two turns in one place would double back.
    const first = step.previous ? progress + 2 * TOLERANCE : progress;
    const junctions =
      sign > 0
        ? this.network.junctions(track, first, limit)
        : this.network.junctions(track, -limit, -first);
    for (const next of junctions) {
      const cost = baseCost + this.toll(track, sign, next.level) + BEND_COST;
      this.enter(next, 1, track.level, cost, start, step);
      this.enter(next, -1, track.level, cost, start, step);
    }
  }

  private arrive(step: Step<G>): void {
    const { track, sign, progress, baseCost, previous } = step;
    this.goals.forEach((goal, index) => {
      const end = goal.point[track.axis];
      const runUp = sign * end - progress;
      if (
        this.goalTracks[index] !== track ||
        goal.heading[track.axis] !== sign ||
        runUp < -TOLERANCE
      )
        return;
      // A middle segment can slide away to make room for the arrowhead. A first one cannot.
      const isCramped = previous && !previous.previous && runUp < (goal.runUp ?? 0);
      const cost =
        baseCost + this.toll(track, sign, end) + goal.cost + (isCramped ? CRAMPED_COST : 0);
      this.queue.push({ ...step, previous: step, goal }, cost - TOLERANCE);
    });
  }
}

export function cheapestWay<G extends Gate>(
  network: Network,
  starts: readonly G[],
  goals: readonly G[],
): Way<G> | undefined {
  return new Search(network, goals).from(starts);
}
