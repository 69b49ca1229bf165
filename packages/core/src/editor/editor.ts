import {
  Emitter,
  ancestorsOf,
  blankDocument,
  diagramsOf,
  find,
  isView,
  type ChangeSet,
  type DocumentData,
  type DocumentExtras,
  type RecordId,
} from '@armature/model';
import { arranging } from '../arranging';
import { content } from '../content';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { edgePlacement } from '../diagram/edge-placement';
import type { View } from '../diagram/viewport';
import { withPrecedence, type Extension } from '../extension/facet';
import { keyboardEditing } from '../keyboard';
import { stockPolicies } from '../policies/stock';
import { lineActions } from '../routing/line-actions';
import { snapping } from '../snapping';
import { handleKey } from './actions';
import { EditDomain, advice, type DomainOptions } from './domain';
import { stockActions } from './stock-actions';

/** What every editor has. It ranks lowest, so that any extension can override it. */
const kernel: Extension = withPrecedence('lowest', [
  stockPolicies,
  stockActions,
  lineActions,
  keyboardEditing,
  arranging,
  content,
  // Its follow-up must see the sizes that those above have set.
  snapping,
  advice.of(edgePlacement),
]);

export interface OpenedDocument {
  /** For titles and saved files, without a file extension. */
  readonly name: string;
  readonly data: DocumentData;
  /** Whatever was skipped, repaired or approximated in reading it. */
  readonly warnings: readonly string[];
}

export function untitledDocument(): OpenedDocument {
  return { name: 'Untitled', data: blankDocument(), warnings: [] };
}

/** An edit domain with an open document and a canvas. Features are functions over this. */
export class Editor {
  readonly domain: EditDomain;
  readonly canvas: DiagramViewer;
  /** Fires when another document has been opened, and when the open one is renamed. */
  readonly documentChanged = new Emitter<'opened' | 'renamed'>();

  name = '';
  warnings: readonly string[] = [];

  private extras: DocumentExtras = {};
  private readonly views = new Map<RecordId, View>();

  constructor(options: DomainOptions) {
    this.domain = new EditDomain({ ...options, extensions: [options.extensions, kernel] });
    this.canvas = new DiagramViewer(this.domain);
    this.domain.keyHandler = (input) => handleKey(this, input);
    this.domain.store.subscribe((changeSet) => this.follow(changeSet));
    this.open(untitledDocument());
  }

  get diagramId(): RecordId | undefined {
    return this.canvas.contents?.modelId;
  }

  /** The document as it is now, with all that its file held besides. */
  get data(): DocumentData {
    return { ...this.extras, records: this.domain.store.records() };
  }

  /** Replaces the document, and forgets the undo history. */
  open({ name, data: { records, ...extras }, warnings }: OpenedDocument): void {
    this.domain.directEdit.close();
    this.domain.setTool();
    this.name = name;
    this.warnings = warnings;
    this.extras = extras;
    this.views.clear();
    this.domain.store.load(records);
    this.domain.stack.flush();
    this.showDiagram(diagramsOf(this.domain.store)[0]?.id);
    this.documentChanged.emit('opened');
  }

  rename(name: string): void {
    this.name = name;
    this.documentChanged.emit('renamed');
  }

  /** A diagram comes back as it was left. The first time, all of it is in view. */
  showDiagram(id: RecordId | undefined): void {
    const { canvas, domain, diagramId } = this;
    if (id === diagramId) return;
    domain.directEdit.close();
    domain.tool.interrupt();
    if (diagramId !== undefined) this.views.set(diagramId, canvas.viewport.view);
    canvas.setContents(id);
    const view = id === undefined ? undefined : this.views.get(id);
    if (view) canvas.viewport.set(view);
    else canvas.viewport.fit('all', 1);
  }

  /** Shows the diagram that an undo or redo has changed, so that none happens out of sight. */
  private follow({ origin, changes }: ChangeSet): void {
    if (origin === 'load') return;
    const { store } = this.domain;
    if (origin === 'undo' || origin === 'redo') {
      const touched = new Set(
        changes
          .map(({ before, after }) => after ?? before)
          .filter(isView)
          .flatMap(({ parent }) => [parent, ...ancestorsOf(store, parent)])
          .filter((id) => find(store, 'diagram', id)),
      );
      const [first] = touched;
      if (first !== undefined && !touched.has(this.diagramId ?? '')) this.showDiagram(first);
    }
    if (!this.canvas.contents) this.showDiagram(diagramsOf(store)[0]?.id);
  }
}
