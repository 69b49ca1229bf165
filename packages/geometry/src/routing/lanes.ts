import type { Axis } from '../axis';
import { EPSILON, type Point } from '../point';
import type { Polyline } from '../polyline';
import { LINE_SPACING } from './problem';

/** One middle segment of a route. */
interface Claim {
  readonly owner: string;
  readonly lane: string;
  /** The segment runs from this point of the route to the next. */
  readonly index: number;
  /** The axis along which it can give way. */
  readonly axis: Axis;
  readonly from: number;
  readonly to: number;
  /** The side, -1 or 1, to which the route turns off at `from`, and at `to`. */
  readonly turns: readonly [number, number];
  /** How far it can shift without swallowing a neighbouring segment. */
  readonly room: number;
  shift: number;
}

/** A shifted segment leaves its neighbours at least this long. */
const SHORTEST_LEG = 10;

function claimsOf(owner: string, route: Polyline): Claim[] {
  return route.flatMap((start, index): Claim[] => {
    const [before, end, after] = [route[index - 1], route[index + 1], route[index + 2]];
    if (!before || !end || !after) return [];
    const [axis, along] =
      Math.abs(start.x - end.x) < EPSILON ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const legs = [before[axis] - start[axis], after[axis] - end[axis]] as const;
    const [first, second] = start[along] < end[along] ? legs : [legs[1], legs[0]];
    const shortestLeg = Math.min(Math.abs(first), Math.abs(second));
    const claim: Claim = {
      owner,
      lane: `${axis}${Math.round(start[axis])}`,
      index,
      axis,
      from: Math.min(start[along], end[along]),
      to: Math.max(start[along], end[along]),
      turns: [Math.sign(first), Math.sign(second)],
      room: Math.max(shortestLeg - SHORTEST_LEG, shortestLeg / 2),
      shift: 0,
    };
    return [claim];
  });
}

function byOwner(a: Claim, b: Claim): number {
  return Number(a.owner > b.owner) - Number(a.owner < b.owner) || a.index - b.index;
}

/** The order across the lane in which routes of like shape nest instead of crossing. */
function byNesting(a: Claim, b: Claim): number {
  const side = ({ turns }: Claim): number => 2 * turns[0] + 3 * turns[1];
  const depth = ({ from, to, turns }: Claim): number => turns[0] * from - turns[1] * to;
  return side(a) - side(b) || depth(a) - depth(b) || byOwner(a, b);
}

/** Groups the claims that overlap, directly or through others. Each group is sorted by `from`. */
function clustersOf(lane: Iterable<Claim>): Claim[][] {
  const clusters: Claim[][] = [];
  let reach = -Infinity;
  for (const claim of [...lane].sort((a, b) => a.from - b.from || a.to - b.to || byOwner(a, b))) {
    if (claim.from > reach - EPSILON) clusters.push([]);
    clusters.at(-1)?.push(claim);
    reach = Math.max(reach, claim.to);
  }
  return clusters;
}

/** Deals a cluster into as few tracks as will keep it from overlapping, in order across the lane. */
function tracksOf(cluster: readonly Claim[]): Claim[][] {
  const ending = cluster.toSorted((a, b) => b.to - a.to);
  const trackOf = new Map<Claim, [Claim, ...Claim[]]>();
  for (const claim of cluster) {
    const earliest = ending.at(-1);
    const vacated = earliest && earliest.to < claim.from + EPSILON && trackOf.get(earliest);
    if (vacated) {
      ending.pop();
      vacated.push(claim);
    }
    trackOf.set(claim, vacated || [claim]);
  }
  return [...new Set(trackOf.values())].sort(([a], [b]) => byNesting(a, b));
}

/**
 * Keeps the middle segments of right-angled routes from coinciding. The result depends only on
 * the routes held, never on the order in which they came, so a reopened diagram looks the same.
 */
export class Lanes {
  private readonly claimsByOwner = new Map<string, Claim[]>();
  private readonly claimsByLane = new Map<string, Set<Claim>>();
  private readonly unsettled = new Set<string>();

  has(owner: string): boolean {
    return this.claimsByOwner.has(owner);
  }

  /** Enters an owner's route, or with none withdraws it. */
  claim(owner: string, route: Polyline = []): void {
    for (const claim of this.claimsByOwner.get(owner) ?? []) {
      this.claimsByLane.get(claim.lane)?.delete(claim);
      this.unsettled.add(claim.lane);
    }
    const claims = claimsOf(owner, route);
    if (claims.length > 0) this.claimsByOwner.set(owner, claims);
    else this.claimsByOwner.delete(owner);
    for (const claim of claims) {
      const lane = this.claimsByLane.get(claim.lane) ?? new Set();
      this.claimsByLane.set(claim.lane, lane.add(claim));
      this.unsettled.add(claim.lane);
    }
  }

  /** Shares out the lanes whose claims have changed. Returns the owners that had to shift. */
  settle(): string[] {
    const shifted: string[] = [];
    for (const name of this.unsettled) {
      const lane = this.claimsByLane.get(name) ?? new Set();
      if (lane.size === 0) this.claimsByLane.delete(name);
      for (const cluster of clustersOf(lane)) {
        const tracks = tracksOf(cluster);
        const middle = (tracks.length - 1) / 2;
        const room = cluster.reduce((least, claim) => Math.min(least, claim.room), Infinity);
        const spacing = middle * LINE_SPACING <= room ? LINE_SPACING : room / middle;
        tracks.forEach((track, place) => {
          const shift = (place - middle) * spacing;
          for (const claim of track) {
            if (claim.shift !== shift) shifted.push(claim.owner);
            claim.shift = shift;
          }
        });
      }
    }
    this.unsettled.clear();
    return shifted;
  }

  /** The claimed route, with each middle segment on the track that it was last given. */
  separate(owner: string, route: Polyline): Polyline {
    const claims = this.claimsByOwner.get(owner);
    if (!claims) return route;
    let points = route;
    for (const { index, axis, shift } of claims) {
      const moved = (point: Point): Point => ({ ...point, [axis]: point[axis] + shift });
      points = points.map((point, at) => (at === index || at === index + 1 ? moved(point) : point));
    }
    return points;
  }
}
