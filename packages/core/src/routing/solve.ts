import {
  routeManually,
  routeOrthogonally,
  type Polyline,
  type RouteProblem,
} from '@armature/geometry';
import type { RouterName } from '@armature/model';

/** A curve with no bendpoints is a smoothed right-angled route. */
export function usesRightAngles(
  router: RouterName,
  { bendpoints = [] }: { readonly bendpoints?: Polyline },
): boolean {
  return router === 'curved' ? bendpoints.length === 0 : router !== 'straight';
}

/** The route between two ends, with no regard to anything else in the diagram. */
export function solveRoute(router: RouterName, problem: RouteProblem): Polyline {
  return usesRightAngles(router, problem) ? routeOrthogonally(problem) : routeManually(problem);
}
