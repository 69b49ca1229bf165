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
import { nextTask } from './next-task';
import { CargoPicture } from './painting/cargo-picture';
import { ContentPane } from './painting/content-pane';
import { paintGrid } from './painting/grid';
import { ImageCache } from './painting/images';
import { TileCache, type TileSource } from './painting/tiles/tile-cache';
import { Placement } from './placement';

const LAYERS = ['content', 'overlay'] as const;

/** The picture at rest, or the one above it with all that follows a gesture. */
export type LayerName = (typeof LAYERS)[number];

/**
 * In milliseconds: how long one frame may paint while the view moves, once it has stopped, and while
 * a script waits for the final picture and has no use for those in between.
 */
const SLICE = { moving: 6, still: 48, awaited: 200 };
/** The view counts as moving for this long after a change. */
const MOTION_LINGER = 120;

/** Something that lags behind on purpose. It catches up for a slice, and says whether it is done. */
export type Laggard = () => boolean;

/** A viewer's place in the page. It decides when to paint, and outlives any one React render. */
export class Surface {
  /** Asks the stage to draw a layer now. */
  readonly layerDue = new Emitter<LayerName>();
  readonly laggards = new Set<Laggard>();
  readonly images = new ImageCache(() => {
    this.tiles.invalidate();
    this.request('content', 'overlay');
  });
  readonly pane: ContentPane;
  readonly cargoPicture = new CargoPicture(this.images);
  /** Whether the layers that are being drawn are for a view that has only just moved. */
  isMoving = false;
  /** Where the pointer was last located, in the viewer's own pixels. */
  pointer: Point = ORIGIN;

  private readonly tiles: TileCache;
  private element: HTMLElement | undefined;
  private placed: Placement | undefined;
  private readonly revealed = new WeakSet<Element>();
  private readonly owed = new Set<LayerName>();
  private frame: number | undefined;
  private movedAt = -Infinity;
  private sliceEnd: number | undefined;

  constructor(readonly viewer: DiagramViewer) {
    const source: TileSource = {
      resting: (region) => viewer.scene.resting(region),
      paintGround: (...target) => paintGrid(...target, viewer.aids.settings),
    };
    this.tiles = new TileCache(source, this.images);
    this.pane = new ContentPane(this.tiles);
  }

  /**
   * When a layer that is being drawn should stop painting tiles, by `performance.now()`. Nothing
   * while the scene has yet to catch up, since asking it anything would make it do so at once.
   */
  get deadline(): number | undefined {
    if (this.viewer.scene.backlog > 0) return undefined;
    return this.sliceEnd ?? performance.now() + SLICE.still;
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

  /** Pans to a new element that lies over the diagram, unless its middle is already in view. */
  reveal(element: Element): void {
    // StrictMode asks again before the element has followed the first pan.
    if (this.revealed.has(element)) return;
    this.revealed.add(element);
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
      viewport.changed.subscribe(() => {
        this.movedAt = performance.now();
        this.request('content', 'overlay');
      }),
      selection.changed.subscribe(() => this.request('overlay')),
      feedback.changed.subscribe(() => {
        this.cargoPicture.follow(feedback.carry?.cargo);
        this.request('overlay');
      }),
      contentsChanged.subscribe(() => {
        this.images.clear();
        this.tiles.clear();
        this.request('content', 'overlay');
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
    this.frame ??= requestAnimationFrame((now) =>
      this.paint(now - this.movedAt < MOTION_LINGER ? 'moving' : 'still'),
    );
  }

  /** Resolves when the picture is final. It does not wait for a frame: a hidden page gets none. */
  async settled(): Promise<void> {
    const { measurer } = this.viewer.domain.notation;
    for (;;) {
      this.paint('awaited');
      const isDone = this.owed.size === 0 && [...this.laggards].every((catchUp) => catchUp());
      const waiting = isDone ? (this.images.decoding() ?? measurer.loading?.()) : nextTask();
      if (!waiting) return;
      await waiting;
    }
  }

  private settleScene(): boolean {
    const end = performance.now() + SLICE.still;
    const steps = this.viewer.scene.settling();
    while (!steps.next().done) if (performance.now() > end) return false;
    return true;
  }

  private paint(pace: keyof typeof SLICE): void {
    // Whether the picture at rest has changed is known only once the scene has settled.
    const isSettled = !this.viewer.domain.work.isPaused && this.settleScene();

    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
    const layers = LAYERS.filter((layer) => this.owed.delete(layer));
    this.isMoving = pace === 'moving';
    try {
      for (const layer of layers) {
        this.sliceEnd = performance.now() + SLICE[pace];
        this.layerDue.emit(layer);
      }
    } finally {
      this.sliceEnd = undefined;
      this.isMoving = false;
    }
    if (!isSettled) this.request('overlay');
  }
}
