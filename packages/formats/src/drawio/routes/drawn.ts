import { add, centerOf, distance, simplify, subtract, type Polyline } from '@armature/geometry';
import type { CellStyle } from '../cell-style';
import { automaticRoute } from './automatic';
import { elbowCorners, entityRelationCorners, isometricCorners, loopCorners } from './elbows';
import { segmentCorners } from './segments';
import { endPointOf, type Terminal } from './terminal';

/** An edge's ends and waypoints, in diagram coordinates. */
export interface Connection {
  readonly source: Terminal;
  readonly target: Terminal;
  readonly waypoints: Polyline;
  readonly style: CellStyle;
  readonly isLoop: boolean;
}

/** The line that draw.io draws for a connection. */
export interface DrawnRoute extends Connection {
  readonly points: Polyline;
  /** Whether its style is one of those that draw right angles. */
  readonly isSquare: boolean;
}

const SLIVER = 1.5;

function isPlainLoop({ isLoop, waypoints, style, source, target }: Connection): boolean {
  const followsPorts = style.flag('orthogonalLoop') && (source.point ?? target.point) !== undefined;
  return isLoop && waypoints.length < 2 && !followsPorts;
}

/** Nothing if the edge has no style that makes corners of its own. */
function squareCorners(connection: Connection): Polyline | undefined {
  const { source, target, waypoints, style } = connection;
  if (source.shape && isPlainLoop(connection)) return loopCorners(source.shape.box, waypoints[0]);
  switch (style.flag('noEdgeStyle') ? undefined : style.get('edgeStyle')) {
    case 'orthogonalEdgeStyle':
      return waypoints.length > 0
        ? segmentCorners(source, target, waypoints)
        : automaticRoute(source, target, style).slice(1, -1);
    case 'segmentEdgeStyle': {
      const corner = { x: centerOf(target.bounds).x, y: centerOf(source.bounds).y };
      return segmentCorners(source, target, waypoints.length > 0 ? waypoints : [corner]);
    }
    case 'elbowEdgeStyle':
    case 'sideToSideEdgeStyle':
    case 'topToBottomEdgeStyle':
      return elbowCorners(source, target, waypoints[0], style);
    case 'entityRelationEdgeStyle':
      return entityRelationCorners(source, target, style);
    default:
      return undefined;
  }
}

function slantedCorners({ source, target, waypoints, style }: Connection): Polyline {
  if (style.flag('noEdgeStyle') || style.get('edgeStyle') !== 'isometricEdgeStyle')
    return waypoints;
  return isometricCorners(centerOf(source.bounds), centerOf(target.bounds), waypoints[0], style);
}

/** Rounding can leave a tiny first segment, which would turn an arrowhead sideways. */
function withoutSliver(line: Polyline): Polyline {
  const [tip, first, second, ...rest] = line;
  if (!tip || !first || !second || distance(tip, first) > SLIVER) return line;
  return [tip, rest.length > 0 ? add(second, subtract(tip, first)) : second, ...rest];
}

export function drawnRouteOf(connection: Connection): DrawnRoute {
  const { source, target } = connection;
  const square = squareCorners(connection);
  const isSquare = square !== undefined;
  const corners = square ?? slantedCorners(connection);
  const end = endPointOf(target, corners.at(-1) ?? centerOf(source.bounds), isSquare);
  const start = endPointOf(source, corners[0] ?? end, isSquare);
  const points = [start, ...corners, end];
  if (!isSquare) return { ...connection, points, isSquare };
  const tidied = withoutSliver(withoutSliver(simplify(points)).toReversed()).toReversed();
  return { ...connection, points: tidied, isSquare };
}
