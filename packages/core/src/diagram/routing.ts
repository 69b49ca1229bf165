import {
  Lanes,
  routeManually,
  routeOrthogonally,
  type Polyline,
  type RouteProblem,
} from '@armature/geometry';
import {
  compareSiblings,
  edgesAt,
  type EdgeRecord,
  type ModelReader,
  type RecordId,
  type RouterName,
} from '@armature/model';
import type { ConnectionPart } from './connection-part';

/** A curve with no bendpoints is a smoothed right-angled route. */
export function usesRightAngles(
  router: RouterName,
  { bendpoints = [] }: { readonly bendpoints?: Polyline },
): boolean {
  return router === 'curved' ? bendpoints.length === 0 : router !== 'straight';
}

export function solveRoute(router: RouterName, problem: RouteProblem): Polyline {
  return usesRightAngles(router, problem) ? routeOrthogonally(problem) : routeManually(problem);
}

function fansOut(edge: EdgeRecord): boolean {
  return !edge.bendpoints?.length && !edge.sourcePort && !edge.targetPort;
}

/** The unbent, floating edges between this edge's two ends, in either direction. */
export function fanOf(model: ModelReader, { source, target }: EdgeRecord): EdgeRecord[] {
  if (source === undefined || target === undefined) return [];
  const joinsThem = (other: EdgeRecord): boolean =>
    (other.source === source && other.target === target) ||
    (other.source === target && other.target === source);
  return edgesAt(model, source)
    .filter((other) => joinsThem(other) && fansOut(other))
    .sort(compareSiblings);
}

/** An edge's place in its fan. One that a gesture is only previewing comes last. */
export function fanIndexOf(model: ModelReader, edge: EdgeRecord): number {
  if (!fansOut(edge)) return 0;
  const fan = fanOf(model, edge);
  const index = fan.findIndex(({ id }) => id === edge.id);
  return index < 0 ? fan.length : index;
}

/** What the connections of one canvas know of each other's routes. */
export class Routing {
  private readonly lanes = new Lanes();
  private readonly stale = new Set<RecordId>();

  constructor(private readonly partOf: (id: RecordId) => ConnectionPart | undefined) {}

  invalidate(id: RecordId): void {
    this.stale.add(id);
  }

  settle(): void {
    for (const id of this.stale) {
      this.stale.delete(id);
      const part = this.partOf(id);
      const neighbours = this.lanes.claim(id, part?.takesLanes ? part.skeleton : undefined);
      for (const neighbour of neighbours) this.partOf(neighbour)?.invalidateRoute();
    }
  }

  separated(part: ConnectionPart): Polyline {
    return this.lanes.separate(part.id, part.skeleton);
  }
}
