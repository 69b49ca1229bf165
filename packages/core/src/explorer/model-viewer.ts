import {
  Emitter,
  RESOURCE,
  ancestorsOf,
  type Change,
  type DocumentRecord,
  type ElementRecord,
  type RecordId,
} from '@armature/model';
import type { EditDomain } from '../editor/domain';
import type { EditPart } from '../parts/edit-part';
import { TreePart } from '../viewers/tree/tree-part';
import { TreeViewer } from '../viewers/tree/tree-viewer';
import { hasRow, rowRecordsIn, rowTextOf, type RowRecord } from './model-rows';
import { searchModel, type ModelMatches } from './model-search';

/** The document has no record of its own, so this stands in for one at the root of the tree. */
const TOP_LEVEL: ElementRecord = { kind: 'element', id: '', type: '', order: '' };
/** A sole root starts open, unless it holds more than this. */
const MOST_OPENED_UNASKED = 2000;

/** It has parts for what its element owns only while it is expanded. */
class ModelPart extends TreePart {
  constructor(
    domain: EditDomain,
    record: DocumentRecord,
    private readonly listChildren: (owner: RecordId | undefined) => RowRecord[],
  ) {
    super(domain, record);
  }

  override get modelId(): RecordId | undefined {
    return this.model === TOP_LEVEL ? undefined : this.model.id;
  }

  override get name(): string {
    const { domain, model } = this;
    return hasRow(domain, model) ? rowTextOf(domain, model) : '';
  }

  override get hasChildren(): boolean {
    return this.domain.store.ownedBy(this.modelId).some((child) => hasRow(this.domain, child));
  }

  override get isSelectable(): boolean {
    return this.model !== TOP_LEVEL;
  }

  protected override modelChildren(): readonly DocumentRecord[] {
    return this.visual.isExpanded ? this.listChildren(this.modelId) : [];
  }
}

export interface ModelSearch extends ModelMatches {
  readonly query: string;
}

/** Shows the document's elements by their owners, whether they have views or not. */
export class ModelViewer extends TreeViewer {
  /** Asks whoever shows the tree to bring it to the front. */
  readonly wanted = new Emitter();
  /** While there is one, the tree has only its matches, their owners and their contents. */
  search: ModelSearch | undefined;
  /** The record whose name is being typed. */
  renaming: RecordId | undefined;

  /** What is open while there is no search. It outlasts the rows. */
  private readonly opened = new Set<RecordId>();
  /** During a search: for each owner of a match, the children that lead to one. */
  private readonly narrowed = new Map<RecordId | undefined, Set<RecordId>>();

  get isEmpty(): boolean {
    return !this.domain.store.ownedBy().some((record) => hasRow(this.domain, record));
  }

  /** The primary one comes last. */
  get selectedRecords(): RowRecord[] {
    return this.selection.parts
      .map(({ model }) => model)
      .filter((record) => record?.kind === 'element' || record?.kind === 'diagram');
  }

  get selectedElements(): ElementRecord[] {
    return this.selectedRecords.filter((record) => record.kind === 'element');
  }

  /** Starts afresh, for a document that has just been opened. */
  showDocument(): void {
    this.setContents(undefined);
    this.opened.clear();
    this.renaming = undefined;
    this.openSoleRoot();
    this.narrowTo(undefined);
  }

  /** A blank query brings back the whole tree, opened as far as what has been selected meanwhile. */
  find(query: string): void {
    const selected = this.selectedRecords.map(({ id }) => id);
    if (query.trim() !== '') {
      this.narrowTo({ query, ...searchModel(this.domain, query) });
      const best = this.registry.byModel(this.search?.ids[0]);
      this.revealed.emit(0);
      if (best) this.reveal(best);
    } else if (this.search) {
      this.narrowTo(undefined);
      if (selected.length > 0) this.selectRecords(selected);
    }
  }

