import {
  REFERENCE_FIELDS,
  referredBy,
  type DocumentRecord,
  type ElementRecord,
  type RecordId,
  type References,
  type ViewRecord,
} from '../records';

const NONE: readonly never[] = [];
/** A longer list is not copied at each write. */
const LONGEST_COPIED = 16;

/** The referrers of a busy record. */
class Crowd {
  private readonly members: Map<RecordId, DocumentRecord>;
  /** Made on demand, so that neither a write nor a repeated read walks all the members. */
  private cachedList: readonly DocumentRecord[] | undefined;

  constructor(records: readonly DocumentRecord[]) {
    this.members = new Map(records.map((record) => [record.id, record]));
  }

  get list(): readonly DocumentRecord[] {
    return (this.cachedList ??= [...this.members.values()]);
  }

  get isEmpty(): boolean {
    return this.members.size === 0;
  }

  set(id: RecordId, record: DocumentRecord | undefined): void {
    if (record) this.members.set(id, record);
    else this.members.delete(id);
    this.cachedList = undefined;
  }
}

type Referrer = ViewRecord & References;

/** For each record, those that refer to it. A list that has been handed out never changes. */
export class Referrers {
  private readonly byReferred = new Map<RecordId, readonly DocumentRecord[] | Crowd>();

  of(id: RecordId): readonly DocumentRecord[] {
    const referrers = this.byReferred.get(id) ?? NONE;
    return referrers instanceof Crowd ? referrers.list : referrers;
  }

  replace(before: Referrer | undefined, after: Referrer | undefined): void {
    if (before) {
      for (const field of REFERENCE_FIELDS) {
        const id = before[field];
        if (id === undefined || (after && REFERENCE_FIELDS.some((any) => after[any] === id)))
          continue;
        this.drop(id, before);
      }
    }
    if (!after) return;
    const { source, target, element, layer, asset } = after;
    if (source !== undefined) this.enter(source, after);
    if (target !== undefined) this.enter(target, after);
    if (element !== undefined) this.enter(element, after);
    if (layer !== undefined) this.enter(layer, after);
    if (asset !== undefined) this.enter(asset, after);
  }

  replaceElement(before: ElementRecord | undefined, after: ElementRecord | undefined): void {
    const referred = new Set(after && referredBy(after));
    if (before) for (const id of referredBy(before)) if (!referred.has(id)) this.drop(id, before);
    if (after) for (const id of referred) this.enter(id, after);
  }

  private enter(id: RecordId, referrer: DocumentRecord): void {
    const known = this.byReferred.get(id);
    if (!known) return void this.byReferred.set(id, [referrer]);
    if (known instanceof Crowd) return known.set(referrer.id, referrer);
    const index = known.findIndex((other) => other.id === referrer.id);
    const list =
      index < 0 ? known.toSpliced(known.length, 0, referrer) : known.with(index, referrer);
    this.byReferred.set(id, list.length > LONGEST_COPIED ? new Crowd(list) : list);
  }

  private drop(id: RecordId, referrer: DocumentRecord): void {
    const known = this.byReferred.get(id) ?? NONE;
    if (known instanceof Crowd) {
      known.set(referrer.id, undefined);
      if (known.isEmpty) this.byReferred.delete(id);
      return;
    }
    const list = known.filter((other) => other.id !== referrer.id);
    if (list.length > 0) this.byReferred.set(id, list);
    else this.byReferred.delete(id);
  }
}
