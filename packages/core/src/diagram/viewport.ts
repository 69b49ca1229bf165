import {
  ORIGIN,
  add,
  centerOf,
  clamp,
  rectAt,
  scale,
  subtract,
  type Point,
  type Rect,
  type Size,
} from '@armature/geometry';
import { Emitter } from '@armature/model';
import type { AutoScrollHelper } from '../parts/capability';

/** screen position = diagram position × zoom + (x, y) */
export interface View extends Point {
  readonly zoom: number;
}

export type FitMode = 'all' | 'width' | 'height';

const USUAL_MIN_ZOOM = 0.1;
const MAX_ZOOM = 4;
const ZOOM_STEPS = [USUAL_MIN_ZOOM, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, MAX_ZOOM];
/** In screen pixels. */
const FIT_MARGIN = 40;
const LEAST_MARGIN = 12;
const REVEAL_MARGIN = 24;
const AUTO_SCROLL_BAND = 18;
const AUTO_SCROLL_MS_PER_PIXEL = 3;

/** The window onto an endless canvas. It is no part of the document. */
export class Viewport implements AutoScrollHelper {
  readonly changed = new Emitter();
  view: View = { x: 0, y: 0, zoom: 1 };
  /** In screen pixels. Whoever shows the viewer keeps it true. */
  size: Size = { width: 800, height: 600 };

  /** The view that `fitAtFirst` gave, for as long as that holds. */
  private firstView: View | undefined;

  constructor(private readonly contentBounds: () => Rect | undefined) {}

  get zoom(): number {
    return this.view.zoom;
  }

  /** The part of the diagram that is in view. */
  get visible(): Rect {
    return this.rectFromScreen(rectAt(ORIGIN, this.size));
  }

  toScreen(point: Point): Point {
    return add(scale(point, this.zoom), this.view);
  }

  rectToScreen(rect: Rect): Rect {
    const size = { width: rect.width * this.zoom, height: rect.height * this.zoom };
    return rectAt(this.toScreen(rect), size);
  }

  fromScreen(screen: Point): Point {
    return scale(subtract(screen, this.view), 1 / this.zoom);
  }

  rectFromScreen(rect: Rect): Rect {
    const size = { width: rect.width / this.zoom, height: rect.height / this.zoom };
    return rectAt(this.fromScreen(rect), size);
  }

  resize(size: Size): void {
    this.size = size;
    if (this.view === this.firstView) this.fitAtFirst();
    this.changed.emit();
  }

  set({ x, y, zoom }: View): void {
    const view = { x, y, zoom: zoom === this.zoom ? zoom : this.allowed(zoom) };
    if (view.x === this.view.x && view.y === this.view.y && view.zoom === this.zoom) return;
    this.view = view;
    this.changed.emit();
  }

  panBy(screenDelta: Point): void {
    this.set({ ...add(this.view, screenDelta), zoom: this.zoom });
  }

  /** Keeps the point under `pivot`, by default the centre of the view, where it is. */
  zoomTo(wanted: number, pivot: Point = this.screenCenter): void {
    const zoom = this.allowed(wanted);
    this.set({ ...subtract(pivot, scale(this.fromScreen(pivot), zoom)), zoom });
  }

  /** The nearest zoom that is within the limits. */
  allowed(zoom: number): number {
    if (zoom >= USUAL_MIN_ZOOM) return Math.min(zoom, MAX_ZOOM);
    return Math.max(zoom, Math.min(...this.steps()));
  }

  zoomIn(): void {
    this.zoomTo(this.steps().find((step) => step > this.zoom * 1.001) ?? MAX_ZOOM);
  }

  zoomOut(): void {
    this.zoomTo(this.steps().findLast((step) => step < this.zoom / 1.001) ?? this.zoom);
  }

  /** Centres the diagram, as large as fits but no larger than `maxZoom`. */
  fit(mode: FitMode = 'all', maxZoom = MAX_ZOOM): void {
    const bounds = this.contentBounds();
    if (!bounds) return this.set({ x: 0, y: 0, zoom: 1 });
    this.centre(bounds, Math.min(this.zoomToFit(bounds, mode), maxZoom));
  }

  /** Fits a diagram that has just been shown, and again as panels come and go, until `settle`. */
  fitAtFirst(): void {
    const bounds = this.contentBounds();
    // Text is crisp at its true size, which is worth a narrower margin.
    if (bounds && this.zoomToFit(bounds, 'all', LEAST_MARGIN) >= 1) this.centre(bounds, 1);
    else this.fit('all', 1);
    this.firstView = bounds && this.view;
  }

  /** From now on, a new size leaves the view where it is. */
  settle(): void {
    this.firstView = undefined;
  }

  /** Pans as little as it takes to bring a rectangle into view, or to fill the view with it. */
  reveal(rect: Rect): void {
    const { x, y, width, height } = this.rectToScreen(rect);
    const shift = (start: number, length: number, room: number): number => {
      if (start >= 0 && start + length <= room) return 0;
      const [a, b] = [REVEAL_MARGIN - start, room - REVEAL_MARGIN - start - length];
      return Math.round(clamp(0, Math.min(a, b), Math.max(a, b)));
    };
    this.panBy({ x: shift(x, width, this.size.width), y: shift(y, height, this.size.height) });
  }

  step(screen: Point, elapsed: number): boolean {
    const pull = (position: number, length: number): number =>
      Number(position < AUTO_SCROLL_BAND) - Number(position > length - AUTO_SCROLL_BAND);
    const direction = { x: pull(screen.x, this.size.width), y: pull(screen.y, this.size.height) };
    if (direction.x === 0 && direction.y === 0) return false;
    this.panBy(scale(direction, elapsed / AUTO_SCROLL_MS_PER_PIXEL));
    return true;
  }

  private get screenCenter(): Point {
    return centerOf(rectAt(ORIGIN, this.size));
  }

  private centre(bounds: Rect, zoom: number): void {
    const { x, y } = subtract(this.screenCenter, scale(centerOf(bounds), zoom));
    this.set({ x: Math.round(x), y: Math.round(y), zoom });
  }

  private zoomToFit(bounds: Rect, mode: FitMode, margin = FIT_MARGIN): number {
    const room = (length: number): number => Math.max(length - 2 * margin, length / 2, 1);
    const byWidth = room(this.size.width) / Math.max(bounds.width, 1);
    const byHeight = room(this.size.height) / Math.max(bounds.height, 1);
    return { all: Math.min(byWidth, byHeight), width: byWidth, height: byHeight }[mode];
  }

  /** Rising. Below the usual least zoom they go on by halves until the whole diagram fits. */
  private steps(): number[] {
    const bounds = this.contentBounds();
    const needed = bounds ? this.zoomToFit(bounds, 'all') : USUAL_MIN_ZOOM;
    const steps = [...ZOOM_STEPS];
    for (let least = USUAL_MIN_ZOOM; least > needed;) steps.unshift((least /= 2));
    return steps;
  }
}
