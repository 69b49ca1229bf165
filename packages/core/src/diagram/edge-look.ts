import {
  NO_SIZE,
  ORIGIN,
  about,
  add,
  directionOf,
  distance,
  flatten,
  inflate,
  perpendicular,
  pointAlong,
  polylinePath,
  rectAt,
  rotation,
  roundedPath,
  scale,
  smoothPath,
  subtract,
  transformRect,
  union,
  withHops,
  type Matrix,
  type Path,
  type Point,
  type Polyline,
  type Rect,
} from '@armature/geometry';
import type { LabelPosition, ResolvedStyle, RouterName } from '@armature/model';
import { expecting } from '../extension/answers';
import { extentOf } from '../figures/extent';
import { group, lineOf, pathFigure, type Figure } from '../figures/figure';
import type { LabelFrame } from '../figures/label-figure';
import { withShadow } from '../figures/shadow';
import { isFigure } from './node-look';
import type { Notation } from './notation';
import type { Arrowhead, EdgeType } from './types';

/** Besides the line's own width. */
const JUMP_RADIUS = 3;
/** In line widths: how far the sharp corners of a thick arrowhead can reach beyond its path. */
const MITER_REACH = 1.5;

export function routePath(route: Polyline, router: RouterName, style: ResolvedStyle): Path {
  return router === 'curved' ? smoothPath(route) : roundedPath(route, style.radius);
}

interface Tip {
  readonly figure?: Figure;
  /** Where the line stops, short of a head that it would otherwise show through. */
  readonly lineEnd: Point;
}

type Head = ReturnType<Arrowhead['draw']> & {
  readonly extent: Rect | undefined;
  readonly arrowhead: Arrowhead;
};

type HeadKey = 'startArrow' | 'endArrow';

/** By end and style, so that lines that look alike share theirs. */
const heads = {
  startArrow: new WeakMap<ResolvedStyle, Head>(),
  endArrow: new WeakMap<ResolvedStyle, Head>(),
};

function headOf(end: HeadKey, style: ResolvedStyle, notation: Notation): Head | undefined {
  const { [end]: id, arrowSize, startArrowSize, stroke, strokeWidth } = style;
  const arrowhead = notation.arrowhead(id);
  if (!arrowhead) return undefined;
  const known = heads[end].get(style);
  if (known?.arrowhead === arrowhead) return known;
  const size =
    ((end === 'startArrow' && startArrowSize) || arrowSize) + 1.5 * Math.max(strokeWidth - 1, 0);
  const head = notation.faults.guard(arrowhead, `the arrowhead “${id}”`, () => {
    const drawn = arrowhead.draw({ size, color: stroke, strokeWidth });
    return { ...drawn, extent: extentOf(drawn.figure), arrowhead };
  });
  if (head) heads[end].set(style, head);
  return head;
}

function headMatrix(tip: Point, heading: Point): Matrix {
  return [heading.x, heading.y, -heading.y, heading.x, tip.x, tip.y];
}

/** How far a line must run straight from its tip, to be past an arrowhead before it turns. */
export function headroomFor(
  end: HeadKey,
  style: ResolvedStyle,
  notation: Notation,
): number | undefined {
  const extent = headOf(end, style, notation)?.extent;
  return extent && style.radius - extent.x;
}

function tipAt(line: Polyline, end: HeadKey, style: ResolvedStyle, notation: Notation): Tip {
  const [tip = ORIGIN, behind = tip] = line;
  const head = headOf(end, style, notation);
  if (!head) return { lineEnd: tip };
  const heading = directionOf(behind, tip);
  return {
    figure: group([head.figure], { matrix: headMatrix(tip, heading) }),
    lineEnd: subtract(tip, scale(heading, Math.min(head.inset, distance(tip, behind)))),
  };
}

