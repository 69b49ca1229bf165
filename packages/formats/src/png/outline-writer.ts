import type { Figure, ImageFigure } from '@armature/core';
import type { Glyph } from 'fontkit';
import type { Bitmap } from '../pictures/bitmaps';
import type { Face } from '../pictures/text/faces';
import {
  SLANT,
  THICKENING,
  underlineOf,
  type Run,
  type Typesetter,
} from '../pictures/text/typesetter';
import { FigureWriter, paint } from '../svg/figure-writer';
import { element } from '../svg/markup';

const STEPS: Readonly<Record<string, string>> = {
  moveTo: 'M',
  lineTo: 'L',
  quadraticCurveTo: 'Q',
  bezierCurveTo: 'C',
  closePath: 'Z',
};
/** Text that the page paints is given this many times the pixels, since it falls between them. */
const OVERSAMPLING = 1.5;

function outlineOf({ path }: Glyph, x: number, y: number): string {
  const placed = (value: number, index: number): number => Math.round(value + (index % 2 ? y : x));
  return path.commands
    .map(({ command, args }) => STEPS[command] + args.map(placed).join(' '))
    .join('');
}

/** Writes the SVG that a PNG is drawn from. Its text is outlines, so that it needs no font. */
export class OutlineWriter extends FigureWriter {
  constructor(
    private readonly typesetter: Typesetter,
    private readonly bitmaps: ReadonlyMap<string, Bitmap>,
    private readonly scale: number,
  ) {
    super();
  }

  override write(figure: Figure): string {
    if (figure.kind === 'image') return this.writeImage(figure);
    if (figure.kind !== 'text') return super.write(figure);
    return this.typesetter
      .visibleRunsOf(figure)
      .map((run) => this.writeRun(run))
      .join('');
  }

  private writeImage(figure: ImageFigure): string {
    const bitmap = this.bitmaps.get(figure.url);
    return bitmap ? super.write({ ...figure, url: bitmap.url }) : '';
  }

  private writeRun(run: Run): string {
    const underline = underlineOf(run);
    const letters =
      typeof run.source === 'string'
        ? super.write(this.typesetter.standInFor(run, this.scale * OVERSAMPLING))
        : this.writeGlyphs(run, run.source);
    return underline ? letters + super.write(underline) : letters;
  }

  private writeGlyphs({ text, x, y, span: { font, color } }: Run, face: Face): string {
    const { glyphs, positions } = this.typesetter.layout(face, text);
    let [d, pen] = ['', 0];
    for (const [index, { xAdvance, xOffset, yOffset }] of positions.entries()) {
      const glyph = glyphs[index];
      if (glyph) d += outlineOf(glyph, pen + xOffset, yOffset);
      pen += xAdvance;
    }
    const { unitsPerEm } = face.font;
    const unit = font.size / unitsPerEm;
    const lean = font.italic && !face.bundled ? SLANT * unit : 0;
    const thickening = font.bold &&
      !face.bundled && { ...paint('stroke', color), 'stroke-width': THICKENING * unitsPerEm };
    const transform = `matrix(${unit} 0 ${lean} ${-unit} ${x} ${y})`;
    return element('path', { d, transform, ...paint('fill', color), ...thickening });
  }
}
