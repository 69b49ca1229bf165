import { RULER_WIDTH, guidesOf, type DiagramViewer } from '@armature/core';
import { AXES, stopOf, type Axis } from '@armature/geometry';
import type { Theme } from '../theme';
import type { Projection } from './projection';

/** In screen pixels. */
const LEAST_NUMBER_SPACING = 56;
const TICK_LENGTH = 4;
const GUIDE_DASH = [5, 3];
const FONT = '9px Armature Inter, system-ui, sans-serif';
const TICKS_PER_NUMBER = 5;

/** The least of 5, 10, 25, 50, 100, 250... units that leaves room for the numbers. */
function numberStep(zoom: number): number {
  const least = LEAST_NUMBER_SPACING / zoom;
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2.5, 5].find((factor) => factor * decade >= least) ?? 10);
}

/** Paints in screen pixels, and in terms of one axis, on whole device pixels. */
class AxisPainter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly projection: Projection,
    private readonly axis: Axis,
  ) {
    context.setTransform(projection.pixelRatio, 0, 0, projection.pixelRatio, 0, 0);
  }

  toScreen(position: number): number {
    const { scale, offset, pixelRatio } = this.projection;
    return (Math.round(position * scale) + offset[this.axis]) / pixelRatio;
  }

  fill(along: number, level: number, length: number, depth: number): void {
    if (this.axis === 'x') this.context.fillRect(along, level, length, depth);
    else this.context.fillRect(level, along, depth, length);
  }

  /** Centred. On the vertical ruler it reads upward. */
  write(text: string, along: number, level: number): void {
    const { context } = this;
    context.save();
    if (this.axis === 'y') context.rotate(-Math.PI / 2);
    context.fillText(text, this.axis === 'x' ? along : -along, level);
    context.restore();
  }
}

export function paintGuides(
  context: CanvasRenderingContext2D,
  viewer: DiagramViewer,
  projection: Projection,
  theme: Theme,
): void {
  const { width, height } = viewer.viewport.size;
  context.strokeStyle = theme.accent;
  context.globalAlpha = 0.7;
  context.lineWidth = 1;
  context.setLineDash(GUIDE_DASH);
  for (const { axis, position } of guidesOf(viewer)) {
    const at = new AxisPainter(context, projection, axis).toScreen(position) + 0.5;
    context.beginPath();
    context.moveTo(axis === 'x' ? at : 0, axis === 'x' ? 0 : at);
    context.lineTo(axis === 'x' ? at : width, axis === 'x' ? height : at);
    context.stroke();
  }
}

export function paintRulers(
  context: CanvasRenderingContext2D,
  viewer: DiagramViewer,
  projection: Projection,
  { ruler, accent }: Theme,
): void {
  const { size, visible, zoom } = viewer.viewport;
  const tickStep = numberStep(zoom) / TICKS_PER_NUMBER;
  context.font = FONT;
  context.textAlign = 'center';
  context.textBaseline = 'middle';

  for (const axis of AXES) {
    const painter = new AxisPainter(context, projection, axis);
    const length = axis === 'x' ? size.width : size.height;
    context.fillStyle = ruler.fill;
    painter.fill(0, 0, length, RULER_WIDTH);
    context.fillStyle = ruler.line;
    painter.fill(0, RULER_WIDTH - 1, length, 1);

    const first = Math.floor(visible[axis] / tickStep);
    const count = (stopOf(visible, axis, 1) - visible[axis]) / tickStep + TICKS_PER_NUMBER;
    for (let index = 0; index < count; index++) {
      const position = (first + index) * tickStep;
      const isNumbered = (first + index) % TICKS_PER_NUMBER === 0;
      const tick = isNumbered ? TICK_LENGTH + 2 : TICK_LENGTH;
      context.fillStyle = isNumbered ? ruler.text : ruler.line;
      painter.fill(painter.toScreen(position), RULER_WIDTH - tick, 1, tick);
      if (isNumbered) painter.write(String(position), painter.toScreen(position), 8);
    }

    context.fillStyle = accent;
    for (const guide of guidesOf(viewer)) {
      if (guide.axis === axis)
        painter.fill(painter.toScreen(guide.position) - 1, RULER_WIDTH - 7, 3, 7);
    }
  }

  context.fillStyle = ruler.line;
  context.fillRect(0, 0, RULER_WIDTH, RULER_WIDTH);
  context.fillStyle = ruler.fill;
  context.fillRect(0, 0, RULER_WIDTH - 1, RULER_WIDTH - 1);
}
