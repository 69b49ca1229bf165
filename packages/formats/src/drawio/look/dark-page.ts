import type { Color, Style } from '@armature/model';
import type { XmlElement } from '../../xml';
import { BLACK, WHITE, brightnessOf, mixed, parseColor } from './color';

const LIGHT = 0.7;

export function backgroundOf(model: XmlElement | undefined): Color {
  return parseColor(model?.attributes.background ?? '') ?? WHITE;
}

/** A middle tone, since what lies behind may be our white page or somebody's dark shape. */
function toned(color: Color | undefined): Color | undefined {
  return color && brightnessOf(color) > LIGHT ? mixed(color, BLACK, 0.5) : color;
}

/** Keeps the light lines and text that lay directly on a dark page from vanishing on ours. */
export function legibleOnWhite(style: Style): Style {
  const { fill = 'none', labelFill = 'none', labelPlacement = 'inside' } = style;
  const behindText = labelFill === 'none' && labelPlacement === 'inside' ? fill : labelFill;
  return {
    ...style,
    stroke: fill === 'none' ? toned(style.stroke) : style.stroke,
    fontColor: brightnessOf(behindText) > LIGHT ? toned(style.fontColor) : style.fontColor,
  };
}
