import {
  Editor,
  asShown,
  deriveDiagrams,
  fitNodes,
  labelSize,
  withFontsLoaded,
  type Command,
  type ImportLayout,
  type LayerDirection,
  type Notation,
  type TextMeasurer,
} from '@armature/core';
import type { Size } from '@armature/geometry';
import {
  find,
  set,
  type DiagramRecord,
  type DocumentRecord,
  type EdgeRecord,
  type NodeRecord,
  type RecordId,
  type Steps,
  type Store,
  type Transaction,
} from '@armature/model';
import { shapes } from '@armature/shapes';
import { uml } from '@armature/uml';

/** For a caller that cannot measure. It errs on the wide side. */
const ROUGH_MEASURER: TextMeasurer = { width: (text, { size }) => text.length * size * 0.6 };

const OVERHANG = 4;

/** What a node needs, with the text that it shows. */
export interface Measures extends Size {
  /** The height that its contents must keep clear of. */
  readonly header: number;
  readonly isPane: boolean;
}

export interface Margins {
  readonly left: number;
  readonly right: number;
}

/** An editor with no screen, in which diagrams are measured and laid out. */
export class Studio {
  private readonly editor: Editor;

  constructor(private readonly measurer: TextMeasurer = ROUGH_MEASURER) {
    this.editor = new Editor({ extensions: [shapes, uml], measurer });
  }

  get model(): Store {
    return this.editor.domain.store;
  }

  get notation(): Notation {
    return this.editor.domain.notation;
  }

  loading(records: readonly DocumentRecord[]): Steps {
    return this.editor.opening({ name: '', data: { records }, warnings: [] });
  }

  /** The sizes that the nodes among a diagram's records would have, or only the `wanted` ones. */
  sizesOf(
    records: readonly DocumentRecord[],
    wanted: readonly RecordId[] = records.map(({ id }) => id),
  ): Promise<Map<RecordId, Measures>> {
    const { domain } = this.editor;
    const { notation } = domain;
    return withFontsLoaded(this.measurer, () => {
      const sizes = new Map<RecordId, Measures>();
      this.model.rehearse((tx) => {
        this.create(tx, records);
        for (const id of wanted) {
          const node = find(tx, 'node', id);
          if (!node) continue;
          const { isPane = false } = notation.nodeType(node.type);
          const header = this.headerOf(asShown(domain, node, tx));
          sizes.set(id, { ...notation.sizeOf(node), header, isPane });
        }
      });
      return sizes;
    });
  }

  /** Adds a diagram with its views, each as large as it must be. */
  add(records: readonly DocumentRecord[]): void {
    this.model.transact('outside', (tx) => this.create(tx, records));
  }

  /** As `add`, for a diagram whose views follow from the model, after some changes to that. */
  async addDerived(diagram: DiagramRecord, prepare: (tx: Transaction) => void): Promise<void> {
    await withFontsLoaded(this.measurer, () => {
      this.model.transact('outside', (tx) => {
        prepare(tx);
        this.create(tx, [diagram]);
      });
    });
    if (this.model.viewsIn(diagram.id).length > 0) return;
    // A layout's throw is kept among this editor's faults, which nobody else sees.
    throw new Error(this.editor.domain.faults.all.at(-1)?.problems.at(-1) ?? 'it shows nothing');
  }

  async layOut(
    diagram: RecordId,
    layOut: ImportLayout,
    isReversed: (edge: EdgeRecord) => boolean,
    direction?: LayerDirection,
  ): Promise<void> {
    const { editor } = this;
    editor.showDiagram(diagram);
    const command = await withFontsLoaded(this.measurer, () =>
      layOut(editor.canvas, isReversed, direction),
    );
    this.execute(command);
  }

  /** The nodes are wider by their margins while `arrange` runs, and so have that room beside them afterwards. */
  async withMargins(
    margins: ReadonlyMap<RecordId, Margins>,
    arrange: () => Promise<void>,
  ): Promise<void> {
    this.widen(margins, 1);
    await arrange();
    this.widen(margins, -1);
  }

  private widen(margins: ReadonlyMap<RecordId, Margins>, sign: 1 | -1): void {
    const edits = [...margins].flatMap(([id, { left, right }]) => {
      const node = find(this.model, 'node', id);
      if (!node) return [];
      const { width } = this.notation.sizeOf(node);
      return set(id, { x: node.x - sign * left, width: width + sign * (left + right) });
    });
    if (edits.length > 0) this.execute(this.editor.domain.edit('Resize', edits));
  }

  private execute(command: Command): void {
    const { stack } = this.editor.domain;
    const outcome = stack.execute(command);
    if (outcome.status === 'failed') throw outcome.error;
    stack.flush();
  }

  private headerOf(shown: NodeRecord): number {
    const style = this.notation.styleOf(shown);
    if (style.verticalLabel) return 0;
    const { label } = shown;
    const text = label && !style.wrap ? labelSize(label, style, this.measurer).height : 0;
    // A label may reach a little past its header, into the padding of what lies beneath.
    return text > style.headerSize + OVERHANG ? Math.ceil(text) : style.headerSize;
  }

  private create(tx: Transaction, records: readonly DocumentRecord[]): void {
    for (const record of records) tx.create(record);
    fitNodes(this.editor.domain, tx, records);
    const diagrams = records.filter((record) => record.kind === 'diagram');
    deriveDiagrams(this.editor.domain, tx, diagrams);
  }
}
