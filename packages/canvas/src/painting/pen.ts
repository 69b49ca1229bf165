import { GRADIENT_LINES, cssFont, type Font, type Gradient, type Paint } from '@armature/core';
import type { Rect } from '@armature/geometry';
import type { Color } from '@armature/model';
import type { Theme } from '../theme';

const SOLID: readonly number[] = [];

/** Sets a context's styles, but only those that change: each call into a canvas has its price. */
export class Pen {
  private fill: Color | undefined;
  private stroke: Color | undefined;
  private width: number | undefined;
  private cap: CanvasLineCap | undefined;
  private join: CanvasLineJoin | undefined;
  private dashes: readonly number[] | undefined;
  private font: Font | undefined;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly theme: Theme,
  ) {}

  setFill(color: Color): void {
    if (color !== this.fill) this.context.fillStyle = this.theme.show((this.fill = color));
  }

  /** Fills the current path, which has these bounds. */
  fillFading(
    from: Color,
    { color, direction }: Gradient,
    bounds: Rect,
    rule?: CanvasFillRule,
  ): void {
    const { context, theme } = this;
    const gradient =
      direction === 'radial'
        ? context.createRadialGradient(0.5, 0.5, 0, 0.5, 0.5, 0.5)
        : context.createLinearGradient(...GRADIENT_LINES[direction]);
    gradient.addColorStop(0, theme.show(from));
    gradient.addColorStop(1, theme.show(color));
    context.save();
    // The path is traced already, so this stretches only the gradient.
    context.transform(bounds.width, 0, 0, bounds.height, bounds.x, bounds.y);
    context.fillStyle = gradient;
    context.fill(rule ?? 'nonzero');
    context.restore();
  }

  setLine(color: Color, width: number, paint: Paint): void {
    const { context } = this;
    const { cap = 'butt', join = 'round', dashes = SOLID } = paint;
    if (color !== this.stroke) context.strokeStyle = this.theme.show((this.stroke = color));
    if (width !== this.width) context.lineWidth = this.width = width;
    if (cap !== this.cap) context.lineCap = this.cap = cap;
    if (join !== this.join) context.lineJoin = this.join = join;
    if (dashes !== this.dashes) context.setLineDash((this.dashes = dashes));
  }

  setFont(font: Font): void {
    const isSame =
      font.size === this.font?.size &&
      font.family === this.font.family &&
      font.bold === this.font.bold &&
      font.italic === this.font.italic;
    if (!isSame) this.context.font = cssFont((this.font = font));
  }
}
