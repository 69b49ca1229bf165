import { EXTENT, tidy, type Axis, type Point } from '@armature/geometry';
import type { NodeRecord } from '@armature/model';
import type { EditDomain } from '../../editor/domain';
import type { Patch } from '../../policies/patches';
import { nodesAlong } from './structure';

// Columns follow each other along the axis `x`, and rows along `y`.

/** Measured from the table's top left corner. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Borders that are nearer to each other than this are one border, but for rounding. */
export const SLACK = 0.75;

/**
 * A table as it is stored now. Changes are made by moving borders, and not by laying it out
 * afresh, so a title band and cells that span others stay as they are.
 */
export class Grid {
  readonly rows: readonly NodeRecord[];
  private readonly rowsById: ReadonlyMap<string, NodeRecord>;
  private cachedColumns: Span[] | undefined;
  private cachedMerging: boolean | undefined;
  private cachedFields: NodeRecord[] | undefined;

  constructor(
    readonly domain: EditDomain,
    readonly table: NodeRecord,
  ) {
    this.rows = nodesAlong(domain.store, table.id, 'y');
    this.rowsById = new Map(this.rows.map((row) => [row.id, row]));
  }

  /** All that can be typed in, in reading order. */
  get fields(): readonly NodeRecord[] {
    return (this.cachedFields ??= this.rows.flatMap((row) => this.fieldsIn(row)));
  }

  /** A cell that spans others hides them. */
  get hasMergedCells(): boolean {
    const { store } = this.domain;
    return (this.cachedMerging ??= this.rows.some(({ id }) =>
      store.viewsIn(id).some(({ hidden }) => hidden),
    ));
  }

  /** With those that another cell spans, which are hidden. */
  cellsIn(row: NodeRecord): NodeRecord[] {
    return nodesAlong(this.domain.store, row.id, 'x');
  }

  fieldsIn(row: NodeRecord): NodeRecord[] {
    const cells = this.cellsIn(row);
    return (cells.length > 0 ? cells : [row]).filter(({ hidden }) => !hidden && !row.hidden);
  }

  /** The row that a cell is in. A row is its own. */
  rowOf(node: NodeRecord): NodeRecord {
    return this.rowsById.get(node.parent) ?? node;
  }

  spanOf(node: NodeRecord, axis: Axis): Span {
    const offset = this.rowsById.get(node.parent)?.[axis] ?? 0;
    const start = node.id === this.table.id ? 0 : offset + node[axis];
    return { start, end: start + this.domain.notation.sizeOf(node)[EXTENT[axis]] };
  }

  /** The spans of the columns or of the rows, in order. */
  tracks(axis: Axis): Span[] {
    if (axis === 'y') return this.rows.map((row) => this.spanOf(row, 'y'));
    return (this.cachedColumns ??= this.findColumns());
  }

  /** The field that covers a point of the table. */
  fieldAt(point: Point): NodeRecord | undefined {
    const covers = (node: NodeRecord, axis: Axis): boolean => {
      const { start, end } = this.spanOf(node, axis);
      return start <= point[axis] && point[axis] < end;
    };
    return this.fields.find((field) => covers(field, 'y') && covers(field, 'x'));
  }

  /** Moves a border and all that lies after it. What ends on it, or spans it, changes its size. */
  moveBorder(axis: Axis, at: number, by: number): Patch[] {
    return this.shift(axis, by, (span) => ({
      start: span.start > at - SLACK,
      end: span.end > at - SLACK,
    }));
  }

  /** Opens a gap at a border. Only what spans the border changes its size. */
  openGap(axis: Axis, at: number, size: number): Patch[] {
    return this.shift(axis, size, (span, spansAll) => ({
      start: !spansAll && span.start > at - SLACK,
      end: spansAll || span.end > at + SLACK,
    }));
  }

  private findColumns(): Span[] {
    const borders = this.rows
      .flatMap((row) => this.cellsIn(row))
      .flatMap((cell) => Object.values(this.spanOf(cell, 'x')))
      .sort((a, b) => a - b)
      .filter((at, index, all) => at - (all[index - 1] ?? -Infinity) > SLACK);
    return borders.slice(1).map((end, index) => ({ start: borders[index] ?? 0, end }));
  }

  private shift(
    axis: Axis,
    by: number,
    moves: (span: Span, spansAll: boolean) => Record<keyof Span, boolean>,
  ): Patch[] {
    const patches: Patch[] = [];
    /** Returns how far the node has moved, which its children need not. */
    const patch = (node: NodeRecord, spansAll: boolean, carried = 0): number => {
      const span = this.spanOf(node, axis);
      const { start, end } = moves(span, spansAll);
      const shift = start && !spansAll ? by : 0;
      const growth = (end ? by : 0) - shift;
      const fields = {
        ...(shift !== carried && { [axis]: tidy(node[axis] + shift - carried) }),
        ...(growth !== 0 && { [EXTENT[axis]]: tidy(Math.max(span.end - span.start + growth, 0)) }),
      };
      if (Object.keys(fields).length > 0) patches.push([node.id, fields]);
      return shift;
    };
    patch(this.table, true);
    for (const row of this.rows) {
      const carried = patch(row, axis === 'x');
      for (const cell of this.cellsIn(row)) patch(cell, false, carried);
    }
    return patches;
  }
}
