import type { DocumentRecord, RecordId } from '@armature/api';

function byOrder(a: DocumentRecord, b: DocumentRecord): number {
  const key = a.order === b.order ? 'id' : 'order';
  return a[key] < b[key] ? -1 : 1;
}

/** Reads the records of a document that is not open. Unlike a model's, its children include views. */
export class RecordTree {
  private readonly byId = new Map<RecordId, DocumentRecord>();
  private readonly children = new Map<RecordId | undefined, DocumentRecord[]>();

  constructor(records: readonly DocumentRecord[]) {
    for (const record of records.toSorted(byOrder)) {
      this.byId.set(record.id, record);
      if (!this.children.get(record.parent)?.push(record))
        this.children.set(record.parent, [record]);
    }
  }

  get(id: RecordId): DocumentRecord | undefined {
    return this.byId.get(id);
  }

  ownedBy(parent?: RecordId): readonly DocumentRecord[] {
    return this.children.get(parent) ?? [];
  }

  /** The record and all that lies in it, at any depth. */
  subtreeOf(record: DocumentRecord): DocumentRecord[] {
    const found = [record];
    for (const { id } of found) for (const child of this.ownedBy(id)) found.push(child);
    return found;
  }

  topOf(id: RecordId): DocumentRecord | undefined {
    const record = this.get(id);
    return record?.parent === undefined ? record : this.topOf(record.parent);
  }
}
