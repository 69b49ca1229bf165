import {
  ellipsePath,
  group,
  lineOf,
  mapPath,
  paintOf,
  pathFigure,
  pointIn,
  rectPath,
  type Figure,
  type Path,
  type ShapeContext,
} from '@armature/api';

/** A gate is drawn on a grid of this size. Its inputs are 10 and 30 down, and its output 20. */
export const GATE_SIZE = { width: 60, height: 40 };

const AND_BODY: Path = [
  ['M', 10, 0],
  ['L', 32, 0],
  ['C', 43, 0, 52, 9, 52, 20],
  ['C', 52, 31, 43, 40, 32, 40],
  ['L', 10, 40],
  ['Z'],
];

/** The shield of an OR gate, whose back begins at `left`. */
function shield(left: number): Path {
  return [
    ['M', left, 0],
    ['C', 30, 0, 44, 4, 53, 20],
    ['C', 44, 36, 30, 40, left, 40],
    ['C', left + 9, 28, left + 9, 12, left, 0],
    ['Z'],
  ];
}

const XOR_ARC: Path = [
  ['M', 6, 0],
  ['C', 15, 12, 15, 28, 6, 40],
];

const LEADS: Path = [
  ['M', 0, 10],
  ['L', 11, 10],
  ['M', 0, 30],
  ['L', 11, 30],
  ['M', 52, 20],
  ['L', 60, 20],
];

function gateFigure(body: Path, lines: Path): (context: ShapeContext) => Figure {
  return ({ box, style }) => {
    const fitted = (path: Path): Path =>
      mapPath(path, ({ x, y }) =>
        pointIn(box, { x: x / GATE_SIZE.width, y: y / GATE_SIZE.height }),
      );
    return group([
      pathFigure(fitted(lines), lineOf(style)),
      pathFigure(fitted(body), paintOf(style)),
    ]);
  };
}

export const andFigure = gateFigure(AND_BODY, LEADS);
export const orFigure = gateFigure(shield(6), LEADS);
export const xorFigure = gateFigure(shield(12), [...LEADS, ...XOR_ARC]);

export function boxFigure({ box, style }: ShapeContext): Figure {
  return pathFigure(rectPath(box, style.radius), paintOf(style));
}

export function dotFigure({ box, style }: ShapeContext): Figure {
  return pathFigure(ellipsePath(box), paintOf(style));
}

/** A case, with a dark window for the digits. */
export function ledFigure(context: ShapeContext): Figure {
  const { width, height } = context.box;
  const window = { x: width * 0.22, y: height * 0.22, width: width * 0.56, height: height * 0.56 };
  const radius = context.style.radius / 2;
  return group([boxFigure(context), pathFigure(rectPath(window, radius), { fill: '#1d2430' })]);
}
