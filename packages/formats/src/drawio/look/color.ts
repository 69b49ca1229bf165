import { clamp } from '@armature/geometry';
import type { Color } from '@armature/model';
import namedColors from 'color-name';

export const BLACK = '#000000';
export const WHITE = '#ffffff';

const NAMES = new Map<string, readonly number[]>(Object.entries(namedColors));

/** From red, green, blue and perhaps alpha, each from 0 to 255. */
function fromChannels([red = 0, green = 0, blue = 0, alpha = 255]: readonly number[]): Color {
  if (alpha <= 0) return 'none';
  const channels = alpha >= 255 ? [red, green, blue] : [red, green, blue, alpha];
  const digits = channels.map((value) => Math.round(clamp(value, 0, 255)).toString(16));
  return `#${digits.map((pair) => pair.padStart(2, '0')).join('')}`;
}

function channelsOf(hex: string): number[] {
  return (hex.match(/[\da-f]{2}/g) ?? []).map((pair) => parseInt(pair, 16));
}

function fromRgb(numbers: readonly string[]): Color | undefined {
  const channels = numbers.map((number, index) => {
    if (number.endsWith('%')) return parseFloat(number) * 2.55;
    return parseFloat(number) * (index === 3 ? 255 : 1);
  });
  return channels.length < 3 ? undefined : fromChannels(channels);
}

/** A CSS colour; of a `light-dark()` pair, the light one. Nothing if it is no colour. */
export function parseColor(written: string): Color | undefined {
  const whole = written.trim().toLowerCase();
  const text = /^light-dark\(\s*([^,(]+(?:\([^)]*\))?)/.exec(whole)?.[1]?.trim() ?? whole;
  if (text === 'none' || text === 'transparent') return 'none';
  if (/^#[\da-f]{3,4}$/.test(text)) return fromChannels(channelsOf(text.replaceAll(/\w/g, '$&$&')));
  if (/^#?[\da-f]{6}(?:[\da-f]{2})?$/.test(text)) return fromChannels(channelsOf(text));
  if (text.startsWith('rgb')) return fromRgb(text.match(/\d*\.?\d+%?/g) ?? []);
  const named = NAMES.get(text);
  return named && fromChannels(named);
}

/** `opacity` is from 0 to 1. */
export function faded(color: Color, opacity: number): Color {
  if (color === 'none') return color;
  const [red = 0, green = 0, blue = 0, alpha = 255] = channelsOf(color);
  return fromChannels([red, green, blue, alpha * opacity]);
}

/** The colour that lies `share` of the way from one to another. */
export function mixed(from: Color, to: Color, share: number): Color {
  if (from === 'none' || to === 'none') return from;
  const ends = channelsOf(to);
  return fromChannels(
    channelsOf(from).map((value, index) => value + ((ends[index] ?? value) - value) * share),
  );
}

/** From 0 for black to 1 for white, or for no colour on a white page. */
export function brightnessOf(color: Color): number {
  if (color === 'none') return 1;
  const [red = 0, green = 0, blue = 0] = channelsOf(color);
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}
