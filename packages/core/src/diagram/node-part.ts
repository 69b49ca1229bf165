import {
  ORIGIN,
  about,
  add,
  centerOf,
  cornersOf,
  outlineContains,
  outlinePath,
  pointIn,
  polygonPath,
  rectAt,
  rotation,
  subtract,
  transformPoint,
  translateOutline,
  translateRect,
  union,
  type Outline,
  type Path,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import { isBorderItem, type DocumentRecord, type NodeRecord, type RecordId } from '@armature/model';
import { extentOf } from '../figures/extent';
import { group, type Figure } from '../figures/figure';
import type { LabelFrame } from '../figures/label-figure';
import { largestSizeIn } from '../figures/label-gauge';
import type { Drawing } from '../scene/visual';
import { borderPoint, placeOnBorder } from '../structure/border-geometry';
import type { Body } from './body';
import { arrange } from './lining-up';
import type { NodeType } from './types';
import { ViewPart, type Hit } from './view-part';

export class NodePart extends ViewPart<NodeRecord> {
  private cachedBounds: Rect | undefined;
  private cachedBody: Body | undefined;
  /** The children's places, where it is not their own coordinates that say. */
  private cachedSlots: Map<NodePart, Rect> | undefined;

  get type(): NodeType {
    return this.domain.notation.nodeType(this.model.type);
  }

  /** Whether other shapes can be dropped in. Any node can have children. */
  get isContainer(): boolean {
    return this.model.container ?? this.type.isContainer ?? false;
  }

  /** A container that shows what it holds. */
  get isOpenContainer(): boolean {
    return this.isContainer && !this.isCollapsed;
  }

  override get isCollapsed(): boolean {
    return this.model.collapsed ?? false;
  }

  get parentNode(): NodePart | undefined {
    return this.parent instanceof NodePart ? this.parent : undefined;
  }

  get childNodes(): NodePart[] {
    return this.children.filter((child) => child instanceof NodePart);
  }

  get borderItems(): NodePart[] {
    return this.childNodes.filter((node) => node.isBorderItem);
  }

  /** The child nodes that are not on its border. */
  get innerNodes(): NodePart[] {
    return this.childNodes.filter((node) => !node.isBorderItem);
  }

  /** As shown, before any rotation. */
  get bounds(): Rect {
    if (this.cachedBounds) return this.cachedBounds;
    const { parentView } = this;
    const local = this.localBounds(this.record);
    return (this.cachedBounds = parentView ? translateRect(local, parentView.bounds) : local);
  }

  /** As stored, whatever a gesture previews. Commands are worked out from this. */
  get restingBounds(): Rect {
    return translateRect(this.localBounds(this.model), this.parentNode?.restingBounds ?? ORIGIN);
  }

  override get figureOrigin(): Point {
    return this.bounds;
  }

  get outline(): Outline {
    return translateOutline(this.body.outline, this.bounds);
  }

  get silhouette(): Path {
    return outlinePath(this.outline);
  }

  /** The node's box, turned with the node. */
  get frame(): Path {
    return polygonPath(
      cornersOf({ x: 0, y: 0, width: 1, height: 1 }).map((at) => this.pointAt(at)),
    );
  }

  get labelFrame(): LabelFrame {
    return this.body.labelFrame;
  }

  override get extraKeys(): readonly RecordId[] {
    const { asset } = this.model;
    return asset === undefined ? super.extraKeys : [...super.extraKeys, asset];
  }

  /** The point at the given fractions of the node's box, turned with the node. */
  pointAt(fractions: Point): Point {
    const point = pointIn(this.bounds, fractions);
    const degrees = this.record.rotation;
    return degrees ? transformPoint(about(centerOf(this.bounds), rotation(degrees)), point) : point;
  }

  draw(): Drawing | undefined {
    if (this.isHidden) return undefined;
    const { figure } = this.body;
    const label = this.drawLabel();
    return { figure: label ? group([figure, label]) : figure, origin: this.bounds };
  }

  override measure(): Rect | undefined {
    if (this.isHidden) return undefined;
    const { extent, labelFrame, labelRoom } = this.body;
    const { label } = this.record;
    const { gauge } = this.domain.notation;
    const staysInside =
      !label || (labelRoom && gauge.surelyFits(label, labelFrame.style, labelRoom));
    const ink = staysInside ? undefined : extentOf(this.visual.figure);
    return translateRect(ink ? union(extent, ink) : extent, this.bounds);
  }

  override sketch(least: number): Figure | undefined {
    const { style, body } = this;
    const { label } = this.record;
    if (!label) return body.figure;
    const isOnlyText = style.fill === 'none' && style.stroke === 'none';
    return isOnlyText || largestSizeIn(label, style) >= least ? undefined : body.figure;
  }

  override hit(point: Point, tolerance: number): Hit {
    return (
      super.hit(point, tolerance) ?? (outlineContains(this.outline, point) ? 'hollow' : undefined)
    );
  }

  /** Which policies a node has depends on whether it is a container, or a border item. */
  override canShow(record: DocumentRecord): record is NodeRecord {
    return (
      super.canShow(record) &&
      record.container === this.model.container &&
      isBorderItem(record) === this.isBorderItem
    );
  }

  override detach(): void {
    this.canvas.routing.nodeChanged(this.id);
    super.detach();
  }

  protected override invalidateWithin(): void {
    this.cachedBounds = undefined;
    this.cachedBody = undefined;
    this.cachedSlots = undefined;
    this.canvas.routing.nodeChanged(this.id);
    super.invalidateWithin();
  }

  protected override refreshVisual(): void {
    const { hidden } = this.model;
    super.refreshVisual();
    // A list may show that some of its rows are hidden.
    if (hidden !== this.model.hidden) this.parentNode?.childrenReordered();
    // In an ordered layout or on a border, one child's size or place moves the others.
    if (this.parentNode?.cachedSlots) this.parentNode.invalidateWithin();
  }

  protected override childrenReordered(): void {
    // Lines keep clear of the title of a node only while it has children.
    this.canvas.routing.nodeChanged(this.id);
    if (this.cachedSlots) return this.invalidateWithin();
    // A type that looks at the model may draw an empty node differently.
    if (this.cachedBody?.isShared !== false) return;
    this.cachedBody = undefined;
    this.canvas.scene.invalidate(this.visual);
  }

  private get body(): Body {
    const { notation, store } = this.domain;
    return (this.cachedBody ??= notation.bodies.of(this.record, this.bounds, this.style, store));
  }

  private localBounds(record: NodeRecord): Rect {
    const { parentNode, model } = this;
    const slot = parentNode?.slotOf(this);
    if (!parentNode || !slot) return rectAt(record, this.domain.notation.sizeOf(record));
    if (!record.onBorder) {
      // A drag previews a change of position, which takes the node that far out of its slot.
      return rectAt(add(slot, subtract(record, model)), slot);
    }
    if (record.onBorder === model.onBorder) return slot;
    const frame = parentNode.bounds;
    return placeOnBorder(frame, borderPoint(record.onBorder, frame), slot, []);
  }

  protected slotOf(child: NodePart): Rect | undefined {
    if (!this.type.layout && !child.isBorderItem) return undefined;
    return (this.cachedSlots ??= this.slots()).get(child);
  }

  private slots(): Map<NodePart, Rect> {
    const { bounds, type, domain } = this;
    const sizeOf = ({ model }: NodePart): Size => domain.notation.sizeOf(model);
    const shown = this.childNodes.filter(({ model }) => !model.hidden);
    const slots = new Map<NodePart, Rect>();
    for (const item of shown) {
      const { onBorder } = item.model;
      const wish = onBorder && borderPoint(onBorder, bounds);
      if (wish) slots.set(item, placeOnBorder(bounds, wish, sizeOf(item), [...slots.values()]));
    }
    if (!type.layout) return slots;
    const rows = shown.filter((node) => !node.isBorderItem);
    const places = arrange(rows.map(sizeOf), type.layout, bounds.width);
    rows.forEach((row, index) => slots.set(row, places[index] ?? bounds));
    return slots;
  }
}
