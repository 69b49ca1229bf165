import type { Color } from '@armature/model';
import { Facet } from '../extension/facet';
import type { ImageFigure } from './figure';
import type { Font } from './text-measurer';

/** The WebAssembly that pictures are made with. */
export type PictureEngine = 'rasterizer' | 'subsetter' | 'webp';

/** A page cannot read the system's fonts, but it can draw with them. */
export interface TextPainter {
  /** Whether any of the system's fonts has this letter. */
  has(letter: string): boolean;
  width(text: string, font: Font): number;
  /** A PNG of the text, placed for a baseline that begins at the origin. */
  paint(text: string, font: Font, color: Color, pixelsPerUnit: number): ImageFigure;
}

/** The port through which the writers of pictures get files, and what else the system has. */
export interface PictureSupplies {
  bundledFont(font: Omit<Font, 'size'>): Promise<Uint8Array>;
  engine(name: PictureEngine): Promise<Uint8Array<ArrayBuffer>>;
  /** The files of the system's fonts, the likeliest to serve first. */
  systemFonts?(): AsyncIterable<Uint8Array>;
  readonly textPainter?: TextPainter;
  /** The `data:` URL of a PNG, for an image of a rarer kind. */
  asPng?(url: string): Promise<string>;
}

/** With none, an SVG only names its fonts, and no PNG or PDF can be made. */
export const pictureSupplies = new Facet<() => Promise<PictureSupplies>>('picture supplies');
