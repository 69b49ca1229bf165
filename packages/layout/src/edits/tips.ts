import {
  centerOf,
  directionOf,
  distance,
  dot,
  pastCaption,
  rayExit,
  samePoint,
  scale,
  subtract,
  type Point,
  type Polyline,
  type RouteEnd,
  type Size,
} from '@armature/geometry';

/** A sidestep shorter than this, just off a shape, looks like a slip. */
const SHORTEST_STEP = 24;
/** The least room between two ends on one shape, and between an end and a corner. */
const END_SPACING = 9;
const LARGEST_SYMBOL = 34;

/** A node in its new place, and where lines meet its room. */
export interface Landing extends RouteEnd {
  readonly tips: Set<Point>;
}

/** The one point at which a line can meet a border item, and the way that it leaves from there. */
export interface FixedTip {
  readonly point: Point;
  readonly heading: Point;
}

function isBar({ width, height }: Size): boolean {
  return Math.min(width, height) < END_SPACING;
}

/** Whether two lines meet one side of a small round or pointed shape, where their heads would mingle. */
export function isCrowded({ outline, tips }: Landing): boolean {
  const { width, height } = outline.bounds;
  if (outline.kind === 'box' || Math.max(width, height) > LARGEST_SYMBOL) return false;
  const reach = Math.min(width, height) / 2;
  return [...tips].some((a) => [...tips].some((b) => a !== b && distance(a, b) < reach));
}

/** Moves a line's first point sideways, if that saves a short step, or any step from a bar. */
function withoutFirstStep({ outline, tips }: Landing, line: Polyline): Polyline {
  const [tip, corner, next, ...rest] = line;
  if (!tip || !corner || !next || rest.length === 0) return line;
  if (distance(corner, next) >= SHORTEST_STEP && !isBar(outline.bounds)) return line;
  const [axis, size] = corner.y === next.y ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const moved = { ...tip, [axis]: next[axis] };
  const middle = centerOf(outline.bounds)[axis];
  const half = outline.bounds[size] / 2;
  const give = outline.kind === 'box' ? half - END_SPACING : half / 2;
  const leavesTip = outline.kind === 'polygon' && Math.abs(tip[axis] - middle) < 1;
  const isTaken = [...tips].some((other) => other !== tip && distance(other, moved) < END_SPACING);
  if (leavesTip || isTaken || Math.abs(moved[axis] - middle) > give) return line;
  tips.delete(tip);
  tips.add(moved);
  return [moved, ...rest];
}

/** Moves a line's first point along its segment, from the edge of a node's room onto the node. */
function startingOn(
  { outline, caption }: Landing,
  [tip, next, ...rest]: Polyline,
): Polyline | undefined {
  if (!tip || !next) return undefined;
  const heading = directionOf(tip, next);
  const depth = dot(subtract(tip, centerOf(outline.bounds)), heading);
  const start = rayExit(outline, subtract(tip, scale(heading, depth)), heading);
  return start && [pastCaption(start, heading, caption), next, ...rest];
}

/** Brings a line's first segment level with a fixed tip, and up to it. */
function startingAt({ point, heading }: FixedTip, line: Polyline): Polyline | undefined {
  const [tip, next, ...rest] = line;
  if (!tip || !next || !samePoint(directionOf(tip, next), heading)) return undefined;
  const across = heading.x === 0 ? 'x' : 'y';
  // A straight line has no corner to give way.
  if (rest.length === 0 && Math.abs(next[across] - point[across]) >= 1) return undefined;
  return [point, { ...next, [across]: point[across] }, ...rest];
}

type End = Landing | FixedTip;

/** ELK knows only boxes. This fits its line to the shapes themselves. Undefined if it misses one. */
export function landed(line: Polyline, source: End, target: End): Polyline | undefined {
  const eased = (end: End, points: Polyline): Polyline =>
    'point' in end ? points : withoutFirstStep(end, points);
  const met = (end: End, points: Polyline): Polyline | undefined =>
    'point' in end ? startingAt(end, points) : startingOn(end, points);
  const reversed = eased(target, eased(source, line).toReversed());
  return met(source, met(target, reversed)?.toReversed() ?? []);
}
