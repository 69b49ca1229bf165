import { containsPoint, inflate, type Point } from '@armature/geometry';
import type { DiagramViewer } from '../diagram/diagram-viewer';
import type { NodePart } from '../diagram/node-part';
import { holds } from '../parts/ancestry';
import type { Cancel } from '../timing/clock';

/** In milliseconds. */
const DELAY = 200;
const LINGER = 1000;
/** In screen pixels. This far from a shape, the pointer may be on its way to a handle or the bar. */
const REACH = 32;

/** Follows the pointer, and knows the shape that it has been over for long enough. */
export class Attention {
  shape: NodePart | undefined;

  private pointed: NodePart | undefined;
  private cancelArrival: Cancel | undefined;
  private cancelDeparture: Cancel | undefined;

  constructor(
    private readonly canvas: DiagramViewer,
    private readonly changed: () => void,
  ) {}

  /** `point` is missing once the pointer has left the canvas. */
  pointAt(under: NodePart | undefined, point?: Point): void {
    const node = point && this.isStillNear(under, point) ? this.shape : under;
    if (node === this.pointed) return;
    const { clock } = this.canvas.domain;
    this.pointed = node;
    this.cancelArrival?.();
    if (node === this.shape) return this.stay();
    if (node) this.cancelArrival = clock.after(DELAY, () => this.turnTo(node));
    if (this.shape) this.cancelDeparture ??= clock.after(LINGER, () => this.turnTo(undefined));
  }

  /** The pointer is on something that belongs to the shape. */
  hold(): void {
    this.pointAt(this.shape);
  }

  forget(): void {
    this.cancelArrival?.();
    this.pointed = undefined;
    if (this.shape) this.turnTo(undefined);
  }

  /** What lies round a shape does not take the attention from it at once. */
  private isStillNear(under: NodePart | undefined, point: Point): boolean {
    const { shape, canvas } = this;
    if (!shape?.isActive || !under) return false;
    const zone = inflate(shape.outline.bounds, REACH / canvas.viewport.zoom);
    const isAround = under.isContainer && holds(under, shape);
    return isAround && containsPoint(zone, point);
  }

  private stay(): void {
    this.cancelDeparture?.();
    this.cancelDeparture = undefined;
  }

  private turnTo(shape: NodePart | undefined): void {
    this.stay();
    this.shape = shape;
    this.changed();
  }
}
