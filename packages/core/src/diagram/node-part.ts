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
  transformOutline,
  transformPoint,
  translateRect,
  translation,
  type Outline,
  type Path,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { DocumentRecord, NodeRecord, RecordId } from '@armature/model';
import type { LabelFrame } from '../figures/label-figure';
import { NodeLook } from './node-look';
import { arrange } from './ordered-layout';
import type { Drawing } from './scene';
import type { NodeType } from './types';
import { ViewPart, type Hit } from './view-part';

export class NodePart extends ViewPart<NodeRecord> {
  private cachedBounds: Rect | undefined;
  /** The children's places, where the type has an ordered layout. */
  private cachedSlots: Map<NodePart, Rect> | undefined;

  get type(): NodeType {
    return this.domain.notation.nodeType(this.model.type);
  }

  /** Whether other shapes can be dropped in. Any node can have children. */
  get isContainer(): boolean {
    return this.model.container ?? this.type.isContainer ?? false;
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

  /** As shown, before any rotation. */
  get bounds(): Rect {
    return (this.cachedBounds ??= translateRect(this.localBounds(this.record), this.parentOrigin));
  }

  /** As stored, whatever a gesture previews. Commands are worked out from this. */
  get restingBounds(): Rect {
    return translateRect(this.localBounds(this.model), this.parentNode?.restingBounds ?? ORIGIN);
  }

  override get figureOrigin(): Point {
    return this.bounds;
  }

  get outline(): Outline {
    return transformOutline(this.look().outline(), translation(this.bounds));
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
    return this.look().labelFrame();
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
    const look = this.look();
    const footprint = translateRect(look.outline().bounds, this.bounds);
    return { figure: look.figure(), origin: this.bounds, footprint };
  }

  override hit(point: Point, tolerance: number): Hit {
    return (
      super.hit(point, tolerance) ?? (outlineContains(this.outline, point) ? 'hollow' : undefined)
    );
  }

  /** Which policies a node has depends on whether it is a container. */
  override canShow(record: DocumentRecord): record is NodeRecord {
    return super.canShow(record) && record.container === this.model.container;
  }

  override detach(): void {
    this.canvas.routing.nodeChanged(this.id);
    super.detach();
  }

  protected override invalidateWithin(): void {
    this.cachedBounds = undefined;
    this.cachedSlots = undefined;
    this.canvas.routing.nodeChanged(this.id);
    super.invalidateWithin();
  }

  protected override refreshVisual(): void {
    super.refreshVisual();
    this.parentNode?.childrenReordered();
  }

  /** In an ordered layout, one child's size or place moves the others. */
  protected override childrenReordered(): void {
    if (this.cachedSlots) this.invalidateWithin();
  }

  private look(): NodeLook {
    return new NodeLook(this.record, this.bounds, this.domain.notation, this.domain.store);
  }

  private localBounds(record: NodeRecord): Rect {
    const slot = this.parentNode?.slotOf(this);
    if (!slot) return rectAt(record, this.domain.notation.sizeOf(record));
    // A drag previews a change of position, which takes the node that far out of its slot.
    return rectAt(add(slot, subtract(record, this.model)), slot);
  }

  protected slotOf(child: NodePart): Rect | undefined {
    const { layout } = this.type;
    if (!layout) return undefined;
    if (!this.cachedSlots) {
      const shown = this.childNodes.filter((node) => !node.model.hidden);
      const sizes = shown.map((node) => this.domain.notation.sizeOf(node.model));
      const slots = arrange(sizes, layout, this.bounds.width);
      this.cachedSlots = new Map(shown.map((node, index) => [node, slots[index] ?? this.bounds]));
    }
    return this.cachedSlots.get(child);
  }
}
