import type { AidSettings } from '@armature/core';
import type { Theme } from '../theme';
import type { Projection } from './projection';

/** In screen pixels. Where dots would be closer, every other one is left out, and so on. */
const LEAST_DOT_SPACING = 16;
/** While shapes snap to the grid, it matters more that each of its lines is seen. */
const LEAST_SNAPPING_DOT_SPACING = 10;

/** Fills a canvas with the background and its dots. The context must have no transform. */
export function paintGrid(
  context: CanvasRenderingContext2D,
  { scale, offset, pixelRatio }: Projection,
  theme: Theme,
  { showsGrid, snapsToGrid, gridSize }: AidSettings,
): void {
  const { width, height } = context.canvas;
  context.fillStyle = theme.background;
  context.fillRect(0, 0, width, height);
  if (!showsGrid) return;

  const least = snapsToGrid ? LEAST_SNAPPING_DOT_SPACING : LEAST_DOT_SPACING;
  let spacing = gridSize;
  while (spacing * scale < least * pixelRatio) spacing *= 2;
  const pitch = spacing * scale;
  /** From the last one before the canvas to the first one beyond it. */
  const dotsAlong = (length: number, shift: number): number[] =>
    Array.from(
      { length: Math.ceil(length / pitch) + 3 },
      (_, index) => Math.round((Math.floor(-shift / pitch) - 1 + index) * pitch) + shift,
    );

  // Upright lines, covered again between the rows, take far fewer calls than single dots.
  const dot = Math.max(Math.floor(pixelRatio), 1);
  context.fillStyle = theme.gridDot;
  for (const x of dotsAlong(width, offset.x)) context.fillRect(x, 0, dot, height);
  context.fillStyle = theme.background;
  dotsAlong(height, offset.y).forEach((y, index, rows) => {
    context.fillRect(0, y + dot, width, (rows[index + 1] ?? y + dot) - y - dot);
  });
}
