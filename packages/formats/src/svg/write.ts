import { safeUrl, type Editor, type PictureOptions, type Warn } from '@armature/core';
import type { DiagramRecord, Link } from '@armature/model';
import { textToCarry } from '../pictures/carried';
import { frameOf } from '../pictures/frame';
import { sheetOf } from '../pictures/sheets';
import { suppliesOf } from '../pictures/supplies';
import { FigureWriter } from './figure-writer';
import { element, escapeXml } from './markup';
import { svgRoot } from './root';

function linked(markup: string, link: Link | undefined): string {
  const href = link && 'url' in link ? safeUrl(link.url) : undefined;
  if (href === undefined) return markup;
  return element('a', { href, target: '_blank', rel: 'noopener noreferrer' }, markup);
}

export async function write(
  editor: Editor,
  diagram: DiagramRecord,
  warn: Warn,
  options: PictureOptions = {},
): Promise<string> {
  const content = options.editable ? await textToCarry(editor) : undefined;
  const sheet = await sheetOf(editor, diagram, options);
  const supplies = await suppliesOf(editor);
  const fonts = supplies && (await (await import('./fonts')).embeddedFonts(sheet, supplies, warn));
  const writer = new FigureWriter(fonts?.stacks);
  return svgRoot(frameOf(sheet, options, fonts?.typesetter), {
    head: [
      element('title', {}, escapeXml(diagram.name)),
      ...(fonts?.css ? [element('style', {}, fonts.css)] : []),
    ],
    figures: sheet.items.map(({ figure, link }) => linked(writer.write(figure), link)),
    attributes: { 'text-rendering': 'geometricPrecision', content },
  });
}
