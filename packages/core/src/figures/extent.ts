import {
  inflate,
  intersection,
  pathBounds,
  transformRect,
  unionOfAll,
  type Rect,
} from '@armature/geometry';
import { hasStroke, type Figure, type TextFigure } from './figure';

/** Italics and accents reach this far beyond a text's measured box, and further if it is large. */
export const GLYPH_OVERHANG = 2;
const OVERHANG_IN_EMS = 1 / 8;

function overhangOf({ lines }: TextFigure): number {
  let overhang = GLYPH_OVERHANG;
  for (const { spans } of lines) {
    for (const { font } of spans) overhang = Math.max(overhang, font.size * OVERHANG_IN_EMS);
  }
  return overhang;
}

/** Whether letters of this size reach no further than `GLYPH_OVERHANG`. */
export function hasUsualOverhang(size: number): boolean {
  return size * OVERHANG_IN_EMS <= GLYPH_OVERHANG;
}

/** The rectangle that holds all of a figure's ink. Undefined if it has none. */
export function extentOf(figure: Figure): Rect | undefined {
  switch (figure.kind) {
    case 'path': {
      const bounds = pathBounds(figure.path);
      const reach = hasStroke(figure) ? (figure.strokeWidth ?? 1) / 2 : 0;
      return bounds && inflate(bounds, reach);
    }
    case 'text':
      return figure.lines.length > 0 ? inflate(figure.bounds, overhangOf(figure)) : undefined;
    case 'image':
      return figure.bounds;
    case 'group': {
      const all = unionOfAll(figure.children.map(extentOf));
      const seen = all && figure.clip ? intersection(all, figure.clip) : all;
      return seen && figure.matrix ? transformRect(figure.matrix, seen) : seen;
    }
  }
}
