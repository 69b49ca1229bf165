import {
  ORIGIN,
  subtract,
  translateRect,
  type Path,
  type Point,
  type Rect,
} from '@armature/geometry';
import {
  edgesAt,
  find,
  isBorderItem,
  withFields,
  type LayerRecord,
  type RecordId,
  type ResolvedStyle,
  type ViewRecord,
} from '@armature/model';
import { lockRefusal } from '../arranging/lock-refusal';
import { present, type Presented } from '../elements/presentation';
import { extentOf } from '../figures/extent';
import type { Figure } from '../figures/figure';
import { hitsFigure } from '../figures/hit';
import { labelFigure, type LabelFrame } from '../figures/label-figure';
import { EditPart } from '../parts/edit-part';
import type { Request } from '../parts/requests';
import { Visual, type Drawing } from '../scene/visual';
import type { DiagramViewer } from './diagram-viewer';

/** `hollow` is inside a shape's outline but on none of its ink. */
export type Hit = 'solid' | 'hollow' | undefined;

const NO_KEYS: readonly RecordId[] = [];

/** The part of a node, connection or label on a canvas. Its geometry is in diagram coordinates. */
export abstract class ViewPart<Model extends ViewRecord = ViewRecord> extends EditPart<Model> {
  readonly visual: Visual = new Visual(this);

  /** Until its first refresh, which follows at once, what it was made with still holds. */
  private isNew = true;
  private cachedStyle: ResolvedStyle | undefined;
  private cachedRecord: Model | undefined;
  private presented: (Presented<Model> & { readonly stored: Model }) | undefined;

  constructor(
    readonly canvas: DiagramViewer,
    model: Model,
  ) {
    super(canvas.domain, model);
    this.present();
  }

  abstract get bounds(): Rect;
  /** The line that selection and hover feedback trace. */
  abstract get silhouette(): Path;
  /** In the coordinates of the part's figure. */
  abstract get labelFrame(): LabelFrame;
  /** Nothing while the part is hidden. */
  abstract draw(): Drawing | undefined;

  get id(): RecordId {
    return this.model.id;
  }

  /** Unlike `model`, it lacks any label that comes from the view's element. */
  get stored(): Model {
    return this.presented?.stored ?? this.model;
  }

  /** What it shows of its element, if it has one. */
  get presentation(): Presented<Model> | undefined {
    return this.presented;
  }

  /** The record as it is shown: the stored one, under any preview. */
  get record(): Model {
    if (this.cachedRecord) return this.cachedRecord;
    const preview = this.canvas.feedback.previewOf(this.id);
    return (this.cachedRecord = preview ? withFields(this.model, preview.fields) : this.model);
  }

  get style(): ResolvedStyle {
    if (this.cachedStyle) return this.cachedStyle;
    const { record, presented } = this;
    const styled = presented?.style ? withFields(record, { style: presented.style }) : record;
    return (this.cachedStyle = this.domain.notation.styleOf(styled));
  }

  get parentView(): ViewPart | undefined {
    return this.parent instanceof ViewPart ? this.parent : undefined;
  }

  get depth(): number {
    return (this.parentView?.depth ?? 0) + 1;
  }

  /** The point that the record's own coordinates are measured from. */
  get parentOrigin(): Point {
    return this.parentView?.bounds ?? ORIGIN;
  }

  /** Where the figure's origin lies in the diagram. */
  get figureOrigin(): Point {
    return ORIGIN;
  }

  get isCollapsed(): boolean {
    return false;
  }

  /** A border item is a part of its node: it is not banded, turned or folded away by itself. */
  get isBorderItem(): boolean {
    return isBorderItem(this.model);
  }

  /** Whether its parent is collapsed over it. */
  get isFoldedIn(): boolean {
    return this.parentView?.isCollapsed === true && !this.isBorderItem;
  }

  get isHidden(): boolean {
    const { model, parentView } = this;
    if (model.hidden || (model.layer !== undefined && this.layer?.hidden)) return true;
    return parentView !== undefined && (this.isFoldedIn || parentView.isHidden);
  }

  /** Whether it is locked itself, by its layer or by what it lies in. */
  get isLocked(): boolean {
    const { model, parentView } = this;
    if (model.locked || this.layer?.locked) return true;
    return parentView?.isLocked ?? false;
  }

  /** Whether a gesture is moving this part, directly or by what it belongs to. */
  get isLifted(): boolean {
    const preview = this.canvas.feedback.previewOf(this.id);
    return (preview !== undefined && !preview.inPlace) || (this.parentView?.isLifted ?? false);
  }

