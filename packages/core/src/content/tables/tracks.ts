import { tidy, type Point, type Axis } from '@armature/geometry';
import {
  create,
  destroy,
  find,
  ordersAt,
  randomId,
  set,
  withFields,
  type Change,
  type Edit,
  type Fields,
  type NodeRecord,
} from '@armature/model';
import { command, type Command } from '../../commands/command';
import type { EditDomain } from '../../editor/domain';
import { asEdits } from '../../policies/patches';
import { Grid, SLACK, type Span } from './grid';
import { NO_HEADER_STYLE, hasHeader } from './header';
import { isRow } from './structure';

// Inserting, deleting and moving rows and columns.

/** Before or after. */
export type Side = -1 | 1;

function lengthOf({ start, end }: Span): number {
  return tidy(end - start);
}

function orderBeside({ domain }: Grid, sibling: NodeRecord, side: Side): string {
  const siblings = domain.store.viewsIn(sibling.parent);
  const index = siblings.findIndex(({ id }) => id === sibling.id) + (side > 0 ? 1 : 0);
  return ordersAt(siblings, index, 1)[0] ?? sibling.order;
}

/** A new node with another's look, and none of its content. */
function blankLike(template: NodeRecord, fields: Fields): NodeRecord {
  const { kind, type, parent, order, x, y, width, height, style, container } = template;
  const look = { kind, type, parent, order, x, y, width, height, style, container };
  return withFields({ ...look, id: randomId() }, fields);
}

/** True if one cell lies on both sides of a border here, so that a new cell would lie under it. */
function isSpanned(grid: Grid, axis: Axis, point: Point): true | undefined {
  if (!grid.hasMergedCells) return undefined;
  const field = grid.fieldAt({ ...point, [axis]: point[axis] - SLACK });
  return (field && grid.spanOf(field, axis).end > point[axis] + SLACK) || undefined;
}

/**
 * In an imported table each cell but the first draws the line before it. A cell that is first no
 * more takes that line from its follower.
 */
function borderEdits(first: NodeRecord | undefined, second: NodeRecord | undefined): Edit[] {
  if (!first || !second || first.type === second.type) return [];
  const { facing, stroke, strokeWidth, dash } = second.style ?? {};
  return [set(first.id, { type: second.type, style: { facing, stroke, strokeWidth, dash } })];
}

export function insertRowEdits(grid: Grid, beside: NodeRecord, side: Side): Edit[] {
  const { rows, domain } = grid;
  const [first, second] = rows;
  // The first row is often a header, so a row that goes under it is like the second.
  const template = beside === first && side > 0 ? (second ?? beside) : beside;
  const style = template === first && side > 0 && hasHeader(grid) ? NO_HEADER_STYLE : {};
  const at = grid.spanOf(beside, 'y')[side > 0 ? 'end' : 'start'];
  const height = rows
    .filter(({ type }) => type === template.type)
    .reduce((least, row) => Math.min(least, domain.notation.sizeOf(row).height), Infinity);

  const row = blankLike(template, { y: at, height, order: orderBeside(grid, beside, side) });
  const columns = grid.tracks('x');
  const cells = grid.cellsIn(template).map((cell) => {
    const { start } = grid.spanOf(cell, 'x');
    const column = columns.find(({ end }) => end > start + SLACK);
    const hidden = isSpanned(grid, 'y', { x: start + SLACK, y: at });
    const width = column ? lengthOf(column) : cell.width;
    return blankLike(cell, { parent: row.id, y: 0, width, height, hidden, style });
  });
  const followers = second && beside === first && side < 0 ? grid.cellsIn(second) : [];
  return [
    ...asEdits(grid.openGap('y', at, height)),
    ...grid.cellsIn(beside).flatMap((cell, index) => borderEdits(cell, followers[index])),
    ...[row, ...cells].map(create),
  ];
}

/** Puts a copy of a row beneath it. */
export function duplicateRowEdits(grid: Grid, row: NodeRecord): Edit[] {
  const span = grid.spanOf(row, 'y');
  const copyOf = (node: NodeRecord, fields: Fields): NodeRecord =>
    withFields({ ...node, id: randomId() }, { imported: undefined, ...fields });
  const copy = copyOf(row, { y: span.end, order: orderBeside(grid, row, 1) });
  const cells = grid.cellsIn(row).map((cell) => copyOf(cell, { parent: copy.id }));
  return [...asEdits(grid.openGap('y', span.end, lengthOf(span))), ...[copy, ...cells].map(create)];
}

/** The column that a cell begins or ends in. */
export function columnOf(grid: Grid, cell: NodeRecord, side: Side = -1): Span | undefined {
  const { start, end } = grid.spanOf(cell, 'x');
  const within = side > 0 ? end - SLACK : start + SLACK;
  return grid.tracks('x').find((column) => column.end >= within);
}

