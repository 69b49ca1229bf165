import { clamp, tidy } from '@armature/geometry';
import { ALIGNMENTS, withoutUndefined, type FontFamily, type TextRun } from '@armature/model';
import type { Attributes } from '../../xml';
import { parseColor } from './color';

/** How a stretch of text looks, with nothing left to inherit. */
export type TextLook = Required<Omit<TextRun, 'text' | 'rule' | 'list' | 'level'>>;

const MONOSPACED = /mono|courier|consol|menlo|monaco|\bcode\b|terminal|typewriter/i;
const SERIF =
  /(?<!sans[- ])serif|times|georgia|garamond|palatino|cambria|baskerville|bookman|simsun|宋体/i;

/** The bundled family that is nearest to the first font of a CSS list. */
export function familyOf(fonts: string): FontFamily {
  const [first = ''] = fonts.split(',');
  if (/^\W*inter\W*$/i.test(first)) return 'inter';
  if (MONOSPACED.test(first)) return 'mono';
  return SERIF.test(first) ? 'serif' : 'sans';
}

export function fontSizeWithinLimits(size: number): number {
  return tidy(clamp(size, 1, 1000));
}

/** In pixels, for `<font size>` from 1 to 7. */
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48];
const SIZE_KEYWORDS = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

/** What browsers give to an element that has no style of its own. */
const TAG_STYLES = new Map(
  Object.entries({
    'b strong': 'font-weight:bold',
    th: 'font-weight:bold;text-align:center',
    'i em cite var': 'font-style:italic',
    'u ins': 'text-decoration:underline',
    a: 'text-decoration:underline;color:#0000ee',
    'code tt kbd samp': 'font-family:monospace',
    pre: 'font-family:monospace;white-space:pre;margin:1em',
    's strike del': 'text-decoration:line-through',
    small: 'font-size:0.83em',
    sub: 'font-size:0.83em;vertical-align:sub',
    sup: 'font-size:0.83em;vertical-align:super',
    big: 'font-size:1.2em',
    center: 'text-align:center',
    'p ul ol': 'margin:1em',
    h1: 'font-weight:bold;font-size:2em;margin:0.67em',
    h2: 'font-weight:bold;font-size:1.5em;margin:0.83em',
    h3: 'font-weight:bold;font-size:1.17em;margin:1em',
    h4: 'font-weight:bold;margin:1.33em',
    'h5 h6': 'font-weight:bold;font-size:0.8em;margin:1.67em',
    'script style title head': 'display:none',
  }).flatMap(([tags, style]) => tags.split(' ').map((tag) => [tag, style] as const)),
);

/** In ems of the smaller text. */
const RISES = new Map([
  ['sub', -0.3],
  ['super', 0.45],
]);

export type Declarations = ReadonlyMap<string, string>;

function sizeKeywordOf(fontSize: string): string | undefined {
  const step = parseInt(fontSize) + (/^[+-]/.test(fontSize) ? 3 : 0);
  return SIZE_KEYWORDS[clamp(step, 1, SIZE_KEYWORDS.length) - 1];
}

/** An element's CSS: from its tag, then its old-style attributes, then its `style`. */
export function declarationsOf(tag: string, attributes: Attributes): Declarations {
  const { color, face, size, align, style = '' } = attributes;
  const declarations = new Map<string, string>();
  const declare = (property: string, value: string | undefined): void => {
    if (!value) return;
    declarations.set(property, value);
    if (property !== 'margin') return;
    const [top = '0', , bottom = top] = value.split(/\s+/);
    declarations.set('margin-top', top).set('margin-bottom', bottom);
  };
  const declareAll = (css = ''): void => {
    for (const declaration of css.toLowerCase().split(';')) {
      const [property = '', value] = declaration.split(':');
      declare(property.trim(), value?.replace('!important', '').trim());
    }
  };
  declareAll(TAG_STYLES.get(tag));
  if (tag === 'font') {
    declare('color', color);
    declare('font-family', face);
    declare('font-size', size && sizeKeywordOf(size));
  }
  if (tag !== 'table') declare('text-align', align?.toLowerCase());
  declareAll(style);
  return declarations;
}

/** A CSS length in pixels, where the font's size is `em`. */
export function lengthOf(value: string | undefined, em: number): number | undefined {
  const [, number, unit] = /^(-?\d*\.?\d+)(px|pt|em|rem|%)?$/.exec(value ?? '') ?? [];
  const units: Record<string, number> = { pt: 4 / 3, em, rem: 16, '%': em / 100 };
  return number === undefined ? undefined : Number(number) * (units[unit ?? ''] ?? 1);
}

/** The look of an element's text. Only a block can align it. */
export function lookWithin(outer: TextLook, css: Declarations, isBlock: boolean): TextLook {
  function read<Value>(property: string, parse: (value: string) => Value): Value | undefined {
    const value = css.get(property);
    return value === undefined || value === 'inherit' ? undefined : parse(value);
  }
  const size = read(
    'font-size',
    (value) => FONT_SIZES[SIZE_KEYWORDS.indexOf(value)] ?? lengthOf(value, outer.size),
  );
  // An inner element cannot take a decoration off.
  const isDecorated = (line: string): true | undefined =>
    ['text-decoration', 'text-decoration-line'].some((key) => css.get(key)?.includes(line)) ||
    undefined;
  const align = read('text-align', (value) => ALIGNMENTS.find((side) => side === value));
  const own: Partial<TextLook> = {
    bold: read('font-weight', (value) => value.startsWith('bold') || Number(value) >= 600),
    italic: read('font-style', (value) => value === 'italic' || value === 'oblique'),
    underline: isDecorated('underline'),
    strike: isDecorated('line-through'),
    rise: read('vertical-align', (value) => RISES.get(value)),
    color: read('color', parseColor),
    family: read('font-family', familyOf),
    size: size === undefined ? undefined : fontSizeWithinLimits(size),
    align: isBlock ? align : undefined,
  };
  return { ...outer, ...withoutUndefined(own) };
}
