// Letters that a PDF holds only as pixels or boxes are set again in a font that draws nothing,
// so that they can be selected, copied and sought all the same.

import { lettersOf } from '../pictures/text/faces';
import type { Run } from '../pictures/text/typesetter';

/** A Type 3 font has codes of one byte, and a CMap lists at most this many at once. */
const LETTERS_PER_FONT = 100;
/** In thousandths of an em. */
const ADVANCE = 500;

interface BlankFont {
  readonly name: string;
  readonly reference: PDFKit.PDFKitReference;
  readonly letters: string[];
}

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

function unicodeMapOf(letters: readonly string[]): string {
  const entries = letters.map((letter, code) => {
    const units = letter.split('').map((unit) => hex(unit.charCodeAt(0), 4));
    return `<${hex(code, 2)}> <${units.join('')}>`;
  });
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <00> <ff> endcodespacerange',
    `${entries.length} beginbfchar`,
    ...entries,
    'endbfchar endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

export class HiddenText {
  private readonly fonts: BlankFont[] = [];
  private readonly codes = new Map<string, { font: BlankFont; code: number }>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  /** Its letters share the run's width evenly. */
  write({ text, x, y, width, isBackward, span }: Run): void {
    const letters = isBackward ? lettersOf(text).reverse() : lettersOf(text);
    const shown = letters.map((letter) => {
      const { font, code } = this.codeOf(letter);
      this.pdf.page.fonts[font.name] = font.reference;
      return `/${font.name} 1 Tf <${hex(code, 2)}> Tj`;
    });
    const stretch = (width / letters.length) * (1000 / ADVANCE);
    const matrix = [stretch, 0, 0, -span.font.size, x, y].map((value) => value.toFixed(3));
    this.pdf.addContent(`BT ${matrix.join(' ')} Tm ${shown.join(' ')} ET`);
  }

  /** Writes the fonts. Call it once, after the last page. */
  end(): void {
    for (const { name, reference, letters } of this.fonts) {
      Object.assign(reference.data, {
        Type: 'Font',
        Subtype: 'Type3',
        Name: name,
        FontBBox: [0, -200, ADVANCE, 800],
        FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
        CharProcs: { blank: this.streamOf(`${ADVANCE} 0 0 -200 ${ADVANCE} 800 d1`) },
        Encoding: { Differences: [0, ...letters.map(() => 'blank')] },
        FirstChar: 0,
        LastChar: letters.length - 1,
        Widths: letters.map(() => ADVANCE),
        ToUnicode: this.streamOf(unicodeMapOf(letters)),
      });
      reference.end(undefined);
    }
  }

  private streamOf(content: string): PDFKit.PDFKitReference {
    const stream = this.pdf.ref({});
    stream.end(content);
    return stream;
  }

  private codeOf(letter: string): { font: BlankFont; code: number } {
    const known = this.codes.get(letter);
    if (known) return known;
    let font = this.fonts.at(-1);
    if (!font || font.letters.length === LETTERS_PER_FONT) {
      font = { name: `Hidden${this.fonts.length}`, reference: this.pdf.ref({}), letters: [] };
      this.fonts.push(font);
    }
    const place = { font, code: font.letters.push(letter) - 1 };
    this.codes.set(letter, place);
    return place;
  }
}
