// Makes a sound PNG or JPEG of each image, whatever it came as, for the PNG and the PDF to draw.

import type { ImageFigure, PictureSupplies, Warn } from '@armature/core';
import { centerOf, type Matrix, type Rect, type Size } from '@armature/geometry';
import { decodeText } from '@armature/model';
import {
  contentOf,
  excessOfImage,
  headerOf,
  orientationOf,
  type BitmapHeader,
} from '@armature/model/images';
import { loadRasterizer, type Rasterizer } from '../png/rasterizer';
import { element } from '../svg/markup';
import { NAMESPACES } from '../svg/root';
import { bytesOf, dataUrlOf } from './bytes';
import { leavesOfAll, type Sheet } from './sheets';

export interface Bitmap extends Size {
  /** Of a PNG or a JPEG, in base64. */
  readonly url: string;
}

/** An image with a longer side is scaled down to this. */
const LONGEST_SIDE = 4096;

/** For each of Exif's orientations from 2 on, what turns the unit square upright. */
const TURNS: readonly Matrix[] = [
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

/** Where an image of some size lies within a figure's bounds. */
export function fitted(size: Size, bounds: Rect): Rect {
  const fit = Math.min(bounds.width / size.width, bounds.height / size.height);
  const [width, height] = [size.width * fit, size.height * fit];
  const { x, y } = centerOf(bounds);
  return { x: x - width / 2, y: y - height / 2, width, height };
}

function bitmapOf(image: Size & { asPng(): Uint8Array }): Bitmap {
  return { width: image.width, height: image.height, url: dataUrlOf('image/png', image.asPng()) };
}

class Converter {
  constructor(
    private readonly supplies: PictureSupplies,
    private readonly rasterizer: Rasterizer,
  ) {}

  /** `wanted` is the size in pixels at which it will be seen. Nothing if it cannot be read. */
  async convert(url: string, wanted: Size): Promise<Bitmap | undefined> {
    const content = contentOf(url);
    const header = headerOf(content);
    if (!header) return this.fromSvg(content, wanted);
    if (header.kind === 'webp') {
      const png = await (await import('./webp')).pngOfWebp(bytesOf(content), this.supplies);
      return this.redrawn(dataUrlOf('image/png', png), header);
    }
    if (header.kind === 'bmp' || header.kind === 'heif') {
      const png = await this.supplies.asPng?.(url);
      return png === undefined ? undefined : this.convert(png, wanted);
    }
    const plain = dataUrlOf(`image/${header.kind}`, bytesOf(content));
    const turn = header.kind === 'jpeg' ? TURNS[orientationOf(content) - 2] : undefined;
    const redrawn = this.redrawn(plain, header, turn);
    // A photograph would be many times as large as a PNG.
    return redrawn && header.kind === 'jpeg' && !turn ? { ...header, url: plain } : redrawn;
  }

  private redrawn(url: string, header: BitmapHeader, turn?: Matrix): Bitmap | undefined {
    const shrink = Math.min(LONGEST_SIDE / Math.max(header.width, header.height), 1);
    const sides = [header.width, header.height].map((side) => Math.ceil(side * shrink));
    const [width, height] = turn?.[0] === 0 ? sides.reverse() : sides;
    const image = element('image', {
      width: 1,
      height: 1,
      preserveAspectRatio: 'none',
      transform: turn && `matrix(${turn.join(' ')})`,
      'xlink:href': url,
    });
    const frame = { ...NAMESPACES, width, height, viewBox: '0 0 1 1', preserveAspectRatio: 'none' };
    // The rasterizer passes over an image that it cannot decode.
    return this.rasterizer.draw(element('svg', frame, image), (drawn) =>
      drawn.pixels.some((byte) => byte > 0) ? bitmapOf(drawn) : undefined,
    );
  }

  private async fromSvg(content: string, wanted: Size): Promise<Bitmap> {
    // A URL that is not in base64 may hold characters as they are.
    const svg = /[^\0-\xff]/.test(content) ? content : decodeText(bytesOf(content)).text;
    const families = /<(?:\w+:)?text\b/.test(svg) ? (['sans', 'serif', 'mono'] as const) : [];
    const fontBuffers = await Promise.all(
      families.flatMap((family) =>
        [false, true].map((bold) => this.supplies.bundledFont({ family, bold, italic: false })),
      ),
    );
    const font = {
      fontBuffers,
      defaultFontFamily: 'Arimo',
      sansSerifFamily: 'Arimo',
      serifFamily: 'Tinos',
      monospaceFamily: 'Cousine',
    };
    const own = this.rasterizer.sizeOf(svg);
    const { width, height } = fitted(own, { x: 0, y: 0, ...wanted });
    const value = Math.min(Math.ceil(Math.max(width, height, 1)), LONGEST_SIDE);
    return this.rasterizer.draw(svg, bitmapOf, {
      font,
      fitTo: { mode: width > height ? 'width' : 'height', value },
    });
  }
}

/** The largest size at which each image is drawn, in units of the diagram. */
function sizesIn(sheets: readonly Sheet[]): Map<string, Size> {
  const sizes = new Map<string, Size>();
  const images = leavesOfAll(sheets).filter((leaf): leaf is ImageFigure => leaf.kind === 'image');
  for (const { url, bounds } of images) {
    const { width, height } = sizes.get(url) ?? bounds;
    sizes.set(url, {
      width: Math.max(width, bounds.width),
      height: Math.max(height, bounds.height),
    });
  }
  return sizes;
}

/** By the URLs that the figures have. It lacks those that cannot be drawn, and warns of them. */
export async function bitmapsOf(
  sheets: readonly Sheet[],
  pixelsPerUnit: number,
  supplies: PictureSupplies,
  warn: Warn,
): Promise<Map<string, Bitmap>> {
  const bitmaps = new Map<string, Bitmap>();
  const sizes = sizesIn(sheets);
  for (const [url, { width, height }] of sizes) {
    if (excessOfImage(url) !== undefined) continue;
    const converter = new Converter(supplies, await loadRasterizer(supplies));
    const wanted = { width: width * pixelsPerUnit, height: height * pixelsPerUnit };
    const bitmap = await converter.convert(url, wanted).catch(() => undefined);
    if (bitmap) bitmaps.set(url, bitmap);
  }
  const lost = sizes.size - bitmaps.size;
  if (lost > 0) {
    const subject =
      lost === 1
        ? 'An image is left out, since it is'
        : `${lost} images are left out, since they are`;
    warn(`${subject} damaged, too large, or of a kind that cannot be read here.`);
  }
  return bitmaps;
}
