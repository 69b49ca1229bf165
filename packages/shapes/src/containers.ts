import {
  group,
  lineOf,
  paintOf,
  pathFigure,
  quarterArc,
  rectPath,
  type NodeType,
  type Path,
  type Rect,
  type ShapeContext,
} from '@armature/api';
import { open } from './define';

function headerOf({ box, style }: ShapeContext): Rect {
  return style.verticalLabel
    ? { ...box, width: Math.min(style.headerSize, box.width) }
    : { ...box, height: Math.min(style.headerSize, box.height) };
}

/** The title band, rounded only at the corners that it shares with the whole shape. */
function headerPath(context: ShapeContext): Path {
  const { width, height } = headerOf(context);
  const { box, style } = context;
  const isVertical = style.verticalLabel;
  const [length, depth] = isVertical ? [height, width] : [width, height];
  const radius = Math.min(style.radius, depth, box.width / 2, box.height / 2);
  const at = (along: number, across: number): { x: number; y: number } =>
    isVertical ? { x: across, y: along } : { x: along, y: across };
  const step = (name: 'M' | 'L', along: number, across: number): Path[number] => {
    const { x, y } = at(along, across);
    return [name, x, y];
  };
  return [
    step('M', 0, depth),
    step('L', 0, radius),
    quarterArc(at(0, radius), at(0, 0), at(radius, 0)),
    step('L', length - radius, 0),
    quarterArc(at(length - radius, 0), at(length, 0), at(length, radius)),
    step('L', length, depth),
    ['Z'],
  ];
}

export const container: NodeType = {
  id: 'container',
  name: 'Container',
  size: { width: 280, height: 200 },
  isContainer: true,
  style: {
    fill: '#f6f8fb',
    stroke: '#8d96a7',
    radius: 8,
    bold: true,
    align: 'left',
    verticalAlign: 'top',
    padding: [9, 12, 9, 12],
  },
  figure: ({ box, style }) => pathFigure(rectPath(box, style.radius), paintOf(style)),
};

export const swimlane: NodeType = {
  id: 'swimlane',
  name: 'Swimlane',
  size: { width: 480, height: 140 },
  isContainer: true,
  style: { fill: '#eef1f6', bold: true, verticalLabel: true },
  figure(context) {
    const { box, style } = context;
    const frame = rectPath(box, style.radius);
    return group([
      pathFigure(frame, { fill: style.bodyFill }),
      style.headerSize > 0 ? pathFigure(headerPath(context), paintOf(style)) : undefined,
      pathFigure(frame, lineOf(style)),
    ]);
  },
  labelBox: (context) => (context.style.headerSize > 0 ? headerOf(context) : context.box),
};

export const pool: NodeType = {
  ...swimlane,
  id: 'pool',
  name: 'Pool',
  size: { width: 640, height: 350 },
  style: { fill: '#e2e7ef', bold: true },
  lanes: { type: swimlane.id, axis: 'y' },
  figure(context) {
    const { box, style, model, record } = context;
    const frame = swimlane.figure(context);
    if (record.collapsed || model.viewsIn(record.id).length > 0) return frame;
    // With no lanes yet, as in the palette, a line stands for them.
    const top = Math.min(style.headerSize, box.height);
    const middle = (top + box.height) / 2;
    const divider =
      record.type === pool.id
        ? open([0, middle], [box.width, middle])
        : open([box.width / 2, top], [box.width / 2, box.height]);
    return group([frame, pathFigure(divider, lineOf(style))]);
  },
};

export const columnPool: NodeType = {
  ...pool,
  id: 'column-pool',
  name: 'Pool of columns',
  size: { width: 440, height: 400 },
  lanes: { type: swimlane.id, axis: 'x' },
};

/** Has no look of its own. It only holds its members together. */
export const groupShape: NodeType = {
  id: 'group',
  name: 'Group',
  size: { width: 120, height: 60 },
  style: { fill: 'none', stroke: 'none' },
  figure: ({ box, style }) => pathFigure(rectPath(box), paintOf(style)),
};
