import type { Matrix, Path, Rect } from '@armature/geometry';
import type { Alignment, Color, ResolvedStyle } from '@armature/model';
import type { Font } from './text-measurer';

/** A look, as data. The canvas paints it, the SVG export writes it, and hit tests read it. */
export type Figure = PathFigure | TextFigure | ImageFigure | GroupFigure;

export interface Paint {
  readonly fill?: Color;
  /** `nonzero` by default. */
  readonly fillRule?: 'nonzero' | 'evenodd';
  readonly stroke?: Color;
  readonly strokeWidth?: number;
  /** Alternating lengths of dashes and gaps. */
  readonly dashes?: readonly number[];
  /** By default a line's ends are cut square. */
  readonly cap?: 'round';
  /** By default a line's corners are round. */
  readonly join?: 'miter';
}

export interface PathFigure extends Paint {
  readonly kind: 'path';
  readonly path: Path;
}

export interface TextSpan {
  readonly text: string;
  readonly font: Font;
  readonly color: Color;
  readonly underline: boolean;
  readonly width: number;
}

export interface TextLine {
  /** The left edge. */
  readonly x: number;
  readonly baseline: number;
  readonly width: number;
  readonly align: Alignment;
  readonly spans: readonly TextSpan[];
}

/** Text that is already laid out, so that every painter breaks it in the same places. */
export interface TextFigure {
  readonly kind: 'text';
  readonly bounds: Rect;
  readonly lines: readonly TextLine[];
}

export interface ImageFigure {
  readonly kind: 'image';
  /** A `data:` URL. The image is fitted into the bounds, keeping its proportions. */
  readonly url: string;
  readonly bounds: Rect;
}

export interface GroupFigure {
  readonly kind: 'group';
  readonly children: readonly Figure[];
  readonly matrix?: Matrix;
  readonly opacity?: number;
  /** In the children's coordinates. */
  readonly clip?: Rect;
}

export function isVisibleColor(color: Color | undefined): color is Color {
  return color !== undefined && color !== 'none';
}

export function hasStroke(paint: Paint): paint is Paint & { readonly stroke: Color } {
  return isVisibleColor(paint.stroke) && paint.strokeWidth !== 0;
}

export function pathFigure(path: Path, paint: Paint): PathFigure {
  return { kind: 'path', path, ...paint };
}

export function group(
  children: readonly (Figure | undefined)[],
  options: Omit<GroupFigure, 'kind' | 'children'> = {},
): GroupFigure {
  return { kind: 'group', children: children.filter((child) => child !== undefined), ...options };
}

/** The style's line, with no fill. */
export function lineOf({ stroke, strokeWidth, dash }: ResolvedStyle): Paint {
  if (dash === 'solid') return { stroke, strokeWidth };
  const unit = Math.max(strokeWidth, 1);
  const dashes = dash === 'dashed' ? [5 * unit, 4 * unit] : [1.5 * unit, 2.5 * unit];
  return { stroke, strokeWidth, dashes };
}

/** The style's fill and line. */
export function paintOf(style: ResolvedStyle): Paint {
  return { fill: style.fill, ...lineOf(style) };
}
