import type { Matrix, Path, Rect } from '@armature/geometry';
import type { Alignment, Color, Facing, GradientDirection, ResolvedStyle } from '@armature/model';
import type { Font } from './text-measurer';

/** A look, as data. The canvas paints it, the SVG export writes it, and hit tests read it. */
export type Figure = PathFigure | TextFigure | ImageFigure | GroupFigure;

/** Runs from the fill to `color`, across the bounds of the path. */
export interface Gradient {
  readonly color: Color;
  readonly direction: GradientDirection;
}

export interface Paint {
  readonly fill?: Color;
  readonly fade?: Gradient;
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
  /** As in its run. A painter ignores both: they have become paths and baselines already. */
  readonly strike?: boolean | undefined;
  readonly rise?: number | undefined;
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
  /** Makes it fill the bounds instead. */
  readonly stretches?: boolean;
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
export function lineOf({ stroke, strokeWidth, dash, dashPattern }: ResolvedStyle): Paint {
  if (dash === 'solid') return { stroke, strokeWidth };
  const usual = dash === 'dashed' ? [5, 4] : [1.5, 2.5];
  const [first] = dashPattern;
  const pattern = first && first < 2 === (dash === 'dotted') ? dashPattern : usual;
  return { stroke, strokeWidth, dashes: pattern.map((part) => part * Math.max(strokeWidth, 1)) };
}

/** The style's fill and line. */
export function paintOf(style: ResolvedStyle): Paint {
  const { fill, gradient: color, gradientDirection: direction } = style;
  return {
    fill,
    ...(isVisibleColor(color) && { fade: { color, direction } }),
    ...lineOf(style),
  };
}

/** Where a gradient starts and ends, in fractions of the bounds: x1, y1, x2, y2. */
export const GRADIENT_LINES: Readonly<Record<Facing, readonly [number, number, number, number]>> = {
  east: [0, 0, 1, 0],
  south: [0, 0, 0, 1],
  west: [1, 0, 0, 0],
  north: [0, 1, 0, 0],
};
