import { quarterArc, type Path, type PathStep } from '../path';
import { add, directionOf, distance, samePoint, scale, subtract, type Point } from '../point';

const ON_LINE = 0.1;

/** The stretches to leave out of a straight line, measured from its start. Neighbours merge. */
function gapsOn(
  from: Point,
  to: Point,
  points: readonly Point[],
  radius: number,
): [number, number][] {
  const [along, across] =
    Math.abs(from.y - to.y) < ON_LINE ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const [sign, length] = [Math.sign(to[along] - from[along]), distance(from, to)];
  const centres = points
    .filter((point) => Math.abs(point[across] - from[across]) < ON_LINE)
    .map((point) => sign * (point[along] - from[along]))
    .filter((centre) => centre >= radius && centre <= length - radius)
    .sort((a, b) => a - b);
  const gaps: [number, number][] = [];
  for (const centre of centres) {
    const last = gaps.at(-1);
    if (last && centre - radius < last[1]) last[1] = centre + radius;
    else gaps.push([centre - radius, centre + radius]);
  }
  return gaps;
}

function hopsOn(from: Point, to: Point, points: readonly Point[], radius: number): PathStep[] {
  const heading = directionOf(from, to);
  // Always up, or to the right, whichever way the line runs.
  const rise = scale({ x: Math.abs(heading.y), y: -Math.abs(heading.x) }, radius);
  const run = scale(heading, radius);
  const steps: PathStep[] = [];
  for (const [start, end] of gapsOn(from, to, points, radius)) {
    const [takeOff, landing] = [add(from, scale(heading, start)), add(from, scale(heading, end))];
    const [first, last] = [add(takeOff, rise), add(landing, rise)];
    const [crest, descent] = [add(first, run), subtract(last, run)];
    steps.push(['L', takeOff.x, takeOff.y], quarterArc(takeOff, first, crest));
    if (!samePoint(crest, descent)) steps.push(['L', descent.x, descent.y]);
    steps.push(quarterArc(descent, last, landing));
  }
  return steps;
}

/** A right-angled path that hops over each of these points on it, where it has the room. */
export function withHops(path: Path, points: readonly Point[], radius: number): Path {
  if (points.length === 0) return path;
  let pen: Point | undefined;
  const steps: PathStep[] = [];
  for (const step of path) {
    const from = pen;
    if (step[0] !== 'Z')
      pen = step[0] === 'C' ? { x: step[5], y: step[6] } : { x: step[1], y: step[2] };
    if (from && pen && step[0] === 'L') steps.push(...hopsOn(from, pen, points, radius));
    steps.push(step);
  }
  return steps;
}
