import type { Fields, NewRecord, RecordId, RecordKind } from '../records';
import type { ModelReader } from '../store/reader';
import type { Transaction } from '../store/transaction';

/**
 * One change to the document, as data. Gestures, property fields and scripts all state their
 * changes this way, which is why the same advice governs them all.
 */
export type Edit = BareEdit & {
  /** Adds, refreshes or removes a resource's copy. It is made as given, past all advice. */
  readonly isMirroring?: boolean;
};

type BareEdit =
  /** `copyOf` is the record that this one duplicates. */
  | { readonly kind: 'create'; readonly record: NewRecord; readonly copyOf?: RecordId }
  /** `lost` is the record whose destruction calls for this, to clear a reference to it. */
  | {
      readonly kind: 'set';
      readonly id: RecordId;
      readonly fields: Fields;
      readonly lost?: RecordId;
    }
  /** Also destroys the record's contents, connections and views, which are its dependents. */
  | { readonly kind: 'destroy'; readonly id: RecordId; readonly isDependent?: boolean };

export interface AdviceContext {
  readonly tx: Transaction;
  /** Makes a further edit in the same step, subject to advice in its turn. */
  readonly perform: (edit: Edit) => void;
}

/** Joins every edit, whoever asked for it. All that it does is part of that edit's undo step. */
export interface Advice {
  /** Whether it has anything to say about records of this kind. If not, it may go unasked. */
  concerns?(kind: RecordKind): boolean;
  /** As `expand`, but asked before it. Its edits are then expanded like any, but not replaced. */
  replace?(edit: Edit, model: ModelReader): readonly Edit[] | string | undefined;
  /**
   * Returns the edits that this one stands for, or a reason to block the command. The first advice
   * to answer counts, and its edits are not expanded again. Must not change the model.
   */
  expand?(edit: Edit, model: ModelReader): readonly Edit[] | string | undefined;
  /** Returns the edit to make in place of this one. Must not change the model. */
  amend?(edit: Edit, model: ModelReader): Edit | undefined;
  /** Returns a reason, which the user reads, to block the whole command. */
  veto?(edit: Edit, model: ModelReader): string | undefined;
  before?(edit: Edit, context: AdviceContext): void;
  /** Returns true if it has made the edit itself, in place of the default. */
  instead?(edit: Edit, context: AdviceContext): boolean;
  after?(edit: Edit, context: AdviceContext): void;
}

export function create(record: NewRecord): Edit {
  return { kind: 'create', record };
}

export function set(id: RecordId, fields: Fields): Edit {
  return { kind: 'set', id, fields };
}

export function destroy(id: RecordId): Edit {
  return { kind: 'destroy', id };
}

/** Marks an edit as one that keeps a resource's copy. */
export function mirroring(edit: Edit): Edit {
  return { ...edit, isMirroring: true };
}
