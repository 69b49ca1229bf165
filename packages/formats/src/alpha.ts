// For formats that have a colour and its opacity apart.

import type { Color } from '@armature/model';

export function hasAlpha(color: Color): boolean {
  return color.length === '#rrggbbaa'.length;
}

export function opaque(color: Color): Color {
  return hasAlpha(color) ? color.slice(0, -2) : color;
}

/** From 0 to 1. */
export function alphaOf(color: Color): number {
  return hasAlpha(color) ? parseInt(color.slice(-2), 16) / 255 : 1;
}
