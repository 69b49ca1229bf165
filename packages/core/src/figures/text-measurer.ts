import type { FontFamily, Unsubscribe } from '@armature/model';

export interface Font {
  readonly family: FontFamily;
  readonly size: number;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** The port through which text is measured: by the canvas in a browser, by fontkit in Node. */
export interface TextMeasurer {
  /** May be an estimate while the font is still loading. */
  width(text: string, font: Font): number;
  /** Calls back when a font has arrived, and earlier widths no longer hold. */
  onFontLoaded?(listener: () => void): Unsubscribe;
  /** Settles when the fonts now loading have arrived. Undefined when none is loading. */
  loading?(): Promise<void> | undefined;
}

/** The bundled font for each family, then fonts with the same or narrower letters. */
export const FONT_STACKS: Readonly<Record<FontFamily, readonly [string, ...string[]]>> = {
  inter: ['Inter', 'Helvetica', 'Arial', 'sans-serif'],
  sans: ['Arimo', 'Helvetica', 'Arial', 'Liberation Sans', 'sans-serif'],
  serif: ['Tinos', 'Times New Roman', 'Liberation Serif', 'serif'],
  mono: ['Cousine', 'Courier New', 'Liberation Mono', 'monospace'],
};

/** What a page knows a bundled font by. Under its own name it would restyle a host's text. */
export function pageFontName(family: FontFamily): string {
  return `Armature ${FONT_STACKS[family][0]}`;
}

/** As a value of CSS's `font-family`. */
export function pageFontFamilies(family: FontFamily): string {
  return [pageFontName(family), ...FONT_STACKS[family].slice(1)].join(', ');
}

/** Runs `work` again until it has been done with every font that it uses. */
export async function withFontsLoaded<Result>(
  measurer: TextMeasurer,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const result = await work();
  const loading = measurer.loading?.();
  if (!loading) return result;
  await loading;
  return withFontsLoaded(measurer, work);
}

/** As the `font` shorthand of CSS and the canvas spells it. */
export function cssFont({ family, size, bold, italic }: Font): string {
  return `${italic ? 'italic ' : ''}${bold ? 700 : 400} ${size}px ${pageFontFamilies(family)}`;
}
