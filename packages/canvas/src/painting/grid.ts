import type { Rect } from '@armature/geometry';
import type { Theme } from '../theme';
import type { Projection } from './projection';

/** In diagram units. Seen from afar, every other dot is left out, and so on. */
const GRID_SIZE = 12;
/** In screen pixels. */
const LEAST_DOT_SPACING = 16;

/** Fills a region with the background and its dots. The context must have no transform. */
export function paintGrid(
  context: CanvasRenderingContext2D,
  region: Rect,
  { scale, offset, pixelRatio }: Projection,
  theme: Theme,
): void {
  context.fillStyle = theme.background;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);

  let spacing = GRID_SIZE;
  while (spacing * scale < LEAST_DOT_SPACING * pixelRatio) spacing *= 2;
  const pixelsAlong = (start: number, length: number, shift: number): number[] =>
    Array.from(
      { length: Math.ceil(length / spacing) + 1 },
      (_, index) => Math.round((Math.floor(start / spacing) + index) * spacing * scale) + shift,
    );

  const dot = Math.max(Math.floor(pixelRatio), 1);
  const rows = pixelsAlong(region.y, region.height, offset.y);
  context.fillStyle = theme.gridDot;
  for (const x of pixelsAlong(region.x, region.width, offset.x)) {
    for (const y of rows) context.fillRect(x, y, dot, dot);
  }
}
