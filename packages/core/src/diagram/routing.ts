import {
  Lanes,
  routeManually,
  routeOrthogonally,
  type Polyline,
  type RouteProblem,
} from '@armature/geometry';
import {
  compareSiblings,
  type EdgeRecord,
  type ModelReader,
  type RecordId,
  type RouterName,
} from '@armature/model';
import type { ConnectionPart } from './connection-part';
import type { DiagramViewer } from './diagram-viewer';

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

type Ends = Pick<EdgeRecord, 'source' | 'target'>;

/** The same for both directions. An edge with a free end is in no fan. */
function fanKeyOf({ source, target }: Ends): string | undefined {
  if (source === undefined || target === undefined) return undefined;
  return source < target ? `${source}\0${target}` : `${target}\0${source}`;
}

/** The place of each unbent, floating edge among those between the same two ends. */
function fanBetween(model: ModelReader, { source = '', target = '' }: Ends): Map<RecordId, number> {
  const key = fanKeyOf({ source, target });
  const [atSource, atTarget] = [model.referrersOf(source), model.referrersOf(target)];
  const members = (atSource.length < atTarget.length ? atSource : atTarget)
    .filter((other) => other.kind === 'edge' && fansOut(other) && fanKeyOf(other) === key)
    .sort(compareSiblings);
  return new Map(members.map(({ id }, index) => [id, index]));
}

/** What the connections of one canvas know of each other's routes. */
export class Routing {
  private readonly lanes = new Lanes();
  private readonly stale = new Set<RecordId>();
  /** Holds every fan that a cached route depends on. */
  private readonly fans = new Map<string, ReadonlyMap<RecordId, number>>();

  private readonly model: ModelReader;

  constructor(private readonly canvas: DiagramViewer) {
    this.model = canvas.domain.store;
    canvas.scene.beforeSettling.subscribe(() => this.settle());
  }

  nodeChanged(_id: RecordId): void {}
  startAfresh(): void {}
  dispose(): void {}

  private partOf(id: RecordId): ConnectionPart | undefined {
    const part = this.canvas.viewPart(id);
    return part?.model.kind === 'edge' ? (part as ConnectionPart) : undefined;
  }

  /** An edge's place in its fan. One that a gesture is only previewing comes last. */
  fanIndexOf(edge: EdgeRecord): number {
    const key = fanKeyOf(edge);
    if (key === undefined || !fansOut(edge)) return 0;
    const fan = this.fans.get(key) ?? fanBetween(this.model, edge);
    this.fans.set(key, fan);
    return fan.get(edge.id) ?? fan.size;
  }

  /** For when an edge between these ends has come, gone or changed. */
  invalidateFan(ends: Ends): void {
    const key = fanKeyOf(ends);
    if (key === undefined) return;
    const members = this.fans.get(key)?.keys() ?? [];
    this.fans.delete(key);
    for (const id of members) this.partOf(id)?.invalidate();
  }

  invalidate(id: RecordId): void {
    this.stale.add(id);
  }

  settle(): void {
    if (this.stale.size === 0) return;
    for (const id of this.stale) {
      const part = this.partOf(id);
      this.lanes.claim(id, part?.takesLanes ? part.skeleton : undefined);
    }
    this.stale.clear();
    for (const id of this.lanes.settle()) this.partOf(id)?.invalidateRoute();
  }

  separated(part: ConnectionPart): Polyline {
    return this.lanes.separate(part.id, part.skeleton);
  }
}
