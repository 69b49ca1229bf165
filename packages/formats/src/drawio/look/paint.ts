import type { Color, Dash, ResolvedStyle } from '@armature/model';
import type { CellStyle } from '../cell-style';
import { BLACK, WHITE, faded, mixed, parseColor } from './color';

/** `standard` is what `default` means for this key. A colour may also name another key. */
export function colorOf(style: CellStyle, key: string, standard: Color): Color {
  const value = style.get(key);
  const named = value === 'fillColor' || value === 'strokeColor' ? style.get(value) : value;
  return named === undefined ? 'none' : (parseColor(named) ?? standard);
}

export function opacityOf(style: CellStyle, key: string): number {
  return style.number(key, 100, 0, 100) / 100;
}

function dashOf(style: CellStyle): Dash {
  if (!style.flag('dashed')) return 'solid';
  return style.number('dashPattern', 3) < 2 ? 'dotted' : 'dashed';
}

/** A gradient becomes the colour at its middle. */
export function fillOf(style: CellStyle): Color {
  const fill = colorOf(style, 'fillColor', WHITE);
  const blended = mixed(fill, colorOf(style, 'gradientColor', fill), 0.5);
  return faded(blended, opacityOf(style, 'fillOpacity'));
}

export type Line = Pick<ResolvedStyle, 'stroke' | 'strokeWidth' | 'dash' | 'opacity'>;

export function lineOf(style: CellStyle): Line {
  return {
    stroke: faded(colorOf(style, 'strokeColor', BLACK), opacityOf(style, 'strokeOpacity')),
    strokeWidth: style.number('strokeWidth', 1, 0, 1000),
    dash: dashOf(style),
    opacity: opacityOf(style, 'opacity'),
  };
}
