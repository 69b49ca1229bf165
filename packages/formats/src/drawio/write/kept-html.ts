// The HTML that a label came with: what can be changed in it, and what is lost if it is replaced.

import type { FontFamily } from '@armature/model';
import { Parser } from 'htmlparser2';
import type { Attributes } from '../../xml';
import { escaped } from '../../xml-printing';
import { parseColor } from '../look/color';
import { declarationsOf, familyOf } from '../look/html-look';
import { changed } from './draft';
import type { Aspect } from './looks';
import { FONT_NAMES } from './paint';

interface StartTag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly start: number;
  readonly end: number;
}

/** How HTML sets an aspect: by a property of CSS, or by an attribute of `font`. */
const SETTERS: Partial<Record<Aspect, { property: string; attribute: string }>> = {
  fontColor: { property: 'color', attribute: 'color' },
  fontSize: { property: 'font-size', attribute: 'size' },
  fontFamily: { property: 'font-family', attribute: 'face' },
};
const UNSHOWN_TAGS = new Set(['img', 'svg', 'table', 'mark']);
const NO_TYPEFACE = /^(?:inherit|initial|unset|serif|sans-serif|monospace)?$/;

function startTagsIn(html: string): StartTag[] {
  const tags: StartTag[] = [];
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      tags.push({ name, attributes, start: parser.startIndex, end: parser.endIndex + 1 });
    },
  });
  parser.end(html);
  return tags;
}

/** Nothing if the tag does not set the aspect. */
function attributesWithout({ name, attributes }: StartTag, aspect: Aspect): Attributes | undefined {
  const setter = SETTERS[aspect];
  if (!setter) return undefined;
  const all = attributes.style?.split(';') ?? [];
  const others = all.filter((one) => one.split(':')[0]?.trim().toLowerCase() !== setter.property);
  const hasAttribute = name === 'font' && setter.attribute in attributes;
  if (!hasAttribute && others.length === all.length) return undefined;
  return changed(attributes, {
    style: others.join(';').trim() || undefined,
    ...(hasAttribute && { [setter.attribute]: undefined }),
  });
}

/** Leaves an aspect of the font to the cell's style. All else stays as it is written. */
export function withoutAspect(html: string, aspect: Aspect): string {
  let [result, copied] = ['', 0];
  for (const tag of startTagsIn(html)) {
    const attributes = attributesWithout(tag, aspect);
    if (!attributes) continue;
    const written = Object.entries(attributes).map(
      ([name, value]) => ` ${name}="${escaped(value, /[&<>"]/g)}"`,
    );
    const close = html.endsWith('/>', tag.end) ? '/>' : '>';
    result += `${html.slice(copied, tag.start)}<${tag.name}${written.join('')}${close}`;
    copied = tag.end;
  }
  return result + html.slice(copied);
}

function typefaceOf(fonts: string): string {
  const [first = ''] = fonts.split(',');
  return first.replaceAll(/["']/g, '').trim().toLowerCase();
}

/**
 * Whether HTML has something that a label of ours cannot say again. `cellFonts` are those of the
 * cell's style, and `families` those that the label still has.
 */
export function hasUnshown(
  html: string,
  cellFonts: string,
  families: ReadonlySet<FontFamily | undefined>,
): boolean {
  const isLost = (fonts: string): boolean => {
    const [typeface, family] = [typefaceOf(fonts), familyOf(fonts)];
    const isKept = [cellFonts, FONT_NAMES[family]].map(typefaceOf).includes(typeface);
    return families.has(family) && !isKept && !NO_TYPEFACE.test(typeface);
  };
  return startTagsIn(html).some(({ name, attributes }) => {
    if (UNSHOWN_TAGS.has(name) || (name === 'a' && attributes.href)) return true;
    const css = declarationsOf(name, attributes);
    const highlight = parseColor(css.get('background-color') ?? css.get('background') ?? 'none');
    return (highlight ?? 'none') !== 'none' || isLost(css.get('font-family') ?? '');
  });
}
