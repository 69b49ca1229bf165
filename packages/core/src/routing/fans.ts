import {
  compareSiblings,
  type DocumentRecord,
  type EdgeRecord,
  type ModelReader,
  type RecordId,
} from '@armature/model';

type Ends = Pick<EdgeRecord, 'source' | 'target'>;

const NONE: readonly never[] = [];
/** A fan is looked for among the edges of its quieter end. With more than these, it is remembered. */
const MOST_SEARCHED = 16;

function fansOut(edge: EdgeRecord): boolean {
  return !edge.bendpoints?.length && !edge.sourcePort && !edge.targetPort;
}

/** In either direction. */
function joins(record: DocumentRecord, { source, target }: Ends): record is EdgeRecord {
  if (record.kind !== 'edge') return false;
  if (record.source === source) return record.target === target;
  return record.source === target && record.target === source;
}

function keyOf({ source = '', target = '' }: Ends): string {
  return source < target ? `${source}\0${target}` : `${target}\0${source}`;
}

/**
 * Tells apart the connections that would otherwise lie on each other: the unbent, floating ones
 * between the same two ends.
 */
export class Fans {
  /** Each member's place. Nothing for a fan that has changed and has not been asked about since. */
  private readonly busyFans = new Map<string, ReadonlyMap<RecordId, number> | undefined>();

  constructor(private readonly model: ModelReader) {}

  /** An edge's place in its fan. One that a gesture is only previewing comes last. */
  indexOf(edge: EdgeRecord): number {
    const candidates = fansOut(edge) ? this.candidatesFor(edge) : NONE;
    if (candidates.length > MOST_SEARCHED) return this.indexInBusyFan(edge, candidates);
    if (this.busyFans.size > 0 && candidates.length > 0) this.busyFans.delete(keyOf(edge));
    let members = 0;
    let earlier = 0;
    let isMember = false;
    candidates.forEach((other) => {
      if (!joins(other, edge) || !fansOut(other)) return;
      members++;
      if (other.id === edge.id) isMember = true;
      else if (compareSiblings(other, edge) < 0) earlier++;
    });
    return isMember ? earlier : members;
  }

  /** For when an edge has come, gone or changed. Returns the edges whose places may have too. */
  forget(edge: EdgeRecord): Iterable<RecordId> {
    const candidates = this.candidatesFor(edge);
    if (candidates.length > MOST_SEARCHED || this.busyFans.size > 0) {
      const key = keyOf(edge);
      const isKnown = this.busyFans.has(key);
      const members = this.busyFans.get(key)?.keys() ?? NONE;
      if (candidates.length > MOST_SEARCHED) this.busyFans.set(key, undefined);
      else this.busyFans.delete(key);
      if (isKnown) return members;
    }
    const isOther = (other: DocumentRecord): boolean => other.id !== edge.id && joins(other, edge);
    return candidates.some(isOther) ? candidates.filter(isOther).map(({ id }) => id) : NONE;
  }

  clear(): void {
    this.busyFans.clear();
  }

  private indexInBusyFan(edge: EdgeRecord, candidates: readonly DocumentRecord[]): number {
    let fan = this.busyFans.get(keyOf(edge));
    if (!fan) {
      const members = candidates.filter((other) => joins(other, edge) && fansOut(other));
      fan = new Map(members.sort(compareSiblings).map(({ id }, index) => [id, index]));
      this.busyFans.set(keyOf(edge), fan);
    }
    return fan.get(edge.id) ?? fan.size;
  }

  /** An edge with a free end is in no fan. */
  private candidatesFor({ source, target }: Ends): readonly DocumentRecord[] {
    if (source === undefined || target === undefined) return NONE;
    const atSource = this.model.referrersOf(source);
    if (atSource.length <= MOST_SEARCHED) return atSource;
    const atTarget = this.model.referrersOf(target);
    return atSource.length < atTarget.length ? atSource : atTarget;
  }
}
