import { clamp, tidy, type Size } from '@armature/geometry';
import {
  create,
  createdNodes,
  find,
  ordersAt,
  randomId,
  set,
  type Change,
  type Edit,
  type NodeRecord,
  type RecordId,
  type Style,
} from '@armature/model';
import type { Command } from '../../commands/command';
import type { EditDomain } from '../../editor/domain';
import { labelSize } from '../../figures/label-figure';
import { Grid } from './grid';
import { HEADER_STYLE } from './header';
import { TABLE_TYPES, hasTableType } from './structure';
import { insertColumnEdits, insertRowEdits } from './tracks';

/** Text by row and then by column. */
export type Values = readonly (readonly string[])[];

const COLUMN_WIDTHS = { least: 60, most: 260 };

const KEY_COLUMN_WIDTH = 44;

interface Layout {
  readonly widths: readonly number[];
  /** Of each row. */
  readonly height: number;
  /** Of the first row, beneath any title band. */
  readonly top?: number;
  /** Of the first row's cells, by column. They are a header by default. */
  readonly firstStyles?: readonly Style[];
}

/** The rows and cells of a table. */
function contentsOf(
  table: RecordId,
  values: Values,
  { widths, height, top = 0, firstStyles }: Layout,
): NodeRecord[] {
  const startOf = (column: number): number =>
    tidy(widths.slice(0, column).reduce((sum, width) => sum + width, 0));
  const rowOrders = ordersAt([], 0, values.length);
  const cellOrders = ordersAt([], 0, widths.length);
  return values.flatMap((texts, index): NodeRecord[] => {
    const place = { x: 0, y: tidy(top + index * height), width: startOf(widths.length), height };
    const id = randomId();
    const cells = widths.map((width, column): NodeRecord => ({
      id: randomId(),
      kind: 'node',
      type: TABLE_TYPES.cell,
      parent: id,
      order: cellOrders[column] ?? '',
      label: texts[column] || undefined,
      x: startOf(column),
      y: 0,
      width,
      height,
      style: index === 0 ? (firstStyles?.[column] ?? HEADER_STYLE) : undefined,
    }));
    const order = rowOrders[index] ?? '';
    return [{ id, kind: 'node', type: TABLE_TYPES.row, parent: table, order, ...place }, ...cells];
  });
}

/** An entity has a narrow column for keys and a wide one for fields. Its first row is its key. */
function entityEdits({ notation }: EditDomain, table: NodeRecord): Edit[] {
  const size = notation.sizeOf(table);
  const top = notation.styleOf(table).headerSize;
  // This is a copy of one whose rows have all been deleted.
  if (size.height === top) return [];
  const { height } = notation.nodeType(TABLE_TYPES.cell).size;
  const rows = clamp(Math.round((size.height - top) / height), 1, 50);
  const values = Array.from({ length: rows }, (_, row) => (row === 0 ? ['PK'] : []));
  const fieldWidth = Math.max(size.width - KEY_COLUMN_WIDTH, COLUMN_WIDTHS.least);
  const widths = [KEY_COLUMN_WIDTH, fieldWidth];
  const firstStyles = [{ bold: true }, { bold: true, underline: true }];
  return [
    set(table.id, { width: KEY_COLUMN_WIDTH + fieldWidth, height: top + rows * height }),
    ...contentsOf(table.id, values, { widths, height, top, firstStyles }).map(create),
  ];
}

/** A follow-up: a table that was made with no rows gets as many rows and columns as suit its size. */
export function furnishTables(changes: readonly Change[], domain: EditDomain): Command | undefined {
  const { store, notation } = domain;
  const usual = notation.nodeType(TABLE_TYPES.cell).size;
  const edits = createdNodes(changes, hasTableType).flatMap((table): Edit[] => {
    if (store.viewsIn(table.id).length > 0) return [];
    if (table.type === TABLE_TYPES.entity) return entityEdits(domain, table);
    const size = notation.sizeOf(table);
    const columns = clamp(Math.round(size.width / usual.width), 1, 20);
    const rows = clamp(Math.round(size.height / usual.height), 1, 50);
    const width = Math.max(Math.round(size.width / columns), usual.height);
    const height = Math.max(Math.round(size.height / rows), usual.height);
    const blanks = Array.from({ length: rows }, () => []);
    const widths = Array.from({ length: columns }, () => width);
    return [
      set(table.id, { width: columns * width, height: rows * height }),
      ...contentsOf(table.id, blanks, { widths, height }).map(create),
    ];
  });
  return edits.length > 0 ? domain.edit('Add table', edits) : undefined;
}

function columnCountOf(values: Values): number {
  return values.reduce((most, row) => Math.max(most, row.length), 0);
}

/** What a new table with these values holds, and its size. Each column is as wide as its text. */
export function tableContents(
  { notation }: EditDomain,
  table: RecordId,
  values: Values,
): { readonly size: Size; readonly records: NodeRecord[] } {
  const { height } = notation.nodeType(TABLE_TYPES.cell).size;
  const style = notation.styleOf({ kind: 'node', type: TABLE_TYPES.cell, style: HEADER_STYLE });
  const widths = Array.from({ length: columnCountOf(values) }, (_, column) => {
    const text = values.map((row) => row[column] ?? '').join('\n');
    // With some to spare, since a font that has not arrived yet is measured by its stand-in.
    const wanted = Math.ceil(labelSize(text, style, notation.measurer).width * 1.1);
    return clamp(wanted, COLUMN_WIDTHS.least, COLUMN_WIDTHS.most);
  });
  return {
    size: { width: widths.reduce((sum, width) => sum + width, 0), height: values.length * height },
    records: contentsOf(table, values, { widths, height }),
  };
}

/** Writes values into a table from one cell on, and adds the rows and columns that they need. */
export function fillCommand(start: Grid, corner: NodeRecord, values: Values): Command {
  const { domain, table } = start;
  const top = start.rows.indexOf(start.rowOf(corner));
  const left = Math.max(start.cellsIn(start.rowOf(corner)).indexOf(corner), 0);
  return {
    ...domain.edit('Paste', [set(corner.id, { label: values[0]?.[0] })]),
    execute(tx) {
      const apply = (editsOf: (grid: Grid) => readonly Edit[]): void =>
        domain
          .edit('Paste', editsOf(new Grid(domain, find(tx, 'node', table.id) ?? table)))
          .execute(tx);

      for (let count = start.tracks('x').length; count < left + columnCountOf(values); count++) {
        apply((grid) =>
          grid
            .tracks('x')
            .slice(-1)
            .flatMap((last) => insertColumnEdits(grid, last, 1)),
        );
      }
      for (let count = start.rows.length; count < top + values.length; count++) {
        apply((grid) => grid.rows.slice(-1).flatMap((last) => insertRowEdits(grid, last, 1)));
      }
      apply((grid) =>
        grid.rows.slice(top, top + values.length).flatMap((row, index) => {
          const texts = values[index] ?? [];
          const cells = grid.cellsIn(row).slice(left, left + texts.length);
          if (cells.length === 0) return [set(row.id, { label: texts.join(' ') || undefined })];
          return cells.map(({ id }, column) => set(id, { label: texts[column] || undefined }));
        }),
      );
    },
  };
}