  /** Whether a large drag has taken it out of the scene, to show it elsewhere as it is. */
  get isCarried(): boolean {
    return this.canvas.carrier.holds(this);
  }

  override get isSelectable(): boolean {
    return !this.isHidden && !this.isOnLockedLayer;
  }

  private get layer(): LayerRecord | undefined {
    const { layer } = this.model;
    return layer === undefined ? undefined : find(this.domain.store, 'layer', layer);
  }

  private get isOnLockedLayer(): boolean {
    if (this.layer?.locked) return true;
    return this.parentView?.isOnLockedLayer ?? false;
  }

  override get extraKeys(): readonly RecordId[] {
    const { layer } = this.model;
    const keys = this.presented?.keys ?? NO_KEYS;
    return layer === undefined ? keys : [...keys, layer];
  }

  /** The parts of the connections that start here, then of those that end here. */
  get connections(): ViewPart[] {
    const edges = edgesAt(this.domain.store, this.id);
    const outgoing = edges.filter((edge) => edge.source === this.id);
    const incoming = edges.filter((edge) => edge.source !== this.id);
    return [...outgoing, ...incoming].flatMap((edge) => this.canvas.viewPart(edge.id) ?? []);
  }

  /** The box round all that `draw` gives. Subclasses find it without drawing, where they can. */
  measure(): Rect | undefined {
    const ink = this.isHidden ? undefined : extentOf(this.visual.figure);
    return ink && translateRect(ink, this.figureOrigin);
  }

  /**
   * A figure that is cheaper to make and to paint than that of `draw`, and lacks only what is
   * smaller than `least`. Nothing if there is none.
   */
  sketch(_least: number): Figure | undefined {
    return undefined;
  }

  /** False only where it is sure to have no ink in a region that its box meets. */
  mayShowIn(_region: Rect): boolean {
    return true;
  }

  hit(point: Point, tolerance: number): Hit {
    const { figure, origin } = this.visual;
    return hitsFigure(figure, subtract(point, origin), tolerance) ? 'solid' : undefined;
  }

  isOnLabel(point: Point): boolean {
    const label = this.drawLabel();
    return label !== undefined && hitsFigure(label, subtract(point, this.figureOrigin), 0);
  }

  /** A locked view opens no editor, since nothing typed there could be kept. */
  override perform(request: Request): void {
    const opensEditor = request.kind === 'open' || request.kind === 'directEdit';
    if (!opensEditor || !this.isLocked || this.domain.isReadOnly) return super.perform(request);
    this.domain.announceRefusal(lockRefusal(this.domain.store, this.id));
  }

  /** Forgets this part's geometry, and that of all that hangs on it. Nothing is worked out yet. */
  invalidate(): void {
    this.invalidateWithin();
    this.refreshConnections();
  }

  override detach(): void {
    super.detach();
    this.canvas.scene.invalidate(this.visual);
  }

  /** In the coordinates of the part's figure. Nothing if the label is blank. */
  protected drawLabel(): Figure | undefined {
    const { label } = this.record;
    return label ? labelFigure(label, this.labelFrame, this.domain.notation.measurer) : undefined;
  }

  /** Subclasses extend this to drop what they have cached. */
  protected invalidateWithin(): void {
    this.cachedStyle = undefined;
    this.cachedRecord = undefined;
    if (!this.viewer) return;
    this.canvas.scene.invalidate(this.visual);
    if (this.children.length === 0) return;
    for (const child of this.children) {
      if (child instanceof ViewPart) child.invalidate();
    }
  }

  protected override modelChildren(): readonly ViewRecord[] {
    return this.domain.store.viewsIn(this.id);
  }

  protected override refreshVisual(): void {
    if (!this.isNew) {
      this.model = this.stored;
      super.refreshVisual();
      this.present();
    }
    this.isNew = false;
    this.invalidateWithin();
  }

  protected override refreshConnections(): void {
    if (!this.canvas.routing.hasRoutes) return;
    for (const { id, kind } of this.domain.store.referrersOf(this.id)) {
      if (kind === 'edge') this.canvas.viewPart(id)?.invalidate();
    }
  }

  private present(): void {
    const stored = this.model;
    const presented = present(this.domain, stored);
    this.presented = presented && { ...presented, stored };
    if (presented) this.model = presented.view;
  }
}
