import {
  GRADIENT_LINES,
  hasStroke,
  isVisibleColor,
  type Figure,
  type Gradient,
  type GroupFigure,
  type ImageFigure,
  type PathFigure,
} from '@armature/core';
import { pathBounds, type Matrix, type Path } from '@armature/geometry';
import type { Color } from '@armature/model';
import { alphaOf, opaque } from '../alpha';
import { fitted, type Bitmap } from '../pictures/bitmaps';
import type { Face } from '../pictures/text/faces';
import {
  SLANT,
  THICKENING,
  underlineOf,
  type Run,
  type Typesetter,
} from '../pictures/text/typesetter';
import type { HiddenText } from './hidden-text';

/** For what a PDF holds as pixels: 384 to the inch, at the diagram's own size. */
export const PIXELS_PER_UNIT = 4;

declare global {
  namespace PDFKit {
    interface PDFGradient {
      /** pdfkit's types leave this out. */
      setTransform(...matrix: Matrix): this;
    }
  }
  namespace PDFKit.Mixins {
    interface PDFFont {
      /** pdfkit also takes a font that fontkit has read, which its types leave out. */
      font(font: Face['font']): this;
    }
  }
}

/** With a list of features, pdfkit lays a text out whole, and not word by word. */
const ONE_RUN: PDFKit.Mixins.TextOptions = {
  baseline: 'alphabetic',
  lineBreak: false,
  features: [],
};

/** Paints figures on the current page, in diagram coordinates. */
export class PdfPainter {
  /** That of the groups round the figure being painted. */
  private opacity = 1;
  private readonly fonts = new Map<Face, Face['font']>();

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly typesetter: Typesetter,
    private readonly bitmaps: ReadonlyMap<string, Bitmap>,
    private readonly hiddenText: HiddenText,
  ) {}

  paint(figure: Figure): void {
    if (figure.kind === 'path') this.paintPath(figure);
    else if (figure.kind === 'image') this.paintImage(figure);
    else if (figure.kind === 'group') this.paintGroup(figure);
    else for (const run of this.typesetter.visibleRunsOf(figure)) this.paintRun(run);
  }

  /** A colour without its alpha channel, and how opaque it is here. */
  private inkOf(color: Color): [string, number] {
    return [opaque(color), alphaOf(color) * this.opacity];
  }

  private trace(path: Path): void {
    const { pdf } = this;
    for (const step of path) {
      if (step[0] === 'M') pdf.moveTo(step[1], step[2]);
      else if (step[0] === 'L') pdf.lineTo(step[1], step[2]);
      else if (step[0] === 'Z') pdf.closePath();
      else pdf.bezierCurveTo(step[1], step[2], step[3], step[4], step[5], step[6]);
    }
  }

  private setGradient(from: Color, { color, direction }: Gradient, path: Path): void {
    const { pdf } = this;
    const { x = 0, y = 0, width = 0, height = 0 } = pathBounds(path) ?? {};
    const gradient =
      direction === 'radial'
        ? pdf.radialGradient(0.5, 0.5, 0, 0.5, 0.5, 0.5)
        : pdf.linearGradient(...GRADIENT_LINES[direction]);
    gradient.stop(0, ...this.inkOf(from)).stop(1, ...this.inkOf(color));
    gradient.setTransform(width || 1, 0, 0, height || 1, x, y);
    pdf.fillColor(gradient, 1);
  }

  private paintPath(figure: PathFigure): void {
    const { pdf } = this;
    const {
      path,
      fill,
      fillRule,
      strokeWidth = 1,
      dashes = [],
      cap = 'butt',
      join = 'round',
    } = figure;
    if (path.length === 0) return;
    if (isVisibleColor(fill)) {
      if (figure.fade) this.setGradient(fill, figure.fade, path);
      else pdf.fillColor(...this.inkOf(fill));
      this.trace(path);
      pdf.fill(fillRule ?? 'nonzero');
    }
    if (hasStroke(figure)) {
      pdf
        .strokeColor(...this.inkOf(figure.stroke))
        .lineWidth(strokeWidth)
        .lineCap(cap)
        .lineJoin(join);
      // pdfkit's own method refuses the dashes of no length that make round dots.
      const pattern = dashes.some((length) => length > 0) ? dashes : [];
      pdf.addContent(`[${pattern.map((length) => length.toFixed(3)).join(' ')}] 0 d`);
      this.trace(path);
      pdf.stroke();
    }
  }

  private paintImage({ url, bounds, stretches }: ImageFigure): void {
    const bitmap = this.bitmaps.get(url);
    if (bitmap)
      this.place({
        kind: 'image',
        url: bitmap.url,
        bounds: stretches ? bounds : fitted(bitmap, bounds),
      });
  }

  private place({ url, bounds: { x, y, width, height } }: ImageFigure): void {
    if (width > 0 && height > 0)
      this.pdf.fillOpacity(this.opacity).image(url, x, y, { width, height });
  }

  /** As on the canvas, each figure in a group is faded by itself. */
  private paintGroup({ children, matrix, opacity = 1, clip }: GroupFigure): void {
    const { pdf, opacity: outer } = this;
    pdf.save();
    if (matrix) pdf.transform(...matrix);
    if (clip) pdf.rect(clip.x, clip.y, clip.width, clip.height).clip();
    this.opacity *= opacity;
    for (const child of children) this.paint(child);
    this.opacity = outer;
    pdf.restore();
  }

  private paintRun(run: Run): void {
    if (typeof run.source === 'string') this.paintStandIn(run);
    else this.paintGlyphs(run, run.source);
    const underline = underlineOf(run);
    if (underline) this.paint(underline);
  }

  /** pdfkit lays each text out three times, which is most of its work. This font knows the answer. */
  private fontOf(face: Face): Face['font'] {
    const layout = (text: string): object => {
      const { glyphs, positions, advanceWidth } = this.typesetter.layout(face, text);
      // It scales the positions in place.
      return { glyphs, advanceWidth, positions: structuredClone(positions) };
    };
    const font = this.fonts.get(face) ?? Object.create(face.font, { layout: { value: layout } });
    this.fonts.set(face, font);
    return font;
  }

  private paintGlyphs({ text, x, y, span: { font, color } }: Run, face: Face): void {
    const { pdf } = this;
    const isThickened = font.bold && !face.bundled;
    pdf.save().fillColor(...this.inkOf(color));
    if (isThickened)
      pdf
        .strokeColor(...this.inkOf(color))
        .lineWidth(THICKENING * font.size)
        .undash();
    if (font.italic && !face.bundled) pdf.transform(1, 0, -SLANT, 1, SLANT * y, 0);
    pdf.font(this.fontOf(face)).fontSize(font.size);
    pdf.text(text, x, y, { ...ONE_RUN, fill: true, stroke: isThickened }).restore();
  }

  private paintStandIn(run: Run): void {
    const standIn = this.typesetter.standInFor(run, PIXELS_PER_UNIT);
    if (standIn.kind === 'image') this.place(standIn);
    else this.paint(standIn);
    this.hiddenText.write(run);
  }
}
