// The fonts that an SVG holds: of each, only the letters that it shows.

import { FONT_STACKS, type PictureSupplies, type Warn } from '@armature/core';
import type { FontFamily } from '@armature/model';
import { dataUrlOf } from '../pictures/bytes';
import type { Sheet } from '../pictures/sheets';
import type { Face } from '../pictures/text/faces';
import { spansOf, type Typesetter } from '../pictures/text/typesetter';
import type { FontStacks } from './figure-writer';
import { loadSubsetter } from './subsetter';

interface EmbeddedFonts {
  readonly css: string;
  readonly stacks: FontStacks;
}

/** Under its own name, a subset would restyle the text of a page that has the SVG inline. */
function subsetName(name: string): string {
  return `Subset-${name.replaceAll(/[^\w-]/g, '')}`;
}

function nameOf({ bundled, font }: Face): string {
  return subsetName(bundled ? FONT_STACKS[bundled.family][0] : (font.postscriptName ?? ''));
}

function ruleFor(face: Face, subset: Uint8Array): string {
  const declarations = [
    `font-family:${nameOf(face)}`,
    `font-weight:${face.bundled?.bold ? 'bold' : 'normal'}`,
    `font-style:${face.bundled?.italic ? 'italic' : 'normal'}`,
    `src:url(${dataUrlOf('font/sfnt', subset)})`,
  ];
  return `@font-face{${declarations.join(';')}}`;
}

export async function embeddedFonts(
  sheet: Sheet,
  typesetter: Typesetter,
  supplies: PictureSupplies,
  warn: Warn,
): Promise<EmbeddedFonts> {
  const used = new Map<Face, Set<string>>();
  const fallbacks = new Set<string>();
  for (const span of spansOf([sheet])) {
    for (const { source, text } of typesetter.piecesIn(span)) {
      if (typeof source === 'string') continue;
      const characters = used.get(source) ?? new Set();
      // A browser may join a letter and its accent into a character of their own.
      for (const character of text + text.normalize()) characters.add(character);
      used.set(source, characters);
      if (source.bundled?.family !== span.font.family) fallbacks.add(nameOf(source));
    }
  }

  const rules: string[] = [];
  for (const [face, characters] of used) {
    const subset = (await loadSubsetter(supplies))(face, characters);
    if (subset) rules.push(ruleFor(face, subset));
    else warn(`The font ${face.font.familyName} cannot be embedded, so it is left to the viewer.`);
  }
  const { shortfall } = typesetter;
  if (shortfall) warn(`${shortfall}. They show only where the viewer has one.`);

  const stackOf = (family: FontFamily): string[] => {
    const [own, ...others] = FONT_STACKS[family];
    return [...new Set([subsetName(own), ...fallbacks, own, ...others])];
  };
  const stacks = {
    inter: stackOf('inter'),
    sans: stackOf('sans'),
    serif: stackOf('serif'),
    mono: stackOf('mono'),
  };
  return { css: rules.join('\n'), stacks };
}
