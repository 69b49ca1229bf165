import {
  hasStroke,
  isVisibleColor,
  type Figure,
  type GroupFigure,
  type ImageFigure,
  type PathFigure,
  type TextFigure,
  type TextSpan,
  type Visual,
} from '@armature/core';
import {
  ORIGIN,
  centerOf,
  clamp,
  pathBounds,
  type Path,
  type Point,
  type Rect,
} from '@armature/geometry';
import type { Theme } from '../theme';
import type { ImageCache } from './images';
import { Pen } from './pen';

// The levels of detail, in device pixels.
/** Smaller text is drawn as bars. */
const SMALLEST_LEGIBLE_TEXT = 3.5;
const TEXT_BAR_OPACITY = 0.3;
/** Smaller text and arrowheads are left out. */
const SMALLEST_DETAIL = 1.5;
/** No line gets thinner. From very far it is less, or outlines would drown the colours. */
function thinnestLineAt(scale: number): number {
  return clamp(1.6 * Math.sqrt(scale), 0.16, 0.6);
}

export function tracePath(context: CanvasRenderingContext2D, path: Path): void {
  for (const step of path) {
    if (step[0] === 'M') context.moveTo(step[1], step[2]);
    else if (step[0] === 'L') context.lineTo(step[1], step[2]);
    else if (step[0] === 'Z') context.closePath();
    else context.bezierCurveTo(step[1], step[2], step[3], step[4], step[5], step[6]);
  }
}

/** The rectangle that a path goes round, clockwise from its top left corner, if that is all it does. */
function boxOf(path: Path): Rect | undefined {
  if (path.length !== 5 || path[4]?.[0] !== 'Z') return undefined;
  const [a, b, c, d] = [path[0], path[1], path[2], path[3]];
  if (a?.[0] !== 'M' || b?.[0] !== 'L' || c?.[0] !== 'L' || d?.[0] !== 'L') return undefined;
  const isUpright = a[2] === b[2] && b[1] === c[1] && c[2] === d[2] && d[1] === a[1];
  if (!isUpright || c[1] <= a[1] || c[2] <= a[2]) return undefined;
  return { x: a[1], y: a[2], width: c[1] - a[1], height: c[2] - a[2] };
}

/**
 * Draws figures on a context whose transform leads from diagram coordinates, by scaling and
 * shifting alone. Until it has done, nobody else may change the context's transform or styles.
 */
export class FigurePainter {
  private readonly offset: Point;
  /** From diagram units to device pixels, as the transform has it. */
  private readonly stretch: number;
  private pen: Pen;
  private origin = ORIGIN;
  /** In diagram units. */
  private readonly thinnestLine: number;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    /** Device pixels to one diagram unit, for choosing the level of detail. */
    private readonly scale: number,
    private readonly theme: Theme,
    private readonly images?: ImageCache,
  ) {
    const { a, e, f } = context.getTransform();
    this.offset = { x: e, y: f };
    this.stretch = a;
    this.thinnestLine = thinnestLineAt(scale) / scale;
    this.pen = new Pen(context, theme);
    context.textRendering = 'geometricPrecision';
  }

  /** With as much detail as can be seen. */
  paintVisual(visual: Visual): void {
    this.paintAt(visual.figureDownTo(SMALLEST_DETAIL / this.scale), visual.origin);
  }

  paintAt(figure: Figure, origin: Point): void {
    const { stretch, offset } = this;
    if (origin !== this.origin) {
      const [x, y] = [offset.x + origin.x * stretch, offset.y + origin.y * stretch];
      this.context.setTransform(stretch, 0, 0, stretch, x, y);
      this.origin = origin;
    }
    this.paint(figure);
  }

  private paint(figure: Figure): void {
    if (figure.kind === 'path') this.paintPath(figure);
    else if (figure.kind === 'text') this.paintText(figure);
    else if (figure.kind === 'image') this.paintImage(figure);
    else this.paintGroup(figure);
  }

  private paintPath(figure: PathFigure): void {
    const { context, pen } = this;
    const { fade: gradient } = figure;
    const box = gradient ? undefined : boxOf(figure.path);
    if (!box) {
      context.beginPath();
      tracePath(context, figure.path);
    }
    if (isVisibleColor(figure.fill)) {
      const bounds = gradient && pathBounds(figure.path);
      pen.setFill(figure.fill);
      if (bounds) pen.fillFading(figure.fill, gradient, bounds, figure.fillRule);
      else if (box) context.fillRect(box.x, box.y, box.width, box.height);
      else context.fill(figure.fillRule ?? 'nonzero');
    }
    if (hasStroke(figure)) {
      pen.setLine(figure.stroke, Math.max(figure.strokeWidth ?? 1, this.thinnestLine), figure);
      if (box) context.strokeRect(box.x, box.y, box.width, box.height);
      else context.stroke();
    }
  }

  private paintText({ lines }: TextFigure): void {
    for (const line of lines) {
      let { x } = line;
      for (const span of line.spans) {
        if (isVisibleColor(span.color)) this.paintSpan(span, x, line.baseline);
        x += span.width;
      }
    }
  }

  private paintSpan({ text, font, color, underline, width }: TextSpan, x: number, y: number): void {
    const { context, pen } = this;
    const pixels = font.size * this.scale;
    pen.setFill(color);
    if (pixels < SMALLEST_LEGIBLE_TEXT) {
      const { globalAlpha } = context;
      context.globalAlpha *= TEXT_BAR_OPACITY;
      context.fillRect(x, y - font.size * 0.6, width, font.size * 0.6);
      context.globalAlpha = globalAlpha;
      return;
    }
    pen.setFont(font);
    context.fillText(text, x, y);
    if (underline) context.fillRect(x, y + font.size / 10, width, Math.max(font.size / 14, 1));
  }

  private paintImage({ url, bounds, stretches }: ImageFigure): void {
    const image = this.images?.get(url);
    if (!image) return;
    const fit = Math.min(bounds.width / image.width, bounds.height / image.height);
    // An SVG that states no size has no proportions to keep.
    const { width, height } =
      Number.isFinite(fit) && !stretches
        ? { width: image.width * fit, height: image.height * fit }
        : bounds;
    const { x, y } = centerOf(bounds);
    this.context.imageSmoothingQuality = 'high';
    this.context.drawImage(image, x - width / 2, y - height / 2, width, height);
  }

  private paintGroup({ children, matrix, opacity, clip }: GroupFigure): void {
    const { context } = this;
    const changesState = matrix !== undefined || opacity !== undefined || clip !== undefined;
    if (changesState) context.save();
    if (matrix) context.transform(...matrix);
    if (opacity !== undefined) context.globalAlpha *= opacity;
    if (clip) {
      context.beginPath();
      context.rect(clip.x, clip.y, clip.width, clip.height);
      context.clip();
    }
    for (const child of children) this.paint(child);
    if (!changesState) return;
    context.restore();
    this.pen = new Pen(context, this.theme);
  }
}
