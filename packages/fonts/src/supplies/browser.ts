import type { PictureEngine, PictureSupplies } from '@armature/core';
import webp from '@jsquash/webp/codec/dec/webp_dec.wasm?url';
import rasterizer from '@resvg/resvg-wasm/index_bg.wasm?url';
import subsetter from 'harfbuzzjs/dist/harfbuzz-subset.wasm?url';
import { FONT_URLS } from '../browser';
import { fileNameOf } from '../faces';
import { asPng, textPainter } from './painting';

const ENGINES: Readonly<Record<PictureEngine, string>> = { rasterizer, subsetter, webp };

async function fetched(url: string): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  throw new Error(
    `The picture cannot be made, since ${url.split('/').at(-1)} could not be loaded.`,
  );
}

export const browserSupplies: PictureSupplies = {
  bundledFont: (font) => fetched(FONT_URLS.get(fileNameOf(font)) ?? fileNameOf(font)),
  engine: (name) => fetched(ENGINES[name]),
  textPainter: textPainter(),
  asPng,
};
