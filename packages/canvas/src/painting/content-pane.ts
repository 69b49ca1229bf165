import { ORIGIN, add, samePoint, subtract, type Point, type Size } from '@armature/geometry';
import type { Theme } from '../theme';
import type { Projection } from './projection';
import type { TileCache } from './tiles';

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

  /** Returns whether shifting the canvas was enough to show the view. */
  glideTo(view: Projection): boolean {
    const { drawn } = this;
    if (drawn?.version !== this.tiles.version || drawn.projection.scale !== view.scale)
      return false;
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
    this.drawn = { canvas, projection, slack, version: isComplete ? tiles.version : undefined };
    this.place(canvas, margin, view);
    return isComplete && slack === 0;
  }

  private place({ style }: HTMLCanvasElement, { x, y }: Point, view: Projection): void {
    const { pixelRatio } = view;
    this.shown = view;
    style.translate = x === 0 && y === 0 ? '' : `${-x / pixelRatio}px ${-y / pixelRatio}px`;
  }
}
