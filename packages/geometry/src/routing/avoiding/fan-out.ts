import { otherAxis } from '../../axis';
import { clamp, distance, type Point } from '../../point';
import { distanceToPolyline, type Polyline } from '../../polyline';
import { centerOf, sameRect } from '../../rect';
import { extentOf, isPointed, sharedLevel } from '../levels';
import { LINE_SPACING, type RouteProblem } from '../problem';
import { TOLERANCE, axisOf, runOf, runsOf, type Run } from './runs';
import { chooseLane, sweptBy, wallsBeside, type Leeway } from './spacing';
import { straightAt, tipAt } from './straight';
import { CLEARANCE, Terrain, headroomAt, type Surroundings } from './terrain';

/** The gap between ends on one side, where there is room. */
const FAN_SPACING = 20;
const CORNER_MARGIN = 4;
const SHORTEST_STEP = 4;
/** On a busier side than this there are no free lanes to look for. */
const MOST_SPOKES_TO_COMPARE = 16;

/** A connection seen from one of its ends: that end is the source, whichever it really is. */
export interface Spoke {
  readonly route: Polyline;
  readonly problem: RouteProblem;
  /** They leave out the other spokes on the same side. */
  readonly surroundings: Surroundings;
}

interface Bent {
  readonly spoke: Spoke;
  readonly corners: readonly [tip: Point, corner: Point, next: Point];
}

/** A spoke whose first segment is free to slide along the side. */
function asBent(spoke: Spoke, heading: Point): Bent | undefined {
  const { source, bendpoints, isLoop } = spoke.problem;
  const [tip, corner, next] = spoke.route;
  if (!tip || !corner || !next || source.port || isLoop) return undefined;
  const isHeld = bendpoints.some((point) => distanceToPolyline(point, [tip, corner]) < TOLERANCE);
  // A line that leaves a container inward, or that found no way round, is not on this side.
  const onSide = tipAt(source, heading, runOf([tip, corner]).level);
  const isOnSide = onSide !== undefined && distance(onSide, tip) < 1;
  return isOnSide && !isHeld ? { spoke, corners: [tip, corner, next] } : undefined;
}

/** Where on a side an end is wanted. */
interface Berth {
  readonly preferred: number;
  readonly slot: Leeway;
  /** What to keep clear of among the side's other spokes. */
  readonly siblings: readonly Run[];
  /** The least length to leave to the route's last segment. */
  readonly lastLeg: number;
}

/** Moves the first segment as near to `preferred` as shapes, lines and its own next turn allow. */
function slid(
  { spoke, corners }: Bent,
  heading: Point,
  { preferred, slot, siblings, lastLeg }: Berth,
): Polyline | undefined {
  const { route, problem, surroundings } = spoke;
  const [tip, corner, next] = corners;
  const run = runOf([tip, corner]);
  const across = otherAxis(run.axis);
  const region = sweptBy(run, [Math.min(slot[0], run.level), Math.max(slot[1], run.level)]);
  const terrain = new Terrain(problem, surroundings);
  const obstacles = terrain
    .obstaclesIn(region)
    .filter((box) => box !== problem.source.outline.bounds);
  const [left, right] = wallsBeside(run, obstacles);
  const shortest = route.length === 3 ? lastLeg : SHORTEST_STEP;
  const turnsUp = next[across] > run.level;
  const low = Math.max(
    slot[0],
    left + CLEARANCE / 2,
    turnsUp ? -Infinity : next[across] + shortest,
  );
  const high = Math.min(
    slot[1],
    right - CLEARANCE / 2,
    turnsUp ? next[across] - shortest : Infinity,
  );
  if (low > high) return undefined;

  const lines = [...surroundings.linesIn(region), ...siblings].filter(
    (line) => line.axis === run.axis,
  );
  const level = chooseLane({ run, leeway: [low, high], preferred, lines });
  const start = tipAt(problem.source, heading, level);
  const moved = start && [start, { ...corner, [across]: level }, ...route.slice(2)];
  const keepsBendpoints = (line: Polyline): boolean =>
    problem.bendpoints.every((point) => distanceToPolyline(point, line) < TOLERANCE);
  return moved && keepsBendpoints(moved) ? moved : undefined;
}

