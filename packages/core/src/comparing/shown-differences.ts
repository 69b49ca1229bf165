import { add, inflate, intersects } from '@armature/geometry';
import { Emitter, find, type DocumentData, type RecordId, type Unsubscribe } from '@armature/model';
import { DiagramViewer } from '../diagram/diagram-viewer';
import { diagramHolding } from '../diagram/location';
import { ViewPart } from '../diagram/view-part';
import type { Editor } from '../editor/editor';
import { subtreeOf } from '../parts/ancestry';
import { inPaintOrder } from '../scene/paint-order';
import type { Feedback } from '../viewers/feedback';
import { Comparison } from './comparison';
import type { Difference } from './difference';
import { marksOn, viewsFor, type DifferenceMark } from './marks';
import { MOST_MARKS, placeMark, type PlacedMark } from './placing';
import { revealRecord } from './revealing';

const SLOT = { role: 'comparison', side: 'source', kind: 'ghosts' } as const;
/** Ghosts are painted on every frame, so there is a limit to them. */
const MOST_GHOSTS = 1500;
/** In milliseconds. They are chosen again once the document and the view have been still for so long. */
const PAUSE = 60;
/** In screen pixels. Those this far out of view are chosen too, ready for a pan. */
const REACH = 300;

/** A comparison as an editor shows it. It draws the ghosts of what was removed, and places the marks. */
export class ShownDifferences {
  readonly changed = new Emitter();
  differences: readonly Difference[] = [];
  /** Those in sight on the open diagram. */
  marks: readonly PlacedMark[] = [];
  /** The ghost that was last asked for. Unlike a view, it cannot be selected. */
  revealed: RecordId | undefined;

  private readonly comparison: Comparison;
  /** Draws the former version of the open diagram. */
  private readonly formerCanvas: DiagramViewer;
  private onDiagram: readonly DifferenceMark[] | undefined;
  private cancelUpdate: (() => void) | undefined;
  private readonly stops: Unsubscribe[];

  constructor(
    private readonly editor: Editor,
    former: DocumentData,
  ) {
    const { canvas, domain } = editor;
    this.comparison = new Comparison(domain, former);
    this.formerCanvas = new DiagramViewer(this.comparison.former.domain);
    const startAfresh = (): void => {
      this.onDiagram = undefined;
      this.updateSoon();
    };
    this.stops = [
      this.comparison.follow(),
      domain.store.subscribe(startAfresh),
      canvas.contentsChanged.subscribe(() => {
        this.show([]);
        startAfresh();
      }),
      canvas.viewport.changed.subscribe(() => this.updateSoon()),
      canvas.scene.damaged.subscribe(() => this.updateSoon()),
    ];
    this.update();
  }

  /** Brings a difference into sight. What was on a diagram that is gone cannot be. */
  reveal({ id }: Difference): void {
    const { editor, comparison } = this;
    const { former, latter } = comparison;
    const views = latter.get(id) ? [] : viewsFor(former, id);
    const diagramOf = (view: { id: RecordId }): RecordId => diagramHolding(former.model, view.id);
    const shown = views.filter((view) => find(editor.model, 'diagram', diagramOf(view)));
    const view = shown.find((one) => diagramOf(one) === editor.diagramId) ?? shown[0];
    this.revealed = view?.id;
    if (!view || latter.get(view.id)) {
      revealRecord(editor, view?.id ?? id);
    } else {
      editor.showDiagram(diagramOf(view));
      editor.select([]);
      this.showFormer(diagramOf(view));
      const ghost = placeMark(
        { kind: 'removed', view: view.id, isMoved: false },
        this.formerCanvas,
        editor.canvas,
      );
      if (ghost) editor.canvas.viewport.reveal(ghost.box);
    }
    this.update();
  }

  dispose(): void {
    this.cancelUpdate?.();
    for (const stop of this.stops) stop();
    this.editor.canvas.feedback.erase(this);
    this.formerCanvas.dispose();
  }

  private updateSoon(): void {
    this.cancelUpdate?.();
    this.cancelUpdate = this.editor.domain.clock.after(PAUSE, () => this.update());
  }

  private update(): void {
    const { canvas, domain, diagramId } = this.editor;
    if (domain.work.isPaused) return this.updateSoon();
    this.differences = this.comparison.differences;
    this.onDiagram ??= diagramId === undefined ? [] : marksOn(this.comparison, diagramId);
    if (this.onDiagram.some(({ kind, isMoved }) => kind === 'removed' || isMoved))
      this.showFormer(diagramId);
    canvas.scene.settle();
    const region = inflate(canvas.viewport.visible, REACH / canvas.viewport.zoom);
    const placed = this.onDiagram.flatMap(
      (mark) => placeMark(mark, this.formerCanvas, canvas) ?? [],
    );
    const isInSight = ({ box, formerBox = box }: PlacedMark): boolean =>
      intersects(box, region) || intersects(formerBox, region);
    this.show(placed.filter(isInSight).slice(0, MOST_MARKS));
  }

  private showFormer(diagram: RecordId | undefined): void {
    const { formerCanvas } = this;
    const id = find(this.comparison.former.model, 'diagram', diagram)?.id;
    if (formerCanvas.contents?.modelId !== id) formerCanvas.setContents(id);
    formerCanvas.scene.settle();
  }

  private show(marks: readonly PlacedMark[]): void {
    this.marks = marks;
    const ghosts = marks
      .filter(({ kind }) => kind === 'removed')
      .flatMap((mark) => this.ghostsOf(mark));
    this.editor.canvas.feedback.show(this, SLOT, ghosts.slice(0, MOST_GHOSTS));
    this.changed.emit();
  }

  /** With all that went with it. Its lines have marks of their own. */
  private ghostsOf({ part, shift }: PlacedMark): Feedback[] {
    const isAlong = (one: ViewPart): boolean =>
      one === part || (one.model.kind !== 'edge' && !this.editor.model.get(one.id));
    const parts = [...subtreeOf(part)].filter((one) => one instanceof ViewPart);
    const visuals = parts
      .filter((one) => isAlong(one) && !one.isHidden)
      .map(({ visual }) => visual);
    return inPaintOrder(visuals).map(({ figure, origin }) => ({
      kind: 'ghost',
      figure,
      origin: add(origin, shift),
    }));
  }
}
