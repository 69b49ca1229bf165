import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, extname, join } from 'node:path';
import type { TextMeasurer } from '@armature/core';
import { create } from 'fontkit';
import { cachingWidths, fileNameOf } from './faces';

/** Where the workspace has a bundled font file. */
export function installedFontPath(fileName: string): string {
  const [, family = '', variant = ''] = /^([^_]+)_(.+)\.ttf$/.exec(fileName) ?? [];
  const request = `@expo-google-fonts/${family.toLowerCase()}/${variant}/${fileName}`;
  return createRequire(import.meta.url).resolve(request);
}

/** Finds files among a built app's assets, whose names the bundler has given a hash. */
export function builtFontPaths(assetDirectory: string): (fileName: string) => string {
  return (fileName) => {
    const prefix = `${basename(fileName, extname(fileName))}-`;
    const asset = readdirSync(assetDirectory).find(
      (name) => name.startsWith(prefix) && extname(name) === extname(fileName),
    );
    if (!asset) throw new Error(`The file ${fileName} is missing from ${assetDirectory}.`);
    return join(assetDirectory, asset);
  };
}

const FULL_WIDTH =
  /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\uff00-\uff60\p{Extended_Pictographic}]/u;
const NO_WIDTH = /[\p{Mark}\p{Cf}]/u;
const USUAL_WIDTH = 0.55;

/** A browser draws these from a system font, whose width can only be estimated here. */
function estimatedWidth(character: string): number {
  if (NO_WIDTH.test(character)) return 0;
  return FULL_WIDTH.test(character) ? 1 : USUAL_WIDTH;
}

function widthsIn(path: string): (text: string) => number {
  const font = create(readFileSync(path));
  if (!('layout' in font)) throw new Error(`${path} is not a single font.`);
  return cachingWidths((text) => {
    let covered = '';
    let estimate = 0;
    for (const character of text) {
      if (font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) covered += character;
      else estimate += estimatedWidth(character);
    }
    return font.layout(covered).advanceWidth / font.unitsPerEm + estimate;
  });
}

/** Measures with fontkit, and gives the same widths as a browser does with the bundled fonts. */
export function nodeMeasurer(
  pathOf: (fileName: string) => string = installedFontPath,
): TextMeasurer {
  const faces = new Map<string, (text: string) => number>();
  return {
    width(text, font) {
      const file = fileNameOf(font);
      let widthOf = faces.get(file);
      if (!widthOf) faces.set(file, (widthOf = widthsIn(pathOf(file))));
      return widthOf(text) * font.size;
    },
  };
}
