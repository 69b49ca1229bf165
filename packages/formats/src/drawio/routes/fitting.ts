import {
  Lanes,
  about,
  centerOf,
  distance,
  freeEnd,
  rotation,
  routeManually,
  routeOrthogonally,
  transformPoint,
  type Point,
  type Polyline,
  type RouteEnd,
} from '@armature/geometry';
import { EDGE_ENDS, type EdgeEnd, type RouterName } from '@armature/model';
import { rotationOf } from '../look/node';
import type { DrawnRoute } from './drawn';

/** How one of our edges is told to take a route. Bendpoints are in diagram coordinates. */
export interface Fit {
  readonly router: RouterName;
  readonly bendpoints: Polyline;
  readonly sourcePort: Point | undefined;
  readonly targetPort: Point | undefined;
}

interface Attempt {
  readonly usesRightAngles: boolean;
  readonly bendpoints: Polyline;
  /** The floating ends that are fixed where they were drawn. */
  readonly pinned: readonly EdgeEnd[];
}

const PINNINGS: readonly (readonly EdgeEnd[])[] = [[], ['source'], ['target'], EDGE_ENDS];
/** A route that strays by less than this looks the same. */
const TOLERANCE = 1.5;

function tipOf({ points, source }: DrawnRoute, end: EdgeEnd): Point {
  return points.at(end === 'source' ? 0 : -1) ?? source.bounds;
}

function isFixed(route: DrawnRoute, end: EdgeEnd, { pinned }: Attempt): boolean {
  return route[end].point !== undefined || pinned.includes(end);
}

function solve(route: DrawnRoute, attempt: Attempt): Polyline {
  const routeEnd = (end: EdgeEnd): RouteEnd => {
    const [{ shape }, tip] = [route[end], tipOf(route, end)];
    if (!shape) return freeEnd(tip);
    return { outline: shape.outline, port: isFixed(route, end, attempt) ? tip : undefined };
  };
  const router = attempt.usesRightAngles ? routeOrthogonally : routeManually;
  const { bendpoints } = attempt;
  return router({
    source: routeEnd('source'),
    target: routeEnd('target'),
    bendpoints,
    isLoop: route.isLoop,
  });
}

export function looksLike(line: Polyline, drawn: Polyline): boolean {
  return (
    line.length === drawn.length &&
    line.every((point, index) => distance(point, drawn[index] ?? point) < TOLERANCE)
  );
}

function portOf(route: DrawnRoute, end: EdgeEnd, attempt: Attempt): Point | undefined {
  const { shape } = route[end];
  if (!shape || !isFixed(route, end, attempt)) return undefined;
  const { box, style } = shape;
  const tip = transformPoint(about(centerOf(box), rotation(-rotationOf(style))), tipOf(route, end));
  const fraction = (offset: number, length: number): number =>
    length < 0.01 ? 0.5 : Math.round((offset / length) * 1e5) / 1e5 + 0;
  return { x: fraction(tip.x - box.x, box.width), y: fraction(tip.y - box.y, box.height) };
}

/**
 * Finds the least that one page's edges must be told for our routers to draw them as draw.io did.
 * The less that is, the better an edge follows when its shapes are moved.
 */
export class RouteFitter {
  private readonly lanes = new Lanes();

  fit(id: string, route: DrawnRoute): Fit {
    const corners = route.points.slice(1, -1);
    const isCurved = route.style.flag('curved');
    const attempts = (usesRightAngles: boolean, bendpoints: Polyline): Attempt[] =>
      PINNINGS.map((pinned) => ({ usesRightAngles, bendpoints, pinned }));
    const best = (candidates: readonly Attempt[]): Attempt | undefined =>
      candidates.find((attempt) => looksLike(solve(route, attempt), route.points));

    const mayFloat = route.isSquare && (route.waypoints.length === 0 || corners.length === 0);
    const unbent = mayFloat ? best(attempts(true, [])) : undefined;
    const chosen = (unbent && this.claimsLanes(id, solve(route, unbent)) ? unbent : undefined) ??
      (route.isSquare && !isCurved ? best(attempts(true, corners)) : undefined) ??
      best(attempts(false, corners)) ?? {
        usesRightAngles: false,
        bendpoints: corners,
        pinned: EDGE_ENDS,
      };

    const plainRouter = chosen.usesRightAngles ? 'orthogonal' : 'straight';
    return {
      router: isCurved && (chosen.usesRightAngles || corners.length > 0) ? 'curved' : plainRouter,
      bendpoints: chosen.bendpoints,
      sourcePort: portOf(route, 'source', chosen),
      targetPort: portOf(route, 'target', chosen),
    };
  }

  /** Unbent edges step aside for each other, which would pull apart the trunk of a tree. */
  private claimsLanes(id: string, line: Polyline): boolean {
    this.lanes.claim(id, line);
    if (this.lanes.settle().length === 0) return true;
    this.lanes.claim(id);
    this.lanes.settle();
    return false;
  }
}
