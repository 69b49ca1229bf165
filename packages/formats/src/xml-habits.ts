// A file goes back spelled as it came, so that a comparison of lines shows only what was edited.

import type { XmlElement } from './xml';
import { ONE_LINE, printed, type Spelling } from './xml-printing';

/** The signs by which a text shows each habit. Saved files depend on the names. */
const SIGNS = {
  crlf: /^[^\n]*\r\n/,
  tabs: /^(?:<.*\r?\n){1,3}\t</,
  'wide-indent': /^(?:<.*\r?\n){1,3} {4}</,
  'spaced-ends': /" \/>/,
  'hex-breaks': /&#xa;/,
  'escaped-apostrophes': /&#39;/,
  'no-last-break': />$/,
};

type Habit = keyof typeof SIGNS;

const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** The names of a text's habits, with spaces between them. Nothing if it has none. */
export function habitsOf(text: string): string | undefined {
  const shown = Object.entries(SIGNS).filter(([, sign]) => sign.test(text));
  return shown.map(([habit]) => habit).join(' ') || undefined;
}

interface FileForm {
  /** What `habitsOf` gave for the file that this one takes the place of. */
  readonly habits?: string | undefined;
  /** The spelling that the habits depart from. */
  readonly usual?: Spelling;
  readonly isDeclared?: boolean;
}

/** The text of a whole file, with one element to a line. */
export function printedFile(
  root: XmlElement,
  { habits = '', usual = ONE_LINE, isDeclared = false }: FileForm = {},
): string {
  const has = (habit: Habit): boolean => habits.split(' ').includes(habit);
  const spaces = has('wide-indent') ? '    ' : '  ';
  let text = printed(root, {
    ...usual,
    indent: has('tabs') ? '\t' : spaces,
    emptyEnd: has('spaced-ends') ? ' />' : '/>',
  });
  if (has('hex-breaks')) text = text.replaceAll('&#10;', '&#xa;');
  if (has('escaped-apostrophes')) text = text.replaceAll("'", '&#39;');
  if (isDeclared) text = `${XML_DECLARATION}\n${text}`;
  if (!has('no-last-break')) text += '\n';
  return has('crlf') ? text.replaceAll('\n', '\r\n') : text;
}
