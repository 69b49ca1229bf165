import type { ConflictSide, DocumentRecord, RecordId } from '../records';
import { sameValue } from '../store/values';
import type { Clash } from './clashes';
import { mergeFields } from './fields';
import type { MergeRules } from './rules';
import type { Side, Three, Version } from './versions';

/** A conflict, before it has an id and its sides have names. */
export interface Dispute extends Readonly<Record<Side, Omit<ConflictSide, 'name'>>> {
  readonly type: 'field' | 'deletion' | 'cycle' | 'rivalry' | 'unknown';
  readonly subject: RecordId;
}

/** The merged document, while it may still have broken references and cycles. */
export class Draft {
  /** With those that one side has deleted, as the other side has them. */
  readonly records = new Map<RecordId, DocumentRecord>();
  /** The records that are to be left out, each with the side that has deleted it. */
  readonly deleted = new Map<RecordId, Side>();
  /** The records that the two sides do not have alike. */
  readonly differing: RecordId[] = [];
  readonly clashes: Clash[] = [];

  constructor(
    readonly versions: Three<Version>,
    readonly rules: MergeRules,
  ) {
    for (const id of versions.ours.records.keys()) this.merge(id);
    for (const id of versions.theirs.records.keys()) if (!this.records.has(id)) this.merge(id);
    // What is decided one record after another must not depend on the order of a file's lines.
    this.differing.sort();
  }

  private merge(id: RecordId): void {
    const { versions } = this;
    const [ours, theirs] = [versions.ours.get(id), versions.theirs.get(id)];
    let merged = ours ?? theirs;
    if (!sameValue(ours, theirs)) {
      const base = versions.base.get(id);
      this.differing.push(id);
      if (!ours || !theirs) {
        if (base) this.deleted.set(id, ours ? 'theirs' : 'ours');
      } else if (sameValue(base, ours)) {
        merged = theirs;
      } else if (!sameValue(base, theirs)) {
        const { result, clashes } = mergeFields({ base, ours, theirs }, versions, this.rules);
        merged = result;
        this.clashes.push(...clashes);
      }
    }
    if (merged) this.records.set(id, merged);
  }
}
