import decode, { init } from '@jsquash/webp/decode.js';
import type { PictureSupplies } from '@armature/core';
import { pngOf } from '../png/chunks';
import { loadedOnce } from './supplies';

const loadDecoder = loadedOnce(async (supplies) => {
  await init({ wasmBinary: await supplies.engine('webp') });
});

/** Neither the rasterizer nor a PDF knows WebP. */
export async function pngOfWebp(webp: Uint8Array, supplies: PictureSupplies): Promise<Uint8Array> {
  await loadDecoder(supplies);
  const image: { width: number; height: number; data: Uint8ClampedArray } = await decode(
    new Uint8Array(webp).buffer,
  );
  return pngOf(image, image.data);
}
