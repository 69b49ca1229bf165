// Colours and fonts, as draw.io spells them.

import { tidy } from '@armature/geometry';
import type { Color, FontFamily } from '@armature/model';
import { alphaOf, opaque } from '../../alpha';
import type { StyleEntries } from './style-text';

export const FONT_NAMES: Readonly<Record<FontFamily, string>> = {
  inter: 'Inter,Helvetica,Arial,sans-serif',
  sans: 'Helvetica',
  serif: 'Times New Roman',
  mono: 'Courier New',
};

type Emphasis = Readonly<Record<'bold' | 'italic' | 'underline', boolean>>;

export function fontStyleOf({ bold, italic, underline }: Emphasis): number {
  return Number(bold) + 2 * Number(italic) + 4 * Number(underline);
}

export function percentOf(share: number): number | undefined {
  return share < 1 ? tidy(100 * share) : undefined;
}

export function colorEntries(color: Color, key: string, opacityKey: string): StyleEntries {
  return { [key]: opaque(color), [opacityKey]: percentOf(alphaOf(color)) };
}
