import { about, scaling, transformPoint } from '../../matrix';
import { transformOutline } from '../../outline';
import type { Polyline } from '../../polyline';
import { centerOf } from '../../rect';
import { routeLoop } from '../loop';
import { routeOrthogonally } from '../orthogonal';
import type { RouteProblem } from '../problem';
import { spacedOut } from './spacing';
import { straightWay } from './straight';
import { CLEARANCE, Terrain, type Surroundings } from './terrain';
import { wayRound } from './way-round';

const MIRRORS = [scaling(1, 1), scaling(1, -1), scaling(-1, 1), scaling(-1, -1)];

/** The usual loop, at the first corner that has room for it. */
function loopWay(terrain: Terrain): Polyline | undefined {
  const { problem } = terrain;
  const { outline } = problem.source;
  return MIRRORS.map((mirror) => about(centerOf(outline.bounds), mirror))
    .map((mirror) => {
      const source = { outline: transformOutline(outline, mirror) };
      return routeLoop({ ...problem, source }).map((point) => transformPoint(mirror, point));
    })
    .find((loop) => terrain.isClear(loop, CLEARANCE));
}

function foundWay(terrain: Terrain): Polyline | undefined {
  const { source, target, bendpoints, isLoop } = terrain.problem;
  if (bendpoints.length === 0) {
    if (isLoop && !source.port && !target.port) return loopWay(terrain);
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
