import {
  clipboardText,
  cutCommand,
  paste,
  pictureFragment,
  readPasted,
  type Editor,
  type Pasted,
  type PasteReader,
} from '@armature/core';
import type { Point } from '@armature/geometry';
import { decodeText } from '@armature/model';
import { readPicture } from '../../../files/images';
import { contentOf } from '../../../files/transfer';
import { showMessage } from '../../../ui-state';
import type { Workbench } from '../../../workbench';
import type { ClipboardContent } from './system-clipboard';

const SVG_START = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!DOCTYPE[^>]*>\s*)?<svg[\s>]/;
const HOLDS_DIAGRAM = /\scontent=["'][^"']*mxfile/;

/** The selection as text for the clipboard. Nothing if there is nothing to copy. */
export function copySelection({ canvas }: Editor): string | undefined {
  return clipboardText(canvas.selectedViews);
}

/** Nothing if the deletion is refused, so that the clipboard keeps what it has. */
export function cutSelection(editor: Editor): string | undefined {
  const text = copySelection(editor);
  if (text === undefined) return undefined;
  const { status } = editor.domain.execute(cutCommand(editor.canvas.selectedViews));
  return status === 'done' ? text : undefined;
}

async function readPastedPicture(file: File): Promise<Pasted | undefined> {
  const picture = await readPicture(file);
  return picture && { fragment: pictureFragment(picture.url, picture.size) };
}

/** The text of an SVG image, as icon sites and drawing programs copy it. */
export const svgText: PasteReader = {
  id: 'svg',
  read: (text) =>
    SVG_START.test(text) && !HOLDS_DIAGRAM.test(text)
      ? readPastedPicture(new File([text], 'The pasted picture', { type: 'image/svg+xml' }))
      : undefined,
};

async function readPastedFile({ domain }: Editor, file: File): Promise<Pasted | undefined> {
  const picture = await readPastedPicture(file);
  if (picture) return picture;
  const { text } = decodeText((await contentOf(file)).data);
  if (file.type.startsWith('image/') || text.includes('\0')) {
    throw new Error(`${file.name} is not a picture or a diagram that can be pasted here.`);
  }
  return readPasted(domain, text);
}

/** Files win over text: beside a copied picture, the text is only its name or its address. */
export async function pasteContent(
  { editor, ui }: Workbench,
  { text, files }: ClipboardContent,
  point?: Point,
): Promise<void> {
  const { canvas, domain } = editor;
  const readings =
    files.length > 0
      ? files.map((file) => readPastedFile(editor, file))
      : [readPasted(domain, text)];
  const found = (await Promise.all(readings)).filter((pasted) => pasted !== undefined);
  if (found.length === 0) domain.announceRefusal('The clipboard holds nothing to paste.');
  for (const [index, pasted] of found.entries()) {
    const { onlyOn } = pasted;
    if (onlyOn && onlyOn !== canvas.diagramType) await editor.addDiagram(onlyOn);
    const isDone = paste(canvas, pasted, index === 0 ? point : undefined);
    const { warnings: details = [] } = pasted;
    if (!isDone || details.length === 0) continue;
    showMessage(ui, { tone: 'info', text: 'Not all that was pasted is shown exactly.', details });
  }
}
