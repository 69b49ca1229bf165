import {
  paintOf,
  pathFigure,
  pathOutline,
  pointIn,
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

/** The figure and outline of a shape that is one closed path. */
export function silhouette(
  pathOf: (context: ShapeContext) => Path,
): Pick<NodeType, 'figure' | 'outline'> {
  return {
    figure: (context) => pathFigure(pathOf(context), paintOf(context.style)),
    outline: (context) => pathOutline(pathOf(context)),
  };
}
