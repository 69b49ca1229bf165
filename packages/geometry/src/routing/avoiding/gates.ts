import { otherAxis } from '../../axis';
import { add, distance, scale, type Point } from '../../point';
import { centerOf, inflate } from '../../rect';
import { exitsOf, stubOf, type Exit } from '../exits';
import { extentOf, isPointed } from '../levels';
import { isFree, referenceOf, type RouteEnd } from '../problem';
import { axisOf, isInside } from './runs';
import type { Gate } from './search';
import { encloses, headroomAt, type Terrain } from './terrain';

// Costs, in units of length.
const SHARED_SIDE_COST = 10;
const MOST_SHARED_SIDE_COST = 40;
/** A tip has room for one line. */
const SHARED_TIP_COST = 130;
const OFF_CENTRE_COST = 30;
/** Of two routes that are otherwise alike, the one that arrives from above or below reads better. */
const SIDEWAYS_ARRIVAL_COST = 3;

/** A gate just clear of an end, and the place on the end that it belongs to. */
export interface EndGate extends Gate {
  readonly tip: Point;
}

export function reversed({ x, y }: Point): Point {
  return { x: 0 - x, y: 0 - y };
}

function exitsLevelWith(end: RouteEnd, point: Point): Exit[] {
  return exitsOf(end, point).filter(({ heading }) => {
    const across = otherAxis(axisOf(heading));
    return isInside(point[across], ...extentOf(end.outline.bounds, across));
  });
}

/** Where nothing else will do, a line may leave wherever it just gets past a neighbour. */
function exitsPastNeighbours(terrain: Terrain, end: RouteEnd, clearance: number): Exit[] {
  return terrain
    .shapesIn(inflate(end.outline.bounds, 2 * clearance))
    .map((box) => inflate(box, clearance))
    .flatMap((box) => [box, add(box, { x: box.width, y: box.height })])
    .flatMap((corner) => exitsLevelWith(end, corner));
}

/** The ways to leave the source, or to arrive at the target. */
export function gatesOf(
  terrain: Terrain,
  name: 'source' | 'target',
  clearance: number,
  isLastResort: boolean,
): EndGate[] {
  const { problem, surroundings } = terrain;
  const [end, farEnd] =
    name === 'source' ? [problem.source, problem.target] : [problem.target, problem.source];
  const bendpoint = problem.bendpoints.at(name === 'source' ? 0 : -1);
  const holdsFarEnd = encloses(end.outline.bounds, farEnd.outline.bounds);
  const aim = bendpoint ?? (holdsFarEnd || isFree(farEnd) ? referenceOf(farEnd) : undefined);

  function gateOf(exit: Exit, extraCost: number): EndGate {
    const users = surroundings.usersOf(name, exit.heading);
    const crowding = isPointed(end)
      ? Math.min(users, 1) * SHARED_TIP_COST + users * SHARED_SIDE_COST
      : Math.min(users * SHARED_SIDE_COST, MOST_SHARED_SIDE_COST);
    // A container is left inward for what it holds.
    const leaving = holdsFarEnd ? reversed(exit.heading) : exit.heading;
    const point = holdsFarEnd
      ? add(exit.point, scale(leaving, clearance))
      : stubOf(exit, clearance);
    const sideways = name === 'target' && leaving.y === 0 ? SIDEWAYS_ARRIVAL_COST : 0;
    return {
      point,
      tip: exit.point,
      runUp: headroomAt(end) - (isFree(end) ? 0 : clearance),
      heading: name === 'source' ? leaving : reversed(leaving),
      cost: distance(exit.point, point) + crowding + sideways + extraCost,
    };
  }

  const central = exitsOf(end, centerOf(end.outline.bounds)).map((exit) => gateOf(exit, 0));
  if (end.port) return central;
  const others = [
    ...(aim ? exitsLevelWith(end, aim) : []),
    ...(isLastResort ? exitsPastNeighbours(terrain, end, clearance) : []),
  ];
  return [...central, ...others.map((exit) => gateOf(exit, OFF_CENTRE_COST))];
}
