import {
  TABLE_TYPES,
  find,
  group,
  lineOf,
  pathFigure,
  rectPath,
  tableOf,
  type Figure,
  type NodeType,
  type ShapeContext,
} from '@armature/api';
import { swimlane } from './containers';
import { open, stretched } from './define';

const CELL = { width: 100, height: 30 };
const LINE = '#8d96a7';

/** For a table that has no rows yet, as in the palette. */
function sketch({ box, style }: ShapeContext): Figure {
  const lines = [1 / 3, 2 / 3].flatMap((at) => [
    ...open([at, 0], [at, 1]),
    ...open([0, at], [1, at]),
  ]);
  return group([
    pathFigure(rectPath({ ...box, height: box.height / 3 }), { fill: '#eef1f6' }),
    pathFigure([...rectPath(box), ...stretched(box, lines)], lineOf(style)),
  ]);
}

export const table: NodeType = {
  id: TABLE_TYPES.table,
  name: 'Table',
  size: { width: 3 * CELL.width, height: 3 * CELL.height },
  style: { stroke: LINE, headerSize: 0, labelPlacement: 'above', bold: true },
  figure(context) {
    const { box, style, model, record } = context;
    const ground = pathFigure(rectPath(box), { fill: style.fill });
    return model.viewsIn(record.id).length > 0 ? ground : group([ground, sketch(context)]);
  },
};

/** A table of keys and fields under a title, as in an entity-relationship diagram. */
export const entity: NodeType = {
  ...swimlane,
  id: TABLE_TYPES.entity,
  name: 'Entity',
  size: { width: 220, height: 3 * CELL.height },
  isContainer: false,
  style: { stroke: LINE, fill: '#eef1f6', bodyFill: '#ffffff', bold: true },
  figure(context) {
    const { box, style, model, record } = context;
    const frame = swimlane.figure(context);
    if (model.viewsIn(record.id).length > 0) return frame;
    const top = Math.min(style.headerSize, box.height);
    const keyColumn = open([box.width / 5, top], [box.width / 5, box.height]);
    return group([frame, pathFigure(keyColumn, lineOf(style))]);
  },
};

/** A row or a cell has the line of what it lies in, unless it has one of its own. */
function gridBox({ box, style, model, record }: ShapeContext): Figure {
  const holders = [tableOf(model, record), find(model, 'node', record.parent)];
  const [ofTable, ofRow] = holders.map((holder) => holder?.style);
  const lined = { ...style, ...ofTable, ...ofRow, ...record.style };
  return pathFigure(rectPath(box), { fill: style.fill, ...lineOf(lined) });
}

export const tableRow: NodeType = {
  id: TABLE_TYPES.row,
  name: 'Row',
  size: { ...CELL, width: table.size.width },
  style: { fill: 'none', stroke: LINE },
  figure: gridBox,
};

export const tableCell: NodeType = {
  id: TABLE_TYPES.cell,
  name: 'Cell',
  size: CELL,
  style: { fill: 'none', stroke: LINE, align: 'left', grow: true, padding: [6, 8, 6, 8] },
  figure: gridBox,
};
