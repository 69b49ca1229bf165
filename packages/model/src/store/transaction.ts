import { orderBetween } from '../order';
import {
  isViewKind,
  type DiagramRecord,
  type DocumentRecord,
  type ElementRecord,
  type Fields,
  type NewRecord,
  type RecordId,
  type ViewRecord,
} from '../records';
import { replay, type Change } from './change-set';
import { faultOf, faultOfRemoval } from './integrity';
import { type ModelReader } from './reader';
import type { RecordTable } from './record-table';
import { sameValue, withFields, withoutUndefined } from './values';

/** Write access, for the length of one command. Reads see the writes made so far. */
export interface Transaction extends ModelReader {
  /** How many records have been written so far. */
  readonly writeCount: number;
  create(record: NewRecord): void;
  set(id: RecordId, fields: Fields): void;
  /** Puts a record after all its siblings: for a view, in front of them. */
  bringToFront(id: RecordId): void;
  /** Removes this one record. A `destroy` edit also removes what depends on it. */
  delete(id: RecordId): void;
  /** Makes recorded changes again, sparing what others have since replaced or come to rely on. */
  replay(changes: readonly Change[]): void;
}

interface Written extends Change {
  after: DocumentRecord | undefined;
}

function lastOrderIn(...lists: (readonly DocumentRecord[])[]): string | undefined {
  return lists
    .flatMap((list) => list.at(-1)?.order ?? [])
    .sort()
    .at(-1);
}

/** Writes straight to the table, and remembers each record's first state. */
export class TableTransaction implements Transaction {
  /** For each record that has been written, its first state and its latest. */
  private readonly written = new Map<RecordId, Written>();
  private isOpen = true;

  constructor(private readonly table: RecordTable) {}

  get writeCount(): number {
    return this.written.size;
  }

  get(id: RecordId): DocumentRecord | undefined {
    return this.table.get(id);
  }

  // Lists are copied, so that a command can write while it walks one.
  viewsIn(parent: RecordId): readonly ViewRecord[] {
    return [...this.table.viewsIn(parent)];
  }

  ownedBy(parent?: RecordId): readonly DocumentRecord[] {
    return [...this.table.ownedBy(parent)];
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

  create(record: NewRecord): void {
    if (this.get(record.id)) throw new Error(`The id "${record.id}" is already in use.`);
    const order = record.order ?? this.orderAfterSiblings(record);
    this.write(record.id, Object.assign(withoutUndefined(record), { order }));
  }

  /** A record that gets a new parent and no order key goes after its new siblings. */
  set(id: RecordId, fields: Fields): void {
    const before = this.existing(id);
    const after = withFields(before, fields);
    const needsOrder = after.parent !== before.parent && fields.order === undefined;
    this.write(id, needsOrder ? { ...after, order: this.orderAfterSiblings(after) } : after);
  }

  bringToFront(id: RecordId): void {
    this.set(id, { order: this.orderAfterSiblings(this.existing(id)) });
  }

  delete(id: RecordId): void {
    this.write(id, undefined);
  }

  replay(changes: readonly Change[]): void {
    const replaced = new Map<RecordId, DocumentRecord | undefined>();
    changes.forEach((change) => {
      const current = this.get(change.id);
      replaced.set(change.id, current);
      this.write(change.id, replay(change, current));
    });

    // Taking back one change that no longer fits can leave another without its footing.
    for (let count = Infinity; replaced.size < count;) {
      count = replaced.size;
      replaced.forEach((former, id) => {
        const record = this.get(id);
        if (!(record ? faultOf(this.table, record) : faultOfRemoval(this.table, id))) return;
        this.write(id, former);
        replaced.delete(id);
      });
    }
  }

  /** The net effect so far. A record that ends as it began is left out. */
  changes(): Change[] {
    const changes: Change[] = [];
    this.written.forEach((change) => {
      const { id, before, after } = change;
      if (!before !== !after || !sameValue(before, after)) changes.push(change);
      else if (before !== after) this.table.write(id, before);
    });
    return changes;
  }

  recordsAtStart(): DocumentRecord[] {
    const untouched = this.table.records().filter(({ id }) => !this.written.has(id));
    return untouched.concat([...this.written.values()].flatMap(({ before }) => before ?? []));
  }

  rollBack(): void {
    for (const { id, before } of [...this.written.values()].reverse()) this.table.write(id, before);
  }

  close(): void {
    this.isOpen = false;
  }

  private existing(id: RecordId): DocumentRecord {
    const record = this.get(id);
    if (!record) throw new Error(`There is no record with the id "${id}".`);
    return record;
  }

  private orderAfterSiblings(record: NewRecord): string {
    const { kind, parent } = record;
    // Diagrams have one order among them all, whoever owns them.
    if (kind === 'diagram')
      return orderBetween(lastOrderIn(this.diagrams(), this.table.ownedBy(parent)));
    const siblings =
      parent !== undefined && isViewKind(kind)
        ? this.table.viewsIn(parent)
        : this.table.ownedBy(parent);
    return orderBetween(siblings.at(-1)?.order);
  }

  private write(id: RecordId, record: DocumentRecord | undefined): void {
    if (!this.isOpen) throw new Error('This transaction has ended.');
    const before = this.table.write(id, record);
    const earlier = this.written.get(id);
    if (earlier) earlier.after = record;
    else this.written.set(id, { id, before, after: record });
  }
}
