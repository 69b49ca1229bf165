import {
  centerOf,
  directionOf,
  distance,
  dot,
  pastCaption,
  rayExit,
  scale,
  subtract,
  type Point,
  type Polyline,
  type RouteEnd,
} from '@armature/geometry';

/** A sidestep shorter than this, just off a shape, looks like a slip. */
const SHORTEST_STEP = 24;
/** The least room between two ends on one shape, and between an end and a corner. */
const END_SPACING = 9;

/** A node in its new place, and where lines meet its room. */
export interface Landing extends RouteEnd {
  readonly tips: Set<Point>;
}

/** Moves a line's first point sideways, if that saves a short step. */
function withoutFirstStep({ outline, tips }: Landing, line: Polyline): Polyline {
  const [tip, corner, next, ...rest] = line;
  if (!tip || !corner || !next || rest.length === 0 || distance(corner, next) >= SHORTEST_STEP)
    return line;
  const [axis, size] = corner.y === next.y ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const moved = { ...tip, [axis]: next[axis] };
  const middle = centerOf(outline.bounds)[axis];
  const half = outline.bounds[size] / 2;
  const give = outline.kind === 'box' ? half - END_SPACING : half / 2;
  const leavesTip = outline.kind === 'polygon' && Math.abs(tip[axis] - middle) < 1;
  const isCrowded = [...tips].some(
    (other) => other !== tip && distance(other, moved) < END_SPACING,
  );
  if (leavesTip || isCrowded || Math.abs(moved[axis] - middle) > give) return line;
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

/** ELK knows only boxes. This fits its line to the shapes themselves. Undefined if it misses one. */
export function landed(line: Polyline, source: Landing, target: Landing): Polyline | undefined {
  const reversed = withoutFirstStep(target, withoutFirstStep(source, line).toReversed());
  return startingOn(source, startingOn(target, reversed)?.toReversed() ?? []);
}
