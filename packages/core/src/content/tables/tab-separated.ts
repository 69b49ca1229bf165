import type { Values } from './building';

/** A cell in quotes, as spreadsheets write one with a tab or a line break, or a bare one; its end. */
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y;

/** The cells of text that a spreadsheet has copied. Nothing for other text, such as indented code. */
export function parseTabSeparated(copied: string): Values | undefined {
  if (!copied.includes('\t')) return undefined;
  const text = copied.replaceAll(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (let match = CELL.exec(text); match; match = CELL.exec(text)) {
    const [, quoted, bare = '', end] = match;
    const hadToBeQuoted = quoted !== undefined && /[\t\n"]/.test(quoted);
    const asWritten = quoted === undefined ? bare : `"${quoted}"`;
    rows.at(-1)?.push(hadToBeQuoted ? quoted.replaceAll('""', '"') : asWritten);
    if (end === '') break;
    if (end === '\n') rows.push([]);
  }
  const isRectangular = rows.every((row) => row.length > 1 && row.length === rows[0]?.length);
  return isRectangular && rows.some(([first]) => first !== '') ? rows : undefined;
}
