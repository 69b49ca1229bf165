import type { DocumentRecord, Fields, RecordId, RecordKind } from '../records';
import { withoutUndefined } from '../store/values';
import { listed, titleOf, type Subject } from './report';

/** A document under repair, and the account of what has been done to it. */
export class Workpiece {
  private readonly byId = new Map<RecordId, DocumentRecord>();
  /** The records that had to give up an id, by that id. */
  private readonly displaced = new Map<RecordId, Map<RecordKind, RecordId>>();
  private readonly notes: (readonly [Subject, string])[] = [];

  get(id: RecordId | undefined): DocumentRecord | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  /** In the order of the file. */
  records(): DocumentRecord[] {
    return [...this.byId.values()];
  }

  /** What a reference means: the record with that id or, if it is of another kind, a namesake. */
  resolve(
    id: RecordId | undefined,
    kinds: readonly (RecordKind | undefined)[],
  ): DocumentRecord | undefined {
    const holder = this.get(id);
    if (!holder || kinds.includes(holder.kind)) return holder;
    const [, namesake] =
      [...(this.displaced.get(holder.id) ?? [])].find(([kind]) => kinds.includes(kind)) ?? [];
    return this.get(namesake);
  }

  put(record: DocumentRecord, formerId?: RecordId): void {
    this.byId.set(record.id, record);
    if (formerId === undefined) return;
    const namesakes = this.displaced.get(formerId) ?? new Map<RecordKind, RecordId>();
    if (!namesakes.has(record.kind)) namesakes.set(record.kind, record.id);
    this.displaced.set(formerId, namesakes);
  }

  /** Replaces each of these fields whole. `undefined` removes one. */
  set(id: RecordId, fields: Fields): void {
    const record = this.get(id);
    if (record) this.put(withoutUndefined({ ...record, ...fields }));
  }

  remove(id: RecordId): void {
    this.byId.delete(id);
  }

  /** `clause` says what was wrong with the record, and what was done. */
  note(subject: Subject, clause: string): void {
    this.notes.push([subject, clause]);
  }

  titleOf(subject: Subject): string {
    const record = this.get(subject.id);
    return titleOf(subject, record && 'element' in record ? this.get(record.element) : undefined);
  }

  /** Why a reference that `resolve` cannot follow is broken, as a clause. */
  faultOf(field: string, id: RecordId | undefined): string {
    if (id === undefined) return `it had no ${field}`;
    const holder = this.get(id);
    return `its ${field} "${id}" ${holder ? `cannot be that ${holder.kind}` : 'is missing'}`;
  }

  report(): string[] {
    return listed(this.notes, ([subject, clause]) => `${this.titleOf(subject)}: ${clause}.`);
  }
}
