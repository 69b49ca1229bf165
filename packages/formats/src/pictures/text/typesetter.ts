// Sets labels in the fonts that a picture will have. The PNG and the PDF draw what it gives.

import {
  ALIGNMENT_SHARE,
  isVisibleColor,
  pathFigure,
  type Figure,
  type PictureSupplies,
  type TextFigure,
  type TextLine,
  type TextMeasurer,
  type TextPainter,
  type TextSpan,
} from '@armature/core';
import { inflate, rectPath, unionOfAll, type Point, type Rect } from '@armature/geometry';
import type { GlyphRun } from 'fontkit';
import { leavesOfAll, type Sheet } from '../sheets';
import { FaceBook, INVISIBLE, lettersOf, type Face } from './faces';
import { mirrored, piecesOf, type Piece } from './pieces';
import { describeLetters } from './scripts';

/** What draws a letter: a font's file, the page, or nothing but an empty box. */
type Source = Face | 'page' | 'none';

type Words = Pick<TextSpan, 'text' | 'font'>;

interface Measured {
  readonly source: Source;
  /** Laying this out in its face gives its glyphs from left to right. */
  readonly text: string;
  readonly width: number;
}

/** A stretch of a line that has one source. Its point is the left end of its baseline. */
export interface Run extends Measured, Point {
  readonly span: TextSpan;
  readonly isBackward: boolean;
}

// In ems.
const BOX = { advance: 0.6, x: 0.08, y: -0.72, width: 0.44, height: 0.72, line: 0.05 };
/** Room for a letter that an SVG's viewer draws in a font of its own. */
const WIDEST_ADVANCE = 1;
/** The width of the outline that makes a regular face bold. */
export const THICKENING = 0.035;
/** How far the top of an em leans over, to make a regular face italic. */
export const SLANT = 0.25;
/** The marks of some scripts reach this far beyond a line's box. */
const FOREIGN_OVERHANG = 0.3;

/** As a canvas reads it. */
function shownText({ text }: Words): string {
  return text.replaceAll(/[\t\n\f\r]/g, ' ').replaceAll(/\p{Cc}/gu, '');
}

export function spansOf(sheets: readonly Sheet[]): TextSpan[] {
  return leavesOfAll(sheets)
    .flatMap((leaf) => (leaf.kind === 'text' ? leaf.lines : []))
    .flatMap(({ spans }) => spans);
}

export function underlineOf({ x, y, width, span }: Run): Figure | undefined {
  if (!span.underline) return undefined;
  const { size } = span.font;
  const line = { x, y: y + size / 10, width, height: Math.max(size / 14, 1) };
  return pathFigure(rectPath(line), { fill: span.color });
}

export class Typesetter {
  private readonly layouts = new Map<Face, Map<string, GlyphRun>>();
  private readonly sources = new Map<string, Source>();
  private readonly lacking = new Set<string>();

  private constructor(
    private readonly book: FaceBook,
    private readonly painter: TextPainter | undefined,
  ) {}

  static async for(sheets: readonly Sheet[], supplies: PictureSupplies): Promise<Typesetter> {
    const spans = spansOf(sheets).map((span) => ({ ...span, text: shownText(span) }));
    const typesetter = new Typesetter(await FaceBook.for(spans, supplies), supplies.textPainter);
    for (const span of spans) typesetter.piecesIn(span);
    return typesetter;
  }

  /** Names the letters that no font at hand has. Nothing if there are none. */
  get shortfall(): string | undefined {
    return this.lacking.size > 0
      ? `No font was found for ${describeLetters(this.lacking)}`
      : undefined;
  }

  get usesSystemFiles(): boolean {
    return [...this.sources.values()].some(
      (source) => typeof source !== 'string' && !source.bundled,
    );
  }

  /** Measures as `usual` does, but for text that the bundled font cannot draw alone. */
  measurer(usual: TextMeasurer): TextMeasurer {
    return {
      width: (text, font) => {
        const span = { text, font };
        if (this.ownFaceOf(span) || !this.book.has(font)) return usual.width(text, font);
        return this.piecesIn(span).reduce((sum, piece) => sum + this.measure(piece, span).width, 0);
      },
    };
  }

  /** From left to right. */
  piecesIn(span: Words): Piece<Source>[] {
    const text = shownText(span);
    const own = this.ownFaceOf(span);
    if (own) return [{ text, source: own, isBackward: false }];
    return piecesOf(text, (letter) => this.sourceOf(letter, span)).map((piece) => {
      if (this.canLayOut(piece)) return piece;
      for (const letter of lettersOf(piece.text)) this.lacking.add(letter);
      return { ...piece, source: 'none' };
    });
  }