/** A connection's line and arrowheads. */
export function lineFigure(
  route: Polyline,
  router: RouterName,
  style: ResolvedStyle,
  notation: Notation,
  jumps: readonly Point[] = [],
  type?: EdgeType,
): Figure {
  const start = tipAt(route, 'startArrow', style, notation);
  const end = tipAt(route.toReversed(), 'endArrow', style, notation);
  const smooth = routePath([start.lineEnd, ...route.slice(1, -1), end.lineEnd], router, style);
  const path = withHops(smooth, jumps, JUMP_RADIUS + style.strokeWidth);
  const own =
    type?.figure &&
    notation.faults.guard(type, `the figure of “${type.id}”`, () => {
      const [points = route] = router === 'curved' ? flatten(smoothPath(route)) : [];
      const context = { route: points, style, path, heads: group([start.figure, end.figure]) };
      return expecting('a figure', type.figure?.(context), isFigure);
    });
  const line = own ?? group([pathFigure(path, lineOf(style)), start.figure, end.figure]);
  const drawn = style.shadow ? withShadow(line) : line;
  return style.opacity < 1 ? group([drawn], { opacity: style.opacity }) : drawn;
}

/** A connection's line alone, with sharp corners: all that can be seen of it from afar. */
export function lineSketch(route: Polyline, router: RouterName, style: ResolvedStyle): Figure {
  const path = router === 'curved' ? smoothPath(route) : polylinePath(route);
  const line = pathFigure(path, lineOf(style));
  return style.opacity < 1 ? group([line], { opacity: style.opacity }) : line;
}

function withHead(
  box: Rect,
  head: Head | undefined,
  { strokeWidth }: ResolvedStyle,
  tip = ORIGIN,
  behind = tip,
): Rect {
  if (!head?.extent) return box;
  const ink = strokeWidth > 1 ? inflate(head.extent, MITER_REACH * strokeWidth) : head.extent;
  return union(box, transformRect(headMatrix(tip, directionOf(behind, tip)), ink));
}

/** A box round all of `lineFigure`, given the one round the bare line. */
export function lineExtent(
  route: Polyline,
  bounds: Rect,
  style: ResolvedStyle,
  notation: Notation,
  mayJump: boolean,
): Rect {
  const { strokeWidth } = style;
  const line = inflate(bounds, strokeWidth / 2 + (mayJump ? JUMP_RADIUS + strokeWidth : 0));
  const fromStart = withHead(
    line,
    headOf('startArrow', style, notation),
    style,
    route[0],
    route[1],
  );
  return withHead(
    fromStart,
    headOf('endArrow', style, notation),
    style,
    route.at(-1),
    route.at(-2),
  );
}

/** No ink of `lineFigure` is further than this from the route, unless the line is curved. */
export function lineReach(style: ResolvedStyle, notation: Notation): number {
  const reachOf = (end: HeadKey): number => {
    const extent = headOf(end, style, notation)?.extent;
    return extent ? extent.width + extent.height : 0;
  };
  const { radius, strokeWidth } = style;
  const reach = Math.max(reachOf('startArrow'), reachOf('endArrow'), radius, JUMP_RADIUS);
  return reach + 2 * MITER_REACH * strokeWidth;
}

export function lineLabelAnchor(
  line: Polyline,
  { along, across = 0, offset = ORIGIN }: LabelPosition = { along: 0.5 },
): Point {
  const { point, heading } = pointAlong(line, along);
  return add(add(point, scale(perpendicular(heading), -across)), offset);
}

/** A label on a line has an empty box: it spreads out from that point as its alignment says. */
export function lineLabelFrame(
  line: Polyline,
  position: LabelPosition | undefined,
  style: ResolvedStyle,
  degrees = 0,
): LabelFrame {
  const box = rectAt(lineLabelAnchor(line, position), NO_SIZE);
  const turn = degrees - (style.verticalLabel ? 90 : 0);
  const matrix = turn ? about(box, rotation(turn)) : undefined;
  return { box, style: { ...style, wrap: false }, matrix };
}
