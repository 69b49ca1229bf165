import type { Color } from '@armature/model';

export type ThemeName = 'light' | 'dark';

export interface Theme {
  /** How a colour of the document is shown. The document itself holds the light theme's. */
  readonly show: (color: Color) => string;
  readonly background: string;
  readonly gridDot: string;
  readonly accent: string;
  readonly ruler: { readonly fill: string; readonly line: string; readonly text: string };
}

/** What white and black become in the dark. */
const DARKEST = 0.11;
const LIGHTEST = 0.96;

function channelsOf(color: Color): number[] {
  const digits = color.length === '#rgb'.length ? color.replaceAll(/\w/g, '$&$&') : color;
  return (digits.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16) / 255);
}

/** Turns a colour's brightness over and keeps its hue, so that any contrast in a diagram stays. */
function inTheDark(color: Color): string {
  const [red = 0, green = 0, blue = 0, alpha = 1] = channelsOf(color);
  const luma = 0.299 * red + 0.587 * green + 0.114 * blue;
  const channels = [red, green, blue].map((channel) => {
    const inverted = Math.min(Math.max(channel + 1 - 2 * luma, 0), 1);
    return Math.round(255 * (DARKEST + inverted * (LIGHTEST - DARKEST)));
  });
  return `rgb(${channels.join(' ')} / ${alpha})`;
}

const darkColors = new Map<Color, string>();

function showInTheDark(color: Color): string {
  if (!color.startsWith('#')) return color;
  let shown = darkColors.get(color);
  if (shown === undefined) darkColors.set(color, (shown = inTheDark(color)));
  return shown;
}

// The background is what white looks like, so that a label's white backing blends into it.
export const THEMES: Readonly<Record<ThemeName, Theme>> = {
  light: {
    show: (color) => color,
    background: '#ffffff',
    gridDot: '#d3d7df',
    accent: '#3b63f3',
    ruler: { fill: '#f8f9fb', line: '#cfd3db', text: '#5f6776' },
  },
  dark: {
    show: showInTheDark,
    background: showInTheDark('#ffffff'),
    gridDot: '#3a3c42',
    accent: '#7c9bff',
    ruler: { fill: '#242529', line: '#484b53', text: '#a3a9b5' },
  },
};
