import {
  group,
  lineOf,
  mapPath,
  paintOf,
  pathFigure,
  pathOutline,
  pointIn,
  polygonPath,
  polylinePath,
  type NodeType,
  type Path,
  type Point,
  type Rect,
  type ShapeContext,
} from '@armature/api';

/** Points given as fractions of a box's width and height. */
export function pointsIn(box: Rect, ...fractions: readonly [x: number, y: number][]): Point[] {
  return fractions.map(([x, y]) => pointIn(box, { x, y }));
}

export type Corner = readonly [x: number, y: number];

function pointsOf(corners: readonly Corner[]): Point[] {
  return corners.map(([x, y]) => ({ x, y }));
}

export function closed(...corners: readonly Corner[]): Path {
  return polygonPath(pointsOf(corners));
}

export function open(...corners: readonly Corner[]): Path {
  return polylinePath(pointsOf(corners));
}

/** A path given in fractions of a box whose top left corner is the origin. */
export function stretched({ width, height }: Rect, path: Path): Path {
  return mapPath(path, ({ x, y }) => ({ x: x * width, y: y * height }));
}

type PathOf = (context: ShapeContext) => Path;

/** The figure and outline of a shape that is one closed path, perhaps with lines drawn on it. */
export function silhouette(pathOf: PathOf, linesOf?: PathOf): Pick<NodeType, 'figure' | 'outline'> {
  return {
    figure: linesOf ? marked(pathOf, linesOf) : filled(pathOf),
    outline: (context) => pathOutline(pathOf(context)),
  };
}

function filled(pathOf: PathOf): NodeType['figure'] {
  return (context) => pathFigure(pathOf(context), paintOf(context.style));
}

/** A figure that is only lines. */
export function stroked(linesOf: PathOf): NodeType['figure'] {
  return (context) => pathFigure(linesOf(context), lineOf(context.style));
}

/** A filled figure with lines drawn on it. */
export function marked(pathOf: PathOf, linesOf: PathOf): NodeType['figure'] {
  return (context) => group([filled(pathOf)(context), stroked(linesOf)(context)]);
}

/**
 * For a shape that narrows toward its edges. While it grows with its label, the text keeps to
 * these fractions of the box, whatever its padding. Otherwise it may use all of the box.
 */
export function textWithin(
  x: number,
  y: number,
  width: number,
  height: number,
): NodeType['labelBox'] {
  return ({ box, style }) => {
    if (!style.grow) return box;
    const [top, right, bottom, left] = style.padding;
    return {
      x: x * box.width - left,
      y: y * box.height - top,
      width: width * box.width + left + right,
      height: height * box.height + top + bottom,
    };
  };
}
