import {
  Emitter,
  blankDocument,
  diagramsOf,
  find,
  finish,
  portion,
  type ChangeSet,
  type DiagramRecord,
  type DocumentData,
  type DocumentExtras,
  type Edit,
  type ElementRecord,
  type ModelReader,
  type RecordId,
  type Steps,
  type Unsubscribe,
  type ViewRecord,
} from '@armature/model';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { diagramsTouchedBy } from '../diagram/location';
import type { View } from '../diagram/viewport';
import { showElements, type ShowOptions } from '../elements/showing';
import type { ModelViewer } from '../explorer/model-viewer';
import { revealElement, selectElements } from '../explorer/revealing';
import type { Candidate, EditorHandle, PickRequest } from '../extension/editor-handle';
import type { Facet } from '../extension/facet';
import type { Provider, ProviderContext } from '../extension/providers';
import { withVersions } from '../extension/versions';
import { typeOrHandleKey } from '../keyboard/typing-over';
import { Palette } from '../palette/palette';
import { fitted } from '../structure/fitting';
import { openLong, showLong } from '../timing/long-jobs';
import type { Viewer } from '../viewers/viewer';
import { addDiagram, type NewDiagramOptions } from './diagram-types';
import { EditDomain, type DomainOptions } from './domain';
import { kernel } from './kernel';
import { libraries, type Library, type Shelf } from './libraries';
import { renewPartsOnReconfiguring } from './renewal';

/** The diagrams of a document with more records than this get their parts in steps. */
const MOST_SHOWN_AT_ONCE = 2000;

export interface OpenedDocument {
  /** For titles and saved files, without a file extension. */
  readonly name: string;
  readonly data: DocumentData;
  /** The id of the reader that it came through, if any. */
  readonly format?: string | undefined;
  /** Whatever was skipped, repaired or approximated in reading it. */
  readonly warnings: readonly string[];
  /** Whether the file was damaged, so that saving over it might lose what could not be read. */
  readonly isRepaired?: boolean | undefined;
  /** Those of the warnings that tell of that damage. */
  readonly repairs?: readonly string[] | undefined;
}

export function untitledDocument(): OpenedDocument {
  return { name: 'Untitled', data: blankDocument(), warnings: [] };
}

/** An edit domain with an open document and a canvas. Features are functions over this. */
export class Editor implements EditorHandle {
  readonly domain: EditDomain;
  readonly canvas: DiagramViewer;
  readonly palette: Palette;
  /** Fires when another document has been opened, and when the open one is renamed. */
  readonly documentChanged = new Emitter<'opened' | 'renamed'>();
  /** Fires for the canvas's selection, and for the explorer's. */
  readonly selectionChanged = new Emitter();

  /** The tree of the document's elements, where one is attached. */
  explorer: ModelViewer | undefined;
  /** The other viewers that show whatever diagram the canvas does. */
  readonly companions = new Set<Viewer>();

  /** Shows a document that a script has opened. A page that keeps documents puts its own way here. */
  adopt = (opened: OpenedDocument): Promise<void> => openLong(this, opened);
  /** Set by whoever can put a choice to the user. */
  picker: EditorHandle['pick'] | undefined;
  /** Set by whoever keeps the user's documents. */
  shelf: Shelf | undefined;

  name = '';
  warnings: readonly string[] = [];
  /** Those of the warnings that tell of damage to the file. */
  repairs: readonly string[] = [];
  /** What the document's file holds beside its records. */
  extras: DocumentExtras = {};

  private readonly views = new Map<RecordId, View>();

  constructor(options: DomainOptions) {
    this.domain = new EditDomain({ ...options, extensions: [options.extensions, kernel] });
    this.canvas = new DiagramViewer(this.domain);
    this.palette = new Palette(this);
    this.canvas.selection.changed.subscribe(() => this.selectionChanged.emit());
    this.selectionChanged.subscribe(() => this.canvas.viewport.settle());
    this.domain.diagramWanted.subscribe((id) => void showLong(this, id));
    this.domain.keyHandler = (input) => typeOrHandleKey(this, input);
    this.domain.store.subscribe((changeSet) => this.follow(changeSet));
    renewPartsOnReconfiguring(this);
    this.open(untitledDocument());
  }

  get diagramId(): RecordId | undefined {
    return this.canvas.contents?.modelId;
  }

  get model(): ModelReader {
    return this.domain.store;
  }

  get diagram(): DiagramRecord | undefined {
    return find(this.model, 'diagram', this.diagramId);
  }

  /** Of the canvas and the explorer, only one has a selection at a time. */
  get currentViewer(): Viewer {
    return this.explorer?.selection.primary ? this.explorer : this.canvas;
  }

  get selectedViews(): ViewRecord[] {
    return this.canvas.selectedViews.map(({ model }) => model);
  }

  get selectedElements(): ElementRecord[] {
    if (this.explorer?.selection.primary) return this.explorer.selectedElements;
    const ids = new Set(this.selectedViews.map(({ element }) => element));
    return [...ids].flatMap((id) => find(this.model, 'element', id) ?? []);
  }

  /** The document as it is now, with all that its file held besides. */
  get data(): DocumentData {
    const { config, store } = this.domain;
    return withVersions(config, { ...this.extras, records: store.records() });
  }

  select(ids: readonly RecordId[]): void {
    this.canvas.selection.set(this.canvas.selectableParts(ids));
  }

  selectElements(ids: readonly RecordId[]): void {
    selectElements(this, ids);
  }

  showElements(ids: readonly RecordId[], options?: ShowOptions): RecordId[] {
    const { canvas } = this;
    const views = showElements(canvas, ids, options);
    if (views.length > 0) this.select(views);
    if (views.length > 0 && canvas.selection.primary) canvas.reveal(canvas.selection.primary);
    return views;
  }

