import { tidy } from '@armature/geometry';
import { GRADIENT_DIRECTIONS, type Color, type ResolvedStyle, type Style } from '@armature/model';
import type { CellStyle } from '../cell-style';
import { BLACK, WHITE, faded, parseColor } from './color';

/** `standard` is what `default` means for this key. A colour may also name another key. */
export function colorOf(style: CellStyle, key: string, standard: Color): Color {
  const value = style.get(key);
  const named = value === 'fillColor' || value === 'strokeColor' ? style.get(value) : value;
  return named === undefined ? 'none' : (parseColor(named) ?? standard);
}

export function opacityOf(style: CellStyle, key: string): number {
  return style.number(key, 100, 0, 100) / 100;
}

const MOST_DASHES = 16;

/** In line widths. */
export function dashPatternOf(style: CellStyle): number[] {
  const unit = style.flag('fixDash') ? style.number('strokeWidth', 1, 1) : 1;
  const written = (style.get('dashPattern') ?? '').split(/[\s,]+/, MOST_DASHES).map(Number);
  const isSound = written.every((length) => length > 0 && length < 10_000);
  return (isSound ? written : [3, 3]).map((length) => tidy(length / unit));
}

function dashesOf(style: CellStyle): Pick<ResolvedStyle, 'dash' | 'dashPattern'> {
  if (!style.flag('dashed')) return { dash: 'solid', dashPattern: [] };
  const dashPattern = dashPatternOf(style);
  const [first = 0] = dashPattern;
  return { dash: first < 2 ? 'dotted' : 'dashed', dashPattern };
}

function fillOf(style: CellStyle): Color {
  return faded(colorOf(style, 'fillColor', WHITE), opacityOf(style, 'fillOpacity'));
}

/** The fill, its gradient and its shadow. */
export function surfaceOf(style: CellStyle): Style {
  const fill = fillOf(style);
  const end = fill === 'none' ? fill : colorOf(style, 'gradientColor', WHITE);
  const gradient = faded(end, opacityOf(style, 'fillOpacity'));
  const direction = style.oneOf('gradientDirection', GRADIENT_DIRECTIONS);
  return {
    fill,
    gradient,
    gradientDirection: (gradient !== 'none' && direction) || 'south',
    shadow: style.flag('shadow'),
  };
}

export type Line = Pick<
  ResolvedStyle,
  'stroke' | 'strokeWidth' | 'dash' | 'dashPattern' | 'opacity'
>;

export function lineOf(style: CellStyle): Line {
  return {
    stroke: faded(colorOf(style, 'strokeColor', BLACK), opacityOf(style, 'strokeOpacity')),
    strokeWidth: style.number('strokeWidth', 1, 0, 1000),
    ...dashesOf(style),
    opacity: opacityOf(style, 'opacity'),
  };
}
