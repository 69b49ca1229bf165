import { isNode, type Cell } from './cells';
import { isTable } from './look/borders';
import { isContainer } from './look/node';

/** A class or an entity: a stack of rows that have nothing in them but their text. */
function isList({ style, children }: Cell): boolean {
  const isColumn =
    style.get('childLayout') === 'stackLayout' && !style.flag('horizontalStack', true);
  return (
    isColumn &&
    children.filter(isNode).every((row) => !row.geometry.isRelative && !row.children.some(isNode))
  );
}

const verdicts = new WeakMap<Cell, boolean>();

/** Whether a cell is edited by rows and cells. A table of lanes holds shapes instead. */
export function hasRows(cell: Cell | undefined): boolean {
  if (!cell) return false;
  const verdict = verdicts.get(cell) ?? ((isTable(cell) || isList(cell)) && !isContainer(cell));
  verdicts.set(cell, verdict);
  return verdict;
}

/** Whether it is a table's cell, or a row that has none. */
export function isField({ parent, children }: Cell): boolean {
  return hasRows(parent) ? children.length === 0 : hasRows(parent?.parent);
}
