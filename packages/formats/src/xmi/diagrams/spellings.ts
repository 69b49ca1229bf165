// How other tools write sizes, text and colours.

import type { Style } from '@armature/model';

/** What a shape's name is set in for its rows to be as wide as a tool's letters of 8 points. */
export const SMALL_FONT = 11;

const TAG = /<(\/?)([biup]|font|span|[ou]l|li)(?: [^<>]*)?>/gi;

/** A note's text without its markup. A tag that is never closed, as in `List<B>`, is text. */
export function plainTextOf(text: string): string {
  const closed = new Set(
    [...text.matchAll(TAG)].flatMap(([, slash, name = '']) => (slash ? name.toLowerCase() : [])),
  );
  return text
    .replaceAll(/<br ?\/?>|\r\n/gi, '\n')
    .replaceAll(TAG, (tag, _, name: string) => (closed.has(name.toLowerCase()) ? '' : tag))
    .trim();
}

/** Far beyond any real diagram, and far within what a record can hold. */
const FARTHEST = 1e6;

/** Nothing for text that is no usable coordinate. */
export function numberIn(text: string | undefined): number | undefined {
  const number = text?.trim() ? Number(text) : NaN;
  return Math.abs(number) <= FARTHEST ? number : undefined;
}

/** GMF and Enterprise Architect both write a colour as a number with red in its lowest byte. */
export function colourIn(text: string | undefined): string | undefined {
  const number = text?.trim() ? Number(text) : NaN;
  if (!Number.isInteger(number) || number < 0 || number > 0xffffff) return undefined;
  const bytes = [0, 8, 16].map((shift) => ((number >> shift) & 0xff).toString(16).padStart(2, '0'));
  return `#${bytes.join('')}`;
}

export function styleOf(
  colours: Partial<Record<'fill' | 'stroke' | 'fontColor', string | undefined>>,
): Style | undefined {
  const chosen = Object.entries(colours).filter(([, colour]) => colour !== undefined);
  return chosen.length > 0 ? Object.fromEntries(chosen) : undefined;
}
