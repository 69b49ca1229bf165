import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Listener, Unsubscribe } from '../emitter';
import { faultOfShape } from '../file/schema';
import { compareSiblings } from '../order';
import type { DocumentRecord, RecordId, ViewRecord } from '../records';
import type { Change, ChangeOrigin, ChangeSet } from './change-set';
import { faultOf, faultOfRemoval } from './integrity';
import type { ModelReader } from './reader';
import { RecordTable, type Shards } from './record-table';
import { TableTransaction, type Transaction } from './transaction';

interface StoreState {
  readonly shards: Shards;
  readonly lastChange: ChangeSet;
}

/** Holds one document's records. Listeners hear only of whole transactions. */
export class Store implements ModelReader {
  private table = new RecordTable();
  private isWriting = false;
  private readonly state: StoreApi<StoreState> = createStore(() => ({
    shards: this.table.snapshot(),
    lastChange: { origin: 'load', changes: [] },
  }));

  constructor(records: readonly DocumentRecord[] = []) {
    this.load(records);
  }

  get(id: RecordId): DocumentRecord | undefined {
    return this.table.get(id);
  }

  viewsIn(parent: RecordId): readonly ViewRecord[] {
    return this.table.viewsIn(parent);
  }

  ownedBy(parent?: RecordId): readonly DocumentRecord[] {
    return this.table.ownedBy(parent);
  }

  referrersOf(id: RecordId): readonly DocumentRecord[] {
    return this.table.referrersOf(id);
  }

  /** Every committed record, in no particular order. */
  records(): DocumentRecord[] {
    return this.state.getState().shards.flatMap((shard) => [...shard.values()]);
  }

  readonly subscribe = (listener: Listener<ChangeSet>): Unsubscribe =>
    this.state.subscribe(({ lastChange }) => {
      try {
        listener(lastChange);
      } catch (error) {
        // The change has been made. Its writer and the other listeners must not think otherwise.
        queueMicrotask(() => {
          throw error;
        });
      }
    });

  /** Replaces the document. Its change set lists nothing: listeners start afresh. */
  load(records: readonly DocumentRecord[]): void {
    this.table = new RecordTable();
    // In order, each record lands at the end of its parent's list.
    for (const record of records.toSorted(compareSiblings)) this.table.write(record.id, record);
    this.publish({ origin: 'load', changes: [] });
  }

  /**
   * Runs `write` as one step. If it throws, or leaves a record that could not be saved and read
   * back, nothing has changed and the error is thrown on.
   */
  transact(origin: Exclude<ChangeOrigin, 'load'>, write: (tx: Transaction) => void): ChangeSet {
    if (this.isWriting) throw new Error('A transaction is already running.');
    const tx = new TableTransaction(this.table);
    let changes: Change[];
    this.isWriting = true;
    try {
      write(tx);
      changes = tx.changes();
      for (const change of changes) this.verify(change);
    } catch (error) {
      tx.rollBack();
      throw error;
    } finally {
      tx.close();
      this.isWriting = false;
    }
    const changeSet = { origin, changes };
    if (changes.length > 0) this.publish(changeSet);
    return changeSet;
  }

  private verify({ id, after }: Change): void {
    const fault = after ? (faultOfShape(after) ?? faultOf(this, after)) : faultOfRemoval(this, id);
    if (!fault) return;
    const subject = after ? `The ${after.kind} "${id}" is not valid` : `"${id}" cannot be deleted`;
    throw new Error(`${subject}: ${fault}.`);
  }

  private publish(lastChange: ChangeSet): void {
    this.state.setState({ shards: this.table.snapshot(), lastChange });
  }
}