export function insertColumnEdits(grid: Grid, beside: Span, side: Side): Edit[] {
  const at = side > 0 ? beside.end : beside.start;
  const width = lengthOf(beside);
  const additions = grid.rows.flatMap((row): Edit[] => {
    const cells = grid.cellsIn(row);
    const [first, second] = cells;
    const neighbour = cells.findLast((cell) => grid.spanOf(cell, 'x').start < beside.end - SLACK);
    if (!neighbour) return [];
    const isFirst = neighbour === first;
    const cell = blankLike(isFirst && side > 0 ? (second ?? neighbour) : neighbour, {
      x: tidy(at - row.x),
      width,
      height: row.height,
      order: orderBeside(grid, neighbour, side),
      hidden: isSpanned(grid, 'x', { x: at, y: row.y + SLACK }),
    });
    return [...(isFirst && side < 0 ? borderEdits(first, second) : []), create(cell)];
  });
  return [...asEdits(grid.openGap('x', at, width)), ...additions];
}

/** A cell that spans further columns stays, and only gets narrower. */
export function deleteColumnEdits(grid: Grid, column: Span): Edit[] {
  if (grid.tracks('x').length === 1) return [destroy(grid.table.id)];
  const doomed = grid.rows.flatMap((row) => {
    const cells = grid.cellsIn(row);
    const index = cells.findIndex(
      (cell) => Math.abs(grid.spanOf(cell, 'x').start - column.start) < SLACK,
    );
    const cell = cells[index];
    if (!cell) return [];
    if (grid.spanOf(cell, 'x').end < column.end + SLACK) return [cell];
    // The cell that it hid would otherwise come to lie in the very same place.
    return cells.slice(index + 1, index + 2).filter(({ hidden }) => hidden);
  });
  return [
    ...asEdits(grid.moveBorder('x', column.end, -lengthOf(column))),
    ...doomed.map(({ id }) => destroy(id)),
  ];
}

/** Changes places with the row above or below. Nothing at the table's end, or by a merged cell. */
export function moveRowEdits(grid: Grid, row: NodeRecord, side: Side): Edit[] {
  const other = grid.rows[grid.rows.indexOf(row) + side];
  if (!other) return [];
  const [upper, lower] = side > 0 ? [row, other] : [other, row];
  const bottom = grid.spanOf(lower, 'y').end;
  const isCrossed = (y: number): boolean =>
    grid.tracks('x').some(({ start }) => isSpanned(grid, 'y', { x: start + SLACK, y }));
  if ([upper.y, lower.y, bottom].some(isCrossed)) return [];
  const followers = upper === grid.rows[0] ? grid.cellsIn(lower) : [];
  return [
    set(lower.id, { y: upper.y, order: upper.order }),
    set(upper.id, { y: tidy(bottom - lengthOf(grid.spanOf(upper, 'y'))), order: lower.order }),
    ...grid.cellsIn(upper).flatMap((cell, index) => borderEdits(cell, followers[index])),
  ];
}

/** The cells that were hidden only by one that has gone. */
function uncoverEdits(grid: Grid): Edit[] {
  return grid.rows
    .flatMap((row) => grid.cellsIn(row).filter(({ hidden }) => hidden))
    .filter((cell) => {
      const [x, y] = [grid.spanOf(cell, 'x').start + SLACK, grid.spanOf(cell, 'y').start + SLACK];
      return !grid.fieldAt({ x, y });
    })
    .map(({ id }) => set(id, { hidden: undefined }));
}

/** A follow-up: however a row has left its table, the rows below close up. */
export function closeGaps(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const { store, notation } = domain;
  const departed = changes
    .filter(({ before, after }) => before && before.parent !== after?.parent)
    .map(({ before }) => before)
    .filter((record) => record?.kind === 'node')
    .filter((node) => isRow(store, node))
    .sort((a, b) => b.y - a.y);
  if (departed.length === 0) return undefined;

  return command('Close up', (tx) => {
    const apply = (id: string, editsOf: (grid: Grid) => Edit[]): void => {
      const table = find(tx, 'node', id);
      for (const edit of table ? editsOf(new Grid(domain, table)) : []) {
        // This only restates the table, so the lock of a row or a cell has no say.
        if (edit.kind === 'set') tx.set(edit.id, edit.fields);
        else domain.edit('Close up', [edit]).execute(tx);
      }
    };
    for (const row of departed) {
      const { height } = notation.sizeOf(row);
      apply(row.parent, (grid) => asEdits(grid.moveBorder('y', row.y + height, -height)));
    }
    for (const id of new Set(departed.map(({ parent }) => parent))) {
      apply(id, (grid) => {
        const isNothingLeft = grid.rows.length === 0 && notation.sizeOf(grid.table).height < 1;
        return isNothingLeft ? [destroy(id)] : uncoverEdits(grid);
      });
    }
  });
}
