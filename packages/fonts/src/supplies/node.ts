import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import type { PictureEngine, PictureSupplies } from '@armature/core';
import { fileNameOf } from '../faces';
import { builtFontPaths, installedFontPath } from '../node';
import { fontFilesIn, systemFontFolders } from './system-fonts';

const ENGINES: Readonly<Record<PictureEngine, string>> = {
  rasterizer: '@resvg/resvg-wasm/index_bg.wasm',
  subsetter: 'harfbuzzjs/dist/harfbuzz-subset.wasm',
  webp: '@jsquash/webp/codec/dec/webp_dec.wasm',
};

interface Places {
  /** Those of a built app. Without them, files are taken from the workspace. */
  readonly assetDirectory?: string;
  /** Searched in place of the system's. */
  readonly fontFolders?: readonly string[];
}

export function nodeSupplies({ assetDirectory, fontFolders }: Places = {}): PictureSupplies {
  const builtPath = assetDirectory === undefined ? undefined : builtFontPaths(assetDirectory);
  return {
    bundledFont: (font) => readFile((builtPath ?? installedFontPath)(fileNameOf(font))),
    engine: (name) =>
      readFile(
        builtPath?.(basename(ENGINES[name])) ??
          createRequire(import.meta.url).resolve(ENGINES[name]),
      ),
    systemFonts: () => fontFilesIn(fontFolders ?? systemFontFolders()),
  };
}
