import { ancestorsOf, type Change, type DocumentRecord, type ElementRecord, type RecordId } from '@armature/model';
import type { EditPart } from '../parts/edit-part';
import { elementNameOf } from '../properties/names';
import { TreePart } from './tree-part';
import { TreeViewer } from './tree-viewer';

/** The document has no record of its own, so this stands in for one at the root of the tree. */
const TOP_LEVEL: ElementRecord = { kind: 'element', id: '', type: '', order: '' };

function isElement(record: DocumentRecord | undefined): record is ElementRecord {
  return record?.kind === 'element';
}

/** It has parts for what its element owns only while it is expanded. */
class ElementPart extends TreePart {
  override get modelId(): RecordId | undefined {
    return this.model === TOP_LEVEL ? undefined : this.model.id;
  }

  override get name(): string {
    return isElement(this.model) ? elementNameOf(this.domain, this.model) : '';
  }

  override get hasChildren(): boolean {
    return this.domain.store.ownedBy(this.modelId).some(isElement);
  }

  override get isSelectable(): boolean {
    return this.model !== TOP_LEVEL;
  }

  protected override modelChildren(): readonly DocumentRecord[] {
    return this.visual.isExpanded ? this.domain.store.ownedBy(this.modelId).filter(isElement) : [];
  }
}

/** Shows the document's elements by their owners, whether they have views or not. */
export class ModelViewer extends TreeViewer {
  get isEmpty(): boolean {
    return (this.contents?.children.length ?? 0) === 0;
  }

  /** The primary one comes last. */
  get selectedElements(): ElementRecord[] {
    return this.selection.parts.map(({ model }) => model).filter(isElement);
  }

  showDocument(): void {
    this.setContents(undefined);
    this.root.addChild(this.createPart(TOP_LEVEL));
    this.contentsChanged.emit();
  }

  /** Opens their owners, selects their rows and brings the last into sight. */
  selectRecords(ids: readonly RecordId[]): void {
    for (const owner of ids.flatMap((id) => ancestorsOf(this.domain.store, id).reverse())) {
      const part = this.registry.byModel(owner);
      if (part instanceof TreePart) this.setExpanded(part, true);
    }
    this.selection.set(this.selectableParts(ids));
    if (this.selection.primary) this.reveal(this.selection.primary);
  }

  /** Collapsing a part takes what is inside it out of the selection. */
  override setExpanded(part: TreePart, isExpanded: boolean): void {
    if (part.visual.isExpanded === isExpanded) return;
    part.visual.isExpanded = isExpanded;
    this.selection.batch(() => part.reconcileChildren());
    this.invalidateRows();
  }

  override createPart(record: DocumentRecord): EditPart {
    const part = new ElementPart(this.domain, record);
    part.visual.isExpanded = record === TOP_LEVEL;
    this.equip?.(part);
    return part;
  }

  override applyChanges(changes: readonly Change[]): void {
    const own = changes.filter(({ before, after }) => isElement(after ?? before));
    if (own.length > 0) super.applyChanges(own);
  }
}
