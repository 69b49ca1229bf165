import { ConnectionPart, inPaintOrder, type Visual } from '@armature/core';
import { FigurePainter } from '../painting/figure-painter';
import type { Surface } from '../surface';
import type { Theme } from '../theme';

/** In device pixels. Anything smaller is a dot, whatever its figure. */
const SMALLEST_FIGURE = 5;
const DOT_OPACITY = 0.45;

interface Look extends Pick<Surface, 'images'> {
  /** Device pixels for each unit of the diagram, as the context is already set to. */
  readonly scale: number;
  readonly theme: Theme;
}

function isDot({ minX, minY, maxX, maxY }: Visual, scale: number): boolean {
  return Math.max(maxX - minX, maxY - minY) * scale < SMALLEST_FIGURE;
}

function paintDots(
  context: CanvasRenderingContext2D,
  visuals: readonly Visual[],
  { scale, theme }: Look,
): void {
  context.globalAlpha = DOT_OPACITY;
  context.fillStyle = theme.ruler.text;
  // As one path, so that a crowd is no darker than a single dot.
  context.beginPath();
  for (const { part, minX, minY, maxX, maxY } of visuals) {
    if (part instanceof ConnectionPart) continue;
    context.rect(minX, minY, Math.max(maxX - minX, 1 / scale), Math.max(maxY - minY, 1 / scale));
  }
  context.fill();
  context.globalAlpha = 1;
}

/** Paints visuals very small, and pauses after each that has a figure. */
export function* paintMiniature(
  context: CanvasRenderingContext2D,
  visuals: readonly Visual[],
  look: Look,
): Generator<void> {
  const { scale, theme, images } = look;
  const painter = new FigurePainter(context, scale, theme, images);
  context.save();
  for (const visual of inPaintOrder(visuals.filter((other) => !isDot(other, scale)))) {
    if (visual.place !== 'indexed') continue;
    painter.paintVisual(visual);
    yield;
  }
  context.restore();
  const dots = visuals.filter((visual) => isDot(visual, scale));
  paintDots(context, dots, look);
}
