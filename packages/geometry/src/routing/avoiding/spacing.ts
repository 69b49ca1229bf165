import { otherAxis, pointOn } from '../../axis';
import { clamp, type Point } from '../../point';
import { distanceToSegment, type Polyline } from '../../polyline';
import { boundsOfPoints, inflate, type Rect } from '../../rect';
import { extentOf } from '../levels';
import { LINE_SPACING } from '../problem';
import { TOLERANCE, isInside, runOf, runsCross, runsOf, type Run } from './runs';
import { CLEARANCE, type Terrain } from './terrain';

/** How far a line stays from a shape where there is room. */
const COMFORTABLE_GAP = 20;
/** A crowded channel is filled right up to this far from its shapes. */
const NARROWEST_GAP = 3;
const SHORTEST_LEG = 8;
/** A segment looks no further than this for a free lane. */
const LANE_REACH = 60;
const MOST_CANDIDATES = 14;

// Costs, in units of distance from the level that a segment would like.
const CROSSING_COST = 45;
const CROWDING_COST = 120;
const COINCIDENCE_COST = 600;

/** The levels between which a segment may lie. */
export type Leeway = readonly [low: number, high: number];

/** The nearest obstacles on either side of a run. Infinite where there is none within `reach`. */
export function wallsBeside(run: Run, obstacles: readonly Rect[], reach = Infinity): Leeway {
  let [low, high] = [-Infinity, Infinity];
  for (const box of obstacles) {
    const [start, end] = extentOf(box, run.axis);
    const margin = CLEARANCE - 1;
    if (start - margin >= run.to || end + margin <= run.from) continue;
    const [near, far] = extentOf(box, otherAxis(run.axis));
    if (far <= run.level && run.level - far < reach) low = Math.max(low, far);
    if (near >= run.level && near - run.level < reach) high = Math.min(high, near);
  }
  return [low, high];
}

/** The region that a run sweeps between two levels. */
export function sweptBy(run: Run, [low, high]: Leeway): Rect {
  const corners = [pointOn(run.axis, run.from, low), pointOn(run.axis, run.to, high)];
  return inflate(boundsOfPoints(corners), LINE_SPACING);
}

/** What it costs for some runs to lie among other lines: they cross, crowd or even coincide. */
function frictionOf(runs: readonly Run[], lines: readonly Run[]): number {
  let cost = 0;
  for (const run of runs) {
    for (const line of lines) {
      if (line.axis !== run.axis) {
        if (runsCross(run, line)) cost += CROSSING_COST;
        continue;
      }
      const gap = Math.abs(line.level - run.level);
      // Lines that follow each other closely, end to end, read as one.
      const isAlongside = line.from < run.to + NARROWEST_GAP && line.to > run.from - NARROWEST_GAP;
      if (gap >= LINE_SPACING || !isAlongside) continue;
      cost += gap < 1 ? COINCIDENCE_COST : CROWDING_COST * (1 - gap / LINE_SPACING);
    }
  }
  return cost;
}

interface LaneChoice {
  readonly run: Run;
  readonly leeway: Leeway;
  readonly preferred: number;
  readonly lines: readonly Run[];
  /** The runs that would result at a level. Only the run itself by default. */
  readonly runsAt?: (level: number) => Run[];
  readonly extraCost?: (level: number) => number;
}

/** The level nearest to the preferred one at which a run keeps out of other lines' way. */
export function chooseLane(choice: LaneChoice): number {
  const { run, leeway, runsAt = (level) => [{ ...run, level }], extraCost } = choice;
  const preferred = clamp(choice.preferred, ...leeway);
  // A line that crosses the whole leeway is crossed at every level, and so decides nothing.
  const lines = choice.lines.filter(
    (line) =>
      line.axis === run.axis ||
      !isInside(line.level, run.from + LINE_SPACING, run.to - LINE_SPACING) ||
      line.from >= leeway[0] - TOLERANCE ||
      line.to <= leeway[1] + TOLERANCE,
  );
  const taken = lines
    .filter((line) => line.axis === run.axis && line.from <= run.to && line.to >= run.from)
    .map(({ level }) => level)
    .sort((a, b) => a - b);
  const beside = taken.flatMap((level, index) => [
    level - LINE_SPACING,
    level + LINE_SPACING,
    (level + (taken[index + 1] ?? leeway[1])) / 2,
    (level + (taken[index - 1] ?? leeway[0])) / 2,
  ]);
  const candidates = [...new Set([preferred, ...beside.map((level) => clamp(level, ...leeway))])]
    .sort((a, b) => Math.abs(a - preferred) - Math.abs(b - preferred) || a - b)
    .slice(0, MOST_CANDIDATES);

  let [best, least] = [preferred, Infinity];
  for (const level of candidates) {
    const distance = Math.abs(level - preferred);
    if (distance >= least) break;
    const cost = distance + frictionOf(runsAt(level), lines) + (extraCost?.(level) ?? 0);
    if (cost < least) [best, least] = [level, cost];
  }
  return best;
}

