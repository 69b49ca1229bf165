import {
  cssFont,
  hasStroke,
  isVisibleColor,
  type Figure,
  type GroupFigure,
  type ImageFigure,
  type PathFigure,
  type TextFigure,
  type TextSpan,
} from '@armature/core';
import { centerOf, type Path, type Point } from '@armature/geometry';
import type { Theme } from '../theme';
import type { ImageCache } from './images';

/** In device pixels. Smaller text is drawn as bars, and no line gets thinner than this. */
const SMALLEST_LEGIBLE_TEXT = 3.5;
const THINNEST_LINE = 0.6;
const TEXT_BAR_OPACITY = 0.3;

export function tracePath(context: CanvasRenderingContext2D, path: Path): void {
  for (const step of path) {
    if (step[0] === 'M') context.moveTo(step[1], step[2]);
    else if (step[0] === 'L') context.lineTo(step[1], step[2]);
    else if (step[0] === 'Z') context.closePath();
    else context.bezierCurveTo(step[1], step[2], step[3], step[4], step[5], step[6]);
  }
}

/** Draws figures on a context whose transform already leads from diagram coordinates. */
export class FigurePainter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    /** Device pixels to one diagram unit. */
    private readonly scale: number,
    private readonly theme: Theme,
    private readonly images?: ImageCache,
  ) {
    context.textRendering = 'geometricPrecision';
  }

  paintAt(figure: Figure, origin: Point): void {
    this.context.save();
    this.context.translate(origin.x, origin.y);
    this.paint(figure);
    this.context.restore();
  }

  private paint(figure: Figure): void {
    if (figure.kind === 'path') this.paintPath(figure);
    else if (figure.kind === 'text') this.paintText(figure);
    else if (figure.kind === 'image') this.paintImage(figure);
    else this.paintGroup(figure);
  }

  private paintPath(figure: PathFigure): void {
    const { context, theme } = this;
    context.beginPath();
    tracePath(context, figure.path);
    if (isVisibleColor(figure.fill)) {
      context.fillStyle = theme.show(figure.fill);
      context.fill(figure.fillRule ?? 'nonzero');
    }
    if (hasStroke(figure)) {
      context.strokeStyle = theme.show(figure.stroke);
      context.lineWidth = Math.max(figure.strokeWidth ?? 1, THINNEST_LINE / this.scale);
      context.lineCap = figure.cap ?? 'butt';
      context.lineJoin = figure.join ?? 'round';
      context.setLineDash(figure.dashes ?? []);
      context.stroke();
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
    const { context } = this;
    context.fillStyle = this.theme.show(color);
    if (font.size * this.scale < SMALLEST_LEGIBLE_TEXT) {
      const { globalAlpha } = context;
      context.globalAlpha *= TEXT_BAR_OPACITY;
      context.fillRect(x, y - font.size * 0.6, width, font.size * 0.6);
      context.globalAlpha = globalAlpha;
      return;
    }
    context.font = cssFont(font);
    context.fillText(text, x, y);
    if (underline) context.fillRect(x, y + font.size / 10, width, Math.max(font.size / 14, 1));
  }

  private paintImage({ url, bounds }: ImageFigure): void {
    const image = this.images?.get(url);
    if (!image) return;
    const fit = Math.min(bounds.width / image.width, bounds.height / image.height);
    // An SVG that states no size has no proportions to keep.
    const { width, height } = Number.isFinite(fit)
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
    if (changesState) context.restore();
  }
}
