import {
  inflate,
  intersection,
  pathBounds,
  transformRect,
  unionOfAll,
  type Rect,
} from '@armature/geometry';
import { hasStroke, type Figure } from './figure';

/** Italics and accents reach this far beyond a text's measured box. */
const GLYPH_OVERHANG = 2;

/** The rectangle that holds all of a figure's ink. Undefined if it has none. */
export function extentOf(figure: Figure): Rect | undefined {
  switch (figure.kind) {
    case 'path': {
      const bounds = pathBounds(figure.path);
      const reach = hasStroke(figure) ? (figure.strokeWidth ?? 1) / 2 : 0;
      return bounds && inflate(bounds, reach);
    }
    case 'text':
      return figure.lines.length > 0 ? inflate(figure.bounds, GLYPH_OVERHANG) : undefined;
    case 'image':
      return figure.bounds;
    case 'group': {
      const all = unionOfAll(figure.children.map(extentOf));
      const seen = all && figure.clip ? intersection(all, figure.clip) : all;
      return seen && figure.matrix ? transformRect(figure.matrix, seen) : seen;
    }
  }
}
