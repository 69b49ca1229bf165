import type { AidSettings } from '@armature/core';
import type { Rect } from '@armature/geometry';
import type { Theme } from '../theme';
import type { Projection } from './projection';

/** In screen pixels. Where dots would be closer, every other one is left out, and so on. */
const LEAST_DOT_SPACING = 16;
/** While shapes snap to the grid, it matters more that each of its lines is seen. */
const LEAST_SNAPPING_DOT_SPACING = 10;

/** Fills a region with the background and its dots. The context must have no transform. */
export function paintGrid(
  context: CanvasRenderingContext2D,
  region: Rect,
  { scale, offset, pixelRatio }: Projection,
  theme: Theme,
  { showsGrid, snapsToGrid, gridSize }: AidSettings,
): void {
  context.fillStyle = theme.background;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  if (!showsGrid) return;

  const least = snapsToGrid ? LEAST_SNAPPING_DOT_SPACING : LEAST_DOT_SPACING;
  let spacing = gridSize;
  while (spacing * scale < least * pixelRatio) spacing *= 2;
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