/** Between two walls: a comfortable way from the one on `side`, or midway if that is nearer. */
function besideWall([low, high]: Leeway, side: number): number {
  const gap = Math.min(COMFORTABLE_GAP, (high - low) / 2);
  return side < 0 ? low + gap : high - gap;
}

/** The level for the middle one of three segments. The outer two get the wanted lengths if they can. */
function levelFor(
  corners: readonly [Point, Point, Point, Point],
  wantedLegs: readonly number[],
  terrain: Terrain,
): number {
  const [before, start, end, after] = corners;
  const run = runOf([start, end]);
  const across = otherAxis(run.axis);
  const legs = [before[across], after[across]];
  const floor = Math.max(...legs.filter((level) => level < run.level));
  const ceiling = Math.min(...legs.filter((level) => level > run.level));
  const outermost = COMFORTABLE_GAP + LANE_REACH;
  const range: Leeway = [
    Number.isFinite(floor) ? floor : run.level - outermost,
    Number.isFinite(ceiling) ? ceiling : run.level + outermost,
  ];

  const { enclosure } = terrain.surroundings;
  const [left, right] = wallsBeside(run, terrain.obstaclesIn(sweptBy(run, range)));
  const borders = enclosure ? extentOf(enclosure, across) : [];
  const walls: Leeway = [
    Math.max(left, floor, ...borders.filter((level) => level <= run.level)),
    Math.min(right, ceiling, ...borders.filter((level) => level >= run.level)),
  ];
  // A step lies midway between its walls. A detour stays by what it goes round.
  const isStep = Number.isFinite(floor) && Number.isFinite(ceiling);
  const preferred = isStep
    ? (walls[0] + walls[1]) / 2
    : besideWall(walls, Number.isFinite(floor) ? -1 : 1);
  const low = Math.max(
    walls[0] + NARROWEST_GAP,
    floor + SHORTEST_LEG,
    preferred - LANE_REACH,
    range[0],
  );
  const high = Math.min(
    walls[1] - NARROWEST_GAP,
    ceiling - SHORTEST_LEG,
    preferred + LANE_REACH,
    range[1],
  );
  if (low > high) return run.level;

  const roomy = legs.reduce((level, leg, index) => {
    const wanted = wantedLegs[index] ?? 0;
    return leg < run.level ? Math.max(level, leg + wanted) : Math.min(level, leg - wanted);
  }, preferred);
  const at = (point: Point, level: number): Point => ({ ...point, [across]: level });
  return chooseLane({
    run,
    leeway: [low, high],
    preferred: Math.round(roomy),
    lines: terrain.surroundings.linesIn(sweptBy(run, [low, high])),
    runsAt: (level) => runsOf([before, at(start, level), at(end, level), after]),
    extraCost(level) {
      const gap = Math.min(level - walls[0], walls[1] - level);
      return CROWDING_COST * Math.max(1 - gap / (1.5 * CLEARANCE), 0);
    },
  });
}

/** Slides each middle segment to a lane of its own. No other line moves to make room. */
export function spacedOut(route: Polyline, terrain: Terrain): Polyline {
  const { source, target, bendpoints } = terrain.problem;
  const points = [...route];
  const passesAll = (line: readonly Point[], wanted: readonly Point[]): boolean =>
    wanted.every((point) =>
      line.some((from, at) => distanceToSegment(point, [from, line[at + 1] ?? from]) < TOLERANCE),
    );
  for (let index = 1; index < points.length - 2; index++) {
    const [before, start, end, after] = points.slice(index - 1, index + 3);
    if (!before || !start || !end || !after) break;
    const across = otherAxis(runOf([start, end]).axis);
    const wantedLegs = [
      index === 1 ? (source.headroom ?? 0) : 0,
      index === points.length - 3 ? (target.headroom ?? 0) : 0,
    ];
    const level = levelFor([before, start, end, after], wantedLegs, terrain);
    const moved = [start, end].map((point) => ({ ...point, [across]: level }));
    if (passesAll(points.toSpliced(index, 2, ...moved), bendpoints))
      points.splice(index, 2, ...moved);
  }
  return points;
}
