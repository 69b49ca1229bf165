export { Lanes } from './lanes';
export { routeManually } from './manual';
export { routeOrthogonally } from './orthogonal';
export { freeEnd, referenceOf, type RouteEnd, type RouteProblem, type Router } from './problem';
export { fannedOut, type Spoke } from './avoiding/fan-out';
export { isObstructed, respaced, routeAvoiding } from './avoiding/router';
export {
  TOLERANCE,
  headingOf,
  runEnters,
  runOf,
  runsCross,
  runsOf,
  sidesOf,
  type Run,
} from './avoiding/runs';
export { ARROWHEAD_ROOM, CLEARANCE, type Surroundings } from './avoiding/terrain';
export { BEND_COST } from './avoiding/search';
export { withHops } from './hops';
export { pastCaption } from './exits';
export { isPointed } from './levels';
