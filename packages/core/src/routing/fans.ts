import { compareSiblings, type EdgeRecord, type ModelReader, type RecordId } from '@armature/model';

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

/** Tells apart the connections that would otherwise lie on each other, between the same two ends. */
export class Fans {
  /** Holds every fan that a cached route depends on. */
  private readonly fans = new Map<string, ReadonlyMap<RecordId, number>>();

  constructor(private readonly model: ModelReader) {}

  /** An edge's place in its fan. One that a gesture is only previewing comes last. */
  indexOf(edge: EdgeRecord): number {
    const key = fanKeyOf(edge);
    if (key === undefined || !fansOut(edge)) return 0;
    const fan = this.fans.get(key) ?? fanBetween(this.model, edge);
    this.fans.set(key, fan);
    return fan.get(edge.id) ?? fan.size;
  }

  /** For when an edge between these ends has come, gone or changed. Returns the fan's members. */
  forget(ends: Ends): Iterable<RecordId> {
    const key = fanKeyOf(ends);
    if (key === undefined) return [];
    const members = this.fans.get(key)?.keys() ?? [];
    this.fans.delete(key);
    return members;
  }
}
