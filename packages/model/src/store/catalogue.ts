import { compareSiblings } from '../order';
import type { DiagramRecord, DocumentRecord, ElementRecord, RecordId } from '../records';

const NONE: readonly never[] = [];

/** Records of one sort. The list is made on demand, so that no write walks them all. */
class Shelf<Item extends DocumentRecord> {
  private readonly items = new Map<RecordId, Item>();
  private cachedList: readonly Item[] | undefined;

  get list(): readonly Item[] {
    return (this.cachedList ??= [...this.items.values()].sort(compareSiblings));
  }

  set(id: RecordId, item: Item | undefined): void {
    if (item) this.items.set(id, item);
    else this.items.delete(id);
    this.cachedList = undefined;
  }
}

/** The diagrams, and the elements by type, wherever in the tree they are. */
export class Catalogue {
  private readonly diagramShelf = new Shelf<DiagramRecord>();
  private readonly elementShelves = new Map<string, Shelf<ElementRecord>>();

  get diagrams(): readonly DiagramRecord[] {
    return this.diagramShelf.list;
  }

  elementsOfType(type: string): readonly ElementRecord[] {
    return this.elementShelves.get(type)?.list ?? NONE;
  }

  replace(before: DocumentRecord | undefined, after: DocumentRecord | undefined): void {
    const staysOnShelf = before?.kind === after?.kind && before?.type === after?.type;
    if (before && !staysOnShelf) this.shelfOf(before)?.set(before.id, undefined);
    if (after) this.shelfOf(after)?.set(after.id, after);
  }

  private shelfOf({ kind, type }: DocumentRecord): Shelf<DocumentRecord> | undefined {
    if (kind === 'diagram') return this.diagramShelf;
    if (kind !== 'element') return undefined;
    let shelf = this.elementShelves.get(type);
    if (!shelf) this.elementShelves.set(type, (shelf = new Shelf()));
    return shelf;
  }
}
