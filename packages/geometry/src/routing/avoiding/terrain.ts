import { boundsOfPoints, containsRect, inflate, type Rect } from '../../rect';
import type { Point } from '../../point';
import type { Polyline } from '../../polyline';
import { isFree, type RouteEnd, type RouteProblem } from '../problem';
import { TOLERANCE, isInside, runEnters, runsOf, type Run } from './runs';

/** How near a line comes to a shape, unless there is no other way. */
export const CLEARANCE = 10;
/** The length that a last segment needs, for an arrowhead and a rounded corner. */
export const ARROWHEAD_ROOM = 16;

export function headroomAt({ headroom = 0 }: RouteEnd): number {
  return Math.max(headroom, ARROWHEAD_ROOM);
}

/** What lies about one connection. Only the regions that its route might use are asked for. */
export interface Surroundings {
  /** The shapes to go round: all but the connection's own ends and their containers. */
  obstaclesIn(region: Rect): readonly Rect[];
  /** The other connections, and the borders of the containers that this one passes through. */
  linesIn(region: Rect): readonly Run[];
  /** How busy the side of an end is that faces this way, in other connections. */
  usersOf(end: 'source' | 'target', heading: Point): number;
  /** The container of both ends. The route stays inside it if it can. */
  readonly enclosure?: Rect | undefined;
}

function surrounds(box: Rect, { x, y }: Point): boolean {
  return isInside(x, box.x, box.x + box.width) && isInside(y, box.y, box.y + box.height);
}

/** Whether one box lies wholly within another, without being the same. */
export function encloses(outer: Rect, inner: Rect): boolean {
  if (inner.width === 0 && inner.height === 0) return surrounds(outer, inner);
  return containsRect(outer, inner) && !containsRect(inner, outer);
}

/** A connection's surroundings, less what it cannot avoid, and with its own ends as obstacles. */
export class Terrain {
  readonly endBoxes: readonly Rect[];

  constructor(
    readonly problem: RouteProblem,
    readonly surroundings: Surroundings,
  ) {
    this.endBoxes = [problem.source, problem.target]
      .filter((end) => !isFree(end))
      .flatMap(({ outline, caption }) => (caption ? [outline.bounds, caption] : [outline.bounds]))
      .filter((box) => this.isAvoidable(box));
  }

  /** The obstacles other than the connection's own ends. */
  shapesIn(region: Rect): Rect[] {
    return this.surroundings.obstaclesIn(region).filter((box) => this.isAvoidable(box));
  }

  obstaclesIn(region: Rect): Rect[] {
    return [...this.shapesIn(region), ...this.endBoxes];
  }

  /** Whether a right-angled line keeps this far from every shape but its own ends. */
  isClear(route: Polyline, margin: number): boolean {
    const runs = runsOf(route);
    const shapes = this.shapesIn(inflate(boundsOfPoints(route), margin + TOLERANCE));
    return !shapes.some((box) => runs.some((run) => runEnters(run, box, margin)));
  }

  /** There is no way round a shape that an end or a bendpoint lies in. */
  private isAvoidable(box: Rect): boolean {
    const { source, target, bendpoints } = this.problem;
    return !(
      encloses(box, source.outline.bounds) ||
      encloses(box, target.outline.bounds) ||
      bendpoints.some((point) => surrounds(box, point))
    );
  }
}
