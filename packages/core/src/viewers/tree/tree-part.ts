import { isView, type DocumentRecord } from '@armature/model';
import { EditPart } from '../../parts/edit-part';

/** A tree part's visual. */
export class TreeItem {
  isExpanded = true;

  constructor(private readonly part: TreePart) {}

  /** Worked out when it is read, since few rows are ever seen and a name depends on other records. */
  get text(): string {
    return this.part.name;
  }
}

export class TreePart extends EditPart<DocumentRecord> {
  readonly visual: TreeItem = new TreeItem(this);

  get name(): string {
    return this.domain.notation.nameOf(this.model, this.domain.store);
  }

  get hasChildren(): boolean {
    return this.children.length > 0;
  }

  /** The top-level views are at level 1. */
  get level(): number {
    return this.parent instanceof TreePart ? this.parent.level + 1 : 0;
  }

  override get isSelectable(): boolean {
    return isView(this.model);
  }

  protected override modelChildren(): readonly DocumentRecord[] {
    return this.domain.store.viewsIn(this.model.id);
  }
}
