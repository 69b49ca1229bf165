import { destroy, type Edit, type NodeRecord } from '@armature/model';
import type { Point, Axis } from '@armature/geometry';
import { NodePart } from '../../diagram/node-part';
import { actions, type Action } from '../../editor/actions';
import type { Editor } from '../../editor/editor';
import { withPrecedence, type Extension } from '../../extension/facet';
import { SLACK, type Grid } from './grid';
import { hasHeader, toggleHeaderEdits } from './header';
import { gridOf, tableAround } from './parts';
import { isTable } from './structure';
import {
  columnOf,
  deleteColumnEdits,
  insertColumnEdits,
  insertRowEdits,
  moveRowEdits,
  type Side,
} from './tracks';

/** Where in a table the actions apply. With the whole table selected, at its last cell. */
interface Cursor {
  readonly grid: Grid;
  readonly field: NodeRecord;
  readonly row: NodeRecord;
}

function cursorOf({ canvas }: Editor): Cursor | undefined {
  const { primary } = canvas.selection;
  const grid = gridOf(primary);
  if (!grid || !(primary instanceof NodePart)) return undefined;
  const field = isTable(primary.model) ? grid.fields.at(-1) : primary.model;
  return field && { grid, field, row: grid.rowOf(field) };
}

function select({ canvas }: Editor, node: NodeRecord | undefined): void {
  const part = canvas.viewPart(node?.id);
  if (!part) return;
  canvas.selection.set([part]);
  canvas.reveal(part);
}

function cornerOf({ grid, field }: Cursor): Point {
  return { x: grid.spanOf(field, 'x').start + SLACK, y: grid.spanOf(field, 'y').start + SLACK };
}

type Listing = Pick<Action, 'id' | 'label' | 'keys' | 'group'>;

function listed({ id, ...listing }: Listing): Omit<Action, 'run'> {
  return {
    ...listing,
    id: `table.${id}`,
    icon: `table-${id}`,
    places: ['context'],
    submenu: 'Table',
  };
}

/** If the selected cell goes, the one that takes its place is selected. */
function editing(listing: Listing, editsOf: (cursor: Cursor) => readonly Edit[]): Action {
  return {
    ...listed(listing),
    isEnabled(editor) {
      const cursor = cursorOf(editor);
      return cursor !== undefined && editsOf(cursor).length > 0;
    },
    run(editor) {
      const { domain, canvas } = editor;
      const cursor = cursorOf(editor);
      if (!cursor) return;
      const corner = cornerOf(cursor);
      domain.execute(domain.edit(listing.label, editsOf(cursor)));
      if (canvas.selection.primary) return;
      const grid = gridOf(canvas.viewPart(cursor.grid.table.id));
      const nearby = [
        corner,
        { ...corner, y: corner.y - 2 * SLACK },
        { ...corner, x: corner.x - 2 * SLACK },
      ];
      select(editor, nearby.map((point) => grid?.fieldAt(point)).find(Boolean));
    },
  };
}

function insertColumn({ grid, field }: Cursor, side: Side): Edit[] {
  const column = columnOf(grid, field, side);
  return column ? insertColumnEdits(grid, column, side) : [];
}

function deleteColumn({ grid, field, row }: Cursor): Edit[] {
  const column = field === row ? undefined : columnOf(grid, field);
  return column ? deleteColumnEdits(grid, column) : [];
}

const structure: Action[] = [
  {
    ...editing({ id: 'header', label: 'Header row', group: 'header' }, ({ grid }) =>
      toggleHeaderEdits(grid),
    ),
    isOn(editor) {
      const cursor = cursorOf(editor);
      return cursor !== undefined && hasHeader(cursor.grid);
    },
  },
  editing(
    { id: 'rowAbove', label: 'Insert row above', keys: ['Mod+Alt+ArrowUp'], group: 'insert' },
    ({ grid, row }) => insertRowEdits(grid, row, -1),
  ),
  editing(
    { id: 'rowBelow', label: 'Insert row below', keys: ['Mod+Alt+ArrowDown'], group: 'insert' },
    ({ grid, row }) => insertRowEdits(grid, row, 1),
  ),
  editing(
    { id: 'columnLeft', label: 'Insert column left', keys: ['Mod+Alt+ArrowLeft'], group: 'insert' },
    (cursor) => insertColumn(cursor, -1),
  ),
  editing(
    {
      id: 'columnRight',
      label: 'Insert column right',
      keys: ['Mod+Alt+ArrowRight'],
      group: 'insert',
    },
    (cursor) => insertColumn(cursor, 1),
  ),
  editing({ id: 'deleteRow', label: 'Delete row', group: 'delete' }, ({ row }) => [
    destroy(row.id),
  ]),
  editing({ id: 'deleteColumn', label: 'Delete column', group: 'delete' }, deleteColumn),
  editing({ id: 'rowUp', label: 'Move row up', group: 'row' }, ({ grid, row }) =>
    moveRowEdits(grid, row, -1),
  ),
  editing({ id: 'rowDown', label: 'Move row down', group: 'row' }, ({ grid, row }) =>
    moveRowEdits(grid, row, 1),
  ),
  {
    ...listed({ id: 'selectRow', label: 'Select row', group: 'row' }),
    isHarmless: true,
    isEnabled: (editor) => cursorOf(editor) !== undefined,
    run: (editor) => select(editor, cursorOf(editor)?.row),
  },
];

/** An arrow key, which would nudge a shape, goes from a cell to the next. */
function stepping(name: string, label: string, axis: Axis, side: Side): Action {
  return {
    id: `table.step${name}`,
    label,
    keys: [`Arrow${name}`],
    isHarmless: true,
    isEnabled: ({ canvas }) => tableAround(canvas.selection.primary) !== undefined,
    run(editor) {
      const cursor = cursorOf(editor);
      if (!cursor) return;
      const { start, end } = cursor.grid.spanOf(cursor.field, axis);
      const beyond = side > 0 ? end + SLACK : start - SLACK;
      select(editor, cursor.grid.fieldAt({ ...cornerOf(cursor), [axis]: beyond }));
    },
  };
}

export const tableActions: Extension = [
  actions.of(...structure),
  withPrecedence(
    'low',
    actions.of(
      stepping('Left', 'Go to the cell on the left', 'x', -1),
      stepping('Right', 'Go to the cell on the right', 'x', 1),
      stepping('Up', 'Go to the cell above', 'y', -1),
      stepping('Down', 'Go to the cell below', 'y', 1),
    ),
  ),
];
