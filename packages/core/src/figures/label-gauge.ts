import type { Size } from '@armature/geometry';
import type { Label, ResolvedStyle } from '@armature/model';
import { hasUsualOverhang } from './extent';
import { LINE_HEIGHT, RULE_GAP } from './label-figure';
import { fontOf } from './line-breaking';
import type { Font, TextMeasurer } from './text-measurer';

/** Up to Cyrillic, a word is about as wide as its letters. Later scripts join and reshape theirs. */
const FIRST_UNGAUGED_CODE = 0x530;
/** Kerning and ligatures can make a text wider than its letters, though never by this much. */
const SAFETY = 1.1;
const SPACE = 0x20;
const LINE_FEED = 0x0a;

interface Face {
  readonly font: Font;
  /** In ems, by character code. Zero until measured. */
  readonly widths: Float32Array;
}

/** How far a label has got. */
interface Pen {
  x: number;
  y: number;
  readonly lineHeight: number;
  readonly limit: number;
}

/** The size of a label's largest letters. */
export function largestSizeIn(label: Label, style: ResolvedStyle): number {
  if (typeof label === 'string') return style.fontSize;
  return label.reduce((most, { size = 0 }) => Math.max(most, size), style.fontSize);
}

/**
 * Tells from the widths of single letters that a label fits, which spares laying it out until it
 * is seen. Shaping its text would cost more than all else that a shape needs.
 */
export class LabelGauge {
  private readonly letterWidths = new Map<string, Float32Array>();
  private plain: { style: ResolvedStyle; face: Face } | undefined;

  constructor(private readonly measurer: TextMeasurer) {
    measurer.onFontLoaded?.(() => {
      this.letterWidths.clear();
      this.plain = undefined;
    });
  }

  /** Whether it is sure to fit with no line wrapped. False also where that cannot be told. */
  surelyFits(label: Label, style: ResolvedStyle, room: Size): boolean {
    const size = largestSizeIn(label, style);
    if (!hasUsualOverhang(size)) return false;
    const pen = {
      x: 0,
      y: size * LINE_HEIGHT,
      lineHeight: size * LINE_HEIGHT,
      limit: room.width / SAFETY,
    };
    const isNarrow =
      typeof label === 'string'
        ? this.advance(pen, label, this.plainFaceOf(style))
        : label.every(
            (run) =>
              !run.list && this.advance(pen, run.text, this.faceOf(fontOf(run, style)), run.rule),
          );
    return isNarrow && pen.y <= room.height;
  }

  /** Returns whether the text could be gauged, and kept within the limit. */
  private advance(pen: Pen, text: string, { font, widths }: Face, isRuled = false): boolean {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === LINE_FEED) {
        pen.x = 0;
        pen.y += pen.lineHeight + (isRuled ? RULE_GAP : 0);
        continue;
      }
      if (code < SPACE || code >= FIRST_UNGAUGED_CODE) return false;
      pen.x += font.size * (widths[code] ||= this.emsOf(code, font));
      if (pen.x > pen.limit) return false;
    }
    return true;
  }

  private emsOf(code: number, font: Font): number {
    return this.measurer.width(String.fromCharCode(code), font) / font.size;
  }

  private plainFaceOf(style: ResolvedStyle): Face {
    if (this.plain?.style !== style)
      this.plain = { style, face: this.faceOf(fontOf(undefined, style)) };
    return this.plain.face;
  }

  private faceOf(font: Font): Face {
    const key = `${font.family} ${font.bold} ${font.italic}`;
    let widths = this.letterWidths.get(key);
    if (!widths) this.letterWidths.set(key, (widths = new Float32Array(FIRST_UNGAUGED_CODE)));
    return { font, widths };
  }
}
