import { ORIGIN, add, samePoint, subtract, type Point, type Size } from '@armature/geometry';
import type { Theme } from '../theme';
import type { Projection } from './projection';
import type { TileCache } from './tiles/tile-cache';

/** In CSS pixels: how much wider and taller than the view the canvas is. */
export const SLACK = 192;

interface Drawn {
  readonly canvas: HTMLCanvasElement;
  /** To the canvas's own pixels. */
  readonly projection: Projection;
  /** In device pixels: how much more than the view was drawn, each way. */
  readonly slack: number;
  /** Of the tiles. Undefined if they were not final. */
  readonly version: number | undefined;
  readonly isZoomStep: boolean;
}

/**
 * The canvas that shows the picture at rest. During a pan it is drawn beyond the view, and then
 * shifted for as long as that lasts: a browser has to copy a whole canvas each time it is drawn on.
 */
export class ContentPane {
  private drawn: Drawn | undefined;
  /** The view as it was last shown. */
  private shown: Projection | undefined;

  constructor(private readonly tiles: TileCache) {}

  /** For a view that is on the move. Returns whether the canvas will do without being drawn on. */
  glideTo(view: Projection): boolean {
    const { drawn } = this;
    if (drawn?.projection.scale !== view.scale) return false;
    // Between two steps of a zoom, sharpening would only hold up the next.
    if (drawn.version !== this.tiles.version && !drawn.isZoomStep) return false;
    const margin = subtract(drawn.projection.offset, view.offset);
    if ([margin.x, margin.y].some((length) => length < 0 || length > drawn.slack)) return false;
    this.place(drawn.canvas, margin, view);
    return true;
  }

  /** `size` is the view's, in CSS pixels. Returns whether the picture is final. */
  draw(
    context: CanvasRenderingContext2D,
    size: Size,
    view: Projection,
    theme: Theme,
    { deadline, isMoving }: { deadline: number | undefined; isMoving: boolean },
  ): boolean {
    const { shown, tiles } = this;
    const { pixelRatio } = view;
    const travel =
      isMoving && shown?.scale === view.scale ? subtract(view.offset, shown.offset) : ORIGIN;
    const slack = samePoint(travel, ORIGIN) ? 0 : Math.floor(SLACK * pixelRatio) - 1;
    // The slack lies on the side that the view is heading for.
    const marginFor = (step: number): number => Math.round((slack * (Math.sign(step) + 1)) / 2);
    const margin = { x: marginFor(travel.x), y: marginFor(travel.y) };
    const projection = { ...view, offset: add(view.offset, margin) };
    const area = {
      width: Math.ceil(size.width * pixelRatio) + slack,
      height: Math.ceil(size.height * pixelRatio) + slack,
    };
    const isComplete = tiles.show(context, area, projection, theme, deadline);
    const { canvas } = context;
    const version = isComplete ? tiles.version : undefined;
    const isZoomStep = !isComplete && shown?.scale !== view.scale;
    this.drawn = { canvas, projection, slack, version, isZoomStep };
    // This lets the browser shift it without going through the page's painting again.
    canvas.style.willChange = slack > 0 ? 'transform' : '';
    this.place(canvas, margin, view);
    return isComplete && slack === 0;
  }

  private place({ style }: HTMLCanvasElement, { x, y }: Point, view: Projection): void {
    const { pixelRatio } = view;
    this.shown = view;
    const isShifted = style.willChange !== '';
    style.transform = isShifted ? `translate(${-x / pixelRatio}px, ${-y / pixelRatio}px)` : '';
  }
}
