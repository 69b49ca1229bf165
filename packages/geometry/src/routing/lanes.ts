import { EPSILON, type Point } from '../point';
import { segmentsOf, type Polyline } from '../polyline';
import { fanOffset } from './problem';

interface Claim {
  readonly owner: string;
  readonly lane: string;
  /** Which segment of the owner's route this is. */
  readonly index: number;
  readonly isVertical: boolean;
  readonly from: number;
  readonly to: number;
}

/** A shifted segment leaves its neighbours at least this long. */
const SHORTEST_LEG = 10;

function claimsOf(owner: string, route: Polyline): Claim[] {
  return segmentsOf(route)
    .map(([a, b], index): Claim => {
      const isVertical = Math.abs(a.x - b.x) < EPSILON;
      const [start, end] = isVertical ? [a.y, b.y] : [a.x, b.x];
      const lane = isVertical ? `x${Math.round(a.x)}` : `y${Math.round(a.y)}`;
      const [from, to] = start < end ? [start, end] : [end, start];
      return { owner, lane, index, isVertical, from, to };
    })
    .slice(1, -1);
}

function overlap(a: Claim, b: Claim): boolean {
  return a.owner !== b.owner && Math.min(a.to, b.to) - Math.max(a.from, b.from) > EPSILON;
}

/**
 * Keeps the middle segments of right-angled routes from coinciding. The result depends only on
 * the routes held, never on the order in which they came, so a reopened diagram looks the same.
 */
export class Lanes {
  private readonly claimsByOwner = new Map<string, Claim[]>();
  private readonly claimsByLane = new Map<string, Set<Claim>>();

  /**
   * Enters an owner's route, or with none withdraws it.
   * Returns the other owners whose routes may have to shift.
   */
  claim(owner: string, route: Polyline = []): string[] {
    const affected: string[] = [];
    for (const claim of this.claimsByOwner.get(owner) ?? []) {
      affected.push(...this.clusterOf(claim).map((other) => other.owner));
      const lane = this.claimsByLane.get(claim.lane);
      lane?.delete(claim);
      if (lane?.size === 0) this.claimsByLane.delete(claim.lane);
    }
    const claims = claimsOf(owner, route);
    if (claims.length > 0) this.claimsByOwner.set(owner, claims);
    else this.claimsByOwner.delete(owner);
    for (const claim of claims) {
      this.claimsByLane.set(
        claim.lane,
        (this.claimsByLane.get(claim.lane) ?? new Set()).add(claim),
      );
      affected.push(...this.clusterOf(claim).map((other) => other.owner));
    }
    return affected.filter((other) => other !== owner);
  }

  /** The claimed route, with each middle segment moved to a track of its own. */
  separate(owner: string, route: Polyline): Polyline {
    const claims = this.claimsByOwner.get(owner);
    if (!claims) return route;
    const points = [...route];
    for (const claim of claims) {
      const axis = claim.isVertical ? 'x' : 'y';
      const [before, start, end, after] = points.slice(claim.index - 1, claim.index + 3);
      if (!before || !start || !end || !after) continue;
      const { track, trackCount } = this.trackOf(claim);
      const shift = shiftFor(track, trackCount, [before[axis], after[axis]], start[axis]);
      const moved = (point: Point): Point => ({ ...point, [axis]: point[axis] + shift });
      points.splice(claim.index, 2, moved(start), moved(end));
    }
    return points;
  }

  /** The claims that overlap this one, directly or through others, in a fixed order. */
  private clusterOf(claim: Claim): Claim[] {
    const lane = [...(this.claimsByLane.get(claim.lane) ?? [])].sort(
      (a, b) => a.from - b.from || a.to - b.to || (a.owner < b.owner ? -1 : 1),
    );
    let cluster: Claim[] = [];
    let reach = -Infinity;
    for (const other of lane) {
      if (other.from > reach - EPSILON) {
        if (cluster.includes(claim)) break;
        cluster = [];
      }
      cluster.push(other);
      reach = Math.max(reach, other.to);
    }
    return cluster;
  }

  private trackOf(claim: Claim): { track: number; trackCount: number } {
    const lastOnTrack: Claim[] = [];
    let track = 0;
    for (const other of this.clusterOf(claim)) {
      const free = lastOnTrack.findIndex((last) => !overlap(last, other));
      const taken = free < 0 ? lastOnTrack.length : free;
      lastOnTrack[taken] = other;
      if (other === claim) track = taken;
    }
    return { track, trackCount: lastOnTrack.length };
  }
}

/** Tracks lie closer together where the full spacing would swallow a neighbouring segment. */
function shiftFor(track: number, count: number, neighbours: number[], position: number): number {
  if (track === 0) return 0;
  const shortestLeg = Math.min(...neighbours.map((neighbour) => Math.abs(neighbour - position)));
  const room = Math.max(shortestLeg - SHORTEST_LEG, shortestLeg / 2);
  return fanOffset(track) * Math.min(1, room / Math.abs(fanOffset(count - 1)));
}
