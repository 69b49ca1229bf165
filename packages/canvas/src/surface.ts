import type { DiagramViewer } from '@armature/core';
import {
  ORIGIN,
  centerOf,
  containsPoint,
  inverse,
  transformPoint,
  transformRect,
  translation,
  type Matrix,
  type Point,
} from '@armature/geometry';
import { Emitter, type Unsubscribe } from '@armature/model';
import { ImageCache } from './painting/images';
import { TileCache } from './painting/tiles';
import { Placement } from './placement';

/** The picture at rest, or the one above it with all that follows a gesture. */
export type LayerName = 'content' | 'overlay';

/** A viewer's place in the page. It decides when to paint, and outlives any one React render. */
export class Surface {
  /** Asks the stage to draw a layer now. */
  readonly layerDue = new Emitter<LayerName>();
  /** Asks everything that lags behind on purpose to catch up now. */
  readonly flushing = new Emitter();
  readonly images = new ImageCache(() => {
    this.tiles.invalidate();
    this.request('content', 'overlay');
  });
  readonly tiles: TileCache;
  /** Where the pointer was last located, in the viewer's own pixels. */
  pointer: Point = ORIGIN;

  private element: HTMLElement | undefined;
  private placed: Placement | undefined;
  private readonly owed = new Set<LayerName>();
  private frame: number | undefined;

  constructor(readonly viewer: DiagramViewer) {
    this.tiles = new TileCache(viewer, this.images);
  }

  /** From the viewer's own pixels to client coordinates, however the page has placed the canvas. */
  get placement(): Matrix {
    return this.placed?.matrix ?? translation(ORIGIN);
  }

  /** From client coordinates to the viewer's own pixels. */
  fromClient({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    return transformPoint(inverse(this.placement), { x: clientX, y: clientY });
  }

  /** As `fromClient`, and remembers the place as the pointer's. */
  track(event: MouseEvent): Point {
    return (this.pointer = this.fromClient(event));
  }

  /** Pans to an element that lies over the diagram, unless its middle is already in view. */
  reveal(element: Element): void {
    const { viewport } = this.viewer;
    const box = viewport.rectFromScreen(
      transformRect(inverse(this.placement), element.getBoundingClientRect()),
    );
    if (!containsPoint(viewport.visible, centerOf(box))) viewport.reveal(box);
  }

  focus(): void {
    this.element?.focus({ preventScroll: true });
  }

  mount(element: HTMLElement): Unsubscribe {
    const { scene, viewport, selection, feedback, contentsChanged, aids, domain } = this.viewer;
    const measure = (): void => {
      viewport.resize({ width: element.clientWidth, height: element.clientHeight });
    };
    const observer = new ResizeObserver(measure);
    const stops = [
      scene.damaged.subscribe((regions) => {
        this.tiles.invalidate(regions);
        this.request('content');
      }),
      scene.wentStale.subscribe(() => this.request('overlay')),
      viewport.changed.subscribe(() => this.request('content', 'overlay')),
      selection.changed.subscribe(() => this.request('overlay')),
      feedback.changed.subscribe(() => this.request('overlay')),
      contentsChanged.subscribe(() => {
        this.images.clear();
        this.request('overlay');
      }),
      // Guides are in the document, but not in the scene.
      domain.store.subscribe(() => this.request('overlay')),
      aids.changed.subscribe(() => {
        this.tiles.invalidate();
        this.request('content', 'overlay');
      }),
    ];
    this.element = element;
    this.placed = new Placement(element);
    this.tiles.invalidate();
    observer.observe(element);
    measure();
    return () => {
      observer.disconnect();
      for (const stop of stops) stop();
      this.placed?.dispose();
      this.placed = undefined;
      this.element = undefined;
    };
  }

  /** Paints these layers on the next frame. */
  request(...layers: readonly LayerName[]): void {
    for (const layer of layers) this.owed.add(layer);
    this.frame ??= requestAnimationFrame(() => this.paint());
  }

  /** Resolves when the picture is final. It does not wait for a frame: a hidden page gets none. */
  async settled(): Promise<void> {
    this.flushing.emit();
    this.paint();
    const waiting = this.images.decoding() ?? this.viewer.domain.notation.measurer.loading?.();
    if (!waiting) return;
    await waiting;
    await this.settled();
  }

  private paint(): void {
    // Whether the picture at rest has changed is known only once the scene has settled.
    this.viewer.scene.settle();
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
    const layers = [...this.owed];
    this.owed.clear();
    for (const layer of layers) this.layerDue.emit(layer);
  }
}
