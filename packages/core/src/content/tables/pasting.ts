import { InputError, orderBetween, randomId, type NodeRecord } from '@armature/model';
import type { PasteReader } from '../../arranging/clipboard/readers';
import { FRAGMENT_ROOT } from '../../arranging/fragment';
import { refuse, type Command } from '../../commands/command';
import { NodePart } from '../../diagram/node-part';
import { nodeTypes } from '../../diagram/types';
import type { EditPart } from '../../parts/edit-part';
import { fillCommand, tableContents, type Values } from './building';
import { gridOf, tableAround } from './parts';
import { TABLE_TYPES } from './structure';
import { parseTabSeparated } from './tab-separated';

const MOST_CELLS = 5000;
const TOO_MANY = `a pasted table can have at most ${MOST_CELLS} cells`;

function isTooLarge(values: Values): boolean {
  return values.flat().length > MOST_CELLS;
}

/** Cells that were copied in a spreadsheet become a table. */
export const tableReader: PasteReader = {
  id: 'table',
  read(text, domain) {
    const values = domain.config.find(nodeTypes, TABLE_TYPES.table) && parseTabSeparated(text);
    if (!values) return undefined;
    if (isTooLarge(values)) throw new InputError(TOO_MANY);
    const id = randomId();
    const { size, records } = tableContents(domain, id, values);
    const place = { parent: FRAGMENT_ROOT, order: orderBetween(), x: 0, y: 0, ...size };
    const table: NodeRecord = { id, kind: 'node', type: TABLE_TYPES.table, ...place };
    return { fragment: { views: [table, ...records], resources: [] } };
  },
};

/** Fills a table from one of its cells on. Nothing for any other part, or any other kind of text. */
export function pasteCellsCommand(part: EditPart | undefined, text: string): Command | undefined {
  const grid = tableAround(part) && gridOf(part);
  const values = grid && parseTabSeparated(text);
  if (!values || !(part instanceof NodePart)) return undefined;
  if (isTooLarge(values)) return refuse(`Cannot paste: ${TOO_MANY}.`);
  const [corner = part.model] = grid.rows.includes(part.model) ? grid.cellsIn(part.model) : [];
  return fillCommand(grid, corner, values);
}