/** Straight lines between the same two shapes lie evenly about the level that one would take. */
function parallelRoutes(spokes: readonly Spoke[], heading: Point): Polyline[] | undefined {
  const { source, target } = spokes[0]?.problem ?? {};
  if (!source || !target) return undefined;
  const isParallel = ({ route, problem }: Spoke): boolean =>
    route.length === 2 &&
    problem.bendpoints.length === 0 &&
    !problem.source.port &&
    !problem.target.port &&
    sameRect(problem.target.outline.bounds, target.outline.bounds);
  const axis = axisOf(heading);
  const across = otherAxis(axis);
  const middle = sharedLevel(source, target, across);
  if (middle === undefined || !spokes.every(isParallel)) return undefined;

  const extents = [source, target].flatMap(({ outline }) => extentOf(outline.bounds, across));
  const room = 2 * Math.min(...extents.map((level) => Math.abs(level - middle)));
  const widest = isPointed(source) || isPointed(target) ? LINE_SPACING : FAN_SPACING;
  const spacing = Math.min(widest, room / (spokes.length + 1));
  const levels = spokes.map(({ route }) => route[0]?.[across] ?? middle).sort((a, b) => a - b);
  const areFurtherApart = levels.every(
    (level, index) => level - (levels[index - 1] ?? -Infinity) > spacing,
  );
  if (spacing < LINE_SPACING && areFurtherApart) return undefined;
  const routes = spokes.flatMap(({ problem, surroundings }, index) => {
    const line = straightAt(problem, axis, middle + spacing * (index - (spokes.length - 1) / 2));
    if (!line || !new Terrain(problem, surroundings).isClear(line, CLEARANCE)) return [];
    const run = runOf(line);
    const leeway: Leeway = [run.level - LINE_SPACING, run.level + LINE_SPACING];
    const lines = surroundings.linesIn(sweptBy(run, leeway)).filter((other) => other.axis === axis);
    return chooseLane({ run, leeway, preferred: run.level, lines }) === run.level ? [line] : [];
  });
  return routes.length === spokes.length ? routes : undefined;
}

/**
 * Spreads the ends on one side of a shape, in an order in which they do not cross. Ports and
 * straight lines stay where they are. Returns each spoke's route.
 */
export function fannedOut(spokes: readonly Spoke[], heading: Point): Polyline[] {
  const end = spokes[0]?.problem.source;
  const parallel = parallelRoutes(spokes, heading);
  if (!end || parallel) return parallel ?? [];

  const axis = axisOf(heading);
  const across = otherAxis(axis);
  const [first, last] = extentOf(end.outline.bounds, across);
  const margin = Math.min(CORNER_MARGIN, (last - first) / 2);
  const side: Leeway = [first + margin, last - margin];
  const bent = spokes.flatMap((spoke) => asBent(spoke, heading) ?? []);
  const fixed = spokes
    .filter((spoke) => !bent.some((one) => one.spoke === spoke))
    .flatMap(({ route }) => route[0]?.[across] ?? []);

  // Of lines that turn the same way, the first to turn is the outermost.
  const turning = (sign: number): Bent[] =>
    bent
      .filter(({ corners: [, corner, next] }) => Math.sign(next[across] - corner[across]) === sign)
      .sort((a, b) => sign * heading[axis] * (b.corners[1][axis] - a.corners[1][axis]));
  const [lower, upper] = [turning(-1), turning(1)];
  const widest = isPointed(end) ? LINE_SPACING : FAN_SPACING;
  const routes = new Map(spokes.map((spoke) => [spoke, spoke.route]));
  const unplaced: Bent[] = [];
  const siblingsOf = ({ spoke }: Bent, firstRun: number): Run[] =>
    (spokes.length > MOST_SPOKES_TO_COMPARE ? [] : [...routes]).flatMap(([other, route]) =>
      other === spoke ? [] : runsOf(route.slice(firstRun)),
    );

  function spread(members: readonly Bent[], from: number, spacing: number): void {
    members.forEach((member, index) => {
      const level = from + index * spacing;
      const give =
        members.length + fixed.length > 1 ? Math.max(spacing - LINE_SPACING, 0) / 2 : FAN_SPACING;
      const slot: Leeway = [clamp(level - give, ...side), clamp(level + give, ...side)];
      const siblings = siblingsOf(member, 1);
      const route = slid(member, heading, {
        preferred: level,
        slot,
        siblings,
        lastLeg: headroomAt(member.spoke.problem.target),
      });
      if (route) routes.set(member.spoke, route);
      else unplaced.push(member);
    });
  }

  if (fixed.length === 0) {
    const spacing = Math.min(widest, (last - first) / (bent.length + 1));
    const middle = centerOf(end.outline.bounds)[across];
    spread([...lower, ...upper], middle - (spacing * (bent.length - 1)) / 2, spacing);
  } else {
    const [bottom, top] = [Math.min(...fixed), Math.max(...fixed)];
    const below = Math.min(widest, (bottom - first) / (lower.length + 1));
    const above = Math.min(widest, (last - top) / (upper.length + 1));
    // Beside a line that is fixed near a corner there may be no room, while the side has plenty.
    const isSqueezed = (spacing: number): boolean =>
      spacing < LINE_SPACING && spokes.length * LINE_SPACING < last - first;
    if (isSqueezed(below)) unplaced.push(...lower.toReversed());
    else spread(lower, bottom - below * lower.length, below);
    if (isSqueezed(above)) unplaced.push(...upper);
    else spread(upper, top + above, above);
  }
  // An end that a shape keeps from its own place takes any that is free.
  for (const member of unplaced) {
    const [preferred, siblings] = [member.corners[0][across], siblingsOf(member, 0)];
    const route = slid(member, heading, { preferred, slot: side, siblings, lastLeg: CLEARANCE });
    if (route) routes.set(member.spoke, route);
  }
  return [...routes.values()];
}
