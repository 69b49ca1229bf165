import { about, scaling, transformPoint } from '../../matrix';
import { rayExit, transformOutline } from '../../outline';
import { polylineTouchesRect, type Polyline } from '../../polyline';
import { centerOf } from '../../rect';
import { routeLoop } from '../loop';
import { routeOrthogonally } from '../orthogonal';
import type { RouteProblem } from '../problem';
import { spacedOut } from './spacing';
import { straightWay } from './straight';
import { CLEARANCE, Terrain, type Surroundings } from './terrain';
import { wayRound } from './way-round';

/** How to mirror the top right corner to get each of the four. */
const CORNERS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

/** The usual loop, at the least busy corner that has room for it. */
function loopWay(terrain: Terrain): Polyline | undefined {
  const { problem, surroundings } = terrain;
  const { outline, caption } = problem.source;
  const usersAt = ([x, y]: readonly [number, number]): number =>
    surroundings.usersOf('source', { x, y: 0 }) + surroundings.usersOf('source', { x: 0, y: -y });
  return CORNERS.toSorted((a, b) => usersAt(a) - usersAt(b))
    .map(([x, y]) => about(centerOf(outline.bounds), scaling(x, y)))
    .map((mirror) => {
      const source = { outline: transformOutline(outline, mirror) };
      return routeLoop({ ...problem, source }).map((point) => transformPoint(mirror, point));
    })
    .find(
      (loop) =>
        terrain.isClear(loop, CLEARANCE) && !(caption && polylineTouchesRect(loop, caption)),
    );
}

/** Where no corner has room for that, any way from the side of a shape to its top or bottom. */
function wideLoopWay({ problem, surroundings }: Terrain): Polyline | undefined {
  const { outline, caption } = problem.source;
  const center = centerOf(outline.bounds);
  for (const [x, y] of CORNERS) {
    const source = { outline, caption, port: rayExit(outline, center, { x, y: 0 }) ?? center };
    const target = { outline, caption, port: rayExit(outline, center, { x: 0, y: -y }) ?? center };
    const way = foundWay(new Terrain({ ...problem, source, target }, surroundings));
    if (way) return way;
  }
  return undefined;
}

function foundWay(terrain: Terrain): Polyline | undefined {
  const { source, target, bendpoints, isLoop } = terrain.problem;
  if (bendpoints.length === 0) {
    if (isLoop && !source.port && !target.port) return loopWay(terrain) ?? wideLoopWay(terrain);
    const straight = isLoop ? undefined : straightWay(terrain);
    if (straight) return straight;
  }
  const way = wayRound(terrain);
  return way && spacedOut(way, terrain);
}

/**
 * A right-angled route through the bendpoints and round the shapes, in lanes that other lines
 * leave free. Where there is no way round, it is the plain right-angled route.
 */
export function routeAvoiding(problem: RouteProblem, surroundings: Surroundings): Polyline {
  return foundWay(new Terrain(problem, surroundings)) ?? routeOrthogonally(problem);
}

/** Whether a route runs into a shape that it could be expected to go round, or grazes one. */
export function isObstructed(
  route: Polyline,
  problem: RouteProblem,
  surroundings: Surroundings,
  margin = 0,
): boolean {
  return !new Terrain(problem, surroundings).isClear(route, margin);
}

/** Finds lanes again for a route whose ends have been fanned out. */
export function respaced(
  route: Polyline,
  problem: RouteProblem,
  surroundings: Surroundings,
): Polyline {
  return problem.isLoop ? route : spacedOut(route, new Terrain(problem, surroundings));
}
