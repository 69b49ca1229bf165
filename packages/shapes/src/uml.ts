import {
  ellipsePath,
  group,
  lineOf,
  paintOf,
  pathFigure,
  plainText,
  rectPath,
  type NodeType,
  type Rect,
  type ShapeContext,
} from '@armature/api';
import { actor, rectangle } from './basic';
import { closed, marked, open, stretched } from './define';

function headerOf({ box, style }: ShapeContext): Rect {
  return { ...box, height: Math.min(style.headerSize, box.height) };
}

/** A tab as high as the header, and wide enough for the longest line of a short label. */
function tabOf(context: ShapeContext): Rect {
  const { box, style, record } = context;
  const lines = plainText(record.label).split('\n');
  const letters = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const width = Math.max(60, 0.62 * style.fontSize * letters + 16);
  return { ...headerOf(context), width: Math.min(width, box.width) };
}

const folder: NodeType = {
  id: 'folder',
  name: 'Folder',
  size: { width: 140, height: 90 },
  style: { headerSize: 16 },
  figure(context) {
    const { box, style } = context;
    const { height } = headerOf(context);
    const tab = { ...box, width: Math.min(box.width / 2, 80), height };
    const body = { ...box, y: height, height: box.height - height };
    return pathFigure([...rectPath(tab), ...rectPath(body)], paintOf(style));
  },
};

const frame: NodeType = {
  id: 'frame',
  name: 'Frame',
  size: { width: 300, height: 200 },
  isContainer: true,
  style: { wrap: false },
  figure(context) {
    const { box, style } = context;
    const { width: w, height: h } = tabOf(context);
    const cut = Math.min(10, w / 2, h / 2);
    return group([
      pathFigure(rectPath(box), { ...lineOf(style), fill: style.bodyFill }),
      pathFigure(closed([0, 0], [w, 0], [w, h - cut], [w - cut, h], [0, h]), paintOf(style)),
    ]);
  },
  labelBox: tabOf,
};

const component: NodeType = {
  id: 'component',
  name: 'Component',
  size: { width: 120, height: 60 },
  figure({ box, style }) {
    const width = Math.min(24, box.width * 0.4);
    const height = Math.min(12, box.height / 5);
    const body = { ...box, x: width / 2, width: box.width - width / 2 };
    const lugs = [0.3, 0.7].map((at) => ({ x: 0, y: at * box.height - height / 2, width, height }));
    return group([body, ...lugs].map((part) => pathFigure(rectPath(part), paintOf(style))));
  },
};

const ROLE = { size: { width: 60, height: 60 } };

const boundary: NodeType = {
  ...ROLE,
  id: 'boundary',
  name: 'Boundary',
  figure: marked(
    ({ box }) => ellipsePath({ ...box, x: box.width / 6, width: (5 * box.width) / 6 }),
    ({ box }) => stretched(box, [...open([0, 0.25], [0, 0.75]), ...open([0, 0.5], [1 / 6, 0.5])]),
  ),
};

const control: NodeType = {
  ...ROLE,
  id: 'control',
  name: 'Control',
  figure: marked(
    ({ box }) => ellipsePath({ ...box, y: box.height / 8, height: (7 * box.height) / 8 }),
    ({ box }) => stretched(box, open([0.62, 0], [0.38, 0.135], [0.62, 0.25])),
  ),
};

const entity: NodeType = {
  ...ROLE,
  id: 'entity',
  name: 'Entity',
  figure: marked(
    ({ box }) => ellipsePath(box),
    ({ box }) => stretched(box, open([0.125, 1], [0.875, 1])),
  ),
};

/** A dashed line that hangs from the figure of another type. */
function lifeline(id: string, name: string, head: NodeType): NodeType {
  return {
    id,
    name,
    size: { width: 100, height: 300 },
    isContainer: true,
    style: { headerSize: 40 },
    figure(context) {
      const { box, style } = context;
      const header = headerOf(context);
      const line = open([box.width / 2, header.height], [box.width / 2, box.height]);
      return group([
        pathFigure(line, lineOf({ ...style, dash: 'dashed' })),
        head.figure({ ...context, box: header }),
      ]);
    },
    labelBox: headerOf,
  };
}

/** The pictures of UML, with no model behind them. */
export const umlShapes: readonly NodeType[] = [
  folder,
  frame,
  component,
  boundary,
  control,
  entity,
  lifeline('lifeline', 'Lifeline', rectangle),
  ...[actor, boundary, control, entity].map((head) =>
    lifeline(`${head.id}-lifeline`, `${head.name} lifeline`, head),
  ),
];
