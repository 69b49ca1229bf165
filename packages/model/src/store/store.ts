import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Listener, Unsubscribe } from '../emitter';
import { faultOfShape } from '../file/schema';
import { LIMITS, LimitError, excessOver, type Limit } from '../limits';
import { compareSiblings } from '../order';
import type {
  DiagramRecord,
  DocumentRecord,
  ElementRecord,
  RecordId,
  ViewRecord,
} from '../records';
import { finish, stepThrough, type Steps } from '../steps';
import { bulkOf } from './bulk';
import type { Change, ChangeOrigin, ChangeSet } from './change-set';
import { faultOf, faultOfContents, faultOfRemoval } from './integrity';
import { endsOnLine, unfoundedEnds } from './line-chains';
import type { ModelReader } from './reader';
import { RecordTable } from './record-table';
import { TableTransaction, type Transaction } from './transaction';

interface StoreState {
  readonly lastChange: ChangeSet;
}

function refuse({ id, after }: Pick<Change, 'id' | 'after'>, fault: string): never {
  const subject = after ? `The ${after.kind} "${id}" is not valid` : `"${id}" cannot be deleted`;
  throw new Error(`${subject}: ${fault}.`);
}

/** Bulk is only an estimate, so edits must stop well short of the limit on files. */
const MOST_BULK = 0.9 * LIMITS.fileBytes;

function outgrown(limit: Limit): LimitError {
  return new LimitError(
    `The document cannot grow further. A file is not opened if ${excessOver(limit)}.`,
  );
}

/** Holds one document's records. Listeners hear only of whole transactions. */
export class Store implements ModelReader {
  private table = new RecordTable();
  /** Of all the committed records. */
  private bulk = 0;
  private running: TableTransaction | undefined;
  /** The first is being delivered. A listener that writes must not let its change overtake it. */
  private readonly outbox: StoreState[] = [];
  private readonly state: StoreApi<StoreState> = createStore(() => ({
    lastChange: { origin: 'load', changes: [] },
  }));

  constructor(records: readonly DocumentRecord[] = []) {
    this.load(records);
  }

  /** How many records there are. */
  get size(): number {
    return this.table.size;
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

  diagrams(): readonly DiagramRecord[] {
    return this.table.diagrams();
  }

  elementsOfType(type: string): readonly ElementRecord[] {
    return this.table.elementsOfType(type);
  }

  referrersOf(id: RecordId): readonly DocumentRecord[] {
    return this.table.referrersOf(id);
  }

  /** Every committed record, in no particular order. */
  records(): DocumentRecord[] {
    return this.running?.recordsAtStart() ?? this.table.records();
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
    finish(this.preparing(records))();
  }

  /** Does nearly all the work of `load` aside. It gives the function that does the rest. */
  *preparing(records: readonly DocumentRecord[]): Steps<() => void> {
    const table = new RecordTable();
    // In order, each record lands at the end of its parent's list.
    const sorted = records.toSorted(compareSiblings);
    let bulk = 0;
    yield* stepThrough(sorted, (record) => {
      table.write(record.id, record);
      bulk += bulkOf(record);
    });
    return () => {
      this.table = table;
      this.bulk = bulk;
      this.publish({ origin: 'load', changes: [] });
    };
  }

  /**
   * Runs `write` as one step. If it throws, or leaves a record that could not be saved and read
   * back, nothing has changed and the error is thrown on. Otherwise `committed` is the first to
   * hear of the changes, so that the writer's own books are in order before any listener looks.
   */
  transact(
    origin: Exclude<ChangeOrigin, 'load'>,
    write: (tx: Transaction) => void,
    committed?: (changes: readonly Change[]) => void,
  ): ChangeSet {
    if (this.running) throw new Error('A transaction is already running.');
    const tx = new TableTransaction(this.table);
    let changes: Change[];
    this.running = tx;
    try {
      write(tx);
      changes = tx.changes();
      this.verify(changes);
      this.bulk += this.growthBy(changes, origin);
    } catch (error) {
      tx.rollBack();
      throw error;
    } finally {
      tx.close();
      this.running = undefined;
      this.table.settle();
    }
    const changeSet = { origin, changes };
    try {
      committed?.(changes);
    } finally {
      if (changes.length > 0) this.publish(changeSet);
    }
    return changeSet;
  }

  /** Whether `write` would run to its end. Nothing is changed, and nobody hears of it. */
  rehearse(write: (tx: Transaction) => void): boolean {
    const finished = new Error('The rehearsal is over.');
    try {
      this.transact('command', (tx) => {
        write(tx);
        throw finished;
      });
    } catch (error) {
      return error === finished;
    }
    return false;
  }

  /** As `rehearse`, but what `write` leaves must also be a sound document. */
  wouldAccept(write: (tx: Transaction) => void): boolean {
    return this.rehearse((tx) => {
      write(tx);
      this.verify(this.running?.changes() ?? []);
    });
  }

  private verify(changes: readonly Change[]): void {
    const { table } = this;
    const moves: Change[] = [];
    const riders: DocumentRecord[] = [];
    changes.forEach((change) => {
      const { id, before, after } = change;
      const fault = after
        ? (faultOfShape(after) ?? faultOf(table, after))
        : faultOfRemoval(table, id);
      if (fault) refuse(change, fault);
      if (before && after && before.parent !== after.parent) moves.push(change);
      if (after && endsOnLine(table, after)) riders.push(after);
    });
    // Only now is the tree known to have no cycle.
    for (const move of moves) {
      const fault = faultOfContents(table, move.id);
      if (fault) refuse(move, fault);
    }
    for (const { edge, fault } of unfoundedEnds(table, riders)) {
      refuse({ id: edge.id, after: edge }, fault);
    }
  }

  /** Throws if a command would make a document that is too large to be opened again. */
  private growthBy(changes: readonly Change[], origin: ChangeOrigin): number {
    const growth = changes.reduce((sum, one) => sum + bulkOf(one.after) - bulkOf(one.before), 0);
    if (origin !== 'command' || growth <= 0) return growth;
    if (this.size > LIMITS.records) throw outgrown('records');
    if (this.bulk + growth > MOST_BULK) throw outgrown('fileBytes');
    return growth;
  }

  private publish(lastChange: ChangeSet): void {
    if (this.outbox.push({ lastChange }) > 1) return;
    for (const state of this.outbox) this.state.setState(state);
    this.outbox.length = 0;
  }
}
