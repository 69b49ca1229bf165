import type { Size } from '@armature/geometry';
import { Resvg, initWasm, type ResvgRenderOptions } from '@resvg/resvg-wasm';
import { loadedOnce } from '../pictures/supplies';

type Rendering = ReturnType<InstanceType<typeof Resvg>['render']>;

const NO_FONTS = { font: { fontBuffers: [] } };

/** Draws SVG. It reads no file and fetches nothing, whatever the SVG refers to. */
export class Rasterizer {
  sizeOf(svg: string): Size {
    const drawing = new Resvg(svg, NO_FONTS);
    const { width, height } = drawing;
    drawing.free();
    return { width, height };
  }

  /** The pixels last only until `take` returns. */
  draw<Result>(
    svg: string,
    take: (image: Rendering) => Result,
    options?: ResvgRenderOptions,
  ): Result {
    const drawing = new Resvg(svg, { ...NO_FONTS, ...options });
    const image = drawing.render();
    drawing.free();
    try {
      return take(image);
    } finally {
      image.free();
    }
  }
}

export const loadRasterizer = loadedOnce(async (supplies): Promise<Rasterizer> => {
  await initWasm(await supplies.engine('rasterizer'));
  return new Rasterizer();
});
