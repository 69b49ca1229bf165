import { quarterArc, type Path, type PathStep } from '../path';
import { add, directionOf, distance, dot, scale, subtract, type Point } from '../point';
import { distanceToSegment } from '../polyline';

/** The stretches to leave out of a straight line, measured from its start. Neighbours merge. */
function gapsOn(
  from: Point,
  to: Point,
  points: readonly Point[],
  radius: number,
): [number, number][] {
  const [heading, length] = [directionOf(from, to), distance(from, to)];
  const centres = points
    .filter((point) => distanceToSegment(point, [from, to]) < 0.1)
    .map((point) => dot(subtract(point, from), heading))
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
  const low = (position: number): Point => add(from, scale(heading, position));
  const high = (position: number): Point => add(low(position), rise);
  return gapsOn(from, to, points, radius).flatMap(([start, end]): PathStep[] => {
    const [takeOff, crest] = [low(start), high(end - radius)];
    return [
      ['L', takeOff.x, takeOff.y],
      quarterArc(takeOff, high(start), high(start + radius)),
      ['L', crest.x, crest.y],
      quarterArc(crest, high(end), low(end)),
    ];
  });
}

/** A right-angled path that hops over each of these points on it, where it has the room. */
export function withHops(path: Path, points: readonly Point[], radius: number): Path {
  if (points.length === 0) return path;
  let pen: Point | undefined;
  return path.flatMap((step): PathStep[] => {
    if (step[0] === 'Z') return [step];
    const from = pen;
    pen = step[0] === 'C' ? { x: step[5], y: step[6] } : { x: step[1], y: step[2] };
    return from && step[0] === 'L' ? [...hopsOn(from, pen, points, radius), step] : [step];
  });
}
