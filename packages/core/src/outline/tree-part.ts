import { isView, type DocumentRecord } from '@armature/model';
import { EditPart } from '../parts/edit-part';

/** A tree part's visual. */
export class TreeItem {
  isExpanded = true;

  constructor(private readonly part: TreePart) {}

  /** Worked out when it is read, since few rows are ever seen and a name depends on other records. */
  get text(): string {
    const { domain, model } = this.part;
    return domain.notation.nameOf(model, domain.store);
  }
}

export class TreePart extends EditPart<DocumentRecord> {
  readonly visual: TreeItem = new TreeItem(this);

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
