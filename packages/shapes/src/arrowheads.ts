import {
  ellipsePath,
  mapPath,
  pathFigure,
  polygonPath,
  polylinePath,
  quarterArc,
  type Arrowhead,
  type ArrowheadContext,
  type Path,
  type Point,
} from '@armature/api';

/** Points in units of the head's size, with the tip at the origin and the line to its left. */
function scaled(size: number, ...points: readonly [x: number, y: number][]): Point[] {
  return points.map(([x, y]) => ({ x: x * size, y: y * size }));
}

type Drawn = ReturnType<Arrowhead['draw']>;

/** Thicker than this, in units of the head's size, an outline would blur a head's shape. */
const THICKEST_OUTLINE = 0.2;

function outlineOf({ size, strokeWidth }: ArrowheadContext): number {
  return Math.min(strokeWidth, Math.max(size * THICKEST_OUTLINE, 1));
}

/**
 * A head with sharp corners. It is drawn back by as much as its outline reaches past its tip,
 * beyond what a thin line's does, so that it touches a shape and does not cut into it.
 */
function sharp(path: Path, fill: string, stroke: string, strokeWidth: number): Drawn {
  const setback = Math.max(strokeWidth - 1, 0);
  const drawnBack = mapPath(path, ({ x, y }) => ({ x: x - setback, y }));
  const join = strokeWidth > 1 ? 'miter' : undefined;
  return { figure: pathFigure(drawnBack, { fill, stroke, strokeWidth, join }), inset: setback };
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
    draw(context) {
      const { size, color } = context;
      const { figure, inset } = sharp(
        pathOf(size),
        isSolid ? color : 'none',
        color,
        outlineOf(context),
      );
      return { figure, inset: inset + size * length };
    },
  }));
}

function openHead(id: string, name: string, pathOf: (size: number) => Path): Arrowhead {
  return {
    id,
    name,
    draw: (context) => ({
      figure: pathFigure(pathOf(context.size), {
        stroke: context.color,
        strokeWidth: outlineOf(context),
      }),
      inset: 0,
    }),
  };
}

function bar(size: number, at: number): Path {
  return polylinePath(scaled(size, [at, 0.55], [at, -0.55]));
}

function crowsFoot(size: number): Path {
  return polylinePath(scaled(size, [0, 0.55], [-1.1, 0], [0, -0.55]));
}

/** A mark for the most at the tip, and behind it a ring that says that there may be none. */
function optionalHead(id: string, name: string, markOf: (size: number) => Path): Arrowhead {
  return {
    id,
    name,
    draw(context) {
      const { size, color } = context;
      const ring = ellipsePath({ x: -2.2 * size, y: -size / 2, width: size, height: size });
      const stem = polylinePath(scaled(size, [0, 0], [-1.2, 0]));
      const path = [...markOf(size), ...stem, ...ring];
      return {
        figure: pathFigure(path, { stroke: color, strokeWidth: outlineOf(context) }),
        inset: 2.2 * size,
      };
    },
  };
}

const openArrow: Arrowhead = {
  id: 'open',
  name: 'Open arrow',
  draw(context) {
    const barbs = polylinePath(scaled(context.size, [-1, 0.5], [0, 0], [-1, -0.5]));
    const { figure } = sharp(barbs, 'none', context.color, outlineOf(context));
    // A thick line stops where the head is as wide as it.
    return { figure, inset: Math.max(context.strokeWidth - 1, 0) };
  },
};

/** The cup of a required interface, open toward the tip. */
const socket: Arrowhead = {
  id: 'socket',
  name: 'Socket',
  draw({ size, color, strokeWidth }) {
    const back = { x: -size, y: 0 };
    const cup: Path = [
      ['M', 0, -size],
      quarterArc({ x: 0, y: -size }, { x: -size, y: -size }, back),
      quarterArc(back, { x: -size, y: size }, { x: 0, y: size }),
    ];
    return { figure: pathFigure(cup, { stroke: color, strokeWidth }), inset: size };
  },
};

export const stockArrowheads: readonly Arrowhead[] = [
  ...closedHeads('arrow', 'Arrow', 0.75, (size) =>
    polygonPath(scaled(size, [0, 0], [-1, 0.42], [-0.75, 0], [-1, -0.42])),
  ),
  openArrow,
  ...closedHeads('triangle', 'Triangle', 1, (size) =>
    polygonPath(scaled(size, [0, 0], [-1, 0.5], [-1, -0.5])),
  ),
  ...closedHeads('diamond', 'Diamond', 1.5, (size) =>
    polygonPath(scaled(size, [0, 0], [-0.75, 0.45], [-1.5, 0], [-0.75, -0.45])),
  ),
  ...closedHeads('circle', 'Circle', 0.9, (size) =>
    ellipsePath({ x: -0.9 * size, y: -0.45 * size, width: 0.9 * size, height: 0.9 * size }),
  ),
  ...closedHeads('square', 'Square', 0.9, (size) =>
    polygonPath(scaled(size, [0, 0.45], [-0.9, 0.45], [-0.9, -0.45], [0, -0.45])),
  ),
  openHead('half', 'Half arrow', (size) => polylinePath(scaled(size, [-1, -0.5], [0, 0]))),
  openHead('slash', 'Slash', (size) => polylinePath(scaled(size, [-0.5, 0.5], [-1.5, -0.5]))),
  openHead('cross', 'Cross', (size) => [
    ...polylinePath(scaled(size, [-0.5, 0.5], [-1.5, -0.5])),
    ...polylinePath(scaled(size, [-0.5, -0.5], [-1.5, 0.5])),
  ]),
  socket,
  openHead('bar', 'Bar', (size) => bar(size, -0.8)),
  openHead('many', 'Crow’s foot', crowsFoot),
  openHead('exactly-one', 'Exactly one', (size) => [...bar(size, -0.6), ...bar(size, -1.1)]),
  openHead('one-or-many', 'One or many', (size) => [...crowsFoot(size), ...bar(size, -1.1)]),
  optionalHead('zero-or-one', 'Zero or one', (size) => bar(size, -0.6)),
  optionalHead('zero-or-many', 'Zero or many', crowsFoot),
];
