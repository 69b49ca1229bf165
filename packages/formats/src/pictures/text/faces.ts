// Which font draws which letter.

import type { Font, PictureSupplies, TextSpan } from '@armature/core';
import { create, type Font as OpenTypeFont } from 'fontkit';

export interface Face {
  readonly font: OpenTypeFont;
  readonly file: Uint8Array;
  /** Its place in a file that holds several. */
  readonly index: number;
  /** Nothing for one of the system's, which is thickened and slanted where need be. */
  readonly bundled?: Omit<Font, 'size'>;
}

/** These take no room, and need no glyph. */
export const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;
/** Between them, they have all that any bundled family has. */
const FALLBACK_FAMILIES = ['inter', 'sans'] as const;

const segmenter = new Intl.Segmenter();

/** A letter is what a reader takes for one, with its accents. */
export function lettersOf(text: string): string[] {
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function covers({ font }: Face, text: string): boolean {
  for (const character of text.replaceAll(INVISIBLE, '')) {
    if (!font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) return false;
  }
  return true;
}

/** Colour emoji are bitmaps or layers, and some fonts forbid being put into a document. */
function isEmbeddable(font: OpenTypeFont): boolean {
  const hasOutlines = 'glyf' in font || 'CFF ' in font;
  const isColoured = 'sbix' in font || 'COLR' in font;
  return hasOutlines && !isColoured && !font['OS/2']?.fsType.noEmbedding;
}

function facesIn(file: Uint8Array): Face[] {
  const read = create(file);
  const fonts = 'fonts' in read ? read.fonts : [read];
  return fonts.map((font, index) => ({ font, file, index }));
}

/** The first face in a system's file that has any of these letters. A damaged file has none. */
function faceServing(file: Uint8Array, letters: readonly string[]): Face | undefined {
  try {
    return facesIn(file).find(
      (face) => isEmbeddable(face.font) && letters.some((letter) => covers(face, letter)),
    );
  } catch {
    return undefined;
  }
}

function keyOf({ family, bold, italic }: Omit<Font, 'size'>): string {
  return [family, bold, italic].join();
}

/** The faces that some text needs. */
export class FaceBook {
  private readonly bundled = new Map<string, Face>();
  private readonly system: Face[] = [];

  private constructor(private readonly supplies: PictureSupplies) {}

  static async for(spans: readonly TextSpan[], supplies: PictureSupplies): Promise<FaceBook> {
    const book = new FaceBook(supplies);
    const lacking = new Set<string>();
    for (const { text, font } of spans) {
      if (covers(await book.load(font), text)) continue;
      for (const family of FALLBACK_FAMILIES) await book.load({ ...font, family });
      for (const letter of lettersOf(text)) if (!book.faceFor(letter, font)) lacking.add(letter);
    }
    if (lacking.size > 0) await book.searchSystem([...lacking]);
    return book;
  }

  /** Whether any of the text was in this font. */
  has(font: Font): boolean {
    return this.bundled.has(keyOf(font));
  }

  /** The bundled face of a font, if that has all of the text. */
  ownFaceFor(text: string, font: Font): Face | undefined {
    const face = this.bundled.get(keyOf(font));
    return face && covers(face, text) ? face : undefined;
  }

  faceFor(letter: string, font: Font): Face | undefined {
    const families = [font.family, ...FALLBACK_FAMILIES];
    const bundled = families.map((family) => this.bundled.get(keyOf({ ...font, family })));
    return [...bundled, ...this.system].find((face) => face && covers(face, letter));
  }

  private async load({ family, bold, italic }: Font): Promise<Face> {
    const bundled = { family, bold, italic };
    const known = this.bundled.get(keyOf(bundled));
    if (known) return known;
    const [read] = facesIn(await this.supplies.bundledFont(bundled));
    if (!read) throw new Error(`The bundled font "${family}" is damaged.`);
    const face = { ...read, bundled };
    this.bundled.set(keyOf(bundled), face);
    return face;
  }

  private async searchSystem(letters: readonly string[]): Promise<void> {
    let lacking = letters;
    for await (const file of this.supplies.systemFonts?.() ?? []) {
      const face = faceServing(file, lacking);
      if (!face) continue;
      this.system.push(face);
      lacking = lacking.filter((letter) => !covers(face, letter));
      if (lacking.length === 0) return;
    }
  }
}
