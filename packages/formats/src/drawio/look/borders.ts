import { FACINGS, type Style } from '@armature/model';
import type { Cell } from '../cells';
import { lineOf } from './paint';
import { shapeNameOf } from './shape-names';

export interface Bordered {
  readonly type: string;
  readonly style: Style;
}

/** Clockwise, as facings are. */
const SIDES = ['top', 'right', 'bottom', 'left'] as const;
type Side = (typeof SIDES)[number];

/** The sides that each type has a line on when it faces east. */
const BOXES: readonly (readonly [type: string, sides: readonly Side[]])[] = [
  ['one-sided-box', ['top']],
  ['two-sided-box', ['top', 'bottom']],
  ['corner-box', ['left', 'top']],
  ['three-sided-box', ['left', 'top', 'right']],
  ['rectangle', SIDES],
];

/** Shapes that are lines along some sides of their boxes, and nothing else. */
const OPEN_SHAPES = new Map<string, readonly Side[]>([
  ['floorplan.wallCorner', ['left', 'top']],
  ['floorplan.wallU', ['left', 'top', 'right']],
]);

/** `turns` is in quarters, clockwise. */
function boxWith(sides: readonly Side[], turns: number, style: Style): Bordered {
  for (const [type, own] of BOXES) {
    const quarters = FACINGS.findIndex((_, by) =>
      own.every((side) => sides.some((wanted) => wanted === SIDES[(SIDES.indexOf(side) + by) % 4])),
    );
    if (own.length === sides.length && quarters >= 0) {
      return { type, style: { ...style, facing: FACINGS[(quarters + turns) % 4] } };
    }
  }
  return { type: 'rectangle', style: { ...style, stroke: 'none' } };
}

export function isTable(cell: Cell | undefined): boolean {
  return cell?.style.get('shape') === 'table' || cell?.style.get('childLayout') === 'tableLayout';
}

/**
 * In draw.io a table draws the lines between its cells. Here each cell draws those above it and to
 * its left, which the cells painted after it cannot cover.
 */
function gridSidesOf(cell: Cell, row: Cell, table: Cell): Side[] {
  const isFirstIn = ({ children }: Cell, child: Cell): boolean =>
    children.find(({ kind }) => kind === 'vertex') === child;
  const sides: Side[] = [];
  if (table.style.flag('rowLines', true) && !isFirstIn(table, row)) sides.push('top');
  if (table.style.flag('columnLines', true) && !isFirstIn(row, cell)) sides.push('left');
  return sides;
}

/** The look of a shape that has a line on only some sides. Nothing for any other shape. */
export function borderedLookOf(cell: Cell, turns: number): Bordered | undefined {
  const { style, parent: row } = cell;
  const shape = shapeNameOf(style);
  const openSides = OPEN_SHAPES.get(shape);
  if (openSides) {
    const strokeWidth = style.number('wallThickness', 10, 0);
    return boxWith(openSides, turns, { fill: 'none', strokeWidth });
  }
  const isBareRow = shape === 'tableRow' && style.number('startSize', 0) === 0;
  if (shape !== 'partialRectangle' && !isBareRow) return undefined;

  const own = style.get('strokeColor') ? SIDES.filter((side) => style.flag(side, true)) : [];
  const table = row?.parent;
  if (!row || !table || !isTable(table)) return boxWith(own, turns, {});
  const sides = new Set([...own, ...gridSidesOf(cell, row, table)]);
  return boxWith([...sides], 0, own.length > 0 ? {} : lineOf(table.style));
}