  reveal(element: RecordId): void {
    revealElement(this, element);
  }

  addDiagram(type: string, options?: NewDiagramOptions): Promise<RecordId | undefined> {
    return addDiagram(this, type, options);
  }

  async pick<C extends Candidate>(request: PickRequest<C>): Promise<C | undefined> {
    return this.picker?.(request);
  }

  async libraries(elementType: string): Promise<Library[]> {
    const stored = (await this.shelf?.having(elementType)) ?? [];
    return [...stored, ...this.domain.config.distinct(libraries)];
  }

  async chooseLibrary(): Promise<Library | undefined> {
    return this.shelf?.choose();
  }

  inform(message: string, details?: readonly string[]): void {
    this.domain.notices.emit({ tone: 'info', message, details });
  }

  edit(label: string, edits: readonly Edit[]): boolean {
    return this.domain.execute(this.domain.edit(label, edits)).status === 'done';
  }

  refuse(reason: string): void {
    this.domain.announceRefusal(reason);
  }

  register<P extends Provider>(service: Facet<P>, provider: P): Unsubscribe {
    return this.domain.providers.register(service, provider);
  }

  /** What providers are told about the open diagram, or about one of its views. */
  contextOf(view?: ViewRecord): ProviderContext {
    return this.canvas.contextOf(view);
  }

  /** Replaces the document, and forgets the undo history. */
  open(opened: OpenedDocument): void {
    this.replaceDocument(opened, finish(this.preparing(opened)));
    this.showDiagram(diagramsOf(this.domain.store)[0]?.id);
    this.documentChanged.emit('opened');
  }

  /** As `open`, in steps. `beforeSwap` is called at the last moment that the old document is there. */
  *opening(opened: OpenedDocument, beforeSwap?: () => void): Steps {
    const { domain } = this;
    this.stopEditing();
    const swap = yield* portion(this.preparing(opened), 0, 0.15);
    if (this.isLarge) {
      for (const viewer of this.viewers) yield* portion(viewer.emptying(), 0.15, 0.15);
    }
    beforeSwap?.();
    this.replaceDocument(opened, swap);
    yield* portion(this.showing(diagramsOf(domain.store)[0]?.id), 0.15, 1);
    this.documentChanged.emit('opened');
  }

  /** The document, its undo history, the view and the selection stay. */
  setReadOnly(isReadOnly: boolean): void {
    const { domain, canvas } = this;
    if (isReadOnly === domain.isReadOnly) return;
    const selected = this.selectedViews.map(({ id }) => id);
    this.stopEditing();
    domain.isReadOnly = isReadOnly;
    // Which policies a part has depends on it.
    canvas.setContents(this.diagramId);
    this.select(selected);
    // No facet has changed, but all that shows actions or fields looks at them again on this.
    domain.config.changed.emit(new Set());
  }

  rename(name: string): void {
    this.name = name;
    this.documentChanged.emit('renamed');
  }

  /** A diagram comes back as it was left. The first time, all of it is in view. */
  showDiagram(id: RecordId | undefined): void {
    if (id === this.diagramId || this.domain.work.isPaused) return;
    this.leaveDiagram();
    this.canvas.setContents(id);
    this.returnToView();
  }

  /** As `showDiagram`, in steps. */
  *showing(id: RecordId | undefined): Steps {
    if (id === undefined || id === this.diagramId || !this.isLarge) return this.showDiagram(id);
    this.leaveDiagram();
    const { viewers } = this;
    const share = 0.6 / viewers.length;
    for (const [index, viewer] of viewers.entries()) {
      yield* portion(viewer.settingContents(id), index * share, (index + 1) * share);
    }
    yield* portion(this.canvas.scene.settling(), 0.6, 1);
    this.returnToView();
  }

  /** The canvas comes last, so that the others are ready when it tells of its new contents. */
  private get viewers(): Viewer[] {
    return [...this.companions, this.canvas];
  }

  private get isLarge(): boolean {
    return this.domain.store.size > MOST_SHOWN_AT_ONCE;
  }

  private *preparing({ data }: OpenedDocument): Steps<() => void> {
    const records = yield* portion(fitted(this.domain, data.records), 0, 0);
    return yield* this.domain.store.preparing(records);
  }

  private stopEditing(): void {
    this.domain.directEdit.close();
    this.domain.setTool();
  }

  private replaceDocument(opened: OpenedDocument, swap: () => void): void {
    const { name, data, warnings, repairs = [] } = opened;
    const { records: _, ...extras } = data;
    this.stopEditing();
    this.name = name;
    this.warnings = warnings;
    this.repairs = repairs;
    this.extras = extras;
    this.views.clear();
    swap();
    this.domain.stack.flush();
  }

  private leaveDiagram(): void {
    const { canvas, domain, diagramId } = this;
    domain.directEdit.close();
    domain.tool.interrupt();
    if (diagramId !== undefined) this.views.set(diagramId, canvas.viewport.view);
  }

  private returnToView(): void {
    const view = this.views.get(this.diagramId ?? '');
    if (view) this.canvas.viewport.set(view);
    else this.canvas.viewport.fitAtFirst();
  }

  /** Shows the diagram that an undo or redo has changed, so that none happens out of sight. */
  private follow({ origin, changes }: ChangeSet): void {
    if (origin !== 'outside') this.canvas.viewport.settle();
    if (origin === 'load') return;
    const { store } = this.domain;
    if (origin === 'undo' || origin === 'redo') {
      const touched = diagramsTouchedBy(store, changes);
      const [first] = touched;
      if (first !== undefined && !touched.has(this.diagramId ?? '')) this.showDiagram(first);
    }
    if (!this.canvas.contents) this.showDiagram(diagramsOf(store)[0]?.id);
  }
}
