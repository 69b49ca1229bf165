import type { DiagramViewer, Feedback, MarkTone } from '@armature/core';
import { intersects, type Point, type Rect } from '@armature/geometry';
import type { Theme } from '../theme';
import { FigurePainter, tracePath } from './figure-painter';
import type { ImageCache } from './images';
import { project, type Projection } from './projection';

/** Widths are in screen pixels. */
const MARKS: Readonly<Record<MarkTone, { width: number; opacity: number; wash: number }>> = {
  hover: { width: 2, opacity: 0.55, wash: 0 },
  selection: { width: 1.5, opacity: 1, wash: 0 },
  focus: { width: 2.5, opacity: 1, wash: 0 },
  lineFocus: { width: 11, opacity: 0.35, wash: 0 },
  snap: { width: 1, opacity: 1, wash: 0 },
  target: { width: 2.5, opacity: 0.9, wash: 0.06 },
  band: { width: 1, opacity: 0.9, wash: 0.08 },
  guide: { width: 2, opacity: 1, wash: 0 },
};
export const GHOST_OPACITY = 0.6;
const PORT_RADIUS = 3;
const ACTIVE_PORT_RADIUS = 5;
const MEASURE = { font: '600 10px Armature Inter, system-ui, sans-serif', height: 15, padding: 4 };

/** The parts that a gesture is moving. They are painted afresh on every frame. */
export function paintLifted(
  context: CanvasRenderingContext2D,
  { scene, viewport }: DiagramViewer,
  projection: Projection,
  theme: Theme,
  images: ImageCache,
): void {
  project(context, projection);
  const painter = new FigurePainter(context, projection.scale, theme, images);
  const { visible } = viewport;
  for (const visual of scene.lifted()) {
    if (intersects(visual.extent, visible)) painter.paintVisual(visual);
  }
}

function clipOut(context: CanvasRenderingContext2D, { x, y, width, height }: Rect): void {
  const projected = context.getTransform();
  context.beginPath();
  context.rect(x, y, width, height);
  context.resetTransform();
  context.rect(0, 0, context.canvas.width, context.canvas.height);
  context.clip('evenodd');
  context.setTransform(projected);
}

function paintMeasure(
  context: CanvasRenderingContext2D,
  { point, text }: { point: Point; text: string },
  { scale, offset, pixelRatio }: Projection,
  theme: Theme,
): void {
  const [x, y] = [point.x * scale + offset.x, point.y * scale + offset.y];
  context.setTransform(pixelRatio, 0, 0, pixelRatio, Math.round(x), Math.round(y));
  context.font = MEASURE.font;
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  const half = Math.ceil(context.measureText(text).width / 2) + MEASURE.padding;
  context.fillStyle = theme.accent;
  context.beginPath();
  context.roundRect(-half, -Math.ceil(MEASURE.height / 2), 2 * half, MEASURE.height, 3);
  context.fill();
  context.fillStyle = theme.background;
  context.fillText(text, 0, 0);
}

function paintMark(
  context: CanvasRenderingContext2D,
  { tone, path, gap }: Extract<Feedback, { kind: 'mark' }>,
  pixel: number,
): void {
  const { width, opacity, wash } = MARKS[tone];
  context.save();
  if (gap) clipOut(context, gap);
  context.beginPath();
  tracePath(context, path);
  context.globalAlpha = wash;
  if (wash > 0) context.fill();
  context.globalAlpha = opacity;
  context.lineWidth = width * pixel;
  context.stroke();
  context.restore();
}

function paintPort(
  context: CanvasRenderingContext2D,
  { point, isActive }: Extract<Feedback, { kind: 'port' }>,
  pixel: number,
  theme: Theme,
): void {
  const radius = isActive ? ACTIVE_PORT_RADIUS : PORT_RADIUS;
  context.fillStyle = isActive ? theme.accent : theme.background;
  context.lineWidth = 1.5 * pixel;
  context.beginPath();
  context.arc(point.x, point.y, radius * pixel, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}

/** Ghosts lie at the back, then marks and ports, and measures in front. */
export function paintFeedback(
  context: CanvasRenderingContext2D,
  items: readonly Feedback[],
  projection: Projection,
  theme: Theme,
  images: ImageCache,
): void {
  project(context, projection);
  context.save();
  const painter = new FigurePainter(context, projection.scale, theme, images);
  context.globalAlpha = GHOST_OPACITY;
  for (const item of items) if (item.kind === 'ghost') painter.paintAt(item.figure, item.origin);
  context.restore();

  // One pixel of the screen, in diagram units.
  const pixel = projection.pixelRatio / projection.scale;
  context.strokeStyle = context.fillStyle = theme.accent;
  context.globalAlpha = 1;
  for (const item of items) if (item.kind === 'mark') paintMark(context, item, pixel);
  for (const item of items) if (item.kind === 'port') paintPort(context, item, pixel, theme);
  for (const item of items) {
    if (item.kind === 'measure') paintMeasure(context, item, projection, theme);
  }
}
