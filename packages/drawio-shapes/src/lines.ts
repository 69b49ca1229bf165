// Connections that are more than a line: broad arrows, double lines, wedges and pipes.

import {
  group,
  lineOf,
  paintOf,
  pathFigure,
  polygonPath,
  polylinePath,
  roundedPath,
  type EdgeType,
  type Figure,
  type LineContext,
  type Path,
  type Point,
} from '@armature/api';
import { PREFIX } from './kit/define';
import { checked, upTo, type Given, type Params } from './kit/params';

type Route = readonly Point[];

export interface LineDrawing extends EdgeType {
  /** The keys of draw.io's style that it takes as `params`, with their defaults. */
  readonly params: Params;
}

/** In half widths: how far the outer side of a sharp bend may reach. */
const LONGEST_MITER = 4;
const WIDEST = 1000;

function lineShape<Defaults extends Params>(
  id: string,
  name: string,
  params: Defaults,
  draw: (context: LineContext & Given<Defaults>) => Figure,
): LineDrawing {
  return {
    id: PREFIX + id,
    name,
    params,
    figure(context) {
      const route = context.route.filter(
        (point, at, all) => at === 0 || gap(point, all[at - 1]) > 0.01,
      );
      if (route.length < 2) return context.heads;
      return draw({ ...context, ...checked(params, context.style.params), route });
    },
  };
}

function gap(from: Point, to = from): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The point that lies `ahead` on the way from one point to another, and `aside` to the right. */
function stepped(from: Point, to: Point, ahead: number, aside: number): Point {
  const length = gap(from, to) || 1;
  const [x, y] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return { x: from.x + x * ahead - y * aside, y: from.y + y * ahead + x * aside };
}

/** The line that runs beside a route, this far to its right. */
function beside(route: Route, distance: number): Point[] {
  return route.map((point, at) => {
    const [before, after] = [route[at - 1], route[at + 1]];
    const leaving = after && stepped(point, after, 0, distance);
    const arriving = before && stepped(point, before, 0, -distance);
    if (!leaving || !arriving) return leaving ?? arriving ?? point;
    const middle = { x: (leaving.x + arriving.x) / 2, y: (leaving.y + arriving.y) / 2 };
    const reach = Math.min(distance ** 2 / (gap(point, middle) || 1), LONGEST_MITER * distance);
    return stepped(point, middle, reach, 0);
  });
}

/** The route without a stretch at its start. Something of its last segment always stays. */
function shortened(route: Route, length: number): Route {
  let rest = length;
  for (const [at, point] of route.entries()) {
    const next = route[at + 1] ?? point;
    const segment = gap(point, next);
    if (rest < segment || at >= route.length - 2) {
      return [stepped(point, next, Math.min(rest, 0.99 * segment), 0), ...route.slice(at + 1)];
    }
    rest -= segment;
  }
  return route;
}

interface Head {
  readonly length: number;
  readonly width: number;
}

const NO_HEAD: Head = { length: 0, width: 0 };

/** The outline of a band along a route, with a head at either end. */
function broadArrow({ route, style }: LineContext, width: number, start: Head, end: Head): Figure {
  const shaft = shortened(shortened(route, start.length).toReversed(), end.length).toReversed();
  /** Along the right of the shaft, and round the head that it leads to. */
  const half = (way: Route, head: Head, tip: Point | undefined): Path => {
    const side = roundedPath(beside(way, width / 2), style.radius);
    const neck = way.at(-1);
    if (head.length <= 0 || !neck || !tip) return side;
    const barbAt = (sign: number): Point => stepped(neck, tip, 0, (sign * head.width) / 2);
    return [...side, ...polylinePath([barbAt(1), tip, barbAt(-1)])];
  };
  const steps = [...half(shaft, end, route.at(-1)), ...half(shaft.toReversed(), start, route[0])];
  const joined = steps.map((step, at): Path[number] =>
    step[0] === 'M' && at > 0 ? ['L', step[1], step[2]] : step,
  );
  return pathFigure([...joined, ['Z']], paintOf(style));
}

