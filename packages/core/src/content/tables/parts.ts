import { NodePart } from '../../diagram/node-part';
import type { ViewPart } from '../../diagram/view-part';
import type { EditPart } from '../../parts/edit-part';
import { Grid } from './grid';
import { isTable } from './structure';

/** The table that a part is a row or a cell of. */
export function tableAround(part: EditPart | undefined): NodePart | undefined {
  if (!(part instanceof NodePart)) return undefined;
  const { parentNode } = part;
  if (isTable(parentNode?.model)) return parentNode;
  return isTable(parentNode?.parentNode?.model) ? parentNode?.parentNode : undefined;
}

/** The grid of a table, or of the table that a part is a row or a cell of. */
export function gridOf(part: EditPart | undefined): Grid | undefined {
  const table = part instanceof NodePart && isTable(part.model) ? part : tableAround(part);
  return table && new Grid(table.domain, table.model);
}

/** Where a part's text is: in the cells of a table or a row, and otherwise in the part itself. */
export function textPartsOf(part: ViewPart): ViewPart[] {
  if (!(part instanceof NodePart)) return [part];
  const holdsText = isTable(part.model) || isTable(part.parentNode?.model);
  if (!holdsText || part.childNodes.length === 0) return [part];
  return [...(part.model.label ? [part] : []), ...part.childNodes.flatMap(textPartsOf)];
}
