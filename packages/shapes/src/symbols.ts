import {
  centerOf,
  ellipsePath,
  group,
  inflate,
  lineOf,
  paintOf,
  pathFigure,
  type NodeType,
  type Path,
  type Rect,
} from '@armature/api';
import { diamond, ellipse } from './basic';
import { marked, open, stretched, stroked } from './define';

const SIZE = { width: 40, height: 40 };

/** An upright cross about the box's centre. `reach` is a fraction of the box. */
function plus(box: Rect, reach: number): Path {
  const [near, far] = [0.5 - reach, 0.5 + reach];
  return stretched(box, [...open([0.5, near], [0.5, far]), ...open([near, 0.5], [far, 0.5])]);
}

function saltire(box: Rect, reach: number): Path {
  const [near, far] = [0.5 - reach, 0.5 + reach];
  return stretched(box, [...open([near, near], [far, far]), ...open([near, far], [far, near])]);
}

function innerRing(box: Rect): Path {
  return ellipsePath(inflate(box, -Math.min(4, box.width / 5, box.height / 5)));
}

function markedCircle(id: string, name: string, markOf: (box: Rect) => Path): NodeType {
  const figure = marked(
    ({ box }) => ellipsePath(box),
    ({ box }) => markOf(box),
  );
  return { ...ellipse, id, name, size: SIZE, figure };
}

function gateway(id: string, name: string, markOf: (box: Rect) => Path): NodeType {
  return {
    ...diamond,
    id,
    name,
    size: SIZE,
    style: { labelPlacement: 'below', wrap: false },
    figure(context) {
      const { box, style } = context;
      const bold = { stroke: style.stroke, strokeWidth: Math.min(box.width, box.height) / 14 };
      return group([diamond.figure(context), pathFigure(markOf(box), bold)]);
    },
  };
}

const finalState: NodeType = {
  ...ellipse,
  id: 'final-state',
  name: 'Final state',
  size: SIZE,
  style: { fill: '#343a46' },
  figure: ({ box, style }) =>
    group([
      pathFigure(innerRing(box), paintOf(style)),
      pathFigure(ellipsePath(box), lineOf(style)),
    ]),
};

/** A dot where lines meet, in a box that is large enough to pick up. */
const junction: NodeType = {
  id: 'junction',
  name: 'Junction',
  size: { width: 20, height: 20 },
  figure({ box, style }) {
    const dot = inflate({ ...centerOf(box), width: 0, height: 0 }, 2 + style.strokeWidth);
    return pathFigure(ellipsePath(dot), { fill: style.stroke });
  },
};

/** Small signs of flowcharts, state machines and process diagrams. */
export const symbols: readonly NodeType[] = [
  markedCircle('double-ellipse', 'Double ellipse', innerRing),
  markedCircle('or-junction', 'Or junction', (box) => plus(box, 0.5)),
  markedCircle('summing-junction', 'Summing junction', (box) => saltire(box, Math.SQRT1_2 / 2)),
  gateway('exclusive-gateway', 'Exclusive gateway', (box) => saltire(box, 0.15)),
  gateway('parallel-gateway', 'Parallel gateway', (box) => plus(box, 0.24)),
  finalState,
  junction,
  { id: 'cross', name: 'Cross', size: SIZE, figure: stroked(({ box }) => saltire(box, 0.5)) },
];