/** Lines across a wedge from its wide start to its tip. */
function rungs({ route, style }: LineContext, halfWidth: number, count: number): Figure {
  const [start = { x: 0, y: 0 }, tip = start] = [route[0], route.at(-1)];
  const lines = Array.from({ length: count }, (_, index) => {
    const share = index / count;
    const ends = [1, -1].map((sign) =>
      stepped(start, tip, share * gap(start, tip), sign * halfWidth * (1 - share)),
    );
    return polylinePath(ends);
  });
  return pathFigure(lines.flat(), lineOf(style));
}

/** A line with a stripe of the fill along its middle, between two walls of this thickness. */
function striped({ path, heads, style }: LineContext, bore: number, wall: number): Figure {
  return group([
    pathFigure(path, { ...lineOf(style), strokeWidth: Math.max(bore + 2 * wall, 0) }),
    pathFigure(path, { stroke: style.fill, strokeWidth: Math.max(bore, 0) }),
    heads,
  ]);
}

export const lineShapes: readonly LineDrawing[] = [
  lineShape(
    'flexArrow',
    'Broad arrow',
    { width: 10, startWidth: 20, endWidth: 20, startSize: 6, endSize: 6 },
    (context) => {
      const { strokeWidth, startArrow, endArrow } = context.style;
      const width = upTo(context.width + strokeWidth - 1, WIDEST);
      const headOf = (id: string, size: number, extra: number): Head =>
        id === 'none'
          ? NO_HEAD
          : {
              length: upTo(3 * size + strokeWidth, WIDEST),
              width: upTo(width + extra + strokeWidth, WIDEST),
            };
      const start = headOf(startArrow, context.startSize, context.startWidth);
      return broadArrow(context, width, start, headOf(endArrow, context.endSize, context.endWidth));
    },
  ),
  lineShape('arrow', 'Broad arrow', {}, (context) =>
    broadArrow(context, 10, NO_HEAD, { length: 30, width: 30 }),
  ),
  lineShape('link', 'Double line', { width: 4 }, ({ route, style, width }) => {
    const distance = upTo(width + style.strokeWidth - 1, WIDEST) / 2;
    const sides = [route, route.toReversed()].map((way) =>
      roundedPath(beside(way, distance), style.radius),
    );
    return pathFigure(sides.flat(), lineOf(style));
  }),
  lineShape('filledEdge', 'Filled line', {}, (context) =>
    striped(context, context.style.strokeWidth - 2, 1),
  ),
  lineShape('pipe', 'Pipe', { width: 4 }, (context) =>
    striped(context, upTo(context.width, WIDEST), context.style.strokeWidth),
  ),
  lineShape('arrows2.wedgeArrow', 'Wedge', { startWidth: 25 }, ({ route, style, startWidth }) => {
    const [start = { x: 0, y: 0 }, tip = start] = [route[0], route.at(-1)];
    const base = [1, -1].map((sign) => stepped(start, tip, 0, sign * upTo(startWidth, WIDEST)));
    return pathFigure(polygonPath([...base, tip]), paintOf(style));
  }),
  lineShape('arrows2.wedgeArrowDashed', 'Dashed wedge', { startWidth: 25 }, (context) =>
    rungs(context, upTo(context.startWidth, WIDEST), 8),
  ),
  lineShape(
    'arrows2.wedgeArrowDashed2',
    'Dashed wedge',
    { startWidth: 25, stepSize: 10 },
    (context) => {
      const { route, startWidth, stepSize } = context;
      const length = gap(route[0] ?? { x: 0, y: 0 }, route.at(-1));
      return rungs(
        context,
        upTo(startWidth, WIDEST),
        Math.ceil(upTo(length / Math.max(stepSize, 1), WIDEST)),
      );
    },
  ),
];