  /** Opens their owners, selects their rows and brings the last into sight. */
  selectRecords(ids: readonly RecordId[]): void {
    const { store } = this.domain;
    const paths = ids.map((id) => [id, ...ancestorsOf(store, id)].reverse());
    if (this.search && ids.some((id) => !this.registry.byModel(id))) this.narrowTo(undefined);
    for (const owner of paths.flatMap((path) => path.slice(0, -1))) {
      const part = this.registry.byModel(owner);
      if (part instanceof TreePart) this.setExpanded(part, true);
    }
    // One that has no row is stood for by its owner.
    const listed = paths.map((path) => path.findLast((id) => this.registry.byModel(id)));
    this.selection.set(this.selectableParts(listed));
    this.wanted.emit();
    if (this.selection.primary) this.reveal(this.selection.primary);
  }

  setRenaming(id: RecordId | undefined): void {
    this.renaming = id;
    this.rowsChanged.emit();
  }

  /** Collapsing a part takes what is inside it out of the selection. */
  override setExpanded(part: TreePart, isExpanded: boolean): void {
    if (part.visual.isExpanded === isExpanded) return;
    part.visual.isExpanded = isExpanded;
    if (!this.search) this.opened[isExpanded ? 'add' : 'delete'](part.model.id);
    this.selection.batch(() => part.reconcileChildren());
    this.invalidateRows();
  }

  override createPart(record: DocumentRecord): EditPart {
    const part = new ModelPart(this.domain, record, this.childrenOf);
    const open = this.search ? this.narrowed : this.opened;
    part.visual.isExpanded = record === TOP_LEVEL || open.has(record.id);
    this.equip?.(part);
    return part;
  }

  /** To the tree, a record that gets or loses its row comes or goes. */
  override applyChanges(changes: readonly Change[]): void {
    const listed = (record: DocumentRecord | undefined): RowRecord | undefined =>
      hasRow(this.domain, record) ? record : undefined;
    const own = changes
      .filter(({ before, after }) => ['element', 'diagram'].includes((after ?? before)?.kind ?? ''))
      .map(({ id, before, after }) => ({ id, before: listed(before), after: listed(after) }));
    if (own.some(({ before, after }) => !before && after && !after.parent)) this.openSoleRoot();
    if (own.some(({ id, after }) => id === this.renaming && !after)) this.renaming = undefined;
    if (own.length > 0) super.applyChanges(own);
  }

  /** Lists the rows afresh, and keeps the selection. */
  relist(): void {
    const selected = this.selectedRecords.map(({ id }) => id);
    this.selection.batch(() => {
      this.setContents(undefined);
      this.root.addChild(this.createPart(TOP_LEVEL));
      if (selected.length > 0) this.selection.set(this.selectableParts(selected));
    });
    this.contentsChanged.emit();
  }

  private readonly childrenOf = (owner: RecordId | undefined): RowRecord[] => {
    const all = rowRecordsIn(this.domain, owner);
    const kept = this.narrowed.get(owner);
    return kept ? all.filter(({ id }) => kept.has(id)) : all;
  };

  /** It takes effect when the root gets its row. */
  private openSoleRoot(): void {
    const { domain, registry } = this;
    const [root, other] = rowRecordsIn(domain, undefined).filter(({ type }) => type !== RESOURCE);
    const isSmall = root && domain.store.ownedBy(root.id).length <= MOST_OPENED_UNASKED;
    if (isSmall && !other && !registry.byModel(root.id)) this.opened.add(root.id);
  }

  private narrowTo(search: ModelSearch | undefined): void {
    const { narrowed, domain } = this;
    this.search = search;
    narrowed.clear();
    if (search) narrowed.set(undefined, new Set());
    for (const match of search?.ids ?? []) {
      const path = [match, ...ancestorsOf(domain.store, match)];
      path.forEach((id, index) => {
        const owner = path[index + 1];
        narrowed.set(owner, (narrowed.get(owner) ?? new Set()).add(id));
      });
    }
    this.relist();
  }
}
