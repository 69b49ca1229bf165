import { samePoint, subtract, type Point } from '../../point';
import { lengthOf, simplify, type Polyline } from '../../polyline';
import {
  boundsOfPoints,
  containsRect,
  cornersOf,
  inflate,
  intersection,
  union,
  type Rect,
} from '../../rect';
import { HEADINGS } from '../exits';
import { gatesOf, type EndGate } from './gates';
import { Network } from './network';
import { headingOf } from './runs';
import { BEND_COST, cheapestWay, fewestBends } from './search';
import { CLEARANCE, encloses, type Terrain } from './terrain';

/** A route squeezes through a narrower gap only where there is no other way. */
const CLEARANCES = [CLEARANCE, 3, 0.25];
/** The search first looks this far beyond the ends, and beyond the shapes between them. */
const WINDOW_MARGIN = 50;
/** A line across a larger region than this is led by its length and bends alone, which is far quicker. */
const MOST_SHAPES_TO_COUNT_CROSSINGS = 40;

/** A bendpoint can be reached from any side, but some sides lead on more easily. */
function gatesAt(point: Point, onward: readonly Pick<EndGate, 'point' | 'heading'>[]): EndGate[] {
  return HEADINGS.map((heading) => {
    const bends = onward.map((next) => {
      const { x, y } = subtract(next.point, point);
      return fewestBends(heading, x, y, next.heading);
    });
    return { point, tip: point, heading, cost: BEND_COST * Math.min(...bends) };
  });
}

/** The gates of the source, of each bendpoint and of the target. */
function stopsOf(terrain: Terrain, clearance: number): EndGate[][] {
  const isLastResort = clearance < CLEARANCE;
  const starts = gatesOf(terrain, 'source', clearance, isLastResort);
  const { bendpoints, isLoop } = terrain.problem;
  const goals = gatesOf(terrain, 'target', clearance, isLastResort);
  const stops = [goals];
  for (const point of bendpoints.toReversed()) stops.unshift(gatesAt(point, stops[0] ?? []));
  if (!isLoop || bendpoints.length > 0) return [starts, ...stops];
  // A loop must come back to another place than it left.
  const isApart = (gate: EndGate, from: readonly EndGate[]): boolean =>
    !from.some(({ tip }) => samePoint(tip, gate.tip));
  const [few, many] = starts.length <= goals.length ? [starts, goals] : [goals, starts];
  const rest = many.filter((gate) => isApart(gate, few));
  return few === starts ? [starts, rest] : [rest, goals];
}

function wayThrough(network: Network, [first = [], ...stops]: EndGate[][]): Polyline | undefined {
  let starts = first;
  let route: Point[] = [];
  for (const goals of stops) {
    const way = cheapestWay(network, starts, goals);
    if (!way) return undefined;
    route = simplify([...route, way.start.tip, ...way.corners, way.goal.tip]);
    // With no length so far, the line keeps the heading with which it reached the gate.
    const heading = lengthOf(route) > 0 ? headingOf(route.slice(-2)) : undefined;
    starts = [{ ...way.goal, cost: 0, ...(heading && { heading }) }];
  }
  return route;
}

function widened(window: Rect, terrain: Terrain, margin: number): Rect {
  return inflate(terrain.obstaclesIn(window).reduce(union, window), margin);
}

/** Searches ever more of the diagram, until it finds a way or sees that a stop is walled in. */
function wayWithin(terrain: Terrain, clearance: number, limit?: Rect): Polyline | undefined {
  const { source, target, bendpoints } = terrain.problem;
  const stops = stopsOf(terrain, clearance);
  const points = stops.map((gates) => gates.map(({ point }) => point));
  const ends = [source, target].flatMap(({ outline }) => cornersOf(outline.bounds));
  let wanted = widened(boundsOfPoints([...ends, ...bendpoints]), terrain, WINDOW_MARGIN);
  for (;;) {
    const window = limit ? intersection(wanted, limit) : wanted;
    if (!window) return undefined;
    const obstacles = terrain
      .obstaclesIn(inflate(window, clearance))
      .map((box) => inflate(box, clearance));
    const lines =
      obstacles.length > MOST_SHAPES_TO_COUNT_CROSSINGS ? [] : terrain.surroundings.linesIn(window);
    const network = new Network(window, obstacles, points.flat(), lines);
    const route = wayThrough(network, stops);
    if (route) return route;
    const hasSeenAll = limit
      ? containsRect(wanted, limit)
      : obstacles.every((box) => containsRect(window, box));
    if (hasSeenAll || !points.every((gates) => network.leadsOut(gates))) return undefined;
    wanted = widened(wanted, terrain, Math.max(wanted.width, wanted.height) / 4);
  }
}

function enclosureOf({ problem, surroundings }: Terrain): Rect | undefined {
  const [a, b] = [problem.source.outline.bounds, problem.target.outline.bounds];
  if (encloses(a, b)) return a;
  return encloses(b, a) ? b : surroundings.enclosure;
}

/** A short route with few bends and crossings. Its middle segments hug whatever they pass. */
export function wayRound(terrain: Terrain): Polyline | undefined {
  const enclosure = enclosureOf(terrain);
  for (const limit of enclosure ? [enclosure, undefined] : [undefined]) {
    for (const clearance of CLEARANCES) {
      const route = wayWithin(terrain, clearance, limit && inflate(limit, -clearance));
      if (route) return route;
    }
  }
  return undefined;
}
