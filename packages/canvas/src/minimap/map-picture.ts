import type { View } from '@armature/core';
import { ORIGIN, inflate, rectAt, type Rect, type Size } from '@armature/geometry';
import { Emitter, type Unsubscribe } from '@armature/model';
import type { Surface } from '../surface';
import type { Theme } from '../theme';
import { frameFor, fromMap, toMap } from './map-frame';
import { paintMiniature } from './miniature';

/** In device pixels. The picture is repainted in squares of this size. */
const CELL = 8;
const BLEED = 1;
/** More visuals than this could not be told apart in one cell. */
const MOST_IN_A_CELL = 1000;
/** In milliseconds: how long damage is left to gather, and how long one slice of painting takes. */
const DELAY = 120;
const SLICE = 4;
const HURRIED_SLICE = 40;

/** A small picture of a whole diagram. Only what is damaged is repainted, late and in slices. */
export class MapPicture {
  readonly reframed = new Emitter();
  /** From the diagram to the map's CSS pixels. Undefined until the first slice. */
  frame: View | undefined;

  private readonly pixelRatio = devicePixelRatio;
  private readonly columns: number;
  private readonly rows: number;
  /** Cells, numbered row by row. */
  private readonly damaged = new Set<number>();
  private painting: Generator<void> | undefined;
  private timer: number | undefined;
  private readonly stops: Unsubscribe[];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly size: Size,
    private readonly surface: Surface,
    private readonly theme: Theme,
  ) {
    const { canvas } = context;
    canvas.width = Math.round(size.width * this.pixelRatio);
    canvas.height = Math.round(size.height * this.pixelRatio);
    this.columns = Math.ceil(canvas.width / CELL);
    this.rows = Math.ceil(canvas.height / CELL);
    const laggard = (): boolean => this.timer === undefined || this.paintFor(HURRIED_SLICE);
    this.stops = [
      surface.viewer.scene.damaged.subscribe((regions) => this.damage(regions)),
      surface.viewer.contentsChanged.subscribe(() => {
        this.frame = undefined;
        this.paintAfter(0);
      }),
      () => surface.laggards.delete(laggard),
    ];
    surface.laggards.add(laggard);
    this.paintAfter(0);
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    clearTimeout(this.timer);
  }

  private damage(regions: readonly Rect[]): void {
    const { frame } = this;
    if (frame) for (const region of regions) this.damageOnMap(toMap(frame, region));
    this.paintAfter(DELAY);
  }

  private damageOnMap(region: Rect): void {
    const { x, y, width, height } = inflate(region, BLEED / this.pixelRatio);
    const cellAt = (length: number): number => Math.floor((length * this.pixelRatio) / CELL);
    const lastRow = Math.min(cellAt(y + height), this.rows - 1);
    const lastColumn = Math.min(cellAt(x + width), this.columns - 1);
    for (let row = Math.max(cellAt(y), 0); row <= lastRow; row++) {
      for (let column = Math.max(cellAt(x), 0); column <= lastColumn; column++) {
        this.damaged.add(row * this.columns + column);
      }
    }
  }

  private paintAfter(delay: number): void {
    this.timer ??= window.setTimeout(() => this.paintFor(SLICE), delay);
  }

  /** Returns whether the picture is final. */
  private paintFor(duration: number): boolean {
    const isSceneReady = this.surface.viewer.scene.backlog === 0;
    const frame = isSceneReady ? this.currentFrame() : undefined;
    clearTimeout(this.timer);
    this.timer = undefined;
    const end = performance.now() + duration;
    while (frame && performance.now() < end) {
      if (!(this.painting ??= this.paintDamage(frame)).next().done) continue;
      this.painting = undefined;
      return true;
    }
    this.paintAfter(frame ? 0 : DELAY);
    return false;
  }

  private currentFrame(): View {
    const { scene, viewport, carrier } = this.surface.viewer;
    const { bounds } = scene;
    // What is being dragged is out of the bounds for now, and will be back.
    const isSteady = !bounds || carrier.isLoaded || scene.lifted().length > 0;
    if (this.frame && isSteady) return this.frame;
    const frame = frameFor(bounds ?? viewport.visible, this.size, this.frame);
    if (frame === this.frame) return frame;
    this.frame = frame;
    this.painting = undefined;
    this.context.reset();
    this.damageOnMap(rectAt(ORIGIN, this.size));
    this.reframed.emit();
    return frame;
  }

  /** Pauses after each visual, so that even a crowded cell can be spread over many slices. */
  private *paintDamage(frame: View): Generator<void> {
    const { context, pixelRatio, columns } = this;
    const scale = frame.zoom * pixelRatio;
    for (const cell of this.damaged) {
      this.damaged.delete(cell);
      const [x, y] = [(cell % columns) * CELL, Math.floor(cell / columns) * CELL];
      const corner = fromMap(frame, { x: x / pixelRatio, y: y / pixelRatio });
      const region = inflate(
        rectAt(corner, { width: CELL / scale, height: CELL / scale }),
        BLEED / scale,
      );

      context.save();
      context.clearRect(x, y, CELL, CELL);
      context.beginPath();
      context.rect(x, y, CELL, CELL);
      context.clip();
      context.setTransform(scale, 0, 0, scale, frame.x * pixelRatio, frame.y * pixelRatio);
      const visuals = this.surface.viewer.scene.someResting(region, MOST_IN_A_CELL);
      yield* paintMiniature(context, visuals, {
        scale,
        theme: this.theme,
        images: this.surface.images,
      });
      yield;
      context.restore();
    }
  }
}
