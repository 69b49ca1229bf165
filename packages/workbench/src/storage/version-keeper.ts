import type { Compaction } from './compaction';
import type { StoredDocument } from './library';
import { sizeOf, type Patch } from './patches';

/** Past either limit, opening the document would no longer be quick. */
const MOST_PATCHES = 2000;
const MOST_PATCHED_RECORDS = 20_000;
/** In milliseconds: what ends a sitting, and how often a version is kept within one. */
const BREAK = 3 * 60_000;
const INTERVAL = 10 * 60_000;
/** In records. */
const LARGE_DELETION = 20;

export type Moment = Omit<Compaction, 'id'>;

/** Follows a document's revisions, and says which of them are to become versions. */
export class VersionKeeper {
  private last: Moment;
  /** Since the latest version. */
  private tail = { patches: 0, records: 0, startedAt: 0 };
  /** Until this page has written, the document is as some earlier sitting left it. */
  private isFresh = true;

  constructor(
    private readonly keep: (moment: Moment) => void,
    stored?: Pick<StoredDocument, 'entry' | 'patches'>,
  ) {
    const { revision = 0, savedAt = 0 } = stored?.entry ?? {};
    this.last = { revision, savedAt };
    for (const patch of stored?.patches ?? []) this.count(patch, savedAt);
  }

  /** For patches that another tab has written. Keeping versions of them is up to that tab. */
  heard({ revision, savedAt }: Moment, patches: readonly Patch[]): void {
    for (const patch of patches) this.count(patch, savedAt);
    this.last = { revision, savedAt };
    this.isFresh = false;
  }

  wrote(moment: Moment, patch: Patch): void {
    const isNewSitting = this.isFresh || moment.savedAt - this.last.savedAt > BREAK;
    if (patch.removed.length >= LARGE_DELETION) this.keepLast('Before a large deletion');
    else if (isNewSitting && sizeOf(patch) > 0) this.keepLast();
    this.count(patch, moment.savedAt);
    this.last = moment;
    this.isFresh &&= sizeOf(patch) === 0;

    const { patches, records, startedAt } = this.tail;
    const isLong = patches >= MOST_PATCHES || records >= MOST_PATCHED_RECORDS;
    if (isLong || moment.savedAt - startedAt > INTERVAL) this.keepLast();
  }

  /** Does nothing if no record has changed since the latest version. */
  keepLast(note?: string): void {
    if (this.tail.records === 0) return;
    this.tail = { patches: 0, records: 0, startedAt: 0 };
    this.keep({ ...this.last, note });
  }

  private count(patch: Patch, time: number): void {
    const { patches, records, startedAt } = this.tail;
    this.tail = {
      patches: patches + 1,
      records: records + sizeOf(patch),
      startedAt: records === 0 ? time : startedAt,
    };
  }
}
