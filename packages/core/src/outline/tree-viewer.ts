import type { Point } from '@armature/geometry';
import { Emitter, isView, type Change, type DocumentRecord, type RecordId } from '@armature/model';
import { isRow } from '../content/tables/structure';
import type { EditDomain } from '../editor/domain';
import { EditPart } from '../parts/edit-part';
import { Viewer, isExcluded, type HitOptions } from '../viewers/viewer';

/** A tree part's visual. */
export interface TreeItem {
  text: string;
  isExpanded: boolean;
}

function isTableRow({ domain, model }: EditPart): boolean {
  return model?.kind === 'node' && isRow(domain.store, model);
}

export class TreePart extends EditPart<DocumentRecord> {
  readonly visual: TreeItem = { text: '', isExpanded: true };

  /** The top-level views are at level 1. */
  get level(): number {
    return this.parent instanceof TreePart ? this.parent.level + 1 : 0;
  }

  override get isSelectable(): boolean {
    return isView(this.model);
  }

  override get extraKeys(): readonly RecordId[] {
    const { model } = this;
    return model.kind === 'edge'
      ? [model.source, model.target].filter((id) => id !== undefined)
      : [];
  }

  protected override modelChildren(): readonly DocumentRecord[] {
    return this.domain.store.viewsIn(this.model.id);
  }

  protected override refreshVisual(): void {
    super.refreshVisual();
    this.visual.text = this.domain.notation.nameOf(this.model, this.domain.store);
  }
}

/** Shows a diagram's views as rows of one height, so that tools find its parts by geometry too. */
export class TreeViewer extends Viewer {
  readonly rowsChanged = new Emitter();
  /** Asks whoever shows the tree to scroll to a row. */
  readonly revealed = new Emitter<number>();

  private cachedRows: TreePart[] | undefined;

  constructor(
    domain: EditDomain,
    readonly rowHeight: number,
    /** Prepares each new part, with policies for instance. */
    private readonly equip?: (part: TreePart) => void,
  ) {
    super(domain);
    this.contentsChanged.subscribe(() => this.invalidateRows());
  }

  /** The parts that are not inside a collapsed one, top to bottom. A new array after each change. */
  get rows(): readonly TreePart[] {
    if (this.cachedRows) return this.cachedRows;
    const rows: TreePart[] = [];
    const addChildrenOf = (parent: EditPart | undefined): void => {
      for (const child of parent?.children ?? []) {
        if (!(child instanceof TreePart)) continue;
        rows.push(child);
        if (child.visual.isExpanded) addChildrenOf(child);
      }
    };
    addChildrenOf(this.contents);
    return (this.cachedRows = rows);
  }

  setExpanded(part: TreePart, isExpanded: boolean): void {
    if (part.visual.isExpanded === isExpanded) return;
    part.visual.isExpanded = isExpanded;
    this.invalidateRows();
  }

  createPart(record: DocumentRecord): EditPart {
    const part = new TreePart(this.domain, record);
    part.visual.isExpanded = !isTableRow(part);
    this.equip?.(part);
    return part;
  }

  /** Points are measured from the top of the first row, however far the tree is scrolled. */
  fromScreen(screen: Point): Point {
    return screen;
  }

  partAt({ y }: Point, { exclude, condition }: HitOptions = {}): EditPart | undefined {
    const row = this.rows[Math.floor(y / this.rowHeight)];
    return row && !isExcluded(row, exclude) && condition?.(row) !== false ? row : this.contents;
  }

  reveal(part: EditPart): void {
    for (let at = part.parent; at instanceof TreePart; at = at.parent) this.setExpanded(at, true);
    this.revealed.emit(this.rows.findIndex((row) => row === part));
  }

  override applyChanges(changes: readonly Change[]): void {
    super.applyChanges(changes);
    // A table's row is named by its cells.
    for (const { before, after } of changes) {
      const parent = this.registry.byModel((after ?? before)?.parent);
      if (parent && isTableRow(parent)) parent.modelChanged();
    }
    this.invalidateRows();
  }

  private invalidateRows(): void {
    this.cachedRows = undefined;
    this.rowsChanged.emit();
  }
}
