import { FONT_STACKS, type Font } from '@armature/core';

/** The bundled file for a font, such as `Inter_700Bold_Italic.ttf`. */
export function fileNameOf({ family, bold, italic }: Omit<Font, 'size'>): string {
  const [name] = FONT_STACKS[family];
  return `${name}_${bold ? '700Bold' : '400Regular'}${italic ? '_Italic' : ''}.ttf`;
}

/** Past this many strings, a face forgets them all and starts again. */
const MOST_CACHED_WIDTHS = 50_000;

/** Remembers the widths that one face gives, in ems. */
export function cachingWidths(measure: (text: string) => number): (text: string) => number {
  const widths = new Map<string, number>();
  return (text) => {
    let width = widths.get(text);
    if (width === undefined) {
      if (widths.size >= MOST_CACHED_WIDTHS) widths.clear();
      widths.set(text, (width = measure(text)));
    }
    return width;
  };
}
