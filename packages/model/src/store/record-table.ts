import {
  isView,
  type DiagramRecord,
  type DocumentRecord,
  type ElementRecord,
  type RecordId,
  type ViewRecord,
} from '../records';
import { Catalogue } from './catalogue';
import { ChildLists } from './child-lists';
import type { ModelReader } from './reader';
import { Referrers } from './referrers';

/** The records and the indexes derived from them, kept in step on every write. */
export class RecordTable implements ModelReader {
  private readonly byId = new Map<RecordId, DocumentRecord>();
  private readonly views = new ChildLists<ViewRecord>();
  private readonly others = new ChildLists<DocumentRecord>();
  private readonly referrers = new Referrers();
  private readonly catalogue = new Catalogue();

  get size(): number {
    return this.byId.size;
  }

  get(id: RecordId): DocumentRecord | undefined {
    return this.byId.get(id);
  }

  /** In no particular order. */
  records(): DocumentRecord[] {
    return [...this.byId.values()];
  }

  viewsIn(parent: RecordId): readonly ViewRecord[] {
    return this.views.of(parent);
  }

  ownedBy(parent?: RecordId): readonly DocumentRecord[] {
    return this.others.of(parent);
  }

  diagrams(): readonly DiagramRecord[] {
    return this.catalogue.diagrams;
  }

  elementsOfType(type: string): readonly ElementRecord[] {
    return this.catalogue.elementsOfType(type);
  }

  referrersOf(id: RecordId): readonly DocumentRecord[] {
    return this.referrers.of(id);
  }

  /** Sets a record, or with `undefined` removes it. Returns the record that was there. */
  write(id: RecordId, after: DocumentRecord | undefined): DocumentRecord | undefined {
    const before = this.byId.get(id);
    if (after) this.byId.set(id, after);
    else this.byId.delete(id);

    const viewBefore = isView(before) ? before : undefined;
    const viewAfter = isView(after) ? after : undefined;
    if (viewBefore || viewAfter) {
      this.views.replace(viewBefore, viewAfter);
      this.referrers.replace(viewBefore, viewAfter);
    }
    if (before !== viewBefore || after !== viewAfter) {
      this.others.replace(viewBefore ? undefined : before, viewAfter ? undefined : after);
      this.catalogue.replace(before, after);
      this.referrers.replaceElement(
        before?.kind === 'element' ? before : undefined,
        after?.kind === 'element' ? after : undefined,
      );
    }
    return before;
  }

  /** For the end of a run of writes. */
  settle(): void {
    this.views.settle();
    this.others.settle();
  }
}
