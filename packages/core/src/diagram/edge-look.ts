import {
  ORIGIN,
  add,
  directionOf,
  distance,
  perpendicular,
  pointAlong,
  rectAt,
  roundedPath,
  scale,
  smoothPath,
  subtract,
  withHops,
  type Path,
  type Point,
  type Polyline,
} from '@armature/geometry';
import type { LabelPosition, ResolvedStyle, RouterName } from '@armature/model';
import { extentOf } from '../figures/extent';
import { group, lineOf, pathFigure, type Figure } from '../figures/figure';
import type { LabelFrame } from '../figures/label-figure';
import type { Notation } from './notation';
import type { Arrowhead } from './types';

/** Besides the line's own width. */
const JUMP_RADIUS = 3;

export function routePath(route: Polyline, router: RouterName, style: ResolvedStyle): Path {
  return router === 'curved' ? smoothPath(route) : roundedPath(route, style.radius);
}

interface Tip {
  readonly figure?: Figure;
  /** Where the line stops, short of a head that it would otherwise show through. */
  readonly lineEnd: Point;
}

function headOf(
  id: string,
  { arrowSize, stroke, strokeWidth }: ResolvedStyle,
  notation: Notation,
): ReturnType<Arrowhead['draw']> | undefined {
  const size = arrowSize + 1.5 * Math.max(strokeWidth - 1, 0);
  return notation.arrowhead(id)?.draw({ size, color: stroke, strokeWidth });
}

/** How far a line must run straight from its tip, to be past an arrowhead before it turns. */
export function headroomFor(
  id: string,
  style: ResolvedStyle,
  notation: Notation,
): number | undefined {
  const head = headOf(id, style, notation);
  const extent = head && extentOf(head.figure);
  return extent && style.radius - extent.x;
}

function tipAt(line: Polyline, id: string, style: ResolvedStyle, notation: Notation): Tip {
  const [tip = ORIGIN, behind = tip] = line;
  const head = headOf(id, style, notation);
  if (!head) return { lineEnd: tip };
  const heading = directionOf(behind, tip);
  const matrix = [heading.x, heading.y, -heading.y, heading.x, tip.x, tip.y] as const;
  return {
    figure: group([head.figure], { matrix }),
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
): Figure {
  const start = tipAt(route, style.startArrow, style, notation);
  const end = tipAt(route.toReversed(), style.endArrow, style, notation);
  const path = routePath([start.lineEnd, ...route.slice(1, -1), end.lineEnd], router, style);
  const parts = [
    pathFigure(withHops(path, jumps, JUMP_RADIUS + style.strokeWidth), lineOf(style)),
    start.figure,
    end.figure,
  ];
  return style.opacity < 1 ? group(parts, { opacity: style.opacity }) : group(parts);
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
): LabelFrame {
  const box = rectAt(lineLabelAnchor(line, position), { width: 0, height: 0 });
  return { box, style: { ...style, wrap: false } };
}
