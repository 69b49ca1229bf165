import {
  extentOf,
  pathFigure,
  safeUrl,
  type Editor,
  type Warn,
  type WriteOptions,
} from '@armature/core';
import { rectPath, transformRect, type Matrix, type Rect } from '@armature/geometry';
import { InputError, diagramsOf, type DiagramRecord, type RecordId } from '@armature/model';
import { bitmapsOf } from '../pictures/bitmaps';
import { compose } from '../pictures/composing';
import { MITRE_LIMIT, frameOf, type Frame } from '../pictures/frame';
import { leavesOf, type Sheet, type SheetItem } from '../pictures/sheets';
import { requireSupplies } from '../pictures/supplies';
import { pdfOf } from './document';
import { HiddenText } from './hidden-text';
import { PIXELS_PER_UNIT, PdfPainter } from './painter';

const POINTS_PER_PIXEL = 72 / 96;
/** In points. Acrobat opens no page beyond these, so a larger diagram is drawn smaller. */
const [SHORTEST_SIDE, LONGEST_SIDE] = [3, 14_400];

/** Adds a page, and gives what leads from the diagram's coordinates to the page's. */
function addPage(pdf: PDFKit.PDFDocument, { box, scale }: Frame): Matrix {
  const points = Math.min(scale * POINTS_PER_PIXEL, LONGEST_SIDE / Math.max(box.width, box.height));
  const size = [box.width, box.height].map((side) => Math.max(side * points, SHORTEST_SIDE));
  pdf.addPage({ size, margin: 0 });
  return [points, 0, 0, points, -box.x * points, -box.y * points];
}

/** A link is a rectangle, so that of a line is on its label, if it has one. */
function linkAreaOf({ figure, isLine }: SheetItem): Rect | undefined {
  const label = isLine ? leavesOf(figure).find(({ kind }) => kind === 'text') : undefined;
  return extentOf(label ?? figure);
}

function addLinks(
  pdf: PDFKit.PDFDocument,
  { items }: Sheet,
  placement: Matrix,
  pages: readonly RecordId[],
): void {
  for (const item of items) {
    const { link } = item;
    const area = link && linkAreaOf(item);
    if (!area) continue;
    const { x, y, width, height } = transformRect(placement, area);
    const url = 'url' in link ? safeUrl(link.url) : undefined;
    if (url !== undefined) pdf.link(x, y, width, height, url);
    if ('diagram' in link && pages.includes(link.diagram)) {
      pdf.goTo(x, y, width, height, destinationOf(pages.indexOf(link.diagram)));
    }
  }
}

function destinationOf(pageIndex: number): string {
  return `page-${pageIndex + 1}`;
}

export async function write(
  editor: Editor,
  diagram: DiagramRecord,
  warn: Warn,
  options: WriteOptions = {},
): Promise<Uint8Array> {
  if (options.editable)
    throw new InputError('A PDF cannot carry the document. An SVG or a PNG can.');
  const isOfAll = !options.isDiagramNamed && !options.selection;
  const diagrams = isOfAll ? diagramsOf(editor.domain.store) : [diagram];
  const supplies = await requireSupplies(editor);
  const { sheets, typesetter } = await compose(editor, diagrams, options, supplies);
  if (typesetter.shortfall) warn(`${typesetter.shortfall}. They are drawn as empty boxes.`);
  const bitmaps = await bitmapsOf(sheets, PIXELS_PER_UNIT, supplies, warn);
  const pages = sheets.map((sheet) => sheet.diagram.id);

  return pdfOf(editor.name, (pdf) => {
    const hiddenText = new HiddenText(pdf);
    const painter = new PdfPainter(pdf, typesetter, bitmaps, hiddenText);
    for (const [index, sheet] of sheets.entries()) {
      const frame = frameOf(sheet, options, typesetter);
      const placement = addPage(pdf, frame);
      pdf.addNamedDestination(destinationOf(index));
      if (sheets.length > 1) pdf.outline.addItem(sheet.diagram.name);
      pdf
        .save()
        .transform(...placement)
        .miterLimit(MITRE_LIMIT);
      painter.paint(pathFigure(rectPath(frame.box), { fill: frame.background }));
      for (const { figure } of sheet.items) painter.paint(figure);
      pdf.restore();
      addLinks(pdf, sheet, placement, pages);
    }
    hiddenText.end();
  });
}
