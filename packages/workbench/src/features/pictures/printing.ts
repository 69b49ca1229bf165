// Printing puts an SVG of each diagram on the page, and hides all else from the printer.

import type { Editor } from '@armature/core';
import { diagramsOf } from '@armature/model';
import { USUAL_CHOICES, pictureOf, type Scope } from './choices';

const NAME = 'armature-printout';
/** A small diagram grows to the page, but to no more than this many times its size. */
const MOST_ENLARGED = 2;

/** These reach outside the editor, and so are in force only while it prints. */
const STYLES = `
  .${NAME} { display: none }
  @page ${NAME}-wide { size: landscape; margin: 12mm }
  @page ${NAME}-tall { size: portrait; margin: 12mm }
  @media print {
    html, body { all: revert !important }
    body { margin: 0 !important }
    body > :not(.${NAME}) { display: none !important }
    .${NAME} { display: block; break-inside: avoid; height: 100vh; page: ${NAME}-tall }
    .${NAME} + .${NAME} { break-before: page }
    .${NAME}[data-wide] { page: ${NAME}-wide }
    .${NAME} img { display: block; width: 100%; height: 100%; margin: auto; object-fit: contain }
  }`;

async function sheetOf(file: Blob): Promise<HTMLElement> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file), alt: '' });
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  image.style.maxWidth = `${width * MOST_ENLARGED}px`;
  const sheet = Object.assign(document.createElement('div'), { className: NAME });
  sheet.toggleAttribute('data-wide', width > height);
  sheet.append(image);
  return sheet;
}

/** A browser may never tell of a printing's end. */
let clearUp: (() => void) | undefined;

export async function print(editor: Editor, scope: Scope): Promise<void> {
  const ids =
    scope === 'all' ? diagramsOf(editor.domain.store).map(({ id }) => id) : [editor.diagramId];
  const sheets: HTMLElement[] = [];
  for (const id of ids) {
    const { file } = await pictureOf(editor, { ...USUAL_CHOICES, format: 'svg', scope }, id);
    sheets.push(await sheetOf(file));
  }

  clearUp?.();
  const styles = new CSSStyleSheet();
  styles.replaceSync(STYLES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, styles];
  document.body.append(...sheets);
  clearUp = () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((one) => one !== styles);
    for (const sheet of sheets) {
      URL.revokeObjectURL(sheet.querySelector('img')?.src ?? '');
      sheet.remove();
    }
  };
  window.addEventListener('afterprint', clearUp, { once: true });
  window.print();
}
