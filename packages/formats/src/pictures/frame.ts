// How large a picture is, and what lies behind it.

import { extentOf, type Figure, type PictureOptions } from '@armature/core';
import { inflate, unionOfAll, type Rect } from '@armature/geometry';
import { InputError, type Color } from '@armature/model';
import { parseColor } from '../drawio/look/color';
import type { Sheet } from './sheets';
import type { Typesetter } from './text/typesetter';

export interface Frame {
  /** What is shown, in diagram coordinates. */
  readonly box: Rect;
  /** Pixels to one unit of the diagram. */
  readonly scale: number;
  readonly background: Color;
}

const USUAL_BORDER = 16;
/** A mitre is cut off if it is longer than this many widths of its line. */
export const MITRE_LIMIT = 4;

/** The figure, changed so that `extentOf` also counts mitres, and letters from other fonts. */
function atWidest(figure: Figure, typesetter: Typesetter | undefined): Figure {
  if (figure.kind === 'group') {
    return { ...figure, children: figure.children.map((child) => atWidest(child, typesetter)) };
  }
  if (figure.kind === 'path' && figure.join === 'miter') {
    return { ...figure, strokeWidth: (figure.strokeWidth ?? 1) * MITRE_LIMIT };
  }
  return figure.kind === 'text' && typesetter
    ? { ...figure, bounds: typesetter.boundsOf(figure) }
    : figure;
}

function backgroundOf({ background = '#ffffff' }: PictureOptions): Color {
  const color = parseColor(background);
  if (color !== undefined) return color;
  throw new InputError(`The background must be a colour or "none", and not "${background}".`);
}

export function frameOf(sheet: Sheet, options: PictureOptions, typesetter?: Typesetter): Frame {
  const { border = USUAL_BORDER, scale = 1, width } = options;
  const ink = unionOfAll(sheet.items.map(({ figure }) => extentOf(atWidest(figure, typesetter))));
  const padded = inflate(ink ?? { x: 0, y: 0, width: 0, height: 0 }, border);
  // Edges on half units put one-unit lines on whole pixels.
  const [x, y] = [Math.floor(padded.x + 0.5) - 0.5, Math.floor(padded.y + 0.5) - 0.5];
  const box = {
    x,
    y,
    width: Math.ceil(padded.x + padded.width - x),
    height: Math.ceil(padded.y + padded.height - y),
  };
  return {
    box,
    scale: width === undefined ? scale : width / box.width,
    background: backgroundOf(options),
  };
}