  /** A line that comes out wider or narrower than it was measured keeps its alignment. */
  private runsOf({ x: left, baseline, width, align, spans }: TextLine, boxAdvance?: number): Run[] {
    const parts = spans.flatMap((span) =>
      this.piecesIn(span).map((piece) => ({
        ...this.measure(piece, span, boxAdvance),
        span,
        isBackward: piece.isBackward,
      })),
    );
    const total = parts.reduce((sum, part) => sum + part.width, 0);
    let x = left + (width - total) * ALIGNMENT_SHARE[align];
    return parts.map((part) => {
      const run = { ...part, x, y: baseline };
      x += part.width;
      return run;
    });
  }

  /** The runs of a text that leave ink. */
  visibleRunsOf({ lines }: TextFigure): Run[] {
    const runs = lines.flatMap((line) => this.runsOf(line));
    return runs.filter(
      ({ text, span }) => text !== '' && isVisibleColor(span.color) && span.font.size > 0,
    );
  }

  /** The figure's own, and more where it has letters that it was not measured with. */
  boundsOf({ bounds, lines }: TextFigure): Rect {
    const foreign = lines.filter(({ spans }) => !spans.every((span) => this.ownFaceOf(span)));
    const boxes = foreign
      .flatMap((line) => this.runsOf(line, WIDEST_ADVANCE))
      .map(({ x, y, width, span: { font } }) =>
        inflate(
          { x, y: y - font.size, width, height: 1.25 * font.size },
          font.size * FOREIGN_OVERHANG,
        ),
      );
    return unionOfAll([bounds, ...boxes]) ?? bounds;
  }

  layout(face: Face, text: string): GlyphRun {
    const known = this.layouts.get(face) ?? new Map<string, GlyphRun>();
    const run = known.get(text) ?? face.font.layout(text);
    this.layouts.set(face, known.set(text, run));
    return run;
  }

  /** What is drawn for a run that has no face. */
  standInFor({ source, text, x, y, span: { font, color } }: Run, pixelsPerUnit: number): Figure {
    if (source === 'page' && this.painter) {
      const { bounds, ...image } = this.painter.paint(text, font, color, pixelsPerUnit);
      return { ...image, bounds: { ...bounds, x: x + bounds.x, y: y + bounds.y } };
    }
    const { size } = font;
    const boxes = lettersOf(text).flatMap((_, index) =>
      rectPath({
        x: x + (index * BOX.advance + BOX.x) * size,
        y: y + BOX.y * size,
        width: BOX.width * size,
        height: BOX.height * size,
      }),
    );
    return pathFigure(boxes, { stroke: color, strokeWidth: BOX.line * size });
  }

  /** The span's bundled face, if the span can be laid out in that as one piece. */
  private ownFaceOf(span: Words): Face | undefined {
    const mayRunBackward = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff]/.test(span.text);
    return mayRunBackward ? undefined : this.book.ownFaceFor(shownText(span), span.font);
  }

  /** fontkit throws on the rules of a few fonts. */
  private canLayOut({ source, text }: Piece<Source>): boolean {
    try {
      if (typeof source !== 'string') this.layout(source, text);
      return true;
    } catch {
      return false;
    }
  }

  private sourceOf(letter: string, { font }: Words): Source {
    const key = [font.family, font.bold, font.italic, letter].join();
    const source =
      this.sources.get(key) ??
      this.book.faceFor(letter, font) ??
      (this.painter?.has(letter) ? 'page' : 'none');
    this.sources.set(key, source);
    if (source === 'none') this.lacking.add(letter);
    return source;
  }

  private measure(
    { source, text: read, isBackward }: Piece<Source>,
    { font }: Words,
    boxAdvance = BOX.advance,
  ): Measured {
    if (source === 'page')
      return { source, text: read, width: this.painter?.width(read, font) ?? 0 };
    if (source === 'none') {
      return { source, text: read, width: lettersOf(read).length * boxAdvance * font.size };
    }
    // Joiners choose the forms of letters. Whatever else is invisible may have no glyph.
    const shown = read.replaceAll(INVISIBLE, (mark) => ('\u200c\u200d'.includes(mark) ? mark : ''));
    let text = isBackward ? mirrored(shown) : shown;
    // fontkit goes by the script, which does not tell the direction of signs and digits.
    if ((this.layout(source, text).direction === 'rtl') !== isBackward) {
      text = lettersOf(text).reverse().join('');
    }
    const width = (this.layout(source, text).advanceWidth / source.font.unitsPerEm) * font.size;
    return { source, text, width };
  }
}
