import {
  lineOf,
  paintOf,
  type Paint,
  type Path,
  type Rect,
  type ResolvedStyle,
} from '@armature/api';
import { fitted, path } from './paths';

/** A path, and how it takes its paint from a node's style. */
export interface Mark {
  readonly path: Path;
  readonly paint: (style: ResolvedStyle) => Paint;
}

/** Path data, or a path. */
type Traced = string | Path;

export interface Pen {
  /** Times the style's line width. */
  readonly weight?: number;
  /** In place of the style's. */
  readonly dash?: ResolvedStyle['dash'];
  readonly fill?: string;
}

const EVEN_DASHES = [3, 3];

function mark(traced: Traced, paint: Mark['paint']): Mark {
  return { path: typeof traced === 'string' ? path(traced) : traced, paint };
}

function penned(style: ResolvedStyle, { weight = 1, dash, fill }: Pen): ResolvedStyle {
  return {
    ...style,
    strokeWidth: style.strokeWidth * weight,
    ...(dash && { dash, dashPattern: EVEN_DASHES }),
    ...(fill && { fill, gradient: 'none' }),
  };
}

/** Filled and outlined. */
export function body(traced: Traced, pen: Pen = {}): Mark {
  return mark(traced, (style) => paintOf(penned(style, pen)));
}

/** A body whose inner subpaths are holes. */
export function pierced(traced: Traced): Mark {
  return mark(traced, (style) => ({ ...paintOf(style), fillRule: 'evenodd' }));
}

/** Filled, with no outline. */
export function area(traced: Traced, pen: Pen = {}): Mark {
  return mark(traced, (style) => ({ ...paintOf(penned(style, pen)), stroke: 'none' }));
}

export function line(traced: Traced, pen: Pen = {}): Mark {
  return mark(traced, (style) => lineOf(penned(style, pen)));
}

/** Filled with the line's colour. */
export function ink(traced: Traced): Mark {
  return mark(traced, ({ stroke }) => ({ fill: stroke }));
}

/** A line in the fill's colour, to show on ink. */
export function scratch(traced: Traced): Mark {
  return mark(traced, ({ fill, strokeWidth }) => ({
    stroke: fill === 'none' ? '#ffffff' : fill,
    strokeWidth,
  }));
}

/** Darkens what is beneath by `amount`, up to 1, or lightens it by a negative one. */
export function shade(traced: Traced, amount: number): Mark {
  const alpha = Math.round(255 * Math.min(Math.abs(amount), 1));
  const tint = `${amount < 0 ? '#ffffff' : '#000000'}${alpha.toString(16).padStart(2, '0')}`;
  return mark(traced, () => ({ fill: alpha > 0 ? tint : 'none' }));
}

/** Takes marks from a grid of 100 by 100 to a box. Their lines stay as thick. */
export function placed(marks: readonly Mark[], to: Rect): Mark[] {
  return marks.map((one) => ({ ...one, path: fitted(one.path, to) }));
}
