import { safeUrl, type Editor, type Warn } from '@armature/core';
import type { DiagramRecord, Link } from '@armature/model';
import { compose } from '../pictures/composing';
import { frameOf } from '../pictures/frame';
import { RECIPE_ATTRIBUTE, orderOf, type PictureWishes } from '../pictures/recipe';
import { sheetsOf } from '../pictures/sheets';
import { suppliesOf } from '../pictures/supplies';
import { FigureWriter } from './figure-writer';
import { embeddedFonts } from './fonts';
import { element, escapeXml } from './markup';
import { svgRoot } from './root';

function linked(markup: string, link: Link | undefined): string {
  const href = link && 'url' in link ? safeUrl(link.url) : undefined;
  if (href === undefined) return markup;
  return element('a', { href, target: '_blank', rel: 'noopener noreferrer' }, markup);
}

export async function write(
  editor: Editor,
  given: DiagramRecord,
  warn: Warn,
  wishes: PictureWishes = {},
): Promise<string> {
  const { diagram, options, load } = await orderOf(editor, given, wishes);
  const supplies = await suppliesOf(editor);
  const {
    sheets: [sheet],
    typesetter,
  } = supplies
    ? await compose(editor, [diagram], options, supplies)
    : { sheets: await sheetsOf(editor, [diagram], options) };
  const fonts = supplies && typesetter && (await embeddedFonts(sheet, typesetter, supplies, warn));
  const writer = new FigureWriter(fonts?.stacks);
  return svgRoot(frameOf(sheet, options, typesetter), {
    head: [
      element('title', {}, escapeXml(diagram.name)),
      ...(fonts?.css ? [element('style', {}, fonts.css)] : []),
    ],
    figures: sheet.items.map(({ figure, link }) => linked(writer.write(figure), link)),
    attributes: {
      'text-rendering': 'geometricPrecision',
      [RECIPE_ATTRIBUTE]: load?.recipe,
      content: load?.document,
    },
  });
}
