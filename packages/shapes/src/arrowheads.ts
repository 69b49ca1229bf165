import {
  ellipsePath,
  pathFigure,
  polygonPath,
  polylinePath,
  type Arrowhead,
  type Path,
  type Point,
} from '@armature/api';

/** Points in units of the head's size, with the tip at the origin and the line to its left. */
function scaled(size: number, ...points: readonly [x: number, y: number][]): Point[] {
  return points.map(([x, y]) => ({ x: x * size, y: y * size }));
}

/** A closed head, `length` sizes long, in a solid and a hollow version. */
function closedHeads(
  id: string,
  name: string,
  length: number,
  pathOf: (size: number) => Path,
): Arrowhead[] {
  return [true, false].map((isSolid) => ({
    id: isSolid ? id : `hollow-${id}`,
    name: isSolid ? name : `Hollow ${name.toLowerCase()}`,
    draw: ({ size, color, strokeWidth }) => ({
      figure: pathFigure(pathOf(size), {
        fill: isSolid ? color : 'none',
        stroke: color,
        strokeWidth,
      }),
      inset: size * length,
    }),
  }));
}

function openHead(id: string, name: string, pathOf: (size: number) => Path): Arrowhead {
  return {
    id,
    name,
    draw: ({ size, color, strokeWidth }) => ({
      figure: pathFigure(pathOf(size), { stroke: color, strokeWidth }),
      inset: 0,
    }),
  };
}

export const stockArrowheads: readonly Arrowhead[] = [
  ...closedHeads('arrow', 'Arrow', 0.75, (size) =>
    polygonPath(scaled(size, [0, 0], [-1, 0.42], [-0.75, 0], [-1, -0.42])),
  ),
  openHead('open', 'Open arrow', (size) =>
    polylinePath(scaled(size, [-1, 0.5], [0, 0], [-1, -0.5])),
  ),
  ...closedHeads('triangle', 'Triangle', 1, (size) =>
    polygonPath(scaled(size, [0, 0], [-1, 0.5], [-1, -0.5])),
  ),
  ...closedHeads('diamond', 'Diamond', 1.5, (size) =>
    polygonPath(scaled(size, [0, 0], [-0.75, 0.45], [-1.5, 0], [-0.75, -0.45])),
  ),
  ...closedHeads('circle', 'Circle', 0.9, (size) =>
    ellipsePath({ x: -0.9 * size, y: -0.45 * size, width: 0.9 * size, height: 0.9 * size }),
  ),
  openHead('bar', 'Bar', (size) => polylinePath(scaled(size, [-0.8, 0.55], [-0.8, -0.55]))),
  openHead('many', 'Crow’s foot', (size) =>
    polylinePath(scaled(size, [0, 0.55], [-1.1, 0], [0, -0.55])),
  ),
];
